#include <fmt/core.h>

#include <numeric>
#include <optional>
#include <utility>

#include "algebras/quotient/inverse_letters.hpp"
#include "algebras/quotient/path_algebra.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/text/print.hpp"
#include "modules/presented/module_state.hpp"
#include "modules/presented/subquotients.hpp"

namespace lozenge {
namespace finite_module {
namespace {

[[noreturn]] void refuse_relation(const Relation& relation) {
  throw DomainError("the matrices break the relation " + text(relation));
}

Matrix inverse_action(const Algebra& algebra, Letter letter, const Matrix& matrix) {
  Matrix own = matrix;
  for (std::size_t i = 0; i < own.rows(); ++i) {
    for (std::size_t j = 0; j < own.columns(); ++j) own(i, j) = algebra.field().image(own(i, j));
  }
  if (own.rows() == own.columns() && own.rank() == own.rows()) return own.inverse();
  throw DomainError(algebra.alphabet().name(letter) + " is invertible, but its matrix is not");
}

/// The matrix of each generator, where it or its inverse has one.
std::vector<std::optional<Matrix>> matrices_by_letter(const Algebra& algebra, const Module::NamedMatrices& named) {
  std::vector<std::optional<Matrix>> matrices(algebra.alphabet().size());
  for (const auto& [generator, matrix] : named) {
    const bool is_letter = generator.degree() == 1 && generator.coefficient().is_one();
    const std::optional<Letter> letter =
        is_letter ? algebra.alphabet().find(generator.alphabet().name(generator.word()[0])) : std::nullopt;
    if (!letter) throw DomainError(text(generator) + " has a matrix, but is no generator of the algebra");
    if (std::exchange(matrices[*letter], matrix)) throw DomainError(text(generator) + " has two matrices");
  }
  detail::fill_in_inverses(algebra.alphabet(), matrices, [&](Letter letter, const Matrix& matrix) {
    return inverse_action(algebra, letter, matrix);
  });
  return matrices;
}

/// Throws unless the idempotents are orthogonal, add up to 1, and fix the arrows at their ends.
void require_path_algebra(const Action& action, Linear& linear) {
  const std::vector<Relation> relations = detail::path_algebra_relations(action.algebra.presentation());
  if (const auto broken = broken_relation(action, linear, relations)) refuse_relation(*broken);
}

/// Finds the vertex of each basis vector. If one lies at several, bases of the images of the idempotents replace them
/// all. Says whether the basis was kept.
bool settle_vertices(Action& action, Linear& linear) {
  const std::size_t vertex_count = ends_of(action.algebra).vertex_count();
  std::size_t fixed = 0;
  for (std::size_t vertex = 0; vertex < vertex_count; ++vertex) {
    for (std::size_t i = 0; i < action.dimension(); ++i) {
      if (action.letters[vertex][i] != linear.unit_vector(i)) continue;
      action.places[i].vertex = vertex;
      ++fixed;
    }
  }
  if (fixed == action.dimension()) return true;
  structure::IndependentVectors<detail::ExactField> independent(linear, action.dimension());
  Rows basis;
  for (std::size_t vertex = 0; vertex < vertex_count; ++vertex) {
    for (const Row& vector : action.letters[vertex]) {
      if (independent.express_or_keep(vector)) continue;
      action.places[basis.size()].vertex = vertex;
      basis.push_back(vector);
    }
  }
  for (Rows& matrix : action.letters) {
    matrix = linear.compose(basis, matrix);
    for (Row& image : matrix) image = independent.express_or_keep(image).value_or(Row());
  }
  return false;
}

void impose_degrees(Action& action, const std::vector<Degree>& degrees) {
  if (!action.algebra.is_graded()) throw DomainError("the basis has degrees, but the algebra is not graded");
  if (degrees.size() != action.dimension()) {
    throw DomainError(
        fmt::format("the module has dimension {}, but {} degrees are given", action.dimension(), degrees.size()));
  }
  constexpr auto bound = static_cast<Degree>(limits::generator_weight);
  for (std::size_t i = 0; i < degrees.size(); ++i) {
    if (degrees[i] < -bound || degrees[i] > bound) throw LimitError(fmt::format("a degree is beyond {}", bound));
    action.places[i].degree = degrees[i];
  }
  for (const Letter arrow : action.arrows()) {
    for (std::size_t from = 0; from < degrees.size(); ++from) {
      for (const Column to : action.letters[arrow][from].columns) {
        if (degrees[to] == degrees[from] + action.algebra.grading()[arrow]) continue;
        throw DomainError(
            fmt::format("{} has degree {}, but takes basis vector {} of degree {} to vector {} of degree {}",
                        action.algebra.alphabet().name(arrow), action.algebra.grading()[arrow], from + 1, degrees[from],
                        to + 1, degrees[to]));
      }
    }
  }
  action.is_graded = true;
}

Module checked_module(Action action, Linear& linear, const std::vector<Degree>& degrees) {
  if (const auto broken = broken_relation(action, linear, action.algebra.relations())) refuse_relation(*broken);
  if (!degrees.empty()) impose_degrees(action, degrees);
  return detail::ModuleState::given_by(std::move(action), {.nonzero = linear.nonzero().polynomials()});
}

/// The action of the idempotents on a sum of spaces at the vertices, with every arrow as zero.
Action spaces_at_vertices(const Algebra& algebra, Side side, const std::vector<std::size_t>& dimensions) {
  const detail::PathEnds& ends = ends_of(algebra);
  if (dimensions.size() != ends.vertex_count()) {
    throw DomainError(fmt::format("the dimension vector has length {}, but must have length {}, the number of vertices",
                                  dimensions.size(), ends.vertex_count()));
  }
  Action action{algebra, side};
  for (std::size_t vertex = 0; vertex < dimensions.size(); ++vertex) {
    require_module_dimension(dimensions[vertex]);
    require_module_dimension(action.dimension() + dimensions[vertex]);
    action.places.insert(action.places.end(), dimensions[vertex], {.vertex = vertex});
  }
  action.letters.assign(algebra.alphabet().size(), Rows(action.dimension()));
  const Linear linear = linear_over(algebra);
  for (std::size_t i = 0; ends.has_quiver() && i < action.dimension(); ++i) {
    action.letters[action.places[i].vertex][i] = linear.unit_vector(i);
  }
  return action;
}

}  // namespace
}  // namespace finite_module

Module Module::from_matrices(const Algebra& algebra, Side side, const std::vector<Matrix>& matrices,
                             const std::vector<Degree>& degrees) {
  using namespace finite_module;
  const Alphabet& alphabet = algebra.alphabet();
  if (matrices.size() != alphabet.size()) {
    if (const auto letters = detail::listed_letters(alphabet, matrices.size())) {
      NamedMatrices named;
      for (const Letter letter : *letters) named.emplace_back(Monomial(alphabet, Word{letter}), matrices[named.size()]);
      return from_named_matrices(algebra, side, named, degrees);
    }
    throw DomainError(fmt::format("the algebra has {} generators{}, but {} matrices are given", alphabet.size(),
                                  algebra.quiver() ? ", with the idempotents" : "", matrices.size()));
  }
  const std::size_t size = matrices.empty() ? degrees.size() : matrices.front().rows();
  Action action{algebra, side, std::vector<Place>(size)};
  for (std::size_t letter = 0; letter < matrices.size(); ++letter) {
    const Matrix& matrix = matrices[letter];
    if (matrix.rows() != size || matrix.columns() != size) {
      throw DomainError(fmt::format("the matrix of {0} is {1} by {2}, but must be {3} by {3}", alphabet.names()[letter],
                                    matrix.rows(), matrix.columns(), size));
    }
    action.letters.push_back(sparse_rows(matrix, side, algebra.field()));
  }
  Linear linear = linear_over(algebra);
  require_path_algebra(action, linear);
  if (algebra.quiver() && !settle_vertices(action, linear) && !degrees.empty()) {
    throw DomainError("a basis with degrees must have each vector at one vertex, but an idempotent is not diagonal");
  }
  return checked_module(std::move(action), linear, degrees);
}

Module Module::from_named_matrices(const Algebra& algebra, Side side, const NamedMatrices& matrices,
                                   const std::vector<Degree>& degrees) {
  std::vector<Matrix> in_order;
  for (const std::optional<Matrix>& matrix : finite_module::matrices_by_letter(algebra, matrices)) {
    if (!matrix) throw DomainError(algebra.alphabet().names()[in_order.size()] + " has no matrix");
    in_order.push_back(*matrix);
  }
  return from_matrices(algebra, side, in_order, degrees);
}

Module Module::from_representation(const Algebra& algebra, const std::vector<std::size_t>& dimensions,
                                   const NamedMatrices& blocks, Side side, const std::vector<Degree>& degrees) {
  using namespace finite_module;
  Action action = spaces_at_vertices(algebra, side, dimensions);
  std::vector<std::size_t> offsets(dimensions.size());
  std::exclusive_scan(dimensions.begin(), dimensions.end(), offsets.begin(), std::size_t{0});
  const detail::PathEnds& ends = ends_of(algebra);
  const std::vector<std::optional<Matrix>> matrices = matrices_by_letter(algebra, blocks);
  for (Letter letter = 0; letter < static_cast<Letter>(matrices.size()); ++letter) {
    if (!matrices[letter]) continue;
    const std::string& name = algebra.alphabet().name(letter);
    if (ends.is_idempotent(letter)) throw DomainError(name + " is an idempotent, and only arrows have blocks");
    const Word arrow{letter};
    const Matrix& block = *matrices[letter];
    const std::size_t rows = dimensions[ends.source(arrow)];
    const std::size_t columns = dimensions[ends.target(arrow)];
    if (block.entries().empty() && rows * columns == 0) continue;
    if (block.rows() != rows || block.columns() != columns) {
      throw DomainError(fmt::format(
          "the block of {} is {} by {}, but must be {} by {}: the dimension at its source by that at its target", name,
          block.rows(), block.columns(), rows, columns));
    }
    std::size_t next = offsets[inner_vertex(algebra, side, arrow)];
    for (Row& image : sparse_rows(block, side, algebra.field())) {
      action.letters[letter][next++] = shifted(std::move(image), offsets[outer_vertex(algebra, side, arrow)]);
    }
  }
  Linear linear = linear_over(algebra);
  return checked_module(std::move(action), linear, degrees);
}

}  // namespace lozenge
