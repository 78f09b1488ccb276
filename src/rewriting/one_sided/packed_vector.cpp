#include "rewriting/one_sided/packed_vector.hpp"

#include <utility>

namespace lozenge::rewriting::one_sided {

PackedVector pack(const AnyScalars& scalars, std::vector<Place> places, const std::vector<Coefficient>& values) {
  PackedVector packed{std::move(places)};
  std::visit([&](const auto& kind) { packed.values = linalg::from_coefficients(kind, values); }, scalars);
  if (const auto* integers = std::get_if<std::vector<Integer>>(&packed.values); integers && !values.empty()) {
    const Rational& first = values.front().rational();
    packed.denominator = integers->front() / first.numerator() * first.denominator();
  }
  return packed;
}

std::vector<Coefficient> coefficients(const AnyScalars& scalars, const PackedVector& vector) {
  if (vector.empty()) return {};
  if (const auto* exact = std::get_if<std::vector<Coefficient>>(&vector.values)) return *exact;
  if (const auto* field = std::get_if<detail::PrimeField>(&scalars)) {
    return linalg::to_coefficients(*field, std::get<std::vector<std::uint64_t>>(vector.values));
  }
  std::vector<Coefficient> fractions;
  fractions.reserve(vector.places.size());
  for (const Integer& value : std::get<std::vector<Integer>>(vector.values)) {
    fractions.emplace_back(Rational(value, vector.denominator));
  }
  return fractions;
}

}  // namespace lozenge::rewriting::one_sided
