// These stand outside the library's namespace, as a script does.
#include <gtest/gtest.h>

#include <array>
#include <map>
#include <ranges>
#include <span>
#include <sstream>

#include "lozenge/scalars/coefficient.hpp"

#define LOZENGE_SCRIPT                   \
  using namespace lozenge;               \
  using lozenge::operator<<;             \
  template <class T>                     \
  std::string streamed(const T& value) { \
    std::ostringstream out;              \
    out << value;                        \
    return out.str();                    \
  }

namespace plain_script {
LOZENGE_SCRIPT

TEST(Streams, TakeListsOptionalsAndPairs) {
  EXPECT_EQ(streamed(std::vector<std::size_t>{1, 2, 1}), "1, 2, 1");
  EXPECT_EQ(streamed(std::vector<Coefficient>{parameter("q") + 1, 2}), "q + 1, 2");
  EXPECT_EQ(streamed(std::vector<std::string>{"x", "y"}), "x, y");
  EXPECT_EQ(streamed(std::vector<Integer>{}), "none");
  EXPECT_EQ(streamed(std::vector<std::vector<std::size_t>>{{1}, {}, {0, 2}}), "[1]\n[]\n[0, 2]");
  EXPECT_EQ(streamed(std::array<Rational, 3>{0, Rational(1, 2), 0}), "0, 1/2, 0");
  EXPECT_EQ(streamed(std::optional<Integer>(6)), "6");
  EXPECT_EQ(streamed(std::optional<std::vector<Integer>>({1, 2})), "1, 2");
  EXPECT_EQ(streamed(std::optional<std::string>()), "nothing");
  EXPECT_EQ(streamed(std::pair<std::size_t, std::vector<Integer>>(1, {2, 3})), "(1, [2, 3])");
  EXPECT_EQ(streamed(std::map<Integer, Integer>{{1, 1}, {2, 3}}), "(1, 1)\n(2, 3)");
  EXPECT_EQ(streamed(std::string("as it is")), "as it is");
}

TEST(Streams, PairsAreListsInJson) {
  std::string written = json(std::map<Integer, Integer>{{1, 1}, {2, 3}});
  std::erase_if(written, [](char c) { return c == ' ' || c == '\n'; });
  EXPECT_EQ(written, "[[1,1],[2,3]]");
}

template <class T>
concept Streams = requires(std::ostream& out, const T& value) {
  out << value;
};
static_assert(Streams<std::span<const Coefficient>> && !Streams<std::vector<double>>);
}  // namespace plain_script

namespace script_with_functions {
std::ostream& operator<<(std::ostream& out, const std::vector<lozenge::Integer>& /*list*/) { return out << "exact"; }
std::ostream& operator<<(std::ostream& out, std::span<const std::size_t> /*list*/) { return out << "converted"; }
LOZENGE_SCRIPT

TEST(Streams, YieldToAScriptsFunctions) {
  EXPECT_EQ(streamed(std::vector<Integer>{1}), "exact");
  EXPECT_EQ(streamed(std::vector<std::size_t>{1}), "converted");
  EXPECT_EQ(streamed(std::vector<Rational>{1}), "1");
}
}  // namespace script_with_functions

namespace script_with_templates {
template <std::ranges::sized_range Range>
requires std::same_as<typename Range::value_type, lozenge::Integer> std::ostream& operator<<(std::ostream& out,
                                                                                             const Range& /*list*/) {
  return out << "range";
}
template <class Stream, class T>
Stream& operator<<(Stream& out, const std::optional<T>& /*value*/) {
  out << "optional";
  return out;
}
LOZENGE_SCRIPT

TEST(Streams, YieldToAScriptsTemplates) {
  EXPECT_EQ(streamed(std::vector<Integer>{1}), "range");
  EXPECT_EQ(streamed(std::optional<Integer>(1)), "optional");
}
}  // namespace script_with_templates

#undef LOZENGE_SCRIPT
