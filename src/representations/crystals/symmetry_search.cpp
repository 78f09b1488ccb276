#include "representations/crystals/symmetry_search.hpp"

#include <cmath>
#include <memory>

#include "representations/projective/spglib_mutex.hpp"
#include "text/characters/source.hpp"

extern "C" {
#include <spglib.h>
}

namespace lozenge::representations {

double approximately(const Rational& value) {
  const auto numerator = value.numerator().to_int64();
  const auto denominator = value.denominator().to_int64();
  if (numerator && denominator) return static_cast<double>(*numerator) / static_cast<double>(*denominator);
  constexpr std::int64_t scale = std::int64_t{1} << 52;
  const Integer whole = value.floor();
  return static_cast<double>(whole.to_int64().value()) +
         static_cast<double>(((value - whole) * scale).floor().to_int64().value()) / scale;
}

double signed_volume(const CellVectors& cell) {
  const auto& [a, b, c] = cell;
  return a[0] * (b[1] * c[2] - b[2] * c[1]) + a[1] * (b[2] * c[0] - b[0] * c[2]) + a[2] * (b[0] * c[1] - b[1] * c[0]);
}

bool is_flat(const CellVectors& cell) {
  constexpr double least_share_of_box = 1e-6;
  double box = 1;
  for (const Position& axis : cell) box *= std::hypot(axis[0], axis[1], axis[2]);
  return !std::isnormal(signed_volume(cell)) || std::abs(signed_volume(cell)) < least_share_of_box * box;
}

double length_in(const CellVectors& cell, const Position& x) {
  double square = 0;
  for (std::size_t j = 0; j < 3; ++j) {
    const double component = x[0] * cell[0][j] + x[1] * cell[1][j] + x[2] * cell[2][j];
    square += component * component;
  }
  return std::sqrt(square);
}

// This is Cholesky's factor.
CellVectors cell_with_metric(const std::array<Position, 3>& metric) {
  CellVectors cell{};
  for (std::size_t i = 0; i < 3; ++i) {
    for (std::size_t j = 0; j <= i; ++j) {
      double rest = metric[i][j];
      for (std::size_t k = 0; k < j; ++k) rest -= cell[i][k] * cell[j][k];
      cell[i][j] = i == j ? std::sqrt(rest) : rest / cell[j][j];
    }
  }
  return cell;
}

Position moved_by(const SymmetryOperation& operation, const Position& x) {
  Position image{};
  for (std::size_t i = 0; i < 3; ++i) {
    image[i] = approximately(operation.translation[i]);
    for (std::size_t j = 0; j < 3; ++j) image[i] += operation.rotation[i][j] * x[j];
  }
  return image;
}

Position step_between(const Position& from, const Position& to) {
  Position step{};
  for (std::size_t i = 0; i < 3; ++i) step[i] = to[i] - from[i] - std::rint(to[i] - from[i]);
  return step;
}

int setting_with_hall_symbol(std::string_view symbol) {
  const auto plain = [](std::string_view text) {
    std::string words;
    for (const char letter : detail::lowercase(text)) {
      const bool is_blank = letter == ' ' || letter == '_';
      if (!is_blank || !words.ends_with(' ')) words += is_blank ? ' ' : letter == '=' ? '"' : letter;
    }
    return words;
  };
  const std::string wanted = plain(symbol);
  const std::lock_guard lock(spglib_mutex);
  for (int hall_number = 1; hall_number <= SpaceGroup::setting_count; ++hall_number) {
    if (plain(spg_get_spacegroup_type(hall_number).hall_symbol) == wanted) return hall_number;
  }
  return 0;
}

std::optional<SettingFound> search_symmetry(const CellVectors& cell, const std::vector<Position>& positions,
                                            const std::vector<int>& kinds, double tolerance) {
  // A lattice vector has halves or thirds as its coordinates in a tabulated setting.
  constexpr int centring_denominator = 6;
  // The same crystal is given on the axes -a, -b, -c if those are the right-handed ones.
  const int hand = signed_volume(cell) < 0 ? -1 : 1;
  double columns[3][3];
  for (std::size_t i = 0; i < 9; ++i) columns[i % 3][i / 3] = hand * cell[i / 3][i % 3];
  const auto points = std::make_unique<double[][3]>(positions.size());
  for (std::size_t i = 0; i < 3 * positions.size(); ++i) {
    const double x = hand * positions[i / 3][i % 3];
    points[i / 3][i % 3] = x - std::floor(x);
  }
  const std::lock_guard lock(spglib_mutex);
  const std::unique_ptr<SpglibDataset, void (*)(SpglibDataset*)> dataset(
      spg_get_dataset(columns, points.get(), kinds.data(), static_cast<int>(kinds.size()), tolerance),
      spg_free_dataset);
  if (!dataset || dataset->hall_number == 0) return std::nullopt;
  SettingFound found{dataset->hall_number, Matrix(3, 3), {}};
  for (std::size_t i = 0; i < 3; ++i) {
    found.shift[i] = dataset->origin_shift[i];
    for (std::size_t j = 0; j < 3; ++j) {
      const double entry = hand * dataset->transformation_matrix[i][j];
      found.matrix(i, j) = Rational(std::llround(entry * centring_denominator), centring_denominator);
    }
  }
  if (found.matrix.determinant().is_zero()) return std::nullopt;
  return found;
}

}  // namespace lozenge::representations
