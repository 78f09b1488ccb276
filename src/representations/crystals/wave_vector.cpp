#include "lozenge/representations/wave_vector.hpp"

#include "lozenge/support/error.hpp"
#include "representations/crystals/reciprocal_space.hpp"
#include "representations/projective/wave_phases.hpp"

namespace lozenge {
namespace {

/// The factor exp(-2 pi i (k - origin).v).
Formula phase_formula(const WaveVector& k, const Coordinates& v, Style style) {
  std::vector<Formula> terms;
  for (std::size_t i = 0; i < k.directions.size(); ++i) {
    const Rational half_turns = -2 * representations::turns_along(k.directions[i], v);
    if (half_turns.is_zero()) continue;
    const Formula term =
        notation::product({formula(half_turns.numerator(), style), notation::symbol("pi", "\\pi", style),
                           notation::symbol("i", "i", style), notation::name(k.parameters[i], style)},
                          style);
    const Formula divisor = formula(half_turns.denominator(), style);
    terms.push_back(half_turns.is_integer() ? term : notation::fraction(term, divisor, Style::text));
  }
  if (terms.empty()) return notation::number(1);
  const std::string exponent = notation::sum(terms).str();
  return notation::symbol("exp(" + exponent + ")", "e^{" + exponent + "}", style);
}

}  // namespace

Coordinates WaveVector::at(const std::vector<Rational>& values) const {
  if (values.size() != directions.size()) throw DomainError("each parameter of a wave vector needs one value");
  Coordinates point = origin;
  for (std::size_t i = 0; i < values.size(); ++i) {
    for (std::size_t j = 0; j < 3; ++j) point[j].add_product(values[i], directions[i][j]);
  }
  return point;
}

std::vector<Coefficient> WaveVector::coordinates() const {
  std::vector<Coefficient> result(origin.begin(), origin.end());
  for (std::size_t i = 0; i < directions.size(); ++i) {
    for (std::size_t j = 0; j < 3; ++j) result[j].add_product(parameter(parameters[i]), directions[i][j]);
  }
  return result;
}

WaveVector in_primitive_basis(const SpaceGroup& group, const WaveVector& k) {
  const Matrix rows = representations::matrix_with_columns(group.primitive_basis()).transpose();
  return representations::mapped(k, [&](const Coordinates& x) { return representations::image_under(rows, x); });
}

std::size_t little_cogroup_order(const SpaceGroup& group, const WaveVector& k) {
  return representations::operations_keeping(group, group.operations(), k.origin, k.directions, 1).size();
}

Report lettered(const std::optional<std::string>& letter, const WaveVector& k) {
  if (!letter) return k;
  return Report::sentence(
      {k, " (", Report::math([name = *letter](Style style) { return letter_formula(name, style); }), ")"});
}

Report with_phase(const Coefficient& value, const WaveVector& k, const SymmetryOperation& operation) {
  if (k.is_point() || value.is_zero()) return value;
  return Report::math([value, k, v = operation.translation](Style style) {
    return notation::product({formula(value, style), phase_formula(k, v, style)}, style);
  });
}

Report with_phase(const Matrix& value, const WaveVector& k, const SymmetryOperation& operation) {
  if (k.is_point()) return value;
  std::vector<Report> rows;
  rows.reserve(value.rows());
  for (std::size_t i = 0; i < value.rows(); ++i) {
    std::vector<Report> row(value.columns());
    for (std::size_t j = 0; j < row.size(); ++j) row[j] = with_phase(value(i, j), k, operation);
    rows.push_back(Report::list(std::move(row)));
  }
  const auto factored = [value, k, v = operation.translation](Style style) {
    return notation::product({phase_formula(k, v, style), formula(value, style)}, style);
  };
  return Report::shown_as(Report::list(std::move(rows)), Report::math(factored));
}

Formula formula(const WaveVector& k, Style style) {
  std::vector<Formula> coordinates;
  for (std::size_t j = 0; j < 3; ++j) {
    std::vector<Formula> terms{formula(k.origin[j], style)};
    for (std::size_t i = 0; i < k.directions.size(); ++i) {
      terms.push_back(formula(parameter(k.parameters[i]) * Coefficient(k.directions[i][j]), style));
    }
    coordinates.push_back(notation::sum(terms));
  }
  return notation::sequence(coordinates);
}

Report report(const WaveVector& k) { return k.coordinates(); }

}  // namespace lozenge
