#include "lozenge/tensors/pure_tensor.hpp"

#include "algebras/free/words.hpp"
#include "lozenge/support/error.hpp"
#include "support/hash.hpp"

namespace lozenge {

PureTensor::PureTensor(std::vector<Monomial> factors, Coefficient coefficient)
    : factors_(std::move(factors)), coefficient_(std::move(coefficient)) {
  if (factors_.empty()) throw DomainError("a tensor needs at least one factor");
  for (Monomial& factor : factors_) {
    if (factor.coefficient().is_rational() && factor.coefficient().is_one()) continue;
    coefficient_ *= factor.coefficient();
    factor = factor.monic();
  }
}

Degree PureTensor::degree() const {
  Degree total = 0;
  for (const Monomial& factor : factors_) total += factor.degree();
  return is_zero() ? -1 : total;
}

const Monomial& PureTensor::operator[](std::ptrdiff_t index) const {
  return factors_[detail::checked_index(index, factors_.size())];
}

PureTensor PureTensor::slice(std::ptrdiff_t first, std::ptrdiff_t last) const {
  const auto [start, length] = detail::slice_bounds(first, last, factors_.size());
  return PureTensor({factors_.data() + start, factors_.data() + start + length});
}

const PureTensor& PureTensor::term(std::size_t index) const {
  return begin()[detail::checked_index(static_cast<std::ptrdiff_t>(index), size())];
}

std::size_t PureTensor::hash() const {
  std::size_t hash = coefficient_.hash();
  for (const Monomial& factor : factors_) hash = detail::hash_combine(hash, factor.hash());
  return is_zero() ? 0 : hash;
}

PureTensor operator-(const PureTensor& tensor) { return Monomial(-1) * tensor; }

PureTensor operator*(const Monomial& left, const PureTensor& tensor) {
  if (tensor.is_zero()) return {};
  std::vector<Monomial> factors = tensor.factors();
  factors.front() = left * factors.front();
  return PureTensor(std::move(factors), tensor.coefficient());
}

PureTensor operator*(const PureTensor& tensor, const Monomial& right) {
  if (tensor.is_zero()) return {};
  std::vector<Monomial> factors = tensor.factors();
  factors.back() = factors.back() * right;
  return PureTensor(std::move(factors), tensor.coefficient());
}

PureTensor operator*(const PureTensor& a, const PureTensor& b) {
  if (a.is_zero() || b.is_zero()) return {};
  if (a.factor_count() != b.factor_count())
    throw DomainError("only tensors with equally many factors can be multiplied");
  std::vector<Monomial> factors = a.factors();
  for (std::size_t i = 0; i < factors.size(); ++i) factors[i] = factors[i] * b.factors()[i];
  return PureTensor(std::move(factors), a.coefficient() * b.coefficient());
}

bool operator==(const PureTensor& a, const PureTensor& b) {
  return a.coefficient() == b.coefficient() && (a.is_zero() || a.factors() == b.factors());
}

PureTensor pow(const PureTensor& base, std::int64_t exponent) {
  if (base.is_zero() && exponent > 0) return {};
  std::vector<Monomial> factors = base.factors();
  for (Monomial& factor : factors) factor = pow(factor, exponent);
  return PureTensor(std::move(factors), pow(base.coefficient(), exponent));
}

// The coefficient joins the first factor, as in 2x|y.
Formula formula(const PureTensor& tensor, Style style) {
  if (tensor.is_zero()) return notation::number(0);
  std::vector<Formula> factors;
  for (const Monomial& factor : tensor.factors()) {
    factors.push_back(formula(factors.empty() ? tensor.coefficient() * factor : factor, style));
  }
  return notation::tensor(factors, style);
}

}  // namespace lozenge
