#include <set>
#include <utility>

#include "lozenge/algebras/structure.hpp"
#include "lozenge/modules/constructions.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "modules/constructions/kernels.hpp"
#include "modules/presented/map_state.hpp"
#include "modules/presented/spanning_tree.hpp"
#include "modules/presented/subquotients.hpp"

namespace lozenge {
namespace finite_module {
namespace {

/// The image of the algebra in the endomorphisms of the vector space, which the idempotents generate as a module. A
/// matrix is a vector in a sum of copies of the module, one for each row.
SpanningTree tree_of_matrices(const Action& action, Linear& linear) {
  const std::size_t size = action.dimension();
  require_matrix_entries(action.letters.size() * size * size);
  FreeModule free{action.algebra, action.side};
  Rows idempotents;
  for (std::size_t vertex = 0; vertex < ends_of(action.algebra).vertex_count(); ++vertex) {
    Row diagonal;
    for (std::size_t i = 0; i < size; ++i) {
      if (action.places[i].vertex == vertex)
        diagonal.push_back(static_cast<Column>(i * size + i), linear.field().one());
    }
    if (diagonal.empty()) continue;
    free.generators.push_back({.vertex = vertex});
    idempotents.push_back(std::move(diagonal));
  }
  return {sum_of_actions(std::vector(size, &action)), linear, std::move(free), idempotents};
}

/// The algebra modulo the annihilator of the module. Its relations are its reduced Gröbner basis: the edges whose words
/// are in the tree also when they lose the letter at their other end.
Algebra acting_quotient(const Action& action, Linear& linear) {
  const SpanningTree tree = tree_of_matrices(action, linear);
  std::set<Word> normal{Word()};
  for (const FreeMonomial& monomial : tree.monomials) normal.insert(monomial.word);
  Presentation quotient = action.algebra.presentation();
  quotient.relations.clear();
  quotient.multigrading.clear();
  for (const SpanningTree::Edge& edge : tree.edges) {
    const Word& word = edge.monomial.word;
    if (!normal.contains(action.side == Side::left ? word.substr(0, word.size() - 1) : word.substr(1))) continue;
    quotient.relations.push_back(equation(sum(tree.relation(edge))));
  }
  for (std::size_t vertex = 0; quotient.quiver && vertex < quotient.quiver->vertices().size(); ++vertex) {
    const Word path{static_cast<Letter>(vertex)};
    if (!normal.contains(path)) quotient.relations.push_back(equation(Monomial(quotient.generators, path)));
  }
  return Algebra(std::move(quotient));
}

/// Whether the radical of the algebra itself is likely to be found sooner than that of its image.
bool is_smaller_than_its_matrices(const Action& action) {
  const std::optional<Integer> dimension = hilbert(action.algebra, 0).dimension.value;
  return dimension && *dimension <= Integer(std::min(action.dimension() * action.dimension(), limits::table_dimension));
}

/// Vectors that span the radical. It is J M, for the radical J of any finite-dimensional algebra through which the
/// action goes; and J is the ideal of the arrows if they act nilpotently.
Rows radical_vectors(const Action& action, Linear& linear) {
  if (has_nilpotent_action(action, linear))
    return images_under_arrows(action, linear, identity_rows(linear, action.dimension()));
  const AlgebraStructure acting(is_smaller_than_its_matrices(action) ? action.algebra
                                                                     : acting_quotient(action, linear));
  const std::vector<Polynomial> ideal = acting.radical();
  linear.nonzero().add_all(acting.validity().nonzero);
  Rows products;
  for (const std::size_t generator : irredundant_generators(action, linear)) {
    Multiples multiples(action, linear, linear.unit_vector(generator));
    for (const Polynomial& element : ideal) products.push_back(multiples.by(element));
  }
  return products;
}

const Action& action_for_radical(const Module& module) {
  if (module.dimension().finite == Truth::no)
    throw DomainError("the radical, the socle and the top need a finite-dimensional module");
  return detail::action_of(module);
}

}  // namespace
}  // namespace finite_module

ModuleMap radical_inclusion(const Module& module) {
  using namespace finite_module;
  Linear linear = linear_over(module.algebra());
  return inclusion_of_span(module, linear, radical_vectors(action_for_radical(module), linear));
}

ModuleMap top_projection(const Module& module) {
  using namespace finite_module;
  Linear linear = linear_over(module.algebra());
  return projection_modulo_span(module, linear, radical_vectors(action_for_radical(module), linear));
}

// The socle is what the radical of the dual vanishes on.
ModuleMap socle_inclusion(const Module& module) {
  using namespace finite_module;
  Linear linear = linear_over(module.algebra());
  const Action dual = dual_action(action_for_radical(module));
  return inclusion_of_span(module, linear, linear.kernel(transposed(radical_vectors(dual, linear), dual.dimension())));
}

}  // namespace lozenge
