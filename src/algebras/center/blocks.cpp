#include "algebras/center/blocks.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "algebras/free/grading.hpp"
#include "algebras/quotient/algebra_state.hpp"
#include "lozenge/algebras/groebner.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::detail {
namespace {

bool has_rule_that_raises_degree(const Algebra& algebra) {
  if (algebra.is_graded()) return false;
  complete_up_to(algebra, 0);
  bool raises = false;
  for_each_known_rule(algebra, std::nullopt, [&](const Polynomial& rule) {
    raises = raises || algebra.degree(rule) > algebra.degree(rule.terms().front().word);
  });
  return raises;
}

}  // namespace

Polynomial commutator_in(const Algebra& algebra, const Polynomial& a, const Polynomial& b) {
  return (algebra.multiply(a, b) - algebra.multiply(b, a)).in(algebra.alphabet());
}

Algebra ordered_by_degree(const Algebra& algebra) {
  if (!has_rule_that_raises_degree(algebra)) return algebra;
  // A letter of degree 0 needs a positive weight, which is small beside the others.
  constexpr Degree weight_of_a_degree = 16;
  const Degree scale = AlgebraState::of(algebra).weight_bound(0) ? 1 : weight_of_a_degree;
  std::vector<std::uint32_t> weights;
  weights.reserve(algebra.grading().size());
  for (const Degree degree : algebra.grading()) weights.push_back(std::max<Degree>(scale * degree, 1));
  Presentation presentation = algebra.presentation();
  presentation.generators = Alphabet(algebra.alphabet().names(), WordOrder(std::move(weights)));
  for (Relation& relation : presentation.relations) relation.directed = false;
  Algebra reordered(std::move(presentation));
  if (has_rule_that_raises_degree(reordered)) {
    throw Undecided("no order was found in which the rules keep the filtration by degree");
  }
  return reordered;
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
