#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "algebras/constructions/building.hpp"
#include "algebras/quotient/finishing.hpp"
#include "algebras/quotient/multidegrees.hpp"
#include "algebras/quotient/path_algebra.hpp"
#include "lozenge/algebras/constructions.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

/// The vertex to which sigma takes each vertex.
std::vector<std::size_t> images_of_vertices(const Derivation& delta) {
  const Algebra& algebra = delta.algebra();
  std::vector<Monomial> vertices = algebra.generators();
  vertices.resize(detail::idempotent_count(algebra.presentation()));
  std::vector<std::size_t> images;
  for (std::size_t v = 0; v < vertices.size(); ++v) {
    const Polynomial& image = delta.sigma().images()[v];
    const auto is_image = [&](const Monomial& vertex) { return algebra.equal(vertex, image); };
    const auto found = std::ranges::find_if(vertices, is_image);
    if (found == vertices.end() || !delta.images()[v].is_zero()) {
      throw DomainError(fmt::format(
          "on a quiver, sigma must permute the vertices and delta must take them to 0, but {} goes to {} and to {}",
          text(vertices[v]), text(image), text(delta.images()[v])));
    }
    images.push_back(is_image(vertices[v]) ? v : static_cast<std::size_t>(found - vertices.begin()));
  }
  return images;
}

/// The least weight and degree of t for which no word of delta(x) is above t*x, and the multidegree that one such word
/// asks for.
detail::NewGenerator generator_for(const Derivation& delta) {
  const Algebra& algebra = delta.algebra();
  const WordOrder& order = algebra.alphabet().order();
  const auto& multigrading = algebra.presentation().multigrading;
  detail::NewGenerator t{.sources = images_of_vertices(delta)};
  for (std::size_t x = 0; x < delta.images().size(); ++x) {
    for (const auto& term : delta.images()[x].terms()) {
      t.weight = std::max(t.weight, order.degree(term.word) - order.weights()[x]);
      t.degree = std::max(t.degree, algebra.degree(term.word) - algebra.grading()[x]);
      if (multigrading.empty() || !t.multidegree.empty()) continue;
      t.multidegree = detail::multidegree_of(multigrading, term.word);
      for (std::size_t i = 0; i < t.multidegree.size(); ++i) t.multidegree[i] -= multigrading[x][i];
    }
  }
  return t;
}

bool rule_decreases(const Relation& rule) {
  const WordOrder& order = rule.left.alphabet().order();
  return rule.right.is_zero() || order.less(rule.right.terms().front().word, rule.left.terms().front().word);
}

}  // namespace

// The words w*t^n, for the normal words w, are a basis. So in an order in which each t*x leads its relation, the
// Gröbner basis gains only those relations.
Algebra ore_extension(const Derivation& delta, const std::string& name) {
  const Algebra& algebra = delta.algebra();
  Presentation extension = algebra.presentation();
  detail::NewGenerator added = generator_for(delta);
  added.name = name;
  const std::vector<Monomial> parts = detail::adjoin(extension, added);
  const Polynomial t = sum({parts.begin(), parts.end()});

  const detail::PathEnds ends(extension);
  const auto paths = [&](const Polynomial& side) { return in_path_algebra(ends, side.in(extension.generators)); };
  const std::vector<Monomial> letters = algebra.generators();
  std::vector<Relation> rules;
  for (std::size_t x = detail::idempotent_count(extension); x < letters.size(); ++x) {
    rules.push_back(relation(paths(t * letters[x]), paths(delta.sigma().images()[x] * t + delta.images()[x])));
    // The relation for K^-1 follows from that for K.
    if (algebra.alphabet().is_inverse(static_cast<Letter>(x))) continue;
    extension.relations.push_back(equation(rules.back().left, rules.back().right));
  }
  if (!std::ranges::all_of(rules, rule_decreases) &&
      detail::finishes_within(algebra, rewriting::Completion::serious_effort)) {
    for (Relation& rule : detail::known_rules(algebra)) rules.push_back(std::move(rule));
    detail::choose_order(extension, rules);
  }
  return detail::constructed(std::move(extension), "-ore");
}

Algebra ore_extension(const Homomorphism& sigma, const std::string& name) {
  return ore_extension(Derivation(sigma, by_name({})), name);
}

}  // namespace lozenge
