#include "algebras/center/blocks.hpp"

#include <map>
#include <utility>

#include "algebras/free/grading.hpp"
#include "algebras/quotient/algebra_state.hpp"
#include "lozenge/algebras/constructions.hpp"
#include "lozenge/algebras/groebner.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::detail {

Polynomial commutator_in(const Algebra& algebra, const Polynomial& a, const Polynomial& b) {
  return (algebra.multiply(a, b) - algebra.multiply(b, a)).in(algebra.alphabet());
}

Algebra ordered_by_degree(const Algebra& algebra) {
  if (algebra.is_graded()) return algebra;
  try {
    return with_filtered_basis(algebra);
  } catch (const Undecided&) {
    return algebra;
  }
}

std::optional<std::string> filtration_assumption(const Algebra& algebra) {
  if (algebra.is_graded()) return std::nullopt;
  bool raises = false;
  for_each_known_rule(algebra, std::nullopt, [&](const Polynomial& rule) {
    raises = raises || algebra.degree(rule) > algebra.degree(rule.terms().front().word);
  });
  if (!raises) return std::nullopt;
  return "the degree of an element is taken to be that of its normal form, though some rules raise the degree";
}

std::vector<std::vector<Polynomial>> homogeneous_blocks(const Algebra& algebra, std::vector<Polynomial> words,
                                                        const std::vector<Polynomial>& elements) {
  const AlgebraState& state = AlgebraState::of(algebra);
  Grading grading(algebra.alphabet().size());
  for (Word letter(1, 0); state.ends().is_idempotent(letter[0]); ++letter[0]) grading.identify(letter, {});
  for (const std::vector<Polynomial>* list : {&state.relations(), &elements}) {
    for (const Polynomial& element : *list) {
      for (const auto& term : element.terms()) grading.identify(term.word, element.terms().front().word);
    }
  }
  std::map<Multidegree, std::size_t> places;
  std::vector<std::vector<Polynomial>> blocks;
  for (Polynomial& word : words) {
    checkpoint();
    const auto [place, is_new] = places.try_emplace(grading.of(word.terms().front().word), blocks.size());
    if (is_new) blocks.emplace_back();
    blocks[place->second].push_back(std::move(word));
  }
  return blocks;
}

}  // namespace lozenge::detail
