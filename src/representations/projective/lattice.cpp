#include "representations/projective/lattice.hpp"

#include <algorithm>
#include <utility>

namespace lozenge::representations {
namespace {

/// Brings the first three columns to echelon form by Euclid's algorithm on the rows, and returns their rank.
std::size_t integer_echelon(std::vector<Congruence>& rows) {
  std::size_t rank = 0;
  for (std::size_t column = 0; column < 3 && rank < rows.size(); ++column) {
    Congruence& pivot = rows[rank];
    for (std::size_t r = rank + 1; r < rows.size(); ++r) {
      while (!rows[r][column].is_zero()) {
        const Rational quotient = -(pivot[column] / rows[r][column]).floor();
        for (std::size_t j = column; j < pivot.size(); ++j) pivot[j].add_product(quotient, rows[r][j]);
        std::swap(pivot, rows[r]);
      }
    }
    if (!pivot[column].is_zero()) ++rank;
  }
  return rank;
}

void reduce_by_row(Coordinates& x, const LatticeBasis& hermite, std::size_t row) {
  const Rational quotient = -(x[row] / hermite[row][row]).floor();
  for (std::size_t j = row; j < 3; ++j) x[j].add_product(quotient, hermite[row][j]);
}

}  // namespace

// The order of an integer 3 by 3 matrix, if it is finite, divides 12.
bool has_finite_order(const LatticeRotation& rotation) { return pow(matrix_of_rotation(rotation), 12).is_identity(); }

Coordinates vector_plus(const Coordinates& a, const Coordinates& b) { return {a[0] + b[0], a[1] + b[1], a[2] + b[2]}; }

Coordinates vector_minus(const Coordinates& a, const Coordinates& b) { return {a[0] - b[0], a[1] - b[1], a[2] - b[2]}; }

Coordinates image_under(const Matrix& matrix, const Coordinates& x) {
  Coordinates image;
  for (std::size_t i = 0; i < 9; ++i) image[i / 3].add_product(matrix(i / 3, i % 3).rational(), x[i % 3]);
  return image;
}

Matrix matrix_of_rotation(const LatticeRotation& rotation) {
  Matrix matrix(3, 3);
  for (std::size_t i = 0; i < 9; ++i) matrix(i / 3, i % 3) = rotation[i / 3][i % 3];
  return matrix;
}

Matrix matrix_with_columns(const LatticeBasis& basis) {
  Matrix matrix(3, 3);
  for (std::size_t i = 0; i < 9; ++i) matrix(i % 3, i / 3) = basis[i / 3][i % 3];
  return matrix;
}

LatticeBasis hermite_basis(const std::vector<Coordinates>& vectors) {
  std::vector<Congruence> rows;
  rows.reserve(vectors.size());
  for (const Coordinates& vector : vectors) rows.push_back({vector[0], vector[1], vector[2], 0});
  integer_echelon(rows);
  LatticeBasis basis;
  for (std::size_t i = 0; i < 3; ++i) {
    for (std::size_t j = 0; j < 3; ++j) basis[i][j] = rows[i][j] * rows[i][i].sign();
    for (std::size_t above = 0; above < i; ++above) reduce_by_row(basis[above], basis, i);
  }
  return basis;
}

Coordinates reduced_modulo(Coordinates x, const LatticeBasis& hermite) {
  for (std::size_t row = 0; row < 3; ++row) reduce_by_row(x, hermite, row);
  return x;
}

std::optional<Coordinates> solve_congruences(std::vector<Congruence> congruences) {
  const std::size_t rank = integer_echelon(congruences);
  for (std::size_t r = rank; r < congruences.size(); ++r) {
    if (!congruences[r][3].is_integer()) return std::nullopt;
  }
  Coordinates x;
  for (std::size_t r = rank; r-- > 0;) {
    const Congruence& row = congruences[r];
    const Rational rest = row[3] - row[0] * x[0] - row[1] * x[1] - row[2] * x[2];
    const std::size_t pivot = std::ranges::find_if_not(row, &Rational::is_zero) - row.begin();
    x[pivot] = (rest - rest.floor()) / row[pivot];
  }
  return x;
}

LatticeBasis usual_primitive_cell(char centring) {
  const auto in_parts = [](int parts, const std::array<int, 9>& entries) {
    LatticeBasis basis;
    for (std::size_t i = 0; i < entries.size(); ++i) basis[i / 3][i % 3] = Rational(entries[i], parts);
    return basis;
  };
  switch (centring) {
    case 'A':
      return in_parts(2, {2, 0, 0, 0, 1, 1, 0, -1, 1});
    case 'B':
      return in_parts(2, {1, 0, 1, 0, 2, 0, -1, 0, 1});
    case 'C':
      return in_parts(2, {1, -1, 0, 1, 1, 0, 0, 0, 2});
    case 'F':
      return in_parts(2, {0, 1, 1, 1, 0, 1, 1, 1, 0});
    case 'I':
      return in_parts(2, {-1, 1, 1, 1, -1, 1, 1, 1, -1});
    case 'R':
      return in_parts(3, {2, 1, 1, -1, 1, 1, -1, -2, 1});
    default:
      return in_parts(1, {1, 0, 0, 0, 1, 0, 0, 0, 1});
  }
}

}  // namespace lozenge::representations
