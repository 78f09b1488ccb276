#include <gmock/gmock.h>

#include "lozenge/groups/cosets.hpp"
#include "lozenge/groups/describe_group.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(GroupDescriptions, OfALargeProductFollowFromItsFactors) {
  Report result = Report::record();
  describe_group(read_group_or_product("C1000000007xS3"), result);
  EXPECT_EQ(text(*result.find("order")), "6000000042");
  EXPECT_EQ(text(*result.find("class_count")), "3000000021");
  EXPECT_EQ(text(*result.find("derived_series")), "6000000042, 3, 1");
  EXPECT_EQ(LargeProduct({Integer(1), finite_group("A5")}).derived_orders(), std::vector<Integer>{60});
  EXPECT_THROW(LargeProduct({Integer(0), finite_group("S3")}).definition(), LimitError);
  EXPECT_THROW(LargeProduct({Integer(-2), Integer(3)}), DomainError);
  EXPECT_THROW(group_definition(read_group_or_product("ZxS3")), InputError);
}

TEST(GroupDescriptions, ShowTheAbelianQuotientBeforeTheOrder) {
  std::vector<std::string> orders;
  const auto keep = [&](const Report& so_far) { orders.push_back(json(*so_far.find("order"))); };
  Report result = Report::record();
  describe_group(parse_group("<a, b | a^2, b^3, (a*b)^3>"), result, {.summary = true, .on_progress = keep});
  EXPECT_THAT(orders, testing::ElementsAre(HasSubstr("null"), HasSubstr("12")));
  EXPECT_EQ(text(*result.find("abelian_invariants")), "3");
  EXPECT_EQ(result.find("class_count"), nullptr);
}

TEST(GroupDescriptions, EachFormOfAGroupPrints) {
  const FiniteGroup group = finite_group("(1,2,3), (1,2)");
  EXPECT_EQ(text(group), "order: 6\ngenerators:\n  a: (1,2,3)\n  b: (1,2)");
  EXPECT_EQ(text(group.action()), "degree: 3\norder: 6\ngenerators:\n  (1,2,3)\n  (1,2)");
  EXPECT_EQ(text(MatrixGroup({Matrix::parse("[[1,1],[0,1]]")})), "dimension: 2\ngenerators:\n  a: [[1, 1], [0, 1]]");
  const GroupPresentation cyclic = GroupPresentation::parse("<a | a^2>");
  EXPECT_EQ(text(PresentedGroup(cyclic)), "<a | a^2>");
  EXPECT_EQ(text(enumerate_cosets(cyclic)), "index: 2\naction:\n  (1,2)");
  EXPECT_THAT(text(LargeProduct({Integer(0), Integer(2)})), HasSubstr("order: infinite"));
}

TEST(GroupElementReaders, NameTheSourceInErrors) {
  const PresentedGroup free(GroupPresentation::parse("<a, b | >"));
  EXPECT_EQ(text(parse_group_element(free, "a/b")), "a*b^-1");
  EXPECT_EQ(parse_group_element(finite_group("S4"), "(1,2,3)^2"), Permutation::parse("(1,3,2)"));
  EXPECT_THAT([&] { parse_group_element(free, SourceText("a*c", "--word")); },
              ThrowsMessage<InputError>(HasSubstr("--word:1:3")));
}

}  // namespace
}  // namespace lozenge
