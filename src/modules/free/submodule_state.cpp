#include "modules/free/submodule_state.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <utility>

#include "algebras/free/over_field.hpp"
#include "algebras/quotient/algebra_state.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::detail {
namespace {

/// The parts of a reduced element at each outer vertex.
std::map<std::size_t, ModuleVector> parts_by_vertex(const FreeModule& module, const ModuleVector& element) {
  const PathEnds& ends = AlgebraState::of(module.algebra).ends();
  std::map<std::size_t, ModuleVector> parts;
  for (std::size_t i = 0; i < element.size(); ++i) {
    std::map<std::size_t, Polynomial::Terms> terms;
    for (const auto& term : element[i].terms()) {
      terms[module.side == Side::left ? ends.source(term.word) : ends.target(term.word)].push_back(term);
    }
    for (auto& [vertex, part] : terms) {
      parts.try_emplace(vertex, element.size()).first->second[i] = Polynomial(element[i].alphabet(), std::move(part));
    }
  }
  return parts;
}

}  // namespace

SubmoduleState::SubmoduleState(FreeModule ambient, const ModuleMatrix& generators)
    : ambient_(std::move(ambient)), source_{ambient_.algebra, ambient_.side}, is_graded_(ambient_.algebra.is_graded()) {
  for (const ModuleVector& given : generators) {
    ModuleVector reduced = in_normal_form(given);
    std::map<std::size_t, ModuleVector> parts;
    if (ambient_.algebra.quiver()) parts = parts_by_vertex(ambient_, reduced);
    if (parts.empty()) parts.emplace(0, std::move(reduced));
    for (auto& [vertex, part] : parts) add_generator(std::move(part), vertex);
  }
  field_ = field_with(ambient_.algebra, generators_);
}

void SubmoduleState::add_generator(ModuleVector generator, std::size_t vertex) {
  is_graded_ = is_graded_ && ambient_.is_homogeneous(generator);
  for (const Polynomial& entry : generator) {
    for (const auto& term : entry.terms()) divisors_.add_denominator(term.coefficient);
  }
  source_.generators.push_back({vertex, ambient_.degree(generator).value_or(0)});
  generators_.push_back(std::move(generator));
}

const ActingAlgebra& SubmoduleState::acting() {
  if (!acting_) acting_.emplace(ambient_.algebra, ambient_.side, field_);
  return *acting_;
}

ModuleVector SubmoduleState::in_normal_form(const ModuleVector& element) {
  try {
    return ambient_.reduce(element);
  } catch (const Undecided&) {
    const Algebra& algebra = ambient_.algebra;
    ModuleVector own = element;
    for (Polynomial& entry : own) entry = detail::over_field(algebra.field(), entry);
    const ActingAlgebra form(algebra, ambient_.side, field_with(algebra, {own}));
    if (!form.has_exponents()) throw;
    return form.spell(form.pack(own), ambient_);
  }
}

auto SubmoduleState::basis(bool tracks) -> Basis& {
  std::unique_ptr<Basis>& made = tracks ? tracking_ : plain_;
  // Every question on an ungraded submodule needs the whole basis.
  if (!made && !tracks && !is_graded_) made = acting().basis_with_primes(ambient_, generators_);
  if (made) return *made;
  made = acting().new_basis(ambient_, {.tracks = tracks});
  for (std::size_t i = 0; i < generators_.size(); ++i) {
    const auto [vertex, degree] = source_.generators[i];
    made->add(acting().pack(generators_[i]), static_cast<std::uint32_t>(vertex), degree);
  }
  return *made;
}

std::optional<Degree> SubmoduleState::vanishing_degree(Basis& basis) {
  const std::vector<Degree>& grading = ambient_.algebra.grading();
  Degree top = 0;
  for (std::size_t i = 0; i < ambient_.rank(); ++i) {
    const std::optional<Integer> total = basis.leads(i).staircase(-1, false).total;
    if (!total) return std::nullopt;
    const auto series = basis.leads(i).staircase(-1, true).series;
    if (!series) return std::nullopt;
    top = std::max(top, ambient_.generators[i].degree + std::ssize(series->numerator) - 1);
  }
  return top + (grading.empty() ? 0 : std::ranges::max(grading));
}

bool SubmoduleState::try_to_finish(Basis& basis, Effort effort) {
  // An endless basis often costs little in each degree, so both the degree and the work are bounded.
  const Degree spare_letters = effort == Effort::slight ? 16 : 64;
  const std::uint64_t spare_work = effort == Effort::slight ? 2'000'000 : 200'000'000;
  const rewriting::one_sided::Monomials& monomials = *acting().monomials();
  if (basis.is_complete()) return true;
  if (monomials.is_noetherian()) {
    basis.run();
    return true;
  }
  Degree patience = 0;
  for (const auto& generator : source_.generators) patience = std::max(patience, 2 * generator.degree);
  patience += spare_letters * std::max<Degree>(std::ranges::max(monomials.letter_degrees()), 1);
  const std::uint64_t most_work = 2 * basis.work() + spare_work;
  while (basis.work() < most_work && !monomials.known_degree() && basis.step(patience)) {
  }
  // Each new element takes one of finitely many normal words, so the end is then certain.
  if (!basis.is_complete() && !monomials.known_degree() && vanishing_degree(basis)) basis.run();
  return basis.is_complete();
}

bool SubmoduleState::try_to_settle(Basis& basis, Effort effort) {
  if (try_to_finish(basis, effort)) return true;
  if (!is_graded_ || !acting().monomials()->known_degree()) return false;
  // The algebra's rules are endless. They are needed at least as far as the generators go.
  constexpr Degree spare_letters = 2;
  Degree reach = 0;
  for (const auto& generator : source_.generators) reach = std::max(reach, generator.degree);
  basis.run(reach + (effort == Effort::serious ? spare_letters * std::ranges::max(ambient_.algebra.grading()) : 0));
  const std::optional<Degree> top = vanishing_degree(basis);
  if (top) basis.run(*top);
  return top || try_to_finish(basis, effort);
}

auto SubmoduleState::basis_for(std::optional<Degree> degree, bool tracks) -> Basis& {
  Basis& found = basis(tracks);
  const bool is_bounded = is_graded_ && degree;
  if (is_bounded) found.run(*degree);
  if (is_bounded || try_to_settle(found, Effort::serious)) return found;
  throw Undecided(is_graded_ ? "the one-sided Gröbner basis has no end in sight; ask for it up to a degree"
                             : "the submodule is not graded, and its one-sided Gröbner basis has no end in sight");
}

const std::vector<ActingAlgebra::PackedVector>& SubmoduleState::syzygies() {
  std::ranges::move(basis(true).take_syzygies(), std::back_inserter(syzygies_));
  return syzygies_;
}

std::vector<Coefficient> SubmoduleState::nonzero() {
  NonzeroConditions all = divisors_;
  if (acting_) all.add_all(acting_->nonzero());
  for (const Basis* each : {plain_.get(), tracking_.get()}) {
    if (each != nullptr) all.merge(each->divisors());
  }
  return all.polynomials();
}

void SubmoduleState::forget() {
  for (const Basis* each : {plain_.get(), tracking_.get()}) {
    if (each != nullptr) divisors_.merge(each->divisors());
  }
  plain_.reset();
  tracking_.reset();
  syzygies_.clear();
  acting_.reset();
}

}  // namespace lozenge::detail
