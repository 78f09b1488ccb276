#include "lozenge/homology/global_dimension.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>
#include <set>

#include "homology/samples.hpp"
#include "lozenge/algebras/structure.hpp"
#include "lozenge/homology/algebra_info.hpp"

namespace lozenge {
namespace {

const Dimension infinite_dimension{Truth::no};
Dimension exactly(std::size_t n) { return {Truth::yes, Integer(n)}; }
Dimension global_dimension_of(const std::string& text) { return global_dimension(parse_algebra(text)).dimension; }

/// For a cyclic Nakayama algebra with projectives of these lengths. The syzygy of the uniserial module with top i and
/// length l has top i + l, and the length that is left of the projective.
Dimension by_uniserial_modules(const std::vector<std::size_t>& lengths) {
  std::size_t most = 0;
  for (std::size_t simple = 0; simple < lengths.size(); ++simple) {
    std::set<std::pair<std::size_t, std::size_t>> seen;
    for (std::pair<std::size_t, std::size_t> at{simple, 1}; at.second != lengths[at.first];
         at = {(at.first + at.second) % lengths.size(), lengths[at.first] - at.second}) {
      if (!seen.insert(at).second) return infinite_dimension;
    }
    most = std::max(most, seen.size());
  }
  return exactly(most);
}

/// With `disguised`, a second arrow beside the first is a combination of paths, so that the relations are neither
/// monomial nor homogeneous.
std::string nakayama_text(const std::vector<std::size_t>& lengths, bool disguised) {
  const std::size_t n = lengths.size();
  const auto path = [&](std::size_t from, std::size_t length) {
    std::string word;
    for (std::size_t k = 0; k < length; ++k) word += (k == 0 ? "a" : "*a") + std::to_string((from + k) % n + 1);
    return word;
  };
  std::string text = "vertices: 1.." + std::to_string(n) + "\narrows:\n";
  if (disguised) text += "b: 1 -> 2\n";
  for (std::size_t i = 0; i < n; ++i) {
    text += path(i, 1) + ": " + std::to_string(i + 1) + " -> " + std::to_string((i + 1) % n + 1) + "\n";
  }
  text += "relations:\n";
  for (std::size_t i = 0; i < n; ++i) text += path(i, lengths[i]) + "\n";
  return disguised ? text + "b = a1 + " + path(0, n + 1) : text;
}

TEST(GlobalDimension, OfNakayamaAlgebrasFollowsFromTheirUniserialModules) {
  std::mt19937 random(16);
  std::set<Truth> met;
  for (int found = 0; found < 40;) {
    std::vector<std::size_t> lengths(2 + random() % 4);
    for (std::size_t& length : lengths) length = 2 + random() % 5;
    bool is_kupisch_series = true;
    for (std::size_t i = 0; i < lengths.size(); ++i) {
      is_kupisch_series = is_kupisch_series && lengths[i] <= lengths[(i + 1) % lengths.size()] + 1;
    }
    if (!is_kupisch_series) continue;
    ++found;
    const Dimension expected = by_uniserial_modules(lengths);
    met.insert(expected.finite);
    for (const bool disguised : {false, true}) {
      EXPECT_EQ(global_dimension_of(nakayama_text(lengths, disguised)), expected) << nakayama_text(lengths, disguised);
    }
  }
  EXPECT_EQ(met.size(), 2);
}

TEST(GlobalDimension, OfAFiniteDimensionalAlgebraMayBeFinite) {
  EXPECT_EQ(global_dimension(samples::shipped("kronecker")).dimension, exactly(1));
  EXPECT_EQ(Resolution(samples::shipped("beilinson-p2")).global_dimension(), 2);
  // The Auslander algebra of k[x]/(x^3).
  EXPECT_EQ(global_dimension_of("vertices: 1..3\narrows: a: 1 -> 2, b: 2 -> 1, c: 2 -> 3, d: 3 -> 2\n"
                                "relations:\na*b\nc*d = b*a"),
            exactly(2));
  // The triangular matrices of size 2, with no quiver given.
  EXPECT_EQ(global_dimension_of("generators: e, x\nrelations:\ne^2 = e\ne*x = x\nx*e"), exactly(1));
  // Maschke's theorem and its converse.
  for (const std::uint64_t prime : {0, 2, 3, 5}) {
    EXPECT_EQ(global_dimension(samples::shipped("group-algebra-s3", {.characteristic = prime})).dimension,
              prime == 2 || prime == 3 ? infinite_dimension : exactly(0));
  }
}

TEST(GlobalDimension, OfTemperleyLiebAlgebrasIsFiniteUnlessTheLoopIsZero) {
  // They are then quasi-hereditary. With the loop value 1, the blocks on four strands have one and two simple modules.
  const auto four_strands = [](const std::string& loop) {
    return global_dimension_of("generators: a, b, c\nrelations:\na^2 = " + loop + "*a\nb^2 = " + loop +
                               "*b\nc^2 = " + loop + "*c\na*b*a = a\nb*a*b = b\nb*c*b = b\nc*b*c = c\nc*a = a*c");
  };
  EXPECT_EQ(four_strands("3"), exactly(0));
  EXPECT_EQ(four_strands("1"), exactly(2));
  EXPECT_EQ(four_strands("0"), infinite_dimension);
}

TEST(GlobalDimension, OfAClusterTiltedAlgebraWithACycleIsInfinite) {
  // Keller and Reiten (2007). This one has type D4.
  EXPECT_EQ(global_dimension_of("vertices: 1..4\narrows: a: 1 -> 2, b: 2 -> 4, c: 1 -> 3, d: 3 -> 4, f: 4 -> 1\n"
                                "relations:\na*b = c*d\nb*f\nf*a\nd*f\nf*c"),
            infinite_dimension);
}

TEST(GlobalDimension, IsShownToBeInfiniteByHomologyWhereTheCartanMatrixIsInvertible) {
  // The radical has square zero, so each cycle of the quiver goes on for ever. The arrow g only hides the grading.
  const GlobalDimension found =
      global_dimension(parse_algebra("vertices: 1..3\narrows: a: 1 -> 2, b: 2 -> 1, c: 2 -> 3, d: 3 -> 1, g: 1 -> 2\n"
                                     "relations:\na*b\na*c\nb*a\nc*d\nd*a\ng = a + a*b*a"));
  EXPECT_EQ(found.dimension, infinite_dimension);
  EXPECT_TRUE(found.reason.starts_with("HH_")) << found.reason;
}

TEST(GlobalDimension, OfGradedAlgebrasOfInfiniteDimension) {
  EXPECT_EQ(global_dimension(samples::shipped("conifold")).dimension, exactly(3));
  // The ring of a cusp is singular, and is neither monomial nor Koszul.
  EXPECT_EQ(global_dimension_of("generators: x, y\nweights: 2, 3\nrelations:\ny*x = x*y\ny^2 = x^3"),
            infinite_dimension);
  EXPECT_EQ(global_dimension(samples::shipped("sl2")).dimension, Dimension{});
}

TEST(BasicAlgebra, HasTheHochschildCohomologyOfTheOriginal) {
  const std::string s4 = "a^2 = 1\nb^3 = 1\n(a*b)^4 = 1";
  const std::string temperley_lieb = "a^2 = a\nb^2 = b\na*b*a = a\nb*a*b = b";
  for (const Algebra& algebra :
       {samples::presented("a, b", s4, 2), samples::presented("a, b", s4, 3),
        samples::presented("a, b", temperley_lieb), samples::shipped("group-algebra-s3", {.characteristic = 2}),
        parse_algebra("vertices: 1..3\narrows: a: 1 -> 2, b: 2 -> 1, c: 2 -> 3, d: 3 -> 2\n"
                      "relations:\na*b = e_1\nc*d - b*a = -e_2\nd*c = 0")}) {
    const auto dimensions = [](const Algebra& each) {
      return hochschild_cohomology(Resolution(each, {.kind = ResolutionKind::anick}), 3, all_weights).dimensions;
    };
    EXPECT_EQ(dimensions(basic_algebra(algebra).value()), dimensions(algebra));
  }
}

TEST(AlgebraInfo, GrowsAnInvariantAtATime) {
  std::vector<AlgebraInfo> stages;
  const AlgebraInfo info =
      algebra_info(samples::shipped("preprojective-a3"), [&](const auto& so_far) { stages.push_back(so_far); });
  EXPECT_EQ(stages.at(0).dimension, exactly(10));
  EXPECT_EQ(stages.at(0).self_injective, Truth::unknown);
  EXPECT_EQ(info.self_injective, Truth::yes);
  EXPECT_EQ(info.loewy_length, 3);
  EXPECT_EQ(info.global_dimension.dimension, infinite_dimension);
}

}  // namespace
}  // namespace lozenge
