#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <random>

#include "lozenge/groups/group_presentation.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

GroupExpression random_group_expression(std::mt19937& random, const FreeGroup& group, int depth) {
  const auto part = [&] { return random_group_expression(random, group, depth - 1); };
  switch (depth == 0 ? 0 : random() % 6) {
    case 0:
      return GroupExpression::symbol(group.names()[random() % group.rank()]);
    case 1:
    case 2:
      return pow(part(), static_cast<int>(random() % 9) - 4);
    case 3:
      return commutator(part(), part());
    default:
      return GroupExpression::product({part(), part(), part()});
  }
}

/// Writes the tree out in letters with no cancellation.
void spell_out(const GroupExpression& e, const FreeGroup& group, int sign, std::vector<int>& letters) {
  std::vector<std::pair<GroupExpression, int>> factors;
  if (e.kind() == GroupExpression::Kind::symbol) {
    letters.push_back(sign * static_cast<int>(group.index_of(e.name()) + 1));
  } else if (e.kind() == GroupExpression::Kind::power) {
    factors.assign(*abs(e.exponent()).to_int64(), {e.operands()[0], e.exponent().sign()});
  } else if (e.kind() == GroupExpression::Kind::commutator) {
    factors = {{e.operands()[0], -1}, {e.operands()[1], -1}, {e.operands()[0], 1}, {e.operands()[1], 1}};
  } else {
    for (const GroupExpression& factor : e.operands()) factors.emplace_back(factor, 1);
  }
  if (sign < 0) std::reverse(factors.begin(), factors.end());
  for (const auto& [factor, direction] : factors) spell_out(factor, group, sign * direction, letters);
}

std::vector<int> cancel_slowly(std::vector<int> letters) {
  for (;;) {
    const auto pair = std::adjacent_find(letters.begin(), letters.end(), [](int a, int b) { return a == -b; });
    if (pair == letters.end()) return letters;
    letters.erase(pair, pair + 2);
  }
}

TEST(FreeGroups, TheThreeFormsOfAWordAgree) {
  const FreeGroup group = FreeGroup::on("a b c");
  std::mt19937 random(1);
  for (int trial = 0; trial < 400; ++trial) {
    const GroupExpression x = random_group_expression(random, group, 3);
    const GroupExpression y = random_group_expression(random, group, 2);
    SCOPED_TRACE(text(x) + " and " + text(y));
    std::vector<int> spelled;
    spell_out(x, group, 1, spelled);
    const SyllableWord syllables = group.syllables(x);
    const LetterWord letters = group.letters(x);
    ASSERT_EQ(letters.letters(), cancel_slowly(spelled));
    EXPECT_EQ(group.syllables(letters), syllables);
    EXPECT_EQ(group.syllables(letters.expression()), syllables);
    EXPECT_EQ(syllables.length(), letters.length());
    EXPECT_EQ(group.syllables(group.parse(text(x))), syllables);
    EXPECT_EQ(group.syllables(group.parse(latex(syllables))), syllables);

    EXPECT_EQ(group.letters(syllables * group.syllables(y)), letters * group.letters(y));
    EXPECT_EQ(group.letters(syllables.inverse()), letters.inverse());
    const int n = static_cast<int>(random() % 7) - 3;
    EXPECT_EQ(group.letters(pow(syllables, n)), pow(letters, n));

    const LetterWord core = letters.cyclically_reduced();
    EXPECT_EQ(group.letters(syllables.cyclically_reduced()), core);
    EXPECT_EQ((core * core).length(), 2 * core.length());
    EXPECT_EQ(letters.conjugator() * core * letters.conjugator().inverse(), letters);
  }
}

TEST(FreeGroups, HugeExponentsStayCheapAsSyllables) {
  const FreeGroup group = FreeGroup::on("a, b");
  const SyllableWord word = group.syllables(group.parse("(b*a^3*b^-1)^(10^30)"));
  EXPECT_EQ(text(word), "b*a^3000000000000000000000000000000*b^-1");
  EXPECT_THROW(group.letters(word), LimitError);
  EXPECT_THROW(group.syllables(group.parse("(a*b)^1000000000000")), LimitError);
}

TEST(FreeGroups, AreEqualWithTheSameGeneratorsInAnyOrder) {
  const FreeGroup one = FreeGroup::on("x y");
  const FreeGroup other = FreeGroup::on("y x");
  EXPECT_EQ(one, other);
  EXPECT_EQ(one.generator(0), other.generator(1));
  EXPECT_EQ(text(one.generator(0) * other.generator(0)), "x*y");
  EXPECT_NE(one, FreeGroup::on("x z"));
  EXPECT_THROW(one.generator(0) * FreeGroup::on("x z").generator(0), DomainError);
  EXPECT_FALSE(one.contains(GroupExpression::symbol("z")));
  EXPECT_THROW(FreeGroup::on("x x"), InputError);
}

TEST(GroupPresentations, ReadAsOnPaperAndInLatex) {
  const std::string clean = "<a, b | a^2, b^3, (a*b)^5>";
  for (const char* spelling :
       {"<a,b|a^2=b^3=(ab)^5=1>", "⟨a, b | a², b³, (a·b)⁵⟩", "<a b : a^2 = e; b^3; (a b)^5>",
        "\\langle a, b \\mid a^{2},\\; b^{3}, (ab)^{5} \\rangle", "< a, b |\n a^2\n b^3\n (a*\n b)^5\n>"}) {
    EXPECT_EQ(text(GroupPresentation::parse(spelling)), clean) << spelling;
  }
  EXPECT_EQ(text(GroupPresentation::parse(latex(GroupPresentation::parse(clean)))), clean);
  EXPECT_EQ(text(GroupPresentation::parse("<a, b | a^b = a^2, [a,b]>")), "<a, b | b^-1*a*b*a^-2, a^-1*b^-1*a*b>");
}

TEST(GroupPresentations, ReadAsOtherSystemsWriteThem) {
  for (const char* spelling : {
           "<a,b | a^2=1 \\quad b^3=1 \\qquad (ab)^5=1>",
           "<a and b | a^2=1 b^3=1   (ab)^5=1   (2.1)>",
           "\\[ A_5 \\cong \\left\\langle a, b \\mid a^2 \\quad b^3 \\text{ and } (ab)^5 \\right\\rangle. \\]",
           "G<a,b> := Group< a, b | a^2 = Id(G), $.2^3, (a*b)^5 >; // icosahedral",
           "F := FreeGroup(\"a\",\"b\");; G := F/[F.1^2, F.2^3, (F.1*F.2)^5];;",
           "gap> F := FreeGroup(\"a\",\"b\");;\ngap> b := F.1;; a := F.2;;\ngap> r := [b^2, a^3, (b*a)^5];;\nG := F/r;",
           "F<a,b> := FreeGroup(2);\nG := quo< F | a^2,\n b^3, (a*b)^5 >;",
           "F.<a,b> = FreeGroup()\nG = F / [a^2, b^3, (a*b)^5]",
       }) {
    EXPECT_EQ(text(GroupPresentation::parse(spelling)), "<a, b | a^2, b^3, (a*b)^5>") << spelling;
  }
  const FreeGroup group = FreeGroup::on("a b");
  for (const char* word : {"[a,b,a]", "(a,b,a)", "((a,b),a)", "Comm(Comm(a,b),a)*One(F)"}) {
    EXPECT_EQ(group.parse(word), group.parse("[[a,b],a]")) << word;
  }
}

TEST(GroupPresentations, NameWhatIsWrong) {
  const auto refused = [](const char* presentation, const char* cause) {
    EXPECT_THAT([&] { GroupPresentation::parse(presentation); }, ThrowsMessage<InputError>(HasSubstr(cause)));
  };
  refused("<a, b | a^2", "expected '>'");
  refused("<a, b | a^2    b^3>", "ambiguous");
  refused("F := FreeGroup(2); G := F/[F.3];", "the limit is 2");
  refused("F := FreeGroup(2); G := F/[F.1]; H := G/[G.2];", "after the quotient");
  refused("<a, b | a + b>", "no sums");
  refused("<a, b | 2*a>", "only number");
  refused("<a, b | a = >", "expected a word");
  refused("<a, b | a*c>", "'c'");
  refused("<a, b | (a*b)^100000000>", "syllables");
}

}  // namespace
}  // namespace lozenge
