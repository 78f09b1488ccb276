#include "modules/presented/action.hpp"

#include <fmt/core.h>

#include "algebras/quotient/algebra_state.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::finite_module {

std::vector<Letter> Action::arrows() const {
  std::vector<Letter> found;
  for (Letter letter = 0; letter < static_cast<Letter>(algebra.alphabet().size()); ++letter) {
    if (!ends_of(algebra).is_idempotent(letter)) found.push_back(letter);
  }
  return found;
}

Linear linear_over(const Algebra& algebra) { return Linear(detail::ExactField(algebra.field())); }

const detail::PathEnds& ends_of(const Algebra& algebra) { return detail::AlgebraState::of(algebra).ends(); }

std::size_t inner_vertex(const Algebra& algebra, Side side, WordView path) {
  return side == Side::left ? ends_of(algebra).target(path) : ends_of(algebra).source(path);
}

void require_module_dimension(std::size_t dimension) {
  if (dimension <= limits::module_dimension) return;
  throw LimitError(fmt::format("a module of dimension {} is too large to act on a basis: the limit is {}", dimension,
                               limits::module_dimension));
}

void require_matrix_entries(std::size_t count) {
  if (count <= limits::module_matrix_entries) return;
  throw LimitError(
      fmt::format("the matrices would have {} entries: the limit is {}", count, limits::module_matrix_entries));
}

Rows sparse_rows(const Matrix& matrix, Side side, const GroundField& field) {
  Rows rows(matrix.rows());
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    checkpoint();
    for (Column j = 0; j < matrix.columns(); ++j) {
      if (matrix(i, j).is_zero()) continue;
      if (field.characteristic == 0 && matrix(i, j).characteristic() != 0) {
        throw DomainError(fmt::format("an entry has characteristic {}, but the algebra has characteristic 0",
                                      matrix(i, j).characteristic()));
      }
      Coefficient entry = field.image(matrix(i, j));
      if (!entry.is_zero()) rows[i].push_back(j, std::move(entry));
    }
  }
  return side == Side::left ? transposed(rows, matrix.columns()) : rows;
}

Matrix dense_matrix(const Rows& rows, std::size_t column_count, Side side) {
  require_matrix_entries(rows.size() * column_count);
  Matrix matrix = side == Side::left ? Matrix(column_count, rows.size()) : Matrix(rows.size(), column_count);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (std::size_t k = 0; k < rows[i].size(); ++k) {
      const Column j = rows[i].columns[k];
      (side == Side::left ? matrix(j, i) : matrix(i, j)) = rows[i].values[k];
    }
  }
  return matrix;
}

Rows transposed(const Rows& rows, std::size_t column_count) {
  Rows columns(column_count);
  for (Column i = 0; i < rows.size(); ++i) {
    for (std::size_t k = 0; k < rows[i].size(); ++k) columns[rows[i].columns[k]].push_back(i, rows[i].values[k]);
  }
  return columns;
}

Rows identity_rows(const Linear& linear, std::size_t size) {
  Rows rows;
  rows.reserve(size);
  for (std::size_t i = 0; i < size; ++i) rows.push_back(linear.unit_vector(i));
  return rows;
}

Row shifted(Row row, std::size_t offset) {
  for (Column& column : row.columns) column += static_cast<Column>(offset);
  return row;
}

Multiples::Multiples(const Action& action, Linear& linear, Row vector)
    : action_(action), linear_(linear), images_{std::move(vector)} {}

std::size_t Multiples::node_of(WordView word) {
  std::size_t node = 0;
  for (std::size_t i = 0; i < word.size() && !images_[node].empty(); ++i) {
    const Letter letter = word[action_.side == Side::left ? word.size() - 1 - i : i];
    const auto [child, is_new] = children_.try_emplace({node, letter}, images_.size());
    if (is_new) images_.push_back(linear_.combine(images_[node], action_.letters[letter]));
    node = child->second;
  }
  return node;
}

Row Multiples::by(const Polynomial& element) {
  const Polynomial in_letters = element.in(action_.algebra.alphabet());
  Row weights;  // in no order, which `combine` does not need
  for (const auto& term : in_letters.terms()) {
    weights.push_back(static_cast<Column>(node_of(term.word)), linear_.field().from(term.coefficient));
  }
  return linear_.combine(weights, images_);
}

Evaluation::Evaluation(const Action& action, Linear& linear, const Rows& images) : linear_(linear) {
  multiples_.reserve(images.size());
  for (const Row& image : images) multiples_.emplace_back(action, linear, image);
}

Row Evaluation::operator()(const ModuleVector& element) {
  if (element.size() != multiples_.size()) {
    throw DomainError(fmt::format("an element needs one entry for each of the module's {} generators, but has {}",
                                  multiples_.size(), element.size()));
  }
  Row total;
  for (std::size_t i = 0; i < element.size(); ++i) {
    if (!element[i].is_zero()) total = linear_.plus(total, linear_.field().one(), multiples_[i].by(element[i]));
  }
  return total;
}

std::optional<Relation> broken_relation(const Action& action, Linear& linear, const std::vector<Relation>& relations) {
  for (const Relation& relation : relations) {
    const Polynomial difference = relation.polynomial();
    for (std::size_t i = 0; i < action.dimension(); ++i) {
      if (!Multiples(action, linear, linear.unit_vector(i)).by(difference).empty()) return relation;
    }
  }
  return std::nullopt;
}

}  // namespace lozenge::finite_module
