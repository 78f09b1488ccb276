#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <random>
#include <set>

#include "groups/presented/faithful_action.hpp"
#include "groups/presented/knuth_bendix.hpp"
#include "lozenge/groups/presented_group.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

using groups::ToddCoxeter;
using testing::HasSubstr;

constexpr const char* kHigman = "<a, b, c, d | a^b = a^2, b^c = b^2, c^d = c^2, d^a = d^2>";

PresentedGroup presented(const std::string& text) { return PresentedGroup(GroupPresentation::parse(text)); }

std::string order_text(const std::string& presentation) { return text(presented(presentation).order()); }

/// Joined pairs have a product of order 3, and the others commute.
std::string simply_laced_coxeter(int rank, const std::set<std::pair<int, int>>& joined) {
  std::string generators;
  std::string relators;
  for (int i = 1; i <= rank; ++i) {
    const std::string s = "s" + std::to_string(i);
    generators += s + " ";
    relators += s + "^2,";
    for (int j = 1; j < i; ++j)
      relators += "(" + s + "*s" + std::to_string(j) + (joined.contains({j, i}) ? ")^3," : ")^2,");
  }
  return "<" + generators + "|" + relators + ">";
}

SyllableWord random_reduced_word(std::mt19937& random, const FreeGroup& group, std::size_t length) {
  std::vector<Syllable> letters(length);
  for (Syllable& letter : letters) letter = {random() % group.rank(), random() % 2 == 0 ? 1 : -1};
  return SyllableWord(group, letters);
}

TEST(PresentedGroups, CosetEnumerationAndKnuthBendixAgree) {
  std::mt19937 random(4);
  int compared = 0;
  int nonabelian = 0;
  for (int trial = 0; trial < 250; ++trial) {
    const FreeGroup free = FreeGroup::on(trial % 4 == 0 ? "a b c" : "a b");
    std::vector<SyllableWord> relators;
    for (std::size_t g = 0; g < free.rank(); ++g) {
      relators.push_back(pow(free.generator(g), 2 + random() % 4));
      relators.push_back(pow(random_reduced_word(random, free, 2 + random() % 4), 2 + random() % 2));
    }
    const GroupPresentation presentation(free, relators);
    SCOPED_TRACE(text(presentation));
    const auto table = std::make_shared<const groups::RelatorTable>(presentation);
    ToddCoxeter hlt(table, {}, ToddCoxeter::Strategy::hlt, 3000);
    ToddCoxeter felsch(table, {}, ToddCoxeter::Strategy::felsch, 3000);
    if (hlt.run(1 << 30) != ToddCoxeter::State::closed || felsch.run(1 << 30) != ToddCoxeter::State::closed) continue;
    const CosetTable cosets = hlt.table();
    ASSERT_TRUE(cosets == felsch.table());
    for (const SyllableWord& relator : relators) {
      ASSERT_TRUE(groups::image_of(relator.expression(), free, cosets.action).is_identity());
    }
    groups::KnuthBendix rules(table);
    ASSERT_TRUE(rules.try_to_finish(rewriting::Completion::serious_effort));
    ASSERT_EQ(rules.order().finite, cosets.index);

    const PresentedGroup group(presentation);
    ASSERT_EQ(group.order().finite, cosets.index);
    const SyllableWord word = random_reduced_word(random, free, 30);
    EXPECT_EQ(group.normal_form(word.expression()), rules.reduce(word));
    EXPECT_EQ(group.element_order(word.expression()).value().finite,
              groups::image_of(word.expression(), free, cosets.action).order());
    ++compared;
    nonabelian += group.is_abelian() == Truth::no ? 1 : 0;
  }
  EXPECT_GT(compared, 100);
  EXPECT_GT(nonabelian, 30);
}

TEST(PresentedGroups, HaveTheirPublishedOrders) {
  EXPECT_EQ(order_text("<a, b | a^2, b^3, (a*b)^11, [a,b]^6, (a*b*a*b*a*b^-1)^6, [a,b*a*b]^5>"), "95040");
  EXPECT_EQ(order_text("<a, b | a^2, b^3, (a*b)^7, [a,b]^8>"), "10752");
  EXPECT_EQ(order_text("<a, b, c | a^b = a^2, b^c = b^2, c^a = c^2>"), "1");
  EXPECT_EQ(order_text(simply_laced_coxeter(8, {{1, 3}, {2, 4}, {3, 4}, {4, 5}, {5, 6}, {6, 7}, {7, 8}})), "696729600");
  EXPECT_EQ(order_text("<a, b | a^1000000000000, b^6, [a,b]>"), "6000000000000");
  EXPECT_EQ(order_text("<a, b, c, d, e | ab = c, bc = d, cd = e, de = a, ea = b>"), "11");
  EXPECT_EQ(order_text("<a, b | (ab)^2 = a^3 = b^5>"), "120");
  EXPECT_EQ(order_text("< | >"), "1");
}

TEST(PresentedGroups, ActOnFewPoints) {
  const FiniteGroup group = presented("<a, b | a^2, b^3, (a*b)^7, [a,b]^7>").finite_group();
  EXPECT_LT(group.action().degree(), 100);
  EXPECT_EQ(PermutationGroup(group.generators()).order(), 1092);
}

TEST(PresentedGroups, AreInfiniteOnlyWithAProof) {
  for (const char* infinite : {"<a, b | a^2, b^3, (a*b)^101>", "<a, b, c | a^2, b^3, c^7, a*b*c>",
                               "<a, b | a^3, b^3, (a*b)^3>", "<a, b | a^2, b^2>"}) {
    EXPECT_TRUE(presented(infinite).order().is_infinite()) << infinite;
    EXPECT_FALSE(presented(infinite).order().proof.empty());
    EXPECT_THROW(presented(infinite).finite_group(), DomainError);
  }
  const RunScope scope({.seconds = 0.1});
  EXPECT_THROW(presented(kHigman).order(), Stopped);
}

TEST(PresentedGroups, GoOnAfterBeingStopped) {
  const PresentedGroup group = presented("<a, b | a^2, b^3, (a*b)^7, [a,b]^8>");
  {
    std::stop_source stop;
    stop.request_stop();
    const RunScope scope({.stop = stop.get_token()});
    EXPECT_THROW(group.order(), Stopped);
  }
  EXPECT_EQ(group.order().finite, 10752);
}

TEST(LowIndexSubgroups, OfTheModularGroupAreCountedAsPublished) {
  std::vector<int> counts(10);
  for (const CosetTable& table : low_index_subgroups(GroupPresentation::parse("<a, b | a^2, b^3>"), 10)) {
    ++counts[table.index - 1];
  }
  EXPECT_THAT(counts, testing::ElementsAre(1, 1, 2, 2, 1, 8, 6, 7, 14, 27));  // OEIS A121350
  EXPECT_EQ(low_index_subgroups(GroupPresentation::parse("<a, b | a^2, b^3, (a*b)^5>"), 60).size(), 9);
}

TEST(LowIndexSubgroups, OfTheTriangleGroupMapOntoZFirstAtIndex28) {
  const GroupPresentation group = GroupPresentation::parse("<a, b | a^2, b^3, (a*b)^7>");
  std::set<std::size_t> indices;
  for (const CosetTable& table : low_index_subgroups(group, 28)) {
    if (SubgroupPresentation(group, table).presentation().abelianization().free_rank() > 0) indices.insert(table.index);
  }
  EXPECT_THAT(indices, testing::ElementsAre(28));
}

TEST(SubgroupPresentations, DefineTheSubgroup) {
  const GroupPresentation group = GroupPresentation::parse("<a, b | a^2, b^3, (a*b)^7, [a,b]^4>");
  for (const CosetTable& table : low_index_subgroups(group, 24)) {
    const SubgroupPresentation subgroup(group, table);
    EXPECT_EQ(enumerate_cosets(subgroup.presentation()).index * table.index, 168);
    const std::vector<SyllableWord> generators = subgroup.generators();
    EXPECT_TRUE(enumerate_cosets(group, generators) == table);
    for (std::size_t s = 0; s < generators.size(); ++s) {
      EXPECT_EQ(subgroup.rewrite(generators[s]), subgroup.presentation().free_group().generator(s));
    }
  }
  EXPECT_THROW(enumerate_cosets(group, {}, 100), Undecided);
}

std::string solved_word(const std::string& presentation, const std::string& word) {
  const PresentedGroup group = presented(presentation);
  const GroupExpression element = group.free_group().parse(word);
  return text(group.normal_form(element)) + " of order " + text(group.element_order(element));
}

TEST(WordProblem, InProductsOfCyclicGroups) {
  EXPECT_EQ(solved_word("<a, b | a^2, b^3>", "a*b^5*a^3"), "a*b^-1*a of order 3");
  EXPECT_EQ(solved_word("<a, b | a^2, b^4>", "b*a*b^2*a*b^3"), "b*a*b^2*a*b^-1 of order 2");
  EXPECT_EQ(solved_word("<a, b | a^2, b^4>", "b*a*b"), "b*a*b of order infinite");
  EXPECT_EQ(solved_word("<a, b | [a,b]>", "(b*a)^(10^12)*a"), "a^1000000000001*b^1000000000000 of order infinite");
  EXPECT_EQ(solved_word("<a, b | a^4, b^6, a*b = b*a>", "b^2*a^3"), "a^-1*b^2 of order 12");
}

// The Baumslag-Solitar group BS(1, 2), where completion in this order does not end. It is torsion-free.
TEST(WordProblem, WithoutACompleteSystem) {
  const PresentedGroup group = presented("<a, t | t^-1*a*t = a^2>");
  const auto element = [&](const std::string& word) { return group.free_group().parse(word); };
  EXPECT_EQ(text(group.normal_form(element("t^-1*a*t*a"))), "a^3");
  EXPECT_EQ(text(group.normal_form(element("t^-1*a^2*t"))), "a^4");
  EXPECT_TRUE(group.element_order(element("t*a")).value().is_infinite());
}

TEST(WordProblem, InATriangleGroup) {
  EXPECT_EQ(solved_word("<a, b | a^2, b^3, (a*b)^7>", "(a*b)^8"), "a*b of order 7");
  EXPECT_EQ(solved_word("<a, b | a^2, b^3, (a*b)^7>", "a*b^4*a*b^2"), "a*b*a*b^-1 of order infinite");
}

TEST(PresentedGroup, OrderFromACyclicSubgroupWithNoFaithfulAction) {
  EXPECT_EQ(order_text("<a, b | a^100003, b^3, a^b = a^7120>"), "300009");
  EXPECT_EQ(order_text("<a, b | a^100003, b^42, a^b = a^7120>"), "4200126");
  EXPECT_EQ(order_text("<a, b | a^65536, b^2 = a^32768, a^b = a^-1>"), "131072");
  EXPECT_EQ(order_text("<a, b, c | b^a = b^2, c^b = c^3, a^c = a^4>"), "210");
  EXPECT_EQ(order_text("<b, c, a | b^a = b^2, c^b = c^4, a^c = a^3>"), "234");
}

TEST(PresentedGroup, MetacyclicGroupsAgreeWithPlainEnumeration) {
  std::mt19937 random(14);
  for (int trial = 0; trial < 60; ++trial) {
    const auto number = [&](unsigned most) { return std::to_string(2 + random() % most); };
    std::string given = "<a, b | a^" + number(60);
    given += ", b^" + number(5);
    given += " = a^" + number(30);
    given += ", a^b = a^-" + number(20) + ">";
    const PresentedGroup group = presented(given);
    const std::vector<Permutation> action = group.finite_group().generators();
    EXPECT_EQ(group.order().finite, Integer(enumerate_cosets(group.presentation()).index)) << given;
    EXPECT_EQ(group.order().finite, PermutationGroup(action).order()) << given;
    for (const SyllableWord& relator : group.presentation().relators()) {
      EXPECT_TRUE(groups::image_of(relator.expression(), group.free_group(), action).is_identity()) << given;
    }
  }
}

TEST(WordProblem, InAbelianPresentations) {
  EXPECT_EQ(solved_word("<x, y | [x,y], x^300*y^500>", "x^3*y^5"), "x^3*y^5 of order 100");
  EXPECT_EQ(solved_word("<x, y | [x,y], x^300*y^500>", "(x^3*y^5)^(10^20 - 1)"), "x^-3*y^-5 of order 100");
  EXPECT_EQ(solved_word("<x, y | [x,y], (x*y)^200>", "y*x"), "x*y of order 200");
  EXPECT_EQ(solved_word("<x, y, z | [x,y], z = x*y, x^300*y^500>", "x^3*y^5"), "y^2*z^3 of order 100");
  EXPECT_EQ(solved_word("<x, y | [x,y], x^3*y^5>", "x^3"), "x^3 of order infinite");
}

TEST(WordProblem, AbelianWordsAgreeWithTheCayleyGraph) {
  std::mt19937 random(14);
  for (int trial = 0; trial < 30; ++trial) {
    const FreeGroup free = FreeGroup::on("x y z");
    std::vector<SyllableWord> relators =
        GroupPresentation::parse("<x, y, z | [x,y], [x,z], [y,z], x^12, y^8, z^6>").relators();
    relators.push_back(random_reduced_word(random, free, 14));
    const PresentedGroup group{GroupPresentation(free, relators)};
    const FiniteGroup listed = group.finite_group();
    for (int sample = 0; sample < 10; ++sample) {
      const GroupExpression word = random_reduced_word(random, free, 40).expression();
      const Permutation g = groups::image_of(word, free, listed.generators());
      EXPECT_EQ(formula(group.normal_form(word), Style::source).str(), listed.name_of(g));
      EXPECT_EQ(group.element_order(word).value().finite, g.order());
    }
  }
}

TEST(SlowWordProblem, InOtherInfiniteGroups) {
  EXPECT_EQ(solved_word("<a, b | b^-1*a*b = a^-1>", "b*a"), "a^-1*b of order infinite");
  EXPECT_EQ(solved_word("<a, b | b^-1*a*b = a^-1>", "a"), "a of order infinite");
  EXPECT_EQ(solved_word("<a, b | a^2, b^3, (a*b)^7>", "(a*b)^(7*10^20 + 1)"), "a*b of order 7");
  EXPECT_EQ(solved_word("<a, b | a^2, b^3, (a*b)^7>", "[a,b]"), "a*b^-1*a*b of order infinite");
  EXPECT_EQ(solved_word("<a, b | a*b*a = b*a*b>", "b*a*b"), "a*b*a of order infinite");

  const PresentedGroup higman = presented(kHigman);
  const FreeGroup& free = higman.free_group();
  EXPECT_EQ(higman.equal(free.parse("a^(b^2)"), free.parse("a^4")), Truth::yes);
}

}  // namespace
}  // namespace lozenge
