#include "representations/bases/embedded_orbit.hpp"

#include <algorithm>
#include <numbers>
#include <numeric>

#include "lozenge/support/run.hpp"
#include "scalars/coefficients/expansion.hpp"
#include "scalars/numbers/flint.hpp"

namespace lozenge::representations {
namespace {

// The product, without the care for infinities that makes the standard product slow.
Complex finite_product(Complex a, Complex b) {
  return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}

void add_scaled(ComplexRow& target, Complex factor, const ComplexRow& row) {
  if (std::abs(factor.real()) + std::abs(factor.imag()) < tolerance * tolerance) return;
  checkpoint();
  for (std::size_t j = 0; j < row.size(); ++j) target[j] += finite_product(factor, row[j]);
}

/// One step of Gauss and Jordan's elimination.
void clear_column(ComplexRows& rows, std::size_t row, std::size_t column) {
  const Complex scale = 1.0 / rows[row][column];
  for (Complex& entry : rows[row]) entry = finite_product(entry, scale);
  for (std::size_t k = 0; k < rows.size(); ++k) {
    if (k != row) add_scaled(rows[k], -rows[k][column], rows[row]);
  }
}

}  // namespace

EmbeddedOrbit::EmbeddedOrbit(const InducedModule& module, const InducedModule::Vector& vector, std::uint64_t k)
    : k_(k), projected_(vector.size()) {
  for (std::uint64_t phase = 0; phase < module.phase_count(); ++phase) roots_.push_back(embedded(module.root(phase)));
  for (const Coefficient& entry : vector) vector_.push_back(embedded(entry));
}

Complex EmbeddedOrbit::embedded(const Coefficient& value) const {
  Complex sum;
  for (const detail::RootTerm& term : detail::root_terms(value)) {
    const Rational& factor = term.coefficient.rational();
    const double turns = static_cast<double>(term.exponent * k_ % value.conductor()) / value.conductor();
    sum += std::polar(1.0, 2 * std::numbers::pi * turns) * fmpz_get_d(detail::as_fmpz(factor.numerator())) /
           fmpz_get_d(detail::as_fmpz(factor.denominator()));
  }
  return sum;
}

bool EmbeddedOrbit::repeats(const EmbeddedOrbit& other) const {
  const auto matches = [&](const auto& close) {
    return std::equal(roots_.begin(), roots_.end(), other.roots_.begin(), close) &&
           std::equal(vector_.begin(), vector_.end(), other.vector_.begin(), close);
  };
  return matches([](Complex a, Complex b) { return std::abs(a - b) < tolerance; }) ||
         matches([](Complex a, Complex b) { return std::abs(a - std::conj(b)) < tolerance; });
}

// The module's own coordinates of an orbit vector are its inner products with the whole orbit.
void EmbeddedOrbit::extend_basis(const std::vector<std::size_t>& pivots, const InducedModule::Action& action) {
  ComplexRow row(vector_.size());
  for (std::size_t j = 0; j < row.size(); ++j)
    row[action[j].coset] = finite_product(vector_[j], roots_[action[j].phase]);
  const std::size_t last = w_.size();
  for (std::size_t i = 0; i < last; ++i) add_scaled(row, -row[pivots[i]], w_[i]);
  w_.push_back(std::move(row));
  clear_column(w_, last, pivots.back());
  const double remaining = distance(pivots.back());
  for (std::size_t c = 0; c < projected_.size(); ++c) projected_[c] += remaining * squared_coordinate(last, c);
}

void EmbeddedOrbit::prepare_exchanges() {
  g_.assign(w_.size(), ComplexRow(w_.size()));
  q_.assign(w_.size(), ComplexRow(vector_.size()));
  for (std::size_t i = 0; i < w_.size(); ++i) {
    for (std::size_t k = 0; k < w_.size(); ++k) {
      Complex sum = k < i ? std::conj(g_[k][i]) : 0;
      for (std::size_t j = 0; k >= i && j < vector_.size(); ++j) sum += finite_product(w_[i][j], std::conj(w_[k][j]));
      add_scaled(q_[i], g_[i][k] = sum, w_[k]);
    }
  }
  measure_columns();
}

double EmbeddedOrbit::size() const { return std::accumulate(column_sizes_.begin(), column_sizes_.end(), 0.0); }

double EmbeddedOrbit::growth(std::size_t i, std::size_t c) const {
  const double cross = finite_product(q_[i][c], std::conj(w_[i][c])).real();
  return ((column_sizes_[c] + 1) * g_[i][i].real() - 2 * cross) / squared_coordinate(i, c);
}

// W becomes E W, where E adds u_k times row i to each row k; so G becomes E G E^†.
void EmbeddedOrbit::exchange(std::size_t i, std::size_t c) {
  const ComplexRow old_row = w_[i];
  ComplexRow u;
  for (std::size_t k = 0; k < w_.size(); ++k) u.push_back(((k == i ? 1.0 : 0.0) - w_[k][c]) / old_row[c]);
  clear_column(w_, i, c);
  ComplexRow along_u(old_row.size());
  for (std::size_t k = 0; k < w_.size(); ++k) add_scaled(along_u, std::conj(u[k]), w_[k]);
  for (std::size_t k = 0; k < w_.size(); ++k) {
    const Complex g = g_[k][i];
    add_scaled(q_[k], std::inner_product(u.begin(), u.end(), g_[k].begin(), Complex()), old_row);
    add_scaled(q_[k], g, along_u);
    for (std::size_t j = 0; j < u.size(); ++j) g_[k][j] += finite_product(g, std::conj(u[j]));
  }
  for (ComplexRows* rows : {&q_, &g_}) {
    const ComplexRow source = (*rows)[i];
    for (std::size_t k = 0; k < u.size(); ++k) add_scaled((*rows)[k], u[k], source);
  }
  measure_columns();
}

void EmbeddedOrbit::measure_columns() {
  column_sizes_.assign(vector_.size(), 0);
  for (std::size_t i = 0; i < w_.size(); ++i) {
    for (std::size_t c = 0; c < vector_.size(); ++c) column_sizes_[c] += squared_coordinate(i, c);
  }
}

ComplexRows EmbeddedOrbit::gram() const {
  const std::size_t degree = g_.size();
  ComplexRows rows = g_;
  for (std::size_t i = 0; i < degree; ++i) {
    rows[i].resize(2 * degree);
    rows[i][degree + i] = 1;
  }
  for (std::size_t i = 0; i < degree; ++i) clear_column(rows, i, i);
  for (ComplexRow& row : rows) row.erase(row.begin(), row.begin() + static_cast<std::ptrdiff_t>(degree));
  return rows;
}

}  // namespace lozenge::representations
