// Elimination over GF(p^n) and number fields, against the plain arithmetic of `Coefficient`.
#include <gtest/gtest.h>

#include <random>
#include <string>

#include "linalg/kernels/dependencies.hpp"
#include "linalg/sparse/echelon.hpp"
#include "linalg/sparse/lanes.hpp"
#include "lozenge/support/error.hpp"
#include "scalars/rings/reductions.hpp"

namespace lozenge::linalg {
namespace {

GroundField galois_field(std::uint64_t prime, std::size_t degree) {
  return {.characteristic = prime, .extension = FieldExtension(prime, degree)};
}

GroundField number_field(const std::string& modulus) {
  return {.extension = FieldExtension(Coefficient::parse(modulus))};
}

/// Each way to multiply, and the largest fields that fit in a word.
std::vector<GroundField> packed_grounds() {
  return {galois_field(2, 2),       galois_field(2, 4),     galois_field(2, 8),     galois_field(3, 5),
          galois_field(7, 3),       galois_field(257, 2),   galois_field(32003, 2), galois_field(2147483647, 2),
          galois_field(1048573, 3), galois_field(32003, 4), galois_field(3, 21),    galois_field(2, 21),
          galois_field(2, 63)};
}

/// In characteristic p, the largest residue is frequent, since it comes nearest to an overflow.
Coefficient random_member(std::mt19937_64& random, const GroundField& ground) {
  std::vector<Coefficient> coordinates(ground.extension->degree());
  for (Coefficient& coordinate : coordinates) {
    const std::uint64_t p = ground.characteristic;
    coordinate = p != 0 ? residue(random() % 3 == 0 ? p - 1 : random(), p)
                        : Coefficient(Rational(static_cast<int>(random() % 5) - 2, random() % 2 + 1));
    if (ground.conductor != 1 && random() % 2 == 0) coordinate *= zeta(ground.conductor);
  }
  return ground.extension->element(std::move(coordinates));
}

ExactMatrix random_members(std::mt19937_64& random, const GroundField& ground, std::size_t height, std::size_t width) {
  ExactMatrix matrix{ground, width, std::vector<ExactRow>(height)};
  for (ExactRow& row : matrix.rows) {
    for (Column column = 0; column < width; ++column) {
      const Coefficient value = random_member(random, ground);
      if (!value.is_zero() && random() % 4 != 0) row.push_back(column, value);
    }
  }
  return matrix;
}

ExactMatrix of_rank_at_most(std::mt19937_64& random, const GroundField& ground, std::size_t rank) {
  ExactMatrix matrix = random_members(random, ground, rank + 3, rank);
  const ExactMatrix right = random_members(random, ground, rank, rank + 2);
  for (ExactRow& row : matrix.rows) row = combine(row, right);
  matrix.column_count = right.column_count;
  return matrix;
}

TEST(PackedField, AgreesWithCoefficients) {
  std::mt19937_64 random(1);
  for (const GroundField& ground : packed_grounds()) {
    const detail::PackedField field = detail::PackedField::of(ground).value();
    for (int trial = 0; trial < 100; ++trial) {
      const Coefficient a = random_member(random, ground);
      const Coefficient b = random_member(random, ground);
      ASSERT_EQ(field.to_coefficient(field.from(a)), a);
      ASSERT_EQ(field.add(field.from(a), field.from(b)), field.from(a + b)) << text(ground);
      ASSERT_EQ(field.subtract(field.from(a), field.from(b)), field.from(a - b)) << text(ground);
      ASSERT_EQ(field.multiply(field.from(a), field.from(b)), field.from(a * b)) << text(ground);
      if (a.is_zero()) continue;
      ASSERT_EQ(field.inverse(field.from(a)), field.from(a.inverse())) << text(ground);
    }
    EXPECT_THROW(field.inverse(0), DomainError);
    EXPECT_THROW(field.from(parameter("q") * ground.extension->generator()), DomainError);
    EXPECT_THROW(field.from(FieldExtension(5, 2).generator()), DomainError);
  }
  EXPECT_FALSE(detail::PackedField::of(galois_field(3, 22)));
  EXPECT_FALSE(detail::PackedField::of(galois_field(2147483659, 2)));
}

TEST(PackedField, LanesAgreeWithSingleRows) {
  std::mt19937_64 random(2);
  constexpr std::size_t rank = 24;
  constexpr std::size_t width = 32;
  for (const GroundField& ground : packed_grounds()) {
    const detail::PackedField field = detail::PackedField::of(ground).value();
    if (!Lanes::suit(field)) continue;
    std::vector<SparseRow<std::uint64_t>> rows;
    for (const ExactRow& row : random_members(random, ground, rank + lane_count, width).rows) {
      rows.push_back({row.columns, from_coefficients(field, row.values)});
    }
    Echelon<detail::PackedField> echelon(field, width);
    for (std::size_t i = 0; i < rank; ++i) echelon.insert(rows[i]);
    Pivots<std::uint64_t> pivots(width);
    for (const auto& row : echelon.rows()) pivots[row.columns.front()] = row.view();
    std::vector<RowView<std::uint64_t>> views;
    std::vector<SparseRow<std::uint64_t>> expected;
    for (std::size_t i = rank; i < rows.size(); ++i) {
      views.push_back(rows[i].view());
      expected.push_back(echelon.reduce(rows[i]));
    }
    for (const InstructionSet instructions : instruction_sets()) {
      std::vector<SparseRow<std::uint64_t>> found;
      Lanes(field, width, instructions).reduce(pivots, views, Lead::eliminate, found);
      EXPECT_TRUE(found == expected) << text(ground) << ", set " << static_cast<int>(instructions);
    }
  }
}

TEST(ExtensionElimination, AgreesWithPlainElimination) {
  std::vector<GroundField> grounds = packed_grounds();
  grounds.push_back(galois_field(3, 22));
  for (const char* modulus : {"a^2 - 2", "3*a^3 - a - 5", "a^4 + 1", "a^8 - a - 1", "a^13 - 2"}) {
    grounds.push_back(number_field(modulus));
  }
  grounds.push_back(number_field("a^3 - 2"));
  grounds.back().conductor = 3;
  std::mt19937_64 random(3);
  for (const GroundField& ground : grounds) {
    const ExactMatrix matrix = of_rank_at_most(random, ground, ground.is_finite() ? 9 : 3);
    Echelon<detail::ExactField> plain(ground, matrix.column_count);
    for (const ExactRow& row : matrix.rows) plain.insert(row);
    plain.back_substitute();
    const EchelonForm<Coefficient> expected = std::move(plain).release();

    const EchelonForm<Coefficient> form = echelon_form(matrix.field, matrix.rows, matrix.column_count);
    EXPECT_TRUE(form.rows == expected.rows) << text(ground);
    EXPECT_EQ(form.sources, expected.sources) << text(ground);

    const Dependencies found = dependencies(matrix, Want::echelon_kernel);
    EXPECT_EQ(found.rank(), expected.rows.size()) << text(ground);
    EXPECT_EQ(found.relations.size(), matrix.rows.size() - expected.rows.size()) << text(ground);
    for (const ExactRow& relation : found.relations) {
      EXPECT_TRUE(relation.values.back().is_one());
      EXPECT_TRUE(combine(relation, matrix).empty()) << text(ground);
    }
  }
}

TEST(ExtensionElimination, SurvivesAnEntryThatVanishesAtTheFirstRoot) {
  for (const char* modulus : {"a^3 - 2", "a^8 - a - 1"}) {
    const GroundField ground = number_field(modulus);
    const Coefficient unlucky =
        ground.extension->generator() - detail::reduction_below(ground, small_prime_bound).generator;
    const ExactMatrix matrix{ground, 2, {{{0, 1}, {1, 1}}, {{0, 1}, {1, 1 + unlucky}}, {{1}, {unlucky}}}};
    const Dependencies found = dependencies(matrix, Want::echelon_kernel);
    EXPECT_EQ(found.rank(), 2U);
    EXPECT_TRUE(found.relations == std::vector<ExactRow>({{{0, 1, 2}, {1, -1, 1}}}));
  }
}

TEST(NumberFieldPrimes, SendTheGeneratorToEachRoot) {
  // The Galois group of x^n - x - 1 is the symmetric group (Osada 1987).
  EXPECT_FALSE(detail::splits_often(number_field("a^8 - a - 1"), small_prime_bound));
  GroundField ground = number_field("a^3 - 2");
  EXPECT_TRUE(detail::splits_often(ground, small_prime_bound));
  // The primes that split in this field are those of the form x^2 + 27y^2 (Gauss).
  EXPECT_EQ(ground.reductions_below(100), std::vector<FieldReduction>({{43, 1, 20}, {43, 1, 32}, {43, 1, 34}}));
  EXPECT_EQ(detail::reduction_below(ground, 100), FieldReduction({89, 1, 16}));
  EXPECT_THROW(ground.reductions_below(31), Undecided);
  ground.conductor = 3;
  EXPECT_EQ(ground.reductions_below(100).size(), 6U);
  EXPECT_THROW(galois_field(2, 2).reductions_below(100), DomainError);
}

}  // namespace
}  // namespace lozenge::linalg
