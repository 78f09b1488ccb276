#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <numeric>
#include <random>
#include <set>

#include "lozenge/groups/finite_group.hpp"
#include "lozenge/groups/group_structure.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

using PermutationSet = std::set<Permutation>;

Permutation random_small_permutation(std::mt19937& random, std::size_t degree) {
  std::vector<Point> images(degree);
  std::iota(images.begin(), images.end(), Point{0});
  for (std::size_t i = 1; i < degree; ++i) std::swap(images[i], images[random() % (i + 1)]);
  return pow(Permutation(images), 1 + random() % 4);
}

PermutationSet closure_by_multiplying(const std::vector<Permutation>& generators) {
  PermutationSet all{Permutation()};
  std::vector<Permutation> queue{Permutation()};
  for (std::size_t i = 0; i < queue.size(); ++i) {
    for (const Permutation& g : generators) {
      if (all.insert(queue[i] * g).second) queue.push_back(queue[i] * g);
    }
  }
  return all;
}

TEST(Permutations, ApplyTheLeftFactorFirst) {
  EXPECT_EQ(text(Permutation::parse("(1,2)") * Permutation::parse("(2,3)")), "(1,3,2)");
  EXPECT_EQ(Permutation::parse("(1 2)(2\\,3)"), Permutation::parse("(1,3,2)"));
  EXPECT_EQ(text(pow(Permutation::parse("(1,2,3)(4,5)"), -pow(Integer(10), 30) - 1)), "(1,2,3)(4,5)");
  EXPECT_EQ(Permutation::identity(5), Permutation());
  EXPECT_EQ(Permutation::identity(5).hash(), Permutation().hash());
  for (const char* bad : {"(1,2,1)", "(1,2", "(0,1)", "(1,,2)", "(123)", "(1,2) x", "(1,99999999999)"}) {
    EXPECT_THROW(Permutation::parse(bad), InputError) << bad;
  }
  EXPECT_THROW(Permutation({0, 0}), DomainError);
}

TEST(StabilizerChains, AgreeWithListingEveryElement) {
  std::mt19937 random(3);
  for (int trial = 0; trial < 150; ++trial) {
    const std::size_t degree = 2 + random() % 5;
    std::vector<Permutation> generators(random() % 4);
    for (Permutation& g : generators) g = random_small_permutation(random, degree);
    const PermutationSet all = closure_by_multiplying(generators);
    const StabilizerChain chain(degree, generators);
    ASSERT_EQ(chain.order(), all.size()) << text(generators);
    for (const Permutation& g : all) ASSERT_EQ(chain.element(chain.index_of(g)), g);
    const Permutation other = random_small_permutation(random, degree);
    EXPECT_EQ(chain.contains(other), all.contains(other));
  }
}

TEST(StabilizerChains, LargeDegreesUseShallowTrees) {
  constexpr std::size_t kSides = 5000;
  std::vector<Point> one(kSides);
  std::vector<Point> other(kSides);
  for (Point p = 0; p < kSides; ++p) {
    one[p] = (kSides - p) % kSides;
    other[p] = (kSides + 1 - p) % kSides;
  }
  const StabilizerChain chain(kSides, {Permutation(one), Permutation(other)},
                              {.base = {0, 1}, .base_is_complete = true});
  ASSERT_EQ(chain.order(), 2 * kSides);
  EXPECT_EQ(chain.transversal(0, 4321)[chain.base_point(0)], chain.orbit(0)[4321]);
  EXPECT_TRUE((chain.transversal(0, 4321) * chain.inverse_transversal(0, 4321)).is_identity());
  EXPECT_EQ(chain.index_of(chain.element(9876)), 9876);
}

TEST(StabilizerChains, ABoundThatIsTooHighChangesNothing) {
  const FiniteGroup group = finite_group("PSL(2,49)");
  EXPECT_EQ(StabilizerChain(50, group.generators(), {.order_bound = group.order() * 2}).order(), 58800);
  EXPECT_FALSE(StabilizerChain::reaching_bound(50, group.generators(), {.order_bound = group.order() * 2}));
}

TEST(GroupStructure, AgreesWithTheDefinitions) {
  for (const char* name : {"S5", "A5", "A6", "D6", "Q16", "C4xC6", "C2xS3xC3", "SL(2,3)", "S4", "C1", "Q8xC4", "SD32",
                           "Dic5", "D7", "(1,2,3,4,5,6,7,8), (2,6)(4,8)", "(1,2)(3,4), (2,3)(4,5)"}) {
    SCOPED_TRACE(name);
    const PermutationGroup group = finite_group(name).action();
    const PermutationSet all = closure_by_multiplying(group.generators());
    std::map<Integer, Integer> orders;
    Integer exponent = 1;
    std::size_t commuting_pairs = 0;
    std::size_t central = 0;
    PermutationSet commutators;
    for (const Permutation& g : all) {
      orders[g.order()] += 1;
      exponent = lcm(exponent, g.order());
      const auto commuting =
          std::count_if(all.begin(), all.end(), [&](const Permutation& h) { return g * h == h * g; });
      commuting_pairs += commuting;
      central += commuting == std::ssize(all) ? 1 : 0;
      for (const Permutation& h : group.generators()) commutators.insert(commutator(g, h));
    }
    const ClassStatistics statistics = class_statistics(group);
    EXPECT_EQ(statistics.class_count, commuting_pairs / all.size());
    EXPECT_EQ(statistics.center_order, central);
    EXPECT_EQ(statistics.exponent, exponent);
    EXPECT_TRUE(statistics.element_orders == orders);
    EXPECT_EQ(center(group).order(), central);
    const std::size_t derived = closure_by_multiplying({commutators.begin(), commutators.end()}).size();
    EXPECT_EQ(group.derived_subgroup().order(), derived);
    EXPECT_EQ(abelianization(group).order().finite, all.size() / derived);
  }
}

TEST(GroupStructure, LargeGroupsAreCountedByTheory) {
  const ClassStatistics s20 = class_statistics(finite_group("S20").action());
  EXPECT_EQ(s20.class_count, 627);
  EXPECT_EQ(s20.element_orders.value().rbegin()->first, 420);  // Landau's function
  EXPECT_EQ(class_statistics(finite_group("A10").action()).class_count, 24);
  EXPECT_EQ(class_statistics(finite_group("S20xS20").action()).class_count, 627 * 627);
  EXPECT_EQ(text(abelianization(finite_group("(1,2,3,4)(5,6), (5,6)(7,8,9,10,11,12,13,14)").action())), "Z4 x Z8");
  EXPECT_TRUE(finite_group("S4").action().is_solvable());
  EXPECT_FALSE(finite_group("S500").action().is_solvable());
}

TEST(GroupStructure, JordansTheoremGivesTheOrderThatTheChainProves) {
  for (const char* name : {"S41", "A42", "PSL(2,43)", "D47"}) {
    const PermutationGroup group(finite_group(name).generators());
    EXPECT_EQ(group.order(), StabilizerChain(group.degree(), group.generators()).order()) << name;
  }
}

TEST(GroupElementLists, MultiplyAsThePermutationsDo) {
  for (const char* name : {"S4", "D5", "C3xQ8", "Pinter29", "<a, b | a^3, b^2, (a*b)^3>", "-43m"}) {
    const FiniteGroup group = finite_group(name);
    const GroupElements& elements = group.elements();
    for (std::size_t i = 0; i < elements.size(); ++i) {
      const std::vector<std::uint32_t> row = elements.row(i);
      for (std::size_t j = 0; j < elements.size(); ++j) {
        ASSERT_EQ(elements[row[j]], elements[i] * elements[j]) << name;
        ASSERT_EQ(elements.product(i, j), row[j]);
      }
    }
  }
  EXPECT_THAT(finite_group("C2xC2").elements().names(), testing::ElementsAre("e:e", "e:a", "a:e", "a:a"));
  EXPECT_THROW(finite_group("S20").elements(), LimitError);
}

}  // namespace
}  // namespace lozenge
