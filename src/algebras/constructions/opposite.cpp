#include "algebras/constructions/opposite.hpp"

#include <algorithm>
#include <utility>

#include "algebras/constructions/building.hpp"
#include "algebras/quotient/finishing.hpp"
#include "lozenge/algebras/constructions.hpp"
#include "lozenge/rewriting/completion.hpp"

namespace lozenge {

Polynomial reversed(const Polynomial& element) {
  Polynomial::Terms terms = element.terms();
  for (auto& term : terms) std::ranges::reverse(term.word);
  return {element.alphabet(), std::move(terms)};
}

Presentation detail::mirrored(Presentation presentation) {
  for (Relation& each : presentation.relations)
    each = undirected({reversed(each.left), reversed(each.right), each.directed});
  for (auto& definition : presentation.definitions) definition.second = reversed(definition.second);
  if (presentation.quiver) {
    std::vector<Quiver::Arrow> arrows = presentation.quiver->arrows();
    for (Quiver::Arrow& arrow : arrows) std::swap(arrow.source, arrow.target);
    presentation.quiver = Quiver(presentation.quiver->vertices(), std::move(arrows));
  }
  return presentation;
}

// Words are compared from the left, so a finite Gröbner basis need not stay one when it is reversed. It does in any
// order that keeps the reversed leading words in the lead.
Algebra opposite(const Algebra& algebra) {
  constexpr std::uint64_t effort = 20 * rewriting::Completion::slight_effort;
  Presentation presentation = detail::mirrored(algebra.presentation());
  Algebra in_same_order = detail::constructed(presentation, "-op");
  if (detail::finishes_within(in_same_order, effort) || !detail::finishes_within(algebra, effort)) return in_same_order;
  std::vector<Relation> rules = detail::known_rules(algebra);
  for (Relation& rule : rules) rule = relation(reversed(rule.left), reversed(rule.right));
  detail::choose_order(presentation, rules);
  return detail::constructed(std::move(presentation), "-op");
}

}  // namespace lozenge
