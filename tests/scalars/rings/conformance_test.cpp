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
      Coefficient read = GetParam().ground().image(Coefficient::parse(printed));
      if (const auto& extension = GetParam().extension; extension && !extension->name().empty()) {
        if (style == Style::latex) continue;
        read = read.substitute({{extension->name(), extension->generator()}});
      }
      EXPECT_EQ(read, value) << printed;
    }
  }
}

// Arithmetic on machine words is the independent reference.
TEST_P(EveryField, MapsHomomorphicallyToAPrimeField) {
  const TestField& tested = GetParam();
  if (tested.extension && tested.characteristic != 0) {
    // GF(p^n) has no map to GF(p), so the Frobenius map stands in.
    const auto p = static_cast<std::int64_t>(tested.characteristic);
    for (int trial = 0; trial < trials; ++trial) {
      const Coefficient a = random();
      const Coefficient b = random();
      EXPECT_EQ(pow(a + b, p), pow(a, p) + pow(b, p));
    }
    return;
  }
  const FieldReduction reduction = tested.ground().reductions_below(1ULL << 60U).back();
  const detail::PrimeField field(reduction.prime);
  const std::vector<std::uint64_t> point{123456789, 987654321};
  const detail::Specialization image(field, reduction, tested.ground(),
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
