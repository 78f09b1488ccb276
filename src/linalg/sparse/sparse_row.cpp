#include "linalg/sparse/sparse_row.hpp"

#include "scalars/rings/packed_field.hpp"

namespace lozenge::linalg {

namespace {

template <class Field>
void make_monic(const Field& field, SparseRow<typename Field::Element>& row) {
  if (row.empty() || field.is_one(row.values.front())) return;
  const auto inverse = field.inverse(row.values.front());
  for (auto& value : row.values) value = field.multiply(value, inverse);
}

template <class Result, class Value, class Convert>
std::vector<Result> converted(const std::vector<Value>& values, const Convert& convert) {
  std::vector<Result> result;
  result.reserve(values.size());
  for (const Value& value : values) result.push_back(convert(value));
  return result;
}

}  // namespace

void normalize(const detail::PrimeField& field, SparseRow<std::uint64_t>& row) { make_monic(field, row); }
void normalize(const detail::PackedField& field, SparseRow<std::uint64_t>& row) { make_monic(field, row); }
void normalize(const detail::ExactField& field, SparseRow<Coefficient>& row) { make_monic(field, row); }

void normalize(const IntegerRows& /*integers*/, SparseRow<Integer>& row) {
  using detail::as_fmpz;
  if (row.empty()) return;
  Integer content;
  for (const Integer& value : row.values) {
    fmpz_gcd(as_fmpz(content), as_fmpz(content), as_fmpz(value));
    if (content.is_one()) break;
  }
  if (row.values.front().sign() < 0) content = -content;
  if (content.is_one()) return;
  for (Integer& value : row.values) fmpz_divexact(as_fmpz(value), as_fmpz(value), as_fmpz(content));
}

std::vector<std::uint64_t> from_coefficients(const detail::PrimeField& field, const std::vector<Coefficient>& values) {
  return converted<std::uint64_t>(values, [&](const Coefficient& value) { return field.from(value); });
}

std::vector<std::uint64_t> from_coefficients(const detail::PackedField& field, const std::vector<Coefficient>& values) {
  return converted<std::uint64_t>(values, [&](const Coefficient& value) { return field.from(value); });
}

std::vector<Coefficient> from_coefficients(const detail::ExactField& field, const std::vector<Coefficient>& values) {
  return converted<Coefficient>(values, [&](const Coefficient& value) { return field.from(value); });
}

std::vector<Integer> from_coefficients(const IntegerRows& /*integers*/, const std::vector<Coefficient>& values) {
  Integer denominator = 1;
  for (const Coefficient& value : values) {
    if (!value.rational().is_integer()) denominator = lcm(denominator, value.rational().denominator());
  }
  return converted<Integer>(values, [&](const Coefficient& value) {
    return value.rational().numerator() * (denominator / value.rational().denominator());
  });
}

std::vector<Coefficient> to_coefficients(const detail::PrimeField& field, const std::vector<std::uint64_t>& values) {
  return converted<Coefficient>(values, [&](std::uint64_t value) { return field.to_coefficient(value); });
}

std::vector<Coefficient> to_coefficients(const detail::PackedField& field, const std::vector<std::uint64_t>& values) {
  return converted<Coefficient>(values, [&](std::uint64_t value) { return field.to_coefficient(value); });
}

std::vector<Coefficient> to_coefficients(const detail::ExactField& /*field*/, const std::vector<Coefficient>& values) {
  return values;
}

std::vector<Coefficient> to_coefficients(const IntegerRows& /*integers*/, const std::vector<Integer>& values) {
  return converted<Coefficient>(values, [&](const Integer& value) { return Rational(value, values.front()); });
}

}  // namespace lozenge::linalg
