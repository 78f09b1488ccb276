#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "algebras/quotient/inverse_letters.hpp"
#include "lozenge/algebras/inverses.hpp"
#include "lozenge/modules/constructions.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/text/print.hpp"
#include "modules/presented/module_state.hpp"

namespace lozenge {
namespace finite_module {
namespace {

void require_vertex(const Algebra& algebra, std::size_t vertex) {
  if (vertex < ends_of(algebra).vertex_count()) return;
  throw DomainError(fmt::format("the algebra has no vertex at position {}; positions start at 0", vertex));
}

/// One basis vector at each of these vertices, which the arrows take to zero.
Action lines_at(const Algebra& algebra, Side side, const std::vector<std::size_t>& vertices) {
  const Linear linear = linear_over(algebra);
  Action action{algebra, side, {}, std::vector<Rows>(algebra.alphabet().size(), Rows(vertices.size()))};
  for (const std::size_t vertex : vertices) {
    if (algebra.quiver()) action.letters[vertex][action.dimension()] = linear.unit_vector(action.dimension());
    action.places.push_back({.vertex = vertex});
  }
  return action;
}

/// The values on all the letters, from a list that may leave out the inverses. With no list, an invertible generator
/// acts as 1 and any other as 0.
std::vector<Coefficient> with_values_on_inverses(const Algebra& algebra, const std::vector<Coefficient>& scalars) {
  const Alphabet& alphabet = algebra.alphabet();
  const std::optional<std::vector<Letter>> letters = detail::listed_letters(alphabet, scalars.size());
  if (!alphabet.has_inverses() || (!letters && !scalars.empty())) return scalars;
  std::vector<std::optional<Coefficient>> given(alphabet.size());
  for (std::size_t i = 0; letters && i < scalars.size(); ++i) given[(*letters)[i]] = scalars[i];
  return augmentation_values(algebra, std::move(given));
}

void augment(Action& action, const std::vector<Coefficient>& scalars) {
  const std::vector<Letter> arrows = action.arrows();
  if (scalars.size() != arrows.size()) {
    throw DomainError(fmt::format("the augmentation needs {} values, one for each {}, but has {}", arrows.size(),
                                  action.algebra.quiver() ? "arrow" : "generator", scalars.size()));
  }
  const detail::PathEnds& ends = ends_of(action.algebra);
  for (std::size_t k = 0; k < arrows.size(); ++k) {
    const Coefficient scalar = action.algebra.field().image(scalars[k]);
    if (scalar.is_zero()) continue;
    const Word arrow{arrows[k]};
    if (ends.source(arrow) != ends.target(arrow)) {
      throw DomainError("the augmentation must be 0 on " + action.algebra.alphabet().name(arrows[k]) +
                        ", which is no loop");
    }
    action.letters[arrows[k]][ends.source(arrow)].push_back(ends.source(arrow), scalar);
  }
}

bool has_listed_basis(const Algebra& algebra) {
  const std::optional<Integer> dimension = hilbert(algebra, 0).dimension.value;
  return dimension && *dimension <= Integer(limits::module_dimension);
}

/// The algebra acting on the normal words that a generator at this vertex can be multiplied by.
Action action_on_paths(const Algebra& algebra, Side side, std::size_t vertex) {
  std::vector<Monomial> paths = normal_words(algebra);
  std::erase_if(paths, [&](const Monomial& path) { return inner_vertex(algebra, side, path.word()) != vertex; });
  Action action{.algebra = algebra, .side = side, .is_graded = algebra.is_graded()};
  std::map<Word, Column> positions;
  for (const Monomial& path : paths) {
    positions.emplace(path.word(), action.dimension());
    action.places.push_back({outer_vertex(algebra, side, path.word()), algebra.degree(path.word())});
  }
  for (const Monomial& letter : algebra.generators()) {
    Rows& images = action.letters.emplace_back(paths.size());
    for (std::size_t i = 0; i < paths.size(); ++i) {
      if (inner_vertex(algebra, side, letter.word()) != action.places[i].vertex) continue;
      const Polynomial product =
          side == Side::left ? algebra.multiply(letter, paths[i]) : algebra.multiply(paths[i], letter);
      std::map<Column, Coefficient> entries;
      for (const auto& term : product.terms()) entries.emplace(positions.at(term.word), term.coefficient);
      for (const auto& [column, entry] : entries) images[i].push_back(column, entry);
    }
  }
  return action;
}

}  // namespace
}  // namespace finite_module

Module simple_module(const Algebra& algebra, std::size_t vertex, Side side) {
  finite_module::require_vertex(algebra, vertex);
  finite_module::Action action = finite_module::lines_at(algebra, side, {vertex});
  finite_module::Linear linear = finite_module::linear_over(algebra);
  if (const auto broken = broken_relation(action, linear, algebra.relations())) {
    throw DomainError(fmt::format("the {} cannot act as zero on a simple module: that breaks the relation {}",
                                  algebra.quiver() ? "arrows" : "generators", text(*broken)));
  }
  return detail::ModuleState::given_by(std::move(action));
}

Module projective_module(const Algebra& algebra, std::size_t vertex, Side side) {
  finite_module::require_vertex(algebra, vertex);
  if (!finite_module::has_listed_basis(algebra)) return Module(FreeModule{algebra, side, {{.vertex = vertex}}});
  return detail::ModuleState::given_by(finite_module::action_on_paths(algebra, side, vertex));
}

Module injective_module(const Algebra& algebra, std::size_t vertex, Side side) {
  const Module projective = projective_module(algebra, vertex, opposite(side));
  if (projective.dimension().finite == Truth::no) {
    throw DomainError(
        "this injective module is the dual of an infinite-dimensional projective module, and so is not finitely "
        "generated");
  }
  return dual(projective);
}

Module regular_module(const Algebra& algebra, Side side) {
  std::vector<Module> projectives;
  for (std::size_t vertex = 0; vertex < finite_module::ends_of(algebra).vertex_count(); ++vertex) {
    projectives.push_back(projective_module(algebra, vertex, side));
  }
  return direct_sum(projectives);
}

Module trivial_module(const Algebra& algebra, Side side, const std::vector<Coefficient>& augmentation) {
  std::vector<std::size_t> vertices(finite_module::ends_of(algebra).vertex_count());
  for (std::size_t vertex = 0; vertex < vertices.size(); ++vertex) vertices[vertex] = vertex;
  finite_module::Action action = finite_module::lines_at(algebra, side, vertices);
  const std::vector<Coefficient> values = finite_module::with_values_on_inverses(algebra, augmentation);
  if (!values.empty()) finite_module::augment(action, values);
  finite_module::Linear linear = finite_module::linear_over(algebra);
  if (const auto broken = broken_relation(action, linear, algebra.relations())) {
    throw DomainError(fmt::format(
        "{} breaks the relation {}",
        !augmentation.empty() ? "the augmentation"
        : values.empty()      ? "the augmentation that sends each generator to 0"
                              : "the augmentation that sends each invertible generator to 1, and the others to 0,",
        text(*broken)));
  }
  return detail::ModuleState::given_by(std::move(action));
}

}  // namespace lozenge
