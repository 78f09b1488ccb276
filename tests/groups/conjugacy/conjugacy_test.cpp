#include "lozenge/groups/conjugacy.hpp"

#include <gtest/gtest.h>

#include <set>

#include "groups/conjugacy/conjugacy_index.hpp"
#include "groups/conjugacy/conjugacy_products.hpp"
#include "groups/conjugacy/conjugacy_search.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

PermutationGroup generated_by_cycles(const std::vector<std::string>& texts) {
  std::vector<Permutation> generators;
  generators.reserve(texts.size());
  for (const std::string& cycles : texts) generators.push_back(Permutation::parse(cycles));
  return PermutationGroup(generators);
}

PermutationGroup mathieu_twelve() {
  return generated_by_cycles({"(1,3,7,2,4,8,6,9)(5,12,11,10)", "(1,7,8,6)(3,11,4,12)"});
}

TEST(Conjugacy, AgreesWithConjugatingByEveryElement) {
  const PermutationGroup group = generated_by_cycles({"(4,6)(5,7)", "(1,2,4)(3,6,5)"});
  const ConjugacyClasses classes(group);
  ASSERT_EQ(classes.size(), 6U);
  EXPECT_TRUE(classes.representative(0).is_identity());
  for (std::size_t c = 0; c < classes.size(); ++c) {
    std::set<Permutation> conjugates;
    for (int i = 0; i < 168; ++i) conjugates.insert(classes.representative(c).conjugated(group.chain().element(i)));
    EXPECT_EQ(classes.class_size(c), conjugates.size());
    for (const Permutation& g : conjugates) {
      EXPECT_EQ(classes.class_of(g), c);
      for (const int k : {-1, 2, 3}) EXPECT_EQ(classes.class_of(pow(g, k)), classes.power(c, k));
    }
    EXPECT_EQ(classes.is_rational(c), classes.element_order(c) != 7);
  }
  EXPECT_THROW(classes.class_of(Permutation::parse("(1,2)")), DomainError);
}

TEST(Conjugacy, SearchAgreesWithListing) {
  for (const PermutationGroup& group :
       {mathieu_twelve(), generated_by_cycles({"(1,4)(2,3)(5,12,8,11,6,9)(7,10)", "(1,5,9)(2,6,10)(3,8,11,4,7,12)"}),
        generated_by_cycles({"(1,2,3)(8,9)", "(1,2,3,4,5,6,7)", "(8,9,10,11)"})}) {
    const groups::ClassIndex index(group);
    for (std::size_t c = 0; c < index.class_count(); ++c) {
      const groups::ConjugacySearch search(group, index.representative(c));
      const auto& centralizer = search.centralizer();
      EXPECT_EQ(centralizer.order * index.class_size(c), group.order());
      for (const Permutation& g : centralizer.generators)
        EXPECT_EQ(index.representative(c).conjugated(g), index.representative(c));
      for (std::size_t d = 0; d < index.class_count(); ++d) {
        const Permutation other = index.representative(d).conjugated(group.chain().element(1000 + 37 * d));
        EXPECT_EQ(search.is_conjugate(other.images()), c == d);
        if (c != d) continue;
        EXPECT_EQ(index.representative(c).conjugated(search.conjugator(other).value()), other);
      }
    }
  }
}

TEST(Conjugacy, LargeGroupsAreNotListed) {
  // There are 77 partitions of 12; of those of 13, 52 are even and 3 have distinct odd parts.
  EXPECT_EQ(ConjugacyClasses(generated_by_cycles({"(1,2,3,4,5,6,7,8,9,10,11,12)", "(1,2)"})).size(), 77U);
  EXPECT_EQ(ConjugacyClasses(generated_by_cycles({"(1,2,3,4,5,6,7,8,9,10,11,12,13)", "(1,2,3)"})).size(), 55U);
}

TEST(Conjugacy, ProductsOfClassesMatchProductsOfElements) {
  const ConjugacyClasses classes(mathieu_twelve());
  std::set<Permutation> involutions;
  for (int i = 0; i < 95040; ++i)
    involutions.insert(classes.representative(1).conjugated(classes.group().chain().element(i)));
  groups::ClassProducts products(classes);
  for (std::size_t c = 1; c < classes.size(); ++c) {
    std::vector<std::uint64_t> expected(classes.size());
    for (const Permutation& x : involutions) ++expected[classes.class_of(x * classes.representative(c))];
    EXPECT_EQ(products.counts(c, 1), expected);
  }
}

TEST(Conjugacy, TrivialGroup) {
  const ConjugacyClasses classes{PermutationGroup()};
  EXPECT_EQ(classes.size(), 1U);
  EXPECT_EQ(classes.power(0, -3), 0U);
}

}  // namespace
}  // namespace lozenge
