#include <gtest/gtest.h>

#include <functional>
#include <random>

#include "lozenge/support/error.hpp"
#include "random_values.hpp"
#include "scalars/rings/integer_ring.hpp"
#include "scalars/rings/laurent_ring.hpp"

// The conformance suite for the models of `Ring` and `Field`. A new model joins with one test at the end.
namespace lozenge::detail {
namespace {

/// Draws a coefficient that lies in the ring under test.
using DrawCoefficient = std::function<Coefficient(std::mt19937&)>;

template <Ring R>
void check_ring_axioms(const R& ring, const Coefficient& x, const Coefficient& y, const Coefficient& z) {
  using Element = typename R::Element;
  const auto plus_product = [&](Element target, const Element& a, const Element& b) {
    ring.add_product(target, a, b);
    return target;
  };
  const auto sum = [&](const Element& a, const Element& b) { return plus_product(a, ring.one(), b); };
  const auto product = [&](const Element& a, const Element& b) { return plus_product({}, a, b); };
  const Element a = ring.from(x);
  const Element b = ring.from(y);
  const Element c = ring.from(z);

  EXPECT_TRUE(sum(sum(a, b), c) == sum(a, sum(c, b)));
  EXPECT_TRUE(product(product(a, b), c) == product(a, product(c, b)));
  EXPECT_TRUE(product(a, sum(b, c)) == sum(product(a, b), product(a, c)));
  EXPECT_TRUE(product(a, ring.one()) == a);
  EXPECT_TRUE(ring.is_zero(product(a, {})));
  EXPECT_TRUE(ring.is_zero(sum(a, ring.negative(a))));

  EXPECT_EQ(ring.is_zero(a), x.is_zero());
  EXPECT_EQ(text(ring.to_coefficient(a)), text(x));
  EXPECT_EQ(ring.to_coefficient(ring.negative(a)), -x);
  EXPECT_EQ(ring.to_coefficient(plus_product(a, b, c)), x + y * z);
  EXPECT_TRUE(ring.from(x + y * z) == plus_product(a, b, c));
}

template <Field F>
void check_field_axioms(const F& field, const Coefficient& x, const Coefficient& y) {
  const auto a = field.from(x);
  const auto b = field.from(y);
  EXPECT_EQ(field.to_coefficient(a).characteristic(), field.characteristic());
  EXPECT_TRUE(field.is_zero(field.from(field.characteristic())));
  EXPECT_EQ(field.is_one(a), x.is_one());
  EXPECT_EQ(field.to_coefficient(field.add(a, b)), x + y);
  EXPECT_EQ(field.to_coefficient(field.subtract(a, b)), x - y);
  EXPECT_EQ(field.to_coefficient(field.multiply(a, b)), x * y);
  EXPECT_THROW(field.inverse({}), DomainError);
  if (!field.is_zero(a)) {
    EXPECT_TRUE(field.is_one(field.multiply(a, field.inverse(a))));
  }
}

template <Ring R>
void check_conformance(const R& ring, const DrawCoefficient& draw) {
  EXPECT_TRUE(ring.is_zero({}));
  EXPECT_TRUE(ring.to_coefficient({}).is_zero());
  EXPECT_TRUE(ring.to_coefficient(ring.one()).is_one());
  std::mt19937 source(1);
  for (int trial = 0; trial < 40; ++trial) {
    const Coefficient x = draw(source);
    const Coefficient y = draw(source);
    const Coefficient z = draw(source);
    SCOPED_TRACE(text(std::vector{x, y, z}));
    check_ring_axioms(ring, x, y, z);
    if constexpr (Field<R>) check_field_axioms(ring, x, y);
  }
}

/// Some are small, and some lie on each side of 2^62, where an `Integer` leaves its machine word.
Integer integer_of_any_size(std::mt19937& source) {
  const std::vector<std::int64_t> bits{0, 2, 31, 62, 64, 130};
  const Integer size = pow(Integer(2), bits[source() % bits.size()]);
  const Integer value = size + source() % 5 - 2;
  return source() % 2 == 0 ? value : -value;
}

TEST(RingModels, IntegerRingConforms) {
  check_conformance(IntegerRing(), integer_of_any_size);
  EXPECT_TRUE(IntegerRing::holds(-7));
  EXPECT_FALSE(IntegerRing::holds(Rational(1, 2)));
  EXPECT_FALSE(IntegerRing::holds(residue(1, 5)));
}

// The lengths and the geometric sums reach each of the three ways to multiply.
TEST(RingModels, LaurentRingConforms) {
  const Coefficient q = parameter("q");
  check_conformance(LaurentRing("q"), [&](std::mt19937& source) {
    const bool is_geometric = source() % 3 == 0;
    const auto gap = static_cast<std::int64_t>(1 + source() % 3);
    const Integer common = integer_of_any_size(source);
    Coefficient total;
    for (auto terms = source() % 16; terms-- > 0;) {
      total = total * pow(q, gap) + (is_geometric ? common : integer_of_any_size(source));
    }
    return total / pow(q, static_cast<std::int64_t>(source() % 20));
  });
}

TEST(RingModels, LaurentRingHoldsOnlyDenseIntegralValues) {
  const LaurentRing ring("q");
  for (const char* value : {"0", "-3", "q - 1/q", "q^16", "q^-16"}) {
    EXPECT_TRUE(ring.holds(Coefficient::parse(value))) << value;
  }
  for (const char* value : {"1/2", "q/2", "1/(q + 1)", "t", "q*t", "zeta(3)*q", "q^17"}) {
    EXPECT_FALSE(ring.holds(Coefficient::parse(value))) << value;
  }
  EXPECT_FALSE(ring.holds(parameter("q").modulo(5)));
}

TEST(RingModels, PrimeFieldConforms) {
  for (const std::uint64_t prime : {2UL, 3UL, 32003UL, 2147483647UL, 4294967311UL, 9223372036854775783UL}) {
    SCOPED_TRACE(prime);
    check_conformance(PrimeField(prime),
                      [&](std::mt19937& source) { return residue(integer_of_any_size(source), prime); });
  }
}

TEST(RingModels, ExactFieldConforms) {
  for (const TestField& tested : all_test_fields()) {
    SCOPED_TRACE(tested.name);
    check_conformance(ExactField(tested.ground()), [&](std::mt19937& source) { return tested.random(source); });
  }
}

}  // namespace
}  // namespace lozenge::detail
