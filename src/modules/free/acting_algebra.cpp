#include "modules/free/acting_algebra.hpp"

#include <algorithm>
#include <utility>

#include "algebras/quotient/algebra_state.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/support/error.hpp"
#include "rewriting/one_sided/lifted_basis.hpp"
#include "rewriting/one_sided/word_monomials.hpp"

namespace lozenge::detail {
namespace {

namespace one_sided = rewriting::one_sided;
using rewriting::Completion;

/// The relations as they are given usually show the form. Those of an inverse need a little completion first.
std::optional<one_sided::SolvableForm> solvable_form_of(const Algebra& algebra) {
  constexpr Degree longest_overlap = 4;
  if (algebra.quiver() || algebra.alphabet().size() > one_sided::SolvableForm::most_letters) return std::nullopt;
  const AlgebraState& state = AlgebraState::of(algebra);
  const WordOrder& order = algebra.alphabet().order();
  const auto find_with = [&](const std::vector<Polynomial::Terms>& consequences) {
    return one_sided::find_solvable_form(order, algebra.grading(), algebra.field(), state.relation_terms(),
                                         consequences);
  };
  if (auto form = find_with({}); form || order.letter_count() == 0) return form;
  Completion completion = state.fresh_completion();
  const Degree reach = algebra.is_graded() && state.weight_bound(0) ? 2 : longest_overlap;
  while (completion.work() < Completion::slight_effort && completion.step(reach * std::ranges::max(order.weights()))) {
  }
  auto form = find_with(completion.basis());
  if (form) std::ranges::copy(completion.nonzero(), std::back_inserter(form->nonzero));
  return form;
}

std::shared_ptr<const one_sided::SolvableForm> shared_form_of(const Algebra& algebra) {
  std::optional<one_sided::SolvableForm> form = solvable_form_of(algebra);
  return form ? std::make_shared<const one_sided::SolvableForm>(std::move(*form)) : nullptr;
}

Polynomial::Terms without_idempotents(const PathEnds& ends, Polynomial::Terms terms) {
  for (auto& term : terms) {
    if (ends.is_trivial(term.word)) term.word.clear();
  }
  return terms;
}

/// The rules between paths, up to a degree unless they are complete.
one_sided::KnownRules path_rules(const Algebra& algebra, const KnownBasis& basis, Degree degree) {
  const PathEnds& ends = AlgebraState::of(algebra).ends();
  one_sided::KnownRules known;
  if (!basis.complete) known.degree = degree;
  for (const Polynomial::Terms& rule : basis.rules) {
    const Word& lead = rule.front().word;
    if (ends.is_trivial(lead) || ends.is_structural(lead) || (!basis.complete && algebra.degree(lead) > degree))
      continue;
    known.rules.push_back(without_idempotents(ends, rule));
  }
  return known;
}

one_sided::WordForm word_form_of(const Algebra& algebra) {
  AlgebraState& state = AlgebraState::of(algebra);
  const bool can_truncate =
      algebra.is_graded() && std::ranges::any_of(algebra.grading(), [](Degree d) { return d > 0; });
  state.with_completion([&](Completion& completion) {
    if (can_truncate ? completion.look_for_end()
                     : completion.try_to_finish() || completion.try_to_finish(Completion::serious_effort))
      return;
    if (can_truncate) return;
    throw Undecided(
        "one-sided bases need the relations to be homogeneous or complete, and these could not be completed");
  });
  const std::shared_ptr<const KnownBasis> basis = state.basis_to_degree(0);
  const PathEnds& ends = state.ends();
  one_sided::WordForm form{.order = algebra.alphabet().order(),
                           .grading = algebra.grading(),
                           .is_zero_vertex = std::vector<bool>(ends.vertex_count()),
                           .known = path_rules(algebra, *basis, 0)};
  for (Word x(1, 0); x[0] < algebra.alphabet().size(); ++x[0]) {
    form.arrows.emplace_back();
    if (!ends.is_trivial(x)) form.arrows.back() = one_sided::WordForm::Arrow{ends.source(x), ends.target(x)};
  }
  for (const Polynomial::Terms& rule : basis->rules) {
    if (rule.front().word.size() < 2 && ends.is_trivial(rule.front().word))
      form.is_zero_vertex[ends.source(rule.front().word)] = true;
  }
  form.rules_up_to = [algebra](Degree degree) {
    return path_rules(algebra, *AlgebraState::of(algebra).basis_to_degree(degree), degree);
  };
  return form;
}

std::vector<one_sided::Generator> generators_of(const FreeModule& ambient) {
  std::vector<one_sided::Generator> generators;
  generators.reserve(ambient.rank());
  for (const auto [vertex, degree] : ambient.generators)
    generators.push_back({static_cast<std::uint32_t>(vertex), degree});
  return generators;
}

}  // namespace

ActingAlgebra::ActingAlgebra(const Algebra& algebra, Side side, const GroundField& field) : algebra_(algebra) {
  const one_sided::AnyScalars scalars = rewriting::scalars_for(field);
  form_ = AlgebraState::of(algebra).solvable_form([&] { return shared_form_of(algebra); });
  if (form_) {
    monomials_ = std::make_shared<one_sided::ExponentMonomials>(*form_, side, scalars);
  } else {
    monomials_ = std::make_shared<one_sided::WordMonomials>(word_form_of(algebra), side, scalars);
  }
}

std::unique_ptr<one_sided::Basis> ActingAlgebra::new_basis(const FreeModule& ambient,
                                                           one_sided::BasisOptions options) const {
  return one_sided::Basis::make(monomials_, generators_of(ambient), options);
}

std::unique_ptr<one_sided::Basis> ActingAlgebra::basis_with_primes(const FreeModule& ambient,
                                                                   const ModuleMatrix& generators) const {
  if (!form_ || !std::holds_alternative<linalg::IntegerRows>(monomials_->scalars())) return nullptr;
  std::vector<PackedVector> packed;
  packed.reserve(generators.size());
  for (const ModuleVector& generator : generators) packed.push_back(pack(generator));
  std::erase_if(packed, [](const PackedVector& vector) { return vector.empty(); });
  return one_sided::complete_with_primes({*form_, std::static_pointer_cast<one_sided::ExponentMonomials>(monomials_),
                                          generators_of(ambient), std::move(packed)});
}

FreeModule ActingAlgebra::free_module(const std::vector<one_sided::Generator>& generators) const {
  FreeModule made{algebra_, monomials_->side()};
  for (const one_sided::Generator& each : generators) made.generators.push_back({each.vertex, each.degree});
  return made;
}

auto ActingAlgebra::pack(const ModuleVector& element) const -> PackedVector {
  std::vector<Polynomial::Terms> entries;
  entries.reserve(element.size());
  for (const Polynomial& entry : element) {
    entries.push_back(entry.is_zero() ? Polynomial::Terms()
                                      : without_idempotents(AlgebraState::of(algebra_).ends(),
                                                            entry.in(algebra_.alphabet()).terms()));
  }
  return monomials_->pack(entries);
}

ModuleVector ActingAlgebra::spell(const PackedVector& vector, const FreeModule& module) const {
  const PathEnds& ends = AlgebraState::of(algebra_).ends();
  std::vector<Polynomial::Terms> entries = monomials_->unpack(vector, module.rank());
  ModuleVector element(module.rank());
  for (std::size_t i = 0; i < module.rank(); ++i) {
    for (auto& term : entries[i]) {
      if (term.word.empty()) term.word = ends.trivial_path(static_cast<Vertex>(module.generators[i].vertex));
    }
    if (!entries[i].empty()) element[i] = Polynomial(algebra_.alphabet(), std::move(entries[i]));
  }
  return element;
}

ModuleVector ActingAlgebra::unpack(const PackedVector& vector, const FreeModule& module) const {
  ModuleVector element = spell(vector, module);
  try {
    return has_exponents() ? module.reduce(element) : element;
  } catch (const Undecided&) {
    return element;
  }
}

std::vector<Coefficient> ActingAlgebra::nonzero() const {
  if (form_) return form_->nonzero;
  std::vector<Coefficient> all;
  AlgebraState::of(algebra_).with_completion([&](const Completion& completion) { all = completion.nonzero(); });
  return all;
}

GroundField field_with(const Algebra& algebra, const ModuleMatrix& elements) {
  GroundField field = algebra.field();
  for (const ModuleVector& element : elements) {
    for (const Polynomial& entry : element) {
      for (const auto& term : entry.terms()) field.include(term.coefficient);
    }
  }
  return field;
}

}  // namespace lozenge::detail
