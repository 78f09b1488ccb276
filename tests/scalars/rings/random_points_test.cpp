#include "scalars/rings/random_points.hpp"

#include <gtest/gtest.h>

#include <set>

namespace lozenge::detail {
namespace {

bool is_prime_by_trial(std::uint64_t n) {
  for (std::uint64_t divisor = 2; divisor * divisor <= n; ++divisor) {
    if (n % divisor == 0) return false;
  }
  return n > 1;
}

TEST(RandomPoints, DrawsPrimesThatSplitFromTheUpperHalf) {
  for (const std::uint32_t conductor : {1U, 3U, 36U, 99991U}) {
    RandomPoints points({0, conductor}, 5);
    for (const std::uint64_t bound : {RandomPoints::small_primes, RandomPoints::large_primes}) {
      for (int draw = 0; draw < 10; ++draw) {
        const std::uint64_t prime = points.next_prime(bound);
        EXPECT_GT(prime, bound / 2);
        EXPECT_LT(prime, bound);
        EXPECT_EQ((prime - 1) % conductor, 0U);
        EXPECT_TRUE(bound == RandomPoints::small_primes ? is_prime_by_trial(prime) : n_is_prime(prime) != 0) << prime;
      }
    }
  }
}

TEST(RandomPoints, ReachesEveryPrimeOfASmallRange) {
  RandomPoints points({0, 4}, 1);
  std::set<std::uint64_t> drawn;
  for (int draw = 0; draw < 200; ++draw) drawn.insert(points.next_prime(128));
  EXPECT_EQ(drawn, (std::set<std::uint64_t>{73, 89, 97, 101, 109, 113}));
}

TEST(RandomPoints, RepeatsItsSequenceForTheSameSeedOnly) {
  const auto sequence = [](std::uint64_t seed) {
    RandomPoints points({0, 3, {"p", "q"}}, seed);
    std::vector<Coefficient> drawn;
    for (int draw = 0; draw < 3; ++draw) {
      const Specialization reduction = points.next_reduction();
      drawn.emplace_back(reduction.field().characteristic());
      drawn.insert(drawn.end(), reduction.point().begin(), reduction.point().end());
      for (const auto& value : points.next_values()) drawn.push_back(value.second);
    }
    return drawn;
  };
  EXPECT_EQ(sequence(7).size(), 15U);
  EXPECT_EQ(sequence(7), sequence(7));
  EXPECT_NE(sequence(7), sequence(8));
}

TEST(RandomPoints, ReducesTheWholeField) {
  const Specialization image = RandomPoints({0, 3, {"q"}}, 2).next_reduction();
  const std::uint64_t root = image(zeta(3)).value();
  EXPECT_NE(root, 1U);
  EXPECT_EQ(image.field().power(root, 3), 1U);
  EXPECT_EQ(image(parameter("q")), image.point().at(0));
}

TEST(RandomPoints, KeepsAPositiveCharacteristic) {
  RandomPoints points({7, 1, {"q"}}, 3);
  EXPECT_EQ(points.next_prime(RandomPoints::small_primes), 7U);
  EXPECT_EQ(points.next_reduction().field().characteristic(), 7U);
  EXPECT_EQ(points.next_values().at(0).second.characteristic(), 7U);
}

}  // namespace
}  // namespace lozenge::detail
