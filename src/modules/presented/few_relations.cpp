#include "modules/presented/few_relations.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "algebras/quotient/path_algebra.hpp"
#include "lozenge/algebras/structure.hpp"
#include "modules/presented/subquotients.hpp"

namespace lozenge::finite_module {
namespace {

/// A relation of the algebra as a sum of arrows, each of which acts last, times what acts before it.
std::map<Letter, Polynomial> by_last_arrow(const Action& action, const Relation& relation) {
  const Polynomial paths = detail::in_path_algebra(ends_of(action.algebra), relation.polynomial());
  std::map<Letter, Polynomial::Terms> terms;
  for (const auto& [word, coefficient] : paths.terms()) {
    if (action.side == Side::left) {
      terms[word.front()].push_back({word.substr(1), coefficient});
    } else {
      terms[word.back()].push_back({word.substr(0, word.size() - 1), coefficient});
    }
  }
  std::map<Letter, Polynomial> parts;
  for (auto& [arrow, before] : terms) parts.emplace(arrow, Polynomial(paths.alphabet(), std::move(before)));
  return parts;
}

/// The edges are a basis of the relations over the path algebra. Modulo multiples by arrows, the only dependencies that
/// the algebra adds come from a relation of its own applied to a monomial of the tree. What is left is Tor_1.
ModuleMatrix minimal_relations(const SpanningTree& tree, Linear& linear) {
  const Action& action = tree.on_monomials;
  const std::size_t count = tree.edges.size();
  // The largest edge has the first column, so that the pivots are the largest edges that can be spared.
  std::vector<Rows> edge_of(action.letters.size(), Rows(action.dimension()));
  for (std::size_t k = 0; k < count; ++k) {
    edge_of[tree.edges[k].arrow][tree.edges[k].from] = linear.unit_vector(count - 1 - k);
  }
  std::vector<std::map<Letter, Polynomial>> relations;
  for (const Relation& relation : action.algebra.relations()) relations.push_back(by_last_arrow(action, relation));
  Rows dependencies;
  for (std::size_t i = 0; i < action.dimension(); ++i) {
    Multiples multiples(action, linear, linear.unit_vector(i));
    for (const auto& parts : relations) {
      Row total;
      for (const auto& [arrow, before] : parts) {
        total = linear.plus(total, linear.field().one(), linear.combine(multiples.by(before), edge_of[arrow]));
      }
      if (!total.empty()) dependencies.push_back(std::move(total));
    }
  }
  const std::vector<Column> spare = linalg::pivots_of(linear.span(dependencies, count));
  ModuleMatrix needed;
  for (std::size_t k = 0; k < count; ++k) {
    if (!std::ranges::binary_search(spare, count - 1 - k)) needed.push_back(tree.relation(tree.edges[k]));
  }
  return needed;
}

std::optional<std::pair<FreeMonomial, Coefficient>> leading_term(const ModuleVector& element, FreeMonomialOrder less) {
  std::optional<std::pair<FreeMonomial, Coefficient>> lead;
  for (std::size_t i = 0; i < element.size(); ++i) {
    if (element[i].is_zero()) continue;
    const auto& [word, coefficient] = element[i].terms().front();
    if (!lead || less(lead->first, {word, i})) lead = {{word, i}, coefficient};
  }
  return lead;
}

/// The edges with normal words are a Gröbner basis. So one whose monomial leads a multiple of a smaller edge follows
/// from the smaller edges.
ModuleMatrix relations_with_new_leads(const SpanningTree& tree, Linear& linear) {
  const Algebra& algebra = tree.cover.algebra;
  const FreeMonomialOrder less{&algebra.alphabet().order()};
  const std::vector<Letter> arrows = tree.on_monomials.arrows();
  std::set<FreeMonomial, FreeMonomialOrder> reached(less);
  ModuleMatrix needed;
  for (const SpanningTree::Edge& edge : tree.edges) {
    const Monomial word(algebra.alphabet(), edge.monomial.word);
    if (algebra.reduce(word) != Polynomial(word).modulo(algebra.characteristic())) continue;
    const ModuleVector relation = tree.relation(edge);
    if (!reached.contains(edge.monomial)) needed.push_back(relation);
    for (const Letter arrow : arrows) {
      const auto lead = leading_term(tree.cover.act(Monomial(algebra.alphabet(), {arrow}), relation), less);
      if (lead && reached.insert(lead->first).second) linear.nonzero().add(lead->second);
    }
  }
  return needed;
}

}  // namespace

bool has_minimal_presentation(const Action& action, Linear& linear) {
  const auto is_positive = [&](Letter arrow) { return action.algebra.grading()[arrow] > 0; };
  if (action.is_graded && std::ranges::all_of(action.arrows(), is_positive)) {
    // The only relations of degree 0 are then those that make a vertex zero.
    return std::ranges::none_of(action.algebra.relations(), [&](const Relation& relation) {
      return action.algebra.degree(relation.polynomial()) == 0;
    });
  }
  return has_nilpotent_action(action, linear) && has_nilpotent_arrows(action.algebra);
}

ModuleMatrix few_relations(const SpanningTree& tree, Linear& linear) {
  return has_minimal_presentation(tree.on_monomials, linear) ? minimal_relations(tree, linear)
                                                             : relations_with_new_leads(tree, linear);
}

}  // namespace lozenge::finite_module
