#include "linalg/kernels/dependencies.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <functional>
#include <random>

#include "linalg/kernels/peeling.hpp"
#include "linalg/sparse/chinese_remainder.hpp"
#include "linalg/sparse/echelon.hpp"
#include "scalars/rings/specialization.hpp"

namespace lozenge::linalg {
namespace {

ExactMatrix from_dense(const std::vector<std::vector<Coefficient>>& rows, std::uint64_t characteristic = 0) {
  ExactMatrix matrix{GroundField{characteristic}, rows.front().size()};
  for (const std::vector<Coefficient>& dense : rows) {
    ExactRow& row = matrix.rows.emplace_back();
    for (Column j = 0; j < dense.size(); ++j) {
      if (!dense[j].modulo(characteristic).is_zero()) row.push_back(j, dense[j].modulo(characteristic));
    }
  }
  return matrix;
}

/// The rows that depend on earlier ones, by elimination in the field itself.
std::vector<Column> dependent_rows(const ExactMatrix& matrix) {
  Echelon<detail::ExactField> echelon(matrix.field, matrix.column_count);
  std::vector<Column> dependent;
  for (Column i = 0; i < matrix.rows.size(); ++i) {
    if (!echelon.insert(matrix.rows[i])) dependent.push_back(i);
  }
  return dependent;
}

void expect_right_dependencies(const ExactMatrix& matrix) {
  const std::vector<Column> dependent = dependent_rows(matrix);
  for (const Want want : {Want::rank, Want::kernel, Want::echelon_kernel}) {
    const Dependencies found = dependencies(matrix, want);
    EXPECT_EQ(found.rank(), matrix.rows.size() - dependent.size());
    if (want == Want::rank) continue;
    const auto is_rational = [](const ExactRow& row) {
      return std::ranges::all_of(row.values, &Coefficient::is_rational);
    };
    if (matrix.field.characteristic() == 0 && std::ranges::all_of(matrix.rows, is_rational)) {
      RowMatrix<SharedFractions> fractions{{}, matrix.column_count};
      for (const ExactRow& row : matrix.rows) {
        fractions.rows.push_back({row.columns, from_coefficients(SharedFractions{}, row.values)});
      }
      EXPECT_EQ(dependencies(fractions, want).relations, found.relations);
    }
    ASSERT_EQ(found.relations.size(), dependent.size());
    EXPECT_THAT(dependent_rows({matrix.field, matrix.rows.size(), found.relations}), testing::IsEmpty());
    for (std::size_t i = 0; i < dependent.size(); ++i) {
      EXPECT_TRUE(combine(found.relations[i], matrix).empty());
      if (want != Want::echelon_kernel) continue;
      EXPECT_EQ(found.relations[i].columns.back(), dependent[i]);
      EXPECT_TRUE(found.relations[i].values.back().is_one());
    }
  }
}

TEST(Dependencies, AgreeWithPlainEliminationOverEveryField) {
  const Coefficient q = parameter("q");
  const std::vector<std::pair<std::uint64_t, Coefficient>> fields{{0, Rational(1'000'000'007, 3)},
                                                                  {0, zeta(4)},
                                                                  {0, zeta(15) + 2},
                                                                  {0, q},
                                                                  {0, q + zeta(3)},
                                                                  {2, 1},
                                                                  {5, q},
                                                                  {(std::uint64_t{1} << 61U) - 1, 123'456'789'012}};
  std::mt19937 random(1);
  for (const auto& [characteristic, element] : fields) {
    for (int trial = 0; trial < 8; ++trial) {
      const std::size_t inner = 1 + random() % 3;
      std::vector<std::vector<Coefficient>> rows(1 + random() % 6, std::vector<Coefficient>(1 + random() % 5));
      for (std::size_t k = 0; k < inner; ++k) {
        std::vector<Coefficient> common(rows.front().size());
        for (Coefficient& entry : common) entry = random() % 3 + random() % 2 * element;
        for (std::vector<Coefficient>& row : rows) {
          const Coefficient scale = random() % 2 + random() % 2 * element;
          for (std::size_t j = 0; j < row.size(); ++j) row[j] += scale * common[j];
        }
      }
      expect_right_dependencies(from_dense(rows, characteristic));
    }
  }
}

TEST(Dependencies, SurviveUnluckyPrimes) {
  Coefficient unlucky = 1;
  for (std::size_t i = 0; i < 9; ++i) {
    unlucky *= lifting_prime(i);
    expect_right_dependencies(from_dense({{1, 1}, {1, 1 + unlucky}}));              // the rank drops
    expect_right_dependencies(from_dense({{unlucky, 0}, {1, 0}, {0, 1}, {1, 1}}));  // another row seems dependent
    expect_right_dependencies(from_dense({{1 / unlucky, 1}, {1, unlucky}}));        // an entry has a pole
    expect_right_dependencies(from_dense({{1, 1, 0}, {1, 1 + unlucky, 0}, {2, 3, 0}, {0, 0, 0}}));
  }
  const Coefficient later = lifting_prime(2);
  expect_right_dependencies(from_dense({{later, 1}, {0, 1}, {pow(Coefficient(10), 40), 7}}));
}

TEST(Dependencies, SurviveAnUnluckyEmbedding) {
  const std::uint64_t prime = detail::prime_below(std::uint64_t{1} << 31U, 4);
  const Coefficient root = detail::PrimeField(prime).root_of_unity(4);
  for (const Coefficient& vanishing : {zeta(4) - root, zeta(4) + root}) {
    expect_right_dependencies(from_dense({{vanishing, 0}, {0, 1}, {1, 1}}));
  }
}

TEST(Dependencies, NameTheValuesAtWhichTheRankDrops) {
  const Coefficient q = parameter("q");
  // The first pivot is q, which cancels in the determinant.
  EXPECT_THAT(dependencies(from_dense({{q, q + 1}, {q + 2, q}}), Want::rank).nonzero.polynomials(),
              testing::ElementsAre(3 * q + 2));
}

TEST(Peel, GivesColumnsThatThePivotsOfTheRestCompleteToABasis) {
  std::mt19937 random(1);
  std::size_t peeled = 0;
  for (int trial = 0; trial < 50; ++trial) {
    std::vector<std::vector<Coefficient>> rows(7, std::vector<Coefficient>(7));
    for (int k = 0; k < 16; ++k) rows[random() % 7][random() % 7] = 1;
    ExactMatrix rest = from_dense(rows);
    const std::size_t rank = rows.size() - dependent_rows(rest).size();
    std::vector<Column> basis = peel(rest);
    peeled += basis.size();
    for (const Column column : dependencies(rest, Want::rank).pivots) basis.push_back(column);
    ASSERT_EQ(basis.size(), rank);
    std::vector<std::vector<Coefficient>> columns(rank);
    for (std::size_t k = 0; k < rank; ++k) {
      for (const auto& row : rows) columns[k].push_back(row[basis[k]]);
    }
    EXPECT_THAT(dependent_rows(from_dense(columns)), testing::IsEmpty());
  }
  EXPECT_GT(peeled, 50U);
}

TEST(Solve, FindsEachTargetThatLiesInTheRowSpace) {
  const ExactMatrix matrix = from_dense({{1, 2, 0}, {2, 4, 0}, {0, 3, 0}});
  const std::vector<ExactRow> targets = from_dense({{0, 0, 1}, {1, 0, 0}, {1, 0, 1}, {0, 0, 0}}).rows;
  const std::vector<std::optional<ExactRow>> solutions = solve(matrix, targets);
  EXPECT_FALSE(solutions[0]);
  EXPECT_EQ(solutions[1], (ExactRow{{0, 2}, {1, Rational(-2, 3)}}));
  EXPECT_FALSE(solutions[2]);
  EXPECT_EQ(solutions[3], ExactRow());
}

}  // namespace
}  // namespace lozenge::linalg
