#include "lozenge/modules/submodule.hpp"

#include <algorithm>
#include <utility>

#include "lozenge/support/error.hpp"
#include "modules/free/pruning.hpp"
#include "modules/free/submodule_state.hpp"
#include "modules/free/zero_vector.hpp"

namespace lozenge {
namespace {

using detail::is_zero_vector;
using detail::SubmoduleState;
using rewriting::one_sided::any_degree;
using rewriting::one_sided::Basis;
using rewriting::one_sided::PackedVector;

/// Elements as sums of multiples of vectors whose numbers the basis can store. Division is linear, so an element with
/// other numbers, such as a new parameter, is divided a term at a time.
class Dividends {
 public:
  Dividends(SubmoduleState& state, const ModuleMatrix& elements) : state_(state), count_(elements.size()) {
    const GroundField& field = state.field();
    for (std::size_t k = 0; k < elements.size(); ++k) {
      const ModuleVector reduced = state.in_normal_form(elements[k]);
      degree_ = std::max(degree_, state.ambient().degree(reduced));
      if (!field.is_prime_field() || detail::field_with(state.ambient().algebra, {reduced}).is_prime_field()) {
        add(k, 1, reduced);
      } else {
        add_terms(k, reduced);
      }
    }
  }

  /// The largest degree of a term.
  std::optional<Degree> degree() const { return degree_; }

  /// The remainder of each element, and the quotient if `source` is set.
  std::pair<ModuleMatrix, ModuleMatrix> divide(Basis& basis, const FreeModule* source) const {
    const detail::ActingAlgebra& acting = state_.acting();
    std::vector<PackedVector> packed;
    packed.reserve(parts_.size());
    for (const Summand& part : parts_) packed.push_back(acting.pack(part.vector));
    ModuleMatrix remainders(count_, ModuleVector(state_.ambient().rank()));
    ModuleMatrix quotients(count_, ModuleVector(source != nullptr ? source->rank() : 0));
    const auto divisions = basis.divide(packed);
    for (std::size_t k = 0; k < parts_.size(); ++k) {
      accumulate(remainders, parts_[k], acting.spell(divisions[k].remainder, state_.ambient()));
      if (source != nullptr) accumulate(quotients, parts_[k], acting.unpack(divisions[k].quotient, *source));
    }
    return {std::move(remainders), std::move(quotients)};
  }

 private:
  struct Summand {
    std::size_t element;
    Coefficient scale;
    ModuleVector vector;
  };

  void add(std::size_t element, Coefficient scale, ModuleVector vector) {
    parts_.push_back({element, std::move(scale), std::move(vector)});
  }

  void add_terms(std::size_t element, const ModuleVector& vector) {
    for (std::size_t i = 0; i < vector.size(); ++i) {
      for (const Monomial& term : vector[i]) {
        add(element, term.coefficient(), ModuleVector(vector.size()));
        parts_.back().vector[i] = term.monic();
      }
    }
  }

  static void accumulate(ModuleMatrix& sums, const Summand& part, ModuleVector value) {
    ModuleVector& sum = sums[part.element];
    for (std::size_t i = 0; i < value.size(); ++i) {
      if (value[i].is_zero()) continue;
      if (!part.scale.is_one()) value[i] *= part.scale;
      sum[i] = sum[i].is_zero() ? std::move(value[i]) : sum[i] + value[i];
    }
  }

  SubmoduleState& state_;
  std::size_t count_;
  std::vector<Summand> parts_;
  std::optional<Degree> degree_;
};

/// Divides by a basis that is right for the dividends. Remainders that are zero are right by any part of the basis, so
/// those need no end of it.
std::pair<ModuleMatrix, ModuleMatrix> divide_by(SubmoduleState& state, const ModuleMatrix& elements, bool tracks) {
  const Dividends dividends(state, elements);
  const FreeModule* source = tracks ? &state.source() : nullptr;
  return state.locked([&] {
    Basis& basis = state.basis(tracks);
    if (!dividends.degree()) return dividends.divide(basis, source);
    if (!state.is_graded() && !basis.is_complete() && !state.acting().monomials()->is_noetherian()) {
      basis.run(*dividends.degree());
      state.try_to_finish(basis, SubmoduleState::Effort::slight);
      auto divided = dividends.divide(basis, source);
      if (std::ranges::all_of(divided.first, is_zero_vector)) return divided;
    }
    return dividends.divide(state.basis_for(dividends.degree(), tracks), source);
  });
}

ModuleMatrix basis_up_to(SubmoduleState& state, std::optional<Degree> degree) {
  return state.locked([&] {
    ModuleMatrix elements;
    for (const PackedVector& element : state.basis_for(degree).elements(degree.value_or(any_degree))) {
      elements.push_back(state.acting().spell(element, state.ambient()));
    }
    return elements;
  });
}

/// Generators of the syzygies up to a degree. In the graded case, each is new in its degree; otherwise plainly
/// redundant ones are left out.
ModuleMatrix syzygies_up_to(SubmoduleState& state, std::optional<Degree> degree) {
  Basis& basis = state.basis(true);
  if (state.is_graded() && degree) {
    basis.run(*degree);
  } else if (!state.try_to_finish(basis, SubmoduleState::Effort::serious)) {
    throw Undecided("the syzygies cannot be proved to be all, since the one-sided Gröbner basis has no end in sight");
  }
  const detail::ActingAlgebra& acting = state.acting();
  std::vector<PackedVector> found = state.syzygies();
  if (state.is_graded()) {
    const auto pruned = Basis::make(acting.monomials(), basis.source(), {.minimizes = true});
    std::optional<Degree> highest;
    for (PackedVector& syzygy : found) {
      const auto [generator, monomial] = syzygy.places.front();
      highest =
          std::max(highest, std::optional(basis.source()[generator].degree + acting.monomials()->degree(monomial)));
      pruned->add(std::move(syzygy));
    }
    if (highest) pruned->run(std::min(*highest, degree.value_or(any_degree)));
    found = pruned->images();
    state.note(pruned->divisors());
  }
  ModuleMatrix syzygies;
  for (const PackedVector& syzygy : found) {
    ModuleVector element = acting.unpack(syzygy, state.source());
    if (!degree || state.source().degree(element) <= degree) syzygies.push_back(std::move(element));
  }
  if (state.is_graded()) return syzygies;
  Validity validity;
  syzygies = detail::without_redundant(state.source(), std::move(syzygies), validity);
  detail::NonzeroConditions divisors;
  divisors.add_all(validity.nonzero);
  state.note(divisors);
  return syzygies;
}

Submodule ideal_on(Side side, const Algebra& algebra, const std::vector<Polynomial>& generators) {
  FreeModule whole = FreeModule::of_rank(algebra, side, 1);
  ModuleMatrix vectors;
  vectors.reserve(generators.size());
  for (const Polynomial& generator : generators) vectors.emplace_back(whole.rank(), generator);
  return {std::move(whole), vectors};
}

}  // namespace

Submodule::Submodule(FreeModule ambient, const ModuleMatrix& generators)
    : state_(std::make_shared<SubmoduleState>(std::move(ambient), generators)) {}

const FreeModule& Submodule::ambient() const { return state_->ambient(); }
const ModuleMatrix& Submodule::generators() const { return state_->generators(); }
const FreeModule& Submodule::source() const { return state_->source(); }
bool Submodule::is_graded() const { return state_->is_graded(); }

ModuleMatrix Submodule::groebner_basis() const { return basis_up_to(*state_, std::nullopt); }
ModuleMatrix Submodule::groebner_basis(Degree up_to) const { return basis_up_to(*state_, up_to); }

ModuleVector Submodule::reduce(const ModuleVector& element) const { return std::move(reduce_all({element}).front()); }
ModuleMatrix Submodule::reduce_all(const ModuleMatrix& elements) const {
  return divide_by(*state_, elements, false).first;
}
bool Submodule::contains(const ModuleVector& element) const { return is_zero_vector(reduce(element)); }

std::optional<ModuleVector> Submodule::preimage(const ModuleVector& element) const {
  return std::move(preimages({element}).front());
}

std::vector<std::optional<ModuleVector>> Submodule::preimages(const ModuleMatrix& elements) const {
  auto [remainders, quotients] = divide_by(*state_, elements, true);
  std::vector<std::optional<ModuleVector>> found(elements.size());
  for (std::size_t k = 0; k < elements.size(); ++k) {
    if (is_zero_vector(remainders[k])) found[k] = std::move(quotients[k]);
  }
  return found;
}

Submodule Submodule::syzygies() const {
  return {source(), state_->locked([&] { return syzygies_up_to(*state_, std::nullopt); })};
}

Submodule Submodule::syzygies(Degree up_to) const {
  return {source(), state_->locked([&] { return syzygies_up_to(*state_, up_to); })};
}

Validity Submodule::validity() const {
  return {.nonzero = state_->locked([&] { return state_->nonzero(); })};
}

Submodule left_ideal(const Algebra& algebra, const std::vector<Polynomial>& generators) {
  return ideal_on(Side::left, algebra, generators);
}

Submodule right_ideal(const Algebra& algebra, const std::vector<Polynomial>& generators) {
  return ideal_on(Side::right, algebra, generators);
}

}  // namespace lozenge
