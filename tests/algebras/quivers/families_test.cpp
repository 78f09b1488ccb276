#include <gtest/gtest.h>

#include <algorithm>
#include <random>
#include <set>
#include <tuple>

#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/algebras/quiver_drawing.hpp"
#include "lozenge/algebras/quiver_families.hpp"
#include "lozenge/text/print.hpp"
#include "messages.hpp"

namespace lozenge {
namespace {

// Of Coxeter number h and rank n, the dimension is nh(h + 1)/6.
TEST(QuiverFamilies, PreprojectiveAlgebrasOfDynkinQuiversAreFinite) {
  const std::vector<std::tuple<char, int, int>> types{{'A', 1, 2},  {'A', 5, 6},  {'D', 4, 6},  {'D', 7, 12},
                                                      {'E', 6, 12}, {'E', 7, 18}, {'E', 8, 30}, {'A', 30, 31}};
  for (const auto& [family, rank, h] : types) {
    const Algebra algebra = preprojective_algebra(dynkin_quiver(family, rank), {}, {.characteristic = 2});
    EXPECT_EQ(hilbert(algebra, 2 * Degree{h}).dimension.value, rank * h * (h + 1) / 6) << family << rank;
  }
}

// The sum of the dimensions of the projectives grows linearly with the degree just for the extended Dynkin quivers, and
// the corner at the new vertex is the ring of invariants of the binary polyhedral group.
TEST(QuiverFamilies, ExtendedQuiversGiveKleinianSingularities) {
  const std::vector<std::pair<std::string, Degree>> first_invariants{
      {"~A0", 1}, {"Ã1", 2}, {"A~4", 2}, {"affine D4", 4}, {"D_7^{(1)}", 4}, {"\\tilde{E}_6", 6}, {"\\widetilde E₇", 8},
      {"~e8", 12}};
  for (const auto& [type, first] : first_invariants) {
    const Algebra algebra = preprojective_algebra(parse_quiver(type));
    // In the order chosen, the basis for type D4 is infinite.
    if (type != "affine D4") {
      EXPECT_EQ(hilbert(algebra, 40).gk_dimension.value, 2) << type;
    }
    const Monomial corner = generator("e_0");
    for (Degree d = 1; d <= first; ++d) {
      const auto is_in_corner = [&](const Monomial& word) { return !algebra.reduce(corner * word * corner).is_zero(); };
      EXPECT_EQ(std::ranges::any_of(normal_words(algebra, d), is_in_corner), d == first) << type << " " << d;
    }
  }
  EXPECT_THAT([] { parse_quiver("E9"); }, fails_with("E6, E7 and E8"));
}

// A simple module has a root orthogonal to the weights as its dimension vector (Crawley-Boevey and Holland 1998).
TEST(QuiverFamilies, DeformedPreprojectiveAlgebrasFollowTheRoots) {
  const Quiver quiver = dynkin_quiver('A', 3);
  const auto dimension = [&](const std::string& weights) {
    return hilbert(preprojective_algebra(quiver, parse_vertex_weights(quiver, weights))).dimension.value;
  };
  EXPECT_EQ(dimension("1, 2, 4"), 0);
  EXPECT_EQ(dimension("t, 0, 1"), 1);
  EXPECT_EQ(dimension("t, -t, 1"), 4);
  EXPECT_EQ(dimension("(s, t, -s - t)"), 9);
  EXPECT_THAT([&] { dimension("1, 2"); }, fails_with("there are 3 vertices"));
  EXPECT_EQ(text(arrows(double_quiver(Quiver::parse("a, a': 1 -> 2")))), "a, a'', a', a'''");
}

TEST(QuiverFamilies, NakayamaAlgebrasHaveTheirKupischSeries) {
  std::mt19937 source(3);
  int accepted = 0;
  for (int trial = 0; trial < 300; ++trial) {
    std::vector<std::size_t> series(source() % 4 + 1);
    for (std::size_t& entry : series) entry = source() % 5 + 1;
    EXPECT_EQ(parse_kupisch_series("[" + text(series) + "]"), series);
    bool is_valid = true;
    for (std::size_t i = 0; i < series.size(); ++i)
      is_valid = is_valid && series[i] <= series[(i + 1) % series.size()] + 1;
    if (!is_valid) {
      EXPECT_THAT([&] { nakayama_algebra(series); }, fails_with<DomainError>("no Kupisch series"));
      continue;
    }
    ++accepted;
    const Algebra algebra = nakayama_algebra(series);
    std::vector<std::size_t> found;
    for (const Monomial& vertex : idempotents(*algebra.quiver())) {
      const auto starts_there = [&](const Monomial& word) { return !algebra.reduce(vertex * word).is_zero(); };
      found.push_back(std::ranges::count_if(normal_words(algebra), starts_there));
    }
    EXPECT_EQ(found, series);
  }
  EXPECT_GT(accepted, 100);
}

TEST(QuiverFamilies, IncidenceAlgebrasHaveAnElementForEachComparison) {
  std::mt19937 source(5);
  for (int trial = 0; trial < 60; ++trial) {
    // Random sets, by inclusion.
    std::set<unsigned> sets;
    for (int k = 0; k < 14; ++k) sets.insert(source() % 32);
    std::string chains;
    int comparisons = 0;
    for (const unsigned x : sets) {
      chains += text(x) + "\n";
      for (const unsigned y : sets) {
        if ((x & y) != x) continue;
        ++comparisons;
        if (x != y) chains += source() % 2 == 0 ? text(x) + " < " + text(y) + ";" : text(y) + ">{" + text(x) + "}\n";
      }
    }
    EXPECT_EQ(hilbert(incidence_algebra(parse_poset(chains))).dimension.value, comparisons) << chains;
  }
  // The cube commutes once its six faces do.
  EXPECT_EQ(
      incidence_algebra(parse_poset("0 < {x, y} < xy < 1, 0 < {x, z} < xz < 1, {y, z} < yz < 1")).relations().size(),
      6U);
  EXPECT_THAT([] { parse_poset("a < b < c < a"); }, fails_with("'a' and 'c' are each below the other"));
  EXPECT_THAT([] { parse_poset("a, b < c"); }, fails_with("ambiguous"));
}

TEST(QuiverDrawing, NamesStayText) {
  const Quiver quiver({"}$\\x", "\"]&"}, {{"%", 0, 1}});
  EXPECT_THAT(dot_graph(quiver), testing::HasSubstr(R"(v1 [label="}$\\x"];
  v2 [label="\"]&amp;"];
  v1 -> v2 [label="%"];)"));
  EXPECT_THAT(tikz_picture(quiver), testing::HasSubstr(R"({$\scriptstyle \text{\%}$} (v2);)"));
}

}  // namespace
}  // namespace lozenge
