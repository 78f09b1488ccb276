#include "linalg/sparse/echelon.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "linalg/sparse/chinese_remainder.hpp"
#include "linalg/sparse/lanes.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::linalg {
namespace {

using DenseRows = std::vector<std::vector<Coefficient>>;

/// Gauss and Jordan, as in a first course.
DenseRows schoolbook_form(DenseRows rows) {
  std::size_t rank = 0;
  for (std::size_t column = 0; !rows.empty() && column < rows.front().size(); ++column) {
    std::size_t found = rank;
    while (found < rows.size() && rows[found][column].is_zero()) ++found;
    if (found == rows.size()) continue;
    std::swap(rows[rank], rows[found]);
    const Coefficient inverse = rows[rank][column].inverse();
    for (Coefficient& entry : rows[rank]) entry *= inverse;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const Coefficient factor = rows[i][column];
      if (i == rank || factor.is_zero()) continue;
      for (std::size_t j = column; j < rows[i].size(); ++j) rows[i][j] -= factor * rows[rank][j];
    }
    ++rank;
  }
  rows.resize(rank);
  return rows;
}

template <class Field>
auto sparse_rows_of(const Field& field, const DenseRows& dense) {
  std::vector<SparseRow<typename Field::Element>> rows(dense.size());
  for (std::size_t i = 0; i < dense.size(); ++i) {
    for (Column j = 0; j < dense[i].size(); ++j) {
      if (!dense[i][j].is_zero()) rows[i].push_back(j, field.from(dense[i][j]));
    }
  }
  return rows;
}

/// A product of two random matrices, so that its rank is at most `inner`.
DenseRows random_product(std::mt19937_64& random, std::size_t height, std::size_t inner, std::size_t width,
                         unsigned percent, std::uint64_t characteristic) {
  const auto entry = [&] {
    if (random() % 100 >= percent) return Coefficient();
    return characteristic == 0 ? Coefficient(Rational(static_cast<int>(random() % 19) - 9, random() % 4 + 1))
                               : residue(random(), characteristic);
  };
  DenseRows right(inner, std::vector<Coefficient>(width));
  for (auto& row : right) std::ranges::generate(row, entry);
  DenseRows product(height, std::vector<Coefficient>(width));
  for (auto& row : product) {
    for (const auto& other : right) {
      const Coefficient factor = entry();
      for (std::size_t j = 0; j < width && !factor.is_zero(); ++j) row[j] += factor * other[j];
    }
  }
  return product;
}

template <class Field>
void expect_schoolbook_form(const Field& field, const DenseRows& dense) {
  const auto form = echelon_form(field, sparse_rows_of(field, dense), dense.front().size());
  EXPECT_TRUE(form.rows == sparse_rows_of(field, schoolbook_form(dense)));
  DenseRows sources;
  for (const std::size_t source : form.sources) sources.push_back(dense[source]);
  EXPECT_EQ(schoolbook_form(sources).size(), form.rows.size());
}

TEST(Echelon, AgreesWithTheSchoolbookModuloPrimesOfEverySize) {
  std::mt19937_64 random(1);
  for (const std::uint64_t prime : {2ULL, 65521ULL, 2147483647ULL, 2147483659ULL, 9223372036854775783ULL}) {
    for (const unsigned percent : {4U, 15U, 100U}) {
      expect_schoolbook_form(detail::PrimeField(prime), random_product(random, 50, 25, 40, percent, prime));
    }
  }
}

TEST(Echelon, AgreesWithTheSchoolbookOverTheRationals) {
  std::mt19937_64 random(2);
  for (unsigned trial = 0; trial < 40; ++trial) {
    expect_schoolbook_form(detail::ExactField(),
                           random_product(random, 2 + trial, 1 + trial / 2, 22, 10 + 2 * trial, 0));
  }
}

TEST(Echelon, UnluckyPrimesChangeNothing) {
  Integer unlucky = 1;
  for (std::size_t count = 0; count < 8; ++count) {
    unlucky *= lifting_prime(count);
    // The rank falls; a pivot moves; an entry vanishes; an entry has a pole.
    expect_schoolbook_form(detail::ExactField(), {{1, 1, 2}, {1, unlucky + 1, 2}});
    expect_schoolbook_form(detail::ExactField(), {{unlucky, 1, 0, 1}, {0, 1, 1, 1}});
    expect_schoolbook_form(detail::ExactField(), {{1, 1, unlucky + 1}, {0, 1, 1}});
    expect_schoolbook_form(detail::ExactField(), {{1, 1, 1}, {1, unlucky + 1, 2}});
    // Only a later prime is unlucky.
    expect_schoolbook_form(detail::ExactField(), {{1, 1, pow(Integer(7), 99)}, {1, lifting_prime(count) + 1, 2}});
  }
}

TEST(Echelon, RecordsThePivotsThatItDividesBy) {
  const Coefficient q = parameter("q");
  const DenseRows dense{{1, q, zeta(3)}, {1, 1, 0}};
  expect_schoolbook_form(detail::ExactField(), dense);
  const auto form = echelon_form(detail::ExactField(), sparse_rows_of(detail::ExactField(), dense), 3);
  ASSERT_EQ(form.divisors.polynomials().size(), 1);
  EXPECT_TRUE(form.divisors.polynomials().front().substitute({{"q", 1}}).is_zero());
}

TEST(Echelon, TakesRowsOneAtATime) {
  Echelon<detail::PrimeField> echelon(detail::PrimeField(7), 3);
  EXPECT_EQ(echelon.insert({{1, 2}, {2, 4}}), 1);
  EXPECT_EQ(echelon.insert({{1, 2}, {3, 6}}), std::nullopt);
  EXPECT_EQ(echelon.insert({{0, 1}, {1, 1}}), 0);
  EXPECT_TRUE(echelon.reduce({{0}, {1}}) == (SparseRow<std::uint64_t>{{2}, {2}}));
}

std::vector<SparseRow<std::uint64_t>> random_residue_rows(std::size_t height, Column width, std::uint64_t prime) {
  std::mt19937_64 random(3);
  std::vector<SparseRow<std::uint64_t>> rows(height);
  for (auto& row : rows) {
    for (Column j = 0; j < width; ++j) row.push_back(j, random() % (prime - 1) + 1);
  }
  return rows;
}

TEST(Echelon, ThreadsChangeNothing) {
  const auto with = [](unsigned threads) {
    const RunScope scope({.threads = threads});
    return echelon_form(detail::PrimeField(32003), random_residue_rows(400, 600, 32003), 600);
  };
  EXPECT_TRUE(with(1).rows == with(3).rows);
}

TEST(Echelon, ThreadsChangeNeitherSourcesNorDivisors) {
  std::mt19937_64 random(4);
  const DenseRows rational = random_product(random, 150, 20, 80, 100, 0);
  DenseRows parametric = rational;
  for (std::size_t i = 100; i < 150; i += 20) parametric[i][79 - i / 20] += parameter("q") + i;
  for (const DenseRows& dense : {rational, parametric}) {
    const auto with = [&](unsigned threads) {
      const RunScope scope({.threads = threads});
      const auto form = echelon_form(detail::ExactField(), sparse_rows_of(detail::ExactField(), dense), 80);
      return std::tuple(form.rows, form.sources, form.divisors.polynomials());
    };
    EXPECT_TRUE(with(1) == with(3));
  }
}

TEST(Lanes, EveryInstructionSetAgreesWithSingleRows) {
  for (const std::uint64_t prime : {3ULL, 65521ULL, 65537ULL, 2147483647ULL}) {
    const detail::PrimeField field(prime);
    const auto rows = random_residue_rows(60 + lane_count, 90, prime);
    Echelon<detail::PrimeField> echelon(field, 90);
    for (std::size_t i = 0; i < 60; ++i) echelon.insert(rows[i]);
    Pivots<std::uint64_t> pivots(90);
    for (const auto& row : echelon.rows()) pivots[row.columns.front()] = row.view();
    std::vector<RowView<std::uint64_t>> views;
    std::vector<SparseRow<std::uint64_t>> expected;
    for (std::size_t i = 60; i < rows.size(); ++i) {
      views.push_back(rows[i].view());
      expected.push_back(echelon.reduce(rows[i]));
    }
    for (const InstructionSet instructions : instruction_sets()) {
      std::vector<SparseRow<std::uint64_t>> found;
      Lanes(detail::PrimeField(prime), 90, instructions).reduce(pivots, views, Lead::eliminate, found);
      EXPECT_TRUE(found == expected) << prime << ", set " << static_cast<int>(instructions);
    }
  }
}

TEST(ChineseRemainder, RecoversAFraction) {
  const std::vector<std::uint64_t> primes{lifting_prime(0), lifting_prime(1), lifting_prime(2)};
  const Rational fraction(-123456789012, 987654321097);
  std::vector<std::uint64_t> residues;
  residues.reserve(primes.size());
  for (const std::uint64_t prime : primes) residues.push_back(detail::PrimeField(prime).from(fraction));
  ChineseRemainder remainders(primes);
  EXPECT_EQ(reconstruct_rational(remainders.lift(residues), remainders.modulus()), fraction);
}

}  // namespace
}  // namespace lozenge::linalg
