#include <gtest/gtest.h>

#include "lozenge/support/error.hpp"
#include "random_values.hpp"
#include "scalars/rings/specialization.hpp"

namespace lozenge {
namespace {

class EveryField : public testing::TestWithParam<TestField> {
 protected:
  Coefficient random() { return GetParam().random(source_); }
  static constexpr int trials = 60;

 private:
  std::mt19937 source_{1};
};

TEST_P(EveryField, SatisfiesTheAxiomsWithOneFormForEachValue) {
  for (int trial = 0; trial < trials; ++trial) {
    const Coefficient a = random();
    const Coefficient b = random();
    const Coefficient c = random();
    EXPECT_EQ((a + b) + c, a + (c + b));
    EXPECT_EQ((a * b) * c, a * (c * b));
    EXPECT_EQ(a * (b - c), a * b - a * c);
    EXPECT_EQ((a * (b - c)).hash(), (a * b - a * c).hash());
    EXPECT_EQ(text(a + b - b), text(a));
    EXPECT_EQ(a.numerator() / a.denominator(), a);
    if (b.is_zero()) {
      EXPECT_THROW(a / b, DomainError);
    } else {
      EXPECT_EQ(text(a * b / b), text(a));
      EXPECT_TRUE((pow(b, -3) * b * b * b).is_one());
    }
  }
}

TEST_P(EveryField, HasPowersThatAreRepeatedProducts) {
  const Coefficient zero = Coefficient(0).modulo(GetParam().characteristic);
  for (const Coefficient& base : {zero, random(), random(), random()}) {
    Coefficient product = zero + 1;
    for (std::int64_t exponent = 0; exponent < 8; ++exponent, product *= base) {
      EXPECT_EQ(pow(base, exponent), product);
      EXPECT_EQ(pow(base, exponent).characteristic(), GetParam().characteristic);
    }
  }
}

TEST_P(EveryField, ReadsBackWhatItPrints) {
  for (int trial = 0; trial < trials; ++trial) {
    const Coefficient value = random();
    for (const Style style : {Style::source, Style::text, Style::latex}) {
      const std::string printed = formula_as_factor(value, style).str();
      // Only declared names can be told apart in a product with no sign.
      if (style == Style::latex && !GetParam().parameters.empty()) continue;
      EXPECT_EQ(Coefficient::parse(printed).modulo(GetParam().characteristic), value) << printed;
    }
  }
}

// Arithmetic on machine words is the independent reference.
TEST_P(EveryField, MapsHomomorphicallyToAPrimeField) {
  const TestField& tested = GetParam();
  const auto order = static_cast<std::uint32_t>(tested.root_order);
  const detail::PrimeField field(tested.characteristic != 0 ? tested.characteristic
                                                            : detail::prime_below(1ULL << 60U, order));
  const std::vector<std::uint64_t> point{123456789, 987654321};
  const detail::Specialization image(field, {tested.characteristic, order, tested.parameters},
                                     {point.data(), point.data() + tested.parameters.size()});
  int compared = 0;
  for (int trial = 0; trial < trials; ++trial) {
    const Coefficient a = random();
    const Coefficient b = random();
    if (!image(a) || !image(b)) continue;
    ++compared;
    EXPECT_EQ(image(a + b), field.add(*image(a), *image(b)));
    EXPECT_EQ(image(a * b), field.multiply(*image(a), *image(b)));
  }
  EXPECT_GT(compared, trials / 2);
}

INSTANTIATE_TEST_SUITE_P(Coefficient, EveryField, testing::ValuesIn(all_test_fields()),
                         testing::PrintToStringParamName());

}  // namespace
}  // namespace lozenge
