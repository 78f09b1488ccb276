#include "linalg/sparse/vector_sum.hpp"

#include <gtest/gtest.h>

#include <map>
#include <random>

namespace lozenge::linalg {
namespace {

Coefficient value_of(const SharedFractions& /*fractions*/, const SharedFraction& value) {
  return Rational(value.numerator, value.denominator ? *value.denominator : 1);
}
Coefficient value_of(const detail::PrimeField& field, std::uint64_t value) { return field.to_coefficient(value); }

/// Compares random sums with the same sums of `Coefficient`s. Gives the last one.
template <class Field>
std::vector<typename Field::Element> expect_right_sums(const Field& field, std::uint64_t characteristic) {
  using Element = typename Field::Element;
  std::mt19937 random(1);
  const auto draw = [&](std::size_t count) {
    std::vector<Coefficient> values;
    while (values.size() < count) {
      const Integer size = pow(Integer(10), static_cast<std::int64_t>(random() % 3 * 15));
      const Integer denominator = pow(Integer(3), random() % 3 * 25) * pow(Integer(5), random() % 2);
      values.emplace_back(Rational((static_cast<int>(random() % 5) - 2) * size, random() % 3 == 0 ? 1 : denominator));
    }
    return from_coefficients(field, values);
  };
  VectorSum<Field> sum(field);
  std::vector<Element> last;
  for (unsigned trial = 0; trial < 60; ++trial) {
    std::map<std::uint32_t, Coefficient> expected;
    for (unsigned k = 0; k < trial; ++k) {
      const std::vector<Element> factors = draw(2);
      const Element scale = sum.product(factors[0], factors[1]);
      const Coefficient exact = value_of(field, factors[0]) * value_of(field, factors[1]);
      std::vector<std::pair<std::uint32_t, Element>> vector;
      for (int part = 0; part < 2; ++part) {
        for (const Element& value : draw(random() % 3)) vector.emplace_back(random() % 6, value);
      }
      for (const auto& [index, value] : vector) {
        expected[index] += exact * value_of(field, value);
        if (k % 2 == 0) sum.add_term(index, scale, value);
      }
      if (k % 2 != 0) sum.add(scale, vector);
    }
    std::erase_if(expected, [](const auto& entry) { return entry.second.is_zero(); });
    std::map<std::uint32_t, Coefficient> found;
    last.clear();
    sum.drain(SumOrder::by_index, [&](std::uint32_t index, const Element& value) {
      EXPECT_TRUE(found.empty() || found.rbegin()->first < index);
      found[index] = value_of(field, value);
      last.push_back(value);
    });
    EXPECT_TRUE(found == expected) << "characteristic " << characteristic << ", trial " << trial;
  }
  return last;
}

TEST(VectorSum, AgreesWithCoefficientsModuloSmallAndLargePrimes) {
  for (const std::uint64_t prime : {2ULL, 32003ULL, (1ULL << 31U) - 1, (1ULL << 61U) - 1}) {
    expect_right_sums(detail::PrimeField(prime), prime);
  }
}

TEST(VectorSum, GivesFractionsOverTheirLeastCommonDenominator) {
  const std::vector<SharedFraction> sum = expect_right_sums(SharedFractions{}, 0);
  ASSERT_TRUE(!sum.empty() && sum.front().denominator);
  Integer content = *sum.front().denominator;
  for (const SharedFraction& value : sum) {
    EXPECT_EQ(value.denominator, sum.front().denominator);
    content = gcd(content, value.numerator);
  }
  EXPECT_TRUE(content.is_one());
}

}  // namespace
}  // namespace lozenge::linalg
