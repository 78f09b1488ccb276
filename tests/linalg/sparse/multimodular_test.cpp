#include "linalg/sparse/multimodular.hpp"

#include <gtest/gtest.h>

#include "linalg/sparse/chinese_remainder.hpp"
#include "scalars/rings/specialization.hpp"

namespace lozenge::linalg {
namespace {

TEST(Multimodular, KeepsTheLuckiestImagesAndFollowsTheSchedule) {
  struct Image {
    std::size_t number;
    std::vector<Column> pivots;
  };
  const std::vector<std::vector<Column>> pivots{{0}, {0, 2}, {0, 1}, {}, {1, 2}, {0, 1}, {0}, {0, 1}};
  std::size_t calls = 0;
  std::vector<std::vector<std::size_t>> seen;
  gather_images<Image>(
      SplitPrimes(GroundField{}), {.most_primes = pivots.size()},
      [&](const SplitPrime& prime) {
        EXPECT_EQ(prime, GroundField{}.reductions_below(calls == 0 ? small_prime_bound : lifting_prime(calls - 1)));
        const std::size_t number = calls++;
        return pivots.at(number).empty() ? std::nullopt : std::optional(Image{number, pivots[number]});
      },
      [&](const std::vector<Image>& images) {
        seen.emplace_back();
        for (const Image& image : images) seen.back().push_back(image.number);
        return false;
      });
  EXPECT_EQ(seen, (std::vector<std::vector<std::size_t>>{{0}, {1}, {2}, {2, 5, 7}}));
}

TEST(Multimodular, RecoversCyclotomicNumbersFromTheirImages) {
  for (const std::uint32_t conductor : {1U, 3U, 4U, 8U, 15U, 105U}) {
    const GroundField ground{.conductor = conductor};
    const Coefficient large = pow(Coefficient(7), 40);
    // One entry vanishes modulo the first prime, and the denominators are partly shared.
    const SparseRow<Coefficient> row{{1, 2, 4, 5, 9},
                                     {1, zeta(conductor, -1) * SplitPrimes(ground).next().front().prime,
                                      (large + zeta(conductor, 2)) / 11, -zeta(conductor) / 11, 5 / large}};
    const auto form_at = [&](const detail::PrimeField& field, const FieldReduction& reduction) {
      ResidueRows form(1);
      for (std::size_t k = 0; k < row.size(); ++k) {
        const std::uint64_t value = detail::Specialization(field, reduction, ground)(row.values[k]).value();
        if (value != 0) form[0].push_back(row.columns[k], value);
      }
      return form;
    };
    bool recovered = false;
    lift_candidates(ground, SplitPrimes(ground), {.most_primes = 8}, form_at,
                    [&](const auto& candidate) { return recovered = candidate == std::vector{row}; });
    EXPECT_TRUE(recovered) << conductor;
  }
}

}  // namespace
}  // namespace lozenge::linalg
