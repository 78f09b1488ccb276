#include <gtest/gtest.h>

#include <random>
#include <set>

#include "groups/abelian/smith.hpp"
#include "lozenge/linalg/matrix.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

using Integers = std::vector<Integer>;

TEST(AbelianTypes, ConvertBothWays) {
  const AbelianGroup group({2, 2, 4, 8, 3, 3, 3, 5, 25});
  EXPECT_EQ(group.invariant_factors(), (Integers{2, 6, 60, 600}));
  EXPECT_EQ(AbelianGroup({2, 6, 60, 600}).elementary_divisors(), (Integers{2, 2, 3, 3, 3, 4, 5, 8, 25}));
  EXPECT_EQ(text(AbelianGroup({0, 4, 1, 6})), "Z2 x Z12 x Z");
  EXPECT_EQ(latex(AbelianGroup({6, 6})), "\\mathbb{Z}_{6} \\times \\mathbb{Z}_{6}");
}

/// The chains of divisors d1 | d2 | ... with product n, each a multiple of `least`.
std::size_t count_divisor_chains(int n, int least) {
  std::size_t count = n == 1 ? 1 : 0;
  for (int d = std::max(least, 2); d <= n; d += least) count += n % d == 0 ? count_divisor_chains(n / d, d) : 0;
  return count;
}

TEST(AbelianTypes, EachOrderListsEachChainOfDivisorsOnce) {
  for (int n = 1; n <= 1300; ++n) {
    const AbelianGroups groups(n);
    std::set<Integers> seen;
    for (const AbelianGroup& group : groups) {
      ASSERT_EQ(group.order().finite, n);
      ASSERT_EQ(AbelianGroup(group.elementary_divisors()), group);
      ASSERT_TRUE(seen.insert(group.invariant_factors()).second);
    }
    ASSERT_EQ(seen.size(), count_divisor_chains(n, 1)) << n;
    ASSERT_EQ(groups.count(), seen.size());
  }
}

TEST(AbelianTypes, HugeOrdersAreCountedAndListedLazily) {
  const AbelianGroups groups(pow(Integer(2), 1000));
  EXPECT_EQ(groups.count().str(), "24061467864032622473692149727991");  // p(1000)
  EXPECT_EQ((*++groups.begin()).invariant_factors().size(), 999);
  const Integer mersenne = pow(Integer(2), 89) - 1;
  EXPECT_EQ(AbelianGroups(pow(mersenne, 3) * pow(Integer(1000000007), 4) * 998244353).count(), 3 * 5);
  EXPECT_THROW(AbelianGroups(0), DomainError);
}

TEST(SmithForm, RecoversADiagonalHiddenByUnimodularMatrices) {
  std::mt19937 random(2);
  for (int trial = 0; trial < 200; ++trial) {
    const std::size_t n = 2 + random() % 6;
    Integers diagonal;
    Matrix matrix(n + 2, n);
    for (std::size_t i = 0; i < n; ++i) matrix(i, i) = diagonal.emplace_back(random() % 13);
    for (int step = 0; step < 30; ++step) {
      Matrix shear = Matrix::identity(matrix.rows());
      const std::size_t i = random() % shear.rows();
      shear(i, (i + 1 + random() % (shear.rows() - 1)) % shear.rows()) = static_cast<int>(random() % 7) - 3;
      matrix = (shear * matrix).transpose();
    }
    std::vector<groups::IntegerRow> rows(matrix.rows());
    for (std::size_t r = 0; r < matrix.rows(); ++r) {
      for (std::size_t c = 0; c < n; ++c) {
        if (!matrix(r, c).is_zero()) rows[r].emplace_back(c, matrix(r, c).rational().numerator());
      }
    }
    ASSERT_EQ(groups::cokernel(rows, n), AbelianGroup(diagonal)) << matrix;
  }
}

}  // namespace
}  // namespace lozenge
