#include "lozenge/scalars/field_extension.hpp"

#include <gtest/gtest.h>

#include "lozenge/scalars/ground_field.hpp"
#include "messages.hpp"
#include "scalars/coefficients/nonzero.hpp"

namespace lozenge {
namespace {

FieldExtension extension_by(const char* modulus, std::uint64_t prime = 0) {
  return FieldExtension(Coefficient::parse(modulus).modulo(prime));
}

TEST(FieldExtension, KeepsValuesInTheirSmallestField) {
  const Coefficient a = extension_by("a^3 - 2").generator();
  EXPECT_TRUE(pow(a, 3).is_rational());
  EXPECT_EQ(pow(a * zeta(3), 3), 2);
  EXPECT_EQ((a * zeta(3) / a).hash(), zeta(3).hash());
  EXPECT_FALSE((a + parameter("t") - a).extension());
  const Coefficient w = extension_by("w^2 + w + 1", 2).generator();
  EXPECT_FALSE((w * w + w).extension());
  EXPECT_EQ((w * parameter("t") / parameter("t")).hash(), w.hash());
}

TEST(FieldExtension, TakesAModulusThatIsNotMonic) {
  const FieldExtension field = extension_by("1/3 - 2/3*b^2");
  EXPECT_EQ(field, extension_by("2*b^2 - 1"));
  EXPECT_EQ(text(field), "QQ[b]/(2*b^2 - 1)");
  EXPECT_EQ(pow(field.generator(), 2), Rational(1, 2));
  EXPECT_THAT(field.coordinates(1 / field.generator()), testing::ElementsAre(0, 2));
  EXPECT_EQ(field.element({1, 0, 4, 2}), 3 + field.generator());
  EXPECT_THAT(field.roots_modulo(7), testing::ElementsAre(2, 5));
  EXPECT_TRUE(field.roots_modulo(2).empty());
}

TEST(FieldExtension, RefusesWhatIsNoField) {
  EXPECT_THAT([] { extension_by("a^3 - a^2"); }, fails_with<DomainError>("a^2"));
  EXPECT_THAT([] { extension_by("w^2 + 1", 2); }, fails_with<DomainError>("factors as (w + 1)^2"));
  EXPECT_THAT([] { extension_by("w^2 + 1", 5); }, fails_with<DomainError>("(w + 2)*(w - 2)"));
  for (const char* modulus : {"a - 1", "3", "a^2 - t", "a^2 - zeta(3)", "a^2 - 1/a"}) {
    EXPECT_THROW(extension_by(modulus), DomainError) << modulus;
  }
  EXPECT_THAT([] { extension_by("a^129 - 2"); }, fails_with<LimitError>("limit of 128"));
  EXPECT_THAT([] { extension_by("a^2 - 3^9999"); }, fails_with<LimitError>("bits"));
  for (const int order : {-9, 0, 1, 6, 36}) EXPECT_THROW(galois_field(order), DomainError) << order;
}

TEST(FieldExtension, DoesNotMixWithAnother) {
  const Coefficient a = extension_by("a^2 - 2").generator();
  const Coefficient four = FieldExtension(2, 2).generator();
  for (const Coefficient& other : {extension_by("a^2 - 3").generator(), extension_by("b^2 - 2").generator(), four}) {
    EXPECT_NE(a, other);
    EXPECT_THROW(a + other, DomainError);
    EXPECT_THROW(other * a, DomainError);
  }
  EXPECT_THROW(a * residue(1, 7), DomainError);
  EXPECT_THAT([&] { return four * FieldExtension(2, 4).generator(); }, fails_with<DomainError>("do not mix"));
}

// Q(sqrt(d)) lies in Q(zeta(n)) exactly if its discriminant divides n.
TEST(FieldExtension, TakesJustTheRootsOfUnityThatGiveNoZeroDivisors) {
  for (const auto& [radicand, discriminant] :
       {std::pair(-1, 4), {2, 8}, {-3, 3}, {3, 12}, {5, 5}, {-5, 20}, {21, 21}}) {
    const Coefficient a = FieldExtension(pow(parameter("a"), 2) - radicand).generator();
    for (int n = 3; n <= 42; ++n) {
      if (n % discriminant == 0) {
        EXPECT_THAT([&] { return a - zeta(n); }, fails_with<DomainError>("which root")) << radicand << ' ' << n;
      } else {
        EXPECT_EQ((a - zeta(n)) * (a - zeta(n)).inverse(), 1) << radicand << ' ' << n;
      }
    }
  }
  // This one is not abelian, but holds the square root of 2.
  const Coefficient b = extension_by("b^4 - 2").generator();
  EXPECT_EQ(pow(b * zeta(4), 2), -b * b);
  EXPECT_THROW(b * b - square_root(2), DomainError);
}

TEST(FieldExtension, HasPolesOnlyWhereTheDivisorVanishes) {
  const Coefficient t = parameter("t");
  for (const FieldExtension& field : {extension_by("a^2 - 2"), FieldExtension(3, 2)}) {
    const Coefficient a = field.generator();
    const Coefficient conjugate = -field.modulus()[1] - a;
    EXPECT_EQ((1 / (t - a)).substitute({{"t", conjugate}}), 1 / (conjugate - a));
    EXPECT_THROW((1 / (t - a)).substitute({{"t", a}}), DomainError);
    detail::NonzeroConditions conditions;
    conditions.add(a * t * (t - a));
    EXPECT_THAT(conditions.polynomials(), testing::UnorderedElementsAre(t, t - a));
  }
}

// The first two are from Lübeck's table of Conway polynomials.
TEST(FiniteFields, HaveAPrimitiveStandardModulus) {
  const Coefficient x = parameter("x");
  EXPECT_EQ(FieldExtension(3, 2).modulus_at(x), x * x + 2 * x + 2);
  EXPECT_EQ(FieldExtension(2, 8).modulus_at(x), pow(x, 8) + pow(x, 4) + pow(x, 3) + x * x + 1);
  // This prime is past the table.
  constexpr std::int64_t p = 131071;
  const Coefficient g = FieldExtension(p, 2).generator();
  EXPECT_EQ(pow(g, p + 1), residue(3, p));
  for (const int divisor : {2, 3, 5, 17, 257}) EXPECT_NE(pow(g, (p * p - 1) / divisor), 1);
  EXPECT_EQ(text(g), "zeta(17179607040)");
}

std::vector<GroundField> sample_finite_fields() {
  std::vector<GroundField> fields;
  for (const int order : {2, 3, 4, 5, 7, 8, 9, 11, 13, 16, 19, 25, 27, 49, 64, 81, 121, 125, 343, 1331}) {
    fields.push_back(galois_field(order));
  }
  fields.push_back({.characteristic = 7, .extension = extension_by("i^2 + 1", 7)});
  fields.push_back({.characteristic = 3, .extension = extension_by("c^3 - c - 1", 3)});
  return fields;
}

std::int64_t unit_count_of(const GroundField& field) {
  return pow(Integer(field.characteristic), static_cast<std::int64_t>(field.degree())).to_int64().value() - 1;
}

TEST(FiniteFields, HaveCompatibleRootsOfUnity) {
  for (const GroundField& field : sample_finite_fields()) {
    SCOPED_TRACE(text(field));
    const std::int64_t units = unit_count_of(field);
    const Coefficient g = field.root_of_unity(units);
    for (std::int64_t n = 1; n <= units; ++n) {
      if (units % n != 0) {
        EXPECT_THROW(field.root_of_unity(n), DomainError);
        EXPECT_TRUE(n > 40 || n % 4 == 2 ||
                    testing::Value([&] { field.image(zeta(n)); }, fails_with<DomainError>("no root")))
            << n;
        continue;
      }
      EXPECT_EQ(pow(g, n).is_one(), n == units);
      EXPECT_EQ(field.root_of_unity(n), pow(g, units / n));
      EXPECT_EQ(field.image(zeta(n)), pow(g, units / n));
    }
  }
}

// Euler's criterion says which roots exist.
TEST(FiniteFields, HaveTheSquareRootsOfOneHomomorphism) {
  for (const GroundField& field : sample_finite_fields()) {
    if (field.characteristic == 2) continue;
    SCOPED_TRACE(text(field));
    const auto has_root = [&](int r) { return pow(field.image(r), unit_count_of(field) / 2).is_one(); };
    for (int r = -30; r <= 30; ++r) {
      if (field.image(r).is_zero()) continue;
      if (!has_root(r)) {
        EXPECT_THAT([&] { field.square_root(r); }, fails_with<DomainError>("has it")) << r;
        continue;
      }
      const Coefficient root = field.square_root(r);
      EXPECT_EQ(root * root, r);
      EXPECT_EQ(field.image(square_root(r) + 1), root + 1) << r;
      for (const int s : {2, 4, 7, 15}) {
        EXPECT_TRUE(!has_root(s) || root * field.square_root(s) == field.square_root(r * s)) << r << ' ' << s;
      }
    }
  }
}

TEST(FiniteFields, AgreeWithTheirPrimeFieldOnWhatMixesByItself) {
  for (const int p : {7, 11, 17, 19, 23, 29, 31}) {
    for (const int r : {-1, 2, -2, 3, -3, 5, 6, -6}) {
      if (!pow(residue(r, p), (p - 1) / 2).is_one()) continue;
      for (const int degree : {1, 2, 3, 4}) {
        EXPECT_EQ(galois_field(pow(Integer(p), degree)).square_root(r), square_root(r).modulo(p)) << p << ' ' << r;
      }
    }
  }
  EXPECT_THAT([] { square_root(-7).modulo(11); }, fails_with<DomainError>("GroundField::image"));
}

TEST(FiniteFields, NameTheFieldThatWouldDo) {
  EXPECT_THAT([] { galois_field(2).root_of_unity(7); }, fails_with<DomainError>("order 7; GF(8) has one"));
  EXPECT_THAT([] { galois_field(4).root_of_unity(7); }, fails_with<DomainError>("GF(64) has one"));
  EXPECT_THAT([] { galois_field(9).root_of_unity(6); }, fails_with<DomainError>("any field of characteristic 3"));
  EXPECT_THAT([] { galois_field(7).square_root(3); }, fails_with<DomainError>("GF(49) has it"));
  EXPECT_THAT([] { square_root(3).modulo(7); }, fails_with<DomainError>("GF(49) has it"));
}

}  // namespace
}  // namespace lozenge
