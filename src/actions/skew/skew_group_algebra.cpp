#include "lozenge/actions/skew_group_algebra.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "actions/skew/skew_presentation.hpp"
#include "algebras/quotient/multidegrees.hpp"
#include "lozenge/groups/group_algebra.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {
namespace {

/// Weights for the generators of the algebra. For g x to be rewritten to g(x) g, no word of g(x) may be heavier than x.
/// If the weights of the word order fail in that, the degrees are taken instead, provided that they are positive.
std::vector<Degree> weights_kept_by(const GroupAction& action) {
  const Algebra& algebra = action.algebra();
  const WordOrder& order = algebra.alphabet().order();
  bool is_kept = true;
  for (const Permutation& g : action.group().generators()) {
    const std::vector<Polynomial> images = action.images(g);
    for (std::size_t i = 0; i < images.size(); ++i) {
      for (const auto& term : images[i].terms()) is_kept = is_kept && order.degree(term.word) <= order.weights()[i];
    }
  }
  if (!is_kept && std::ranges::count(algebra.grading(), 0) == 0) return algebra.grading();
  return {order.weights().begin(), order.weights().end()};
}

/// Changes `weights` so that words are compared by degree first. It adds a multiple of the degree that exceeds the old
/// weight of any relation, and then scales the result so that one unit outweighs the word of any group element.
void put_degree_first(std::vector<Degree>& weights, const GroupAction& action) {
  const Algebra& algebra = action.algebra();
  Degree spread = 0;
  if (weights != algebra.grading()) {
    for (const Relation& each : algebra.relations()) spread = std::max(spread, algebra.degree(each.polynomial()));
    spread *= std::ranges::max(weights);
  }
  const GroupElements& elements = action.group().elements();
  std::size_t longest = 0;
  for (std::size_t i = 0; i < elements.size(); ++i) longest = std::max(longest, elements.word(i).size());
  for (std::size_t i = 0; i < weights.size(); ++i) {
    weights[i] = (weights[i] + spread * algebra.grading()[i]) * static_cast<Degree>(longest + 1);
  }
}

Alphabet skew_alphabet(const GroupAction& action, actions::SkewOrder order) {
  std::vector<Degree> weights = weights_kept_by(action);
  if (order == actions::SkewOrder::filtered) put_degree_first(weights, action);
  if (std::ranges::any_of(weights, [](Degree weight) { return weight > std::numeric_limits<std::int32_t>::max(); })) {
    throw LimitError("the weights that would order the words of the skew group algebra are too large");
  }
  std::vector<std::string> names = action.algebra().alphabet().names();
  names.insert(names.end(), action.letters().names().begin(), action.letters().names().end());
  weights.resize(names.size(), 1);
  return {std::move(names), WordOrder(std::vector<std::uint32_t>(weights.begin(), weights.end()))};
}

}  // namespace

Presentation actions::skew_presentation(const GroupAction& action, SkewOrder order) {
  const Algebra of_group = group_algebra(action.group());
  Presentation skew = action.algebra().presentation();
  const std::vector<Monomial> letters = action.algebra().generators();
  if (!skew.name.empty()) skew.name += "-skew";
  skew.generators = skew_alphabet(action, order);
  skew.grading.resize(skew.generators.size(), 0);
  if (!skew.multigrading.empty())
    skew.multigrading.resize(skew.generators.size(), Multidegree(detail::rank_of(skew.multigrading)));
  for (Relation& each : skew.relations) each.directed = false;
  for (std::size_t g = 0; g < action.letters().size(); ++g) {
    const Monomial element(action.letters(), Word(1, static_cast<Letter>(g)));
    const std::vector<Polynomial> images = action.images(action.group().generators()[g]);
    for (std::size_t i = 0; i < letters.size(); ++i) {
      skew.relations.push_back(equation(element * letters[i], images[i] * element));
    }
  }
  for (const Relation& each : of_group.relations()) {
    checkpoint();
    skew.relations.push_back(equation({action.letters(), each.left.terms()}, {action.letters(), each.right.terms()}));
  }
  detail::drop_broken_multigrading(skew);
  return skew;
}

Algebra skew_group_algebra(const GroupAction& action) {
  return Algebra(actions::skew_presentation(action, actions::SkewOrder::plain));
}

}  // namespace lozenge
