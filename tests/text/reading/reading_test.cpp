#include <gtest/gtest.h>

#include "messages.hpp"
#include "text/reading/csv.hpp"
#include "text/reading/expression.hpp"
#include "text/reading/json_reader.hpp"
#include "text/reading/statements.hpp"

namespace lozenge::detail {
namespace {

using namespace std::string_literals;

Span span_of(const std::string& bytes) { return Span::from_text(bytes, "f"); }

std::string shape(const Expression& expression) {
  const std::vector<std::string> heads{"", "", "+", "-", "*", "/", "^", "[]", ""};
  if (expression.operands.empty()) return expression.text;
  std::string result = "(" + heads[static_cast<std::size_t>(expression.kind)] + expression.text;
  for (const Expression& operand : expression.operands) result += " " + shape(operand);
  return result + ")";
}

std::string parsed(const std::string& text,
                   const std::vector<std::string>& names = {"x", "y", "q", "x1", "x2", "lambda"}) {
  return shape(parse_expression(span_of(text), Names(names)));
}

std::vector<std::vector<std::string>> csv_rows(const std::string& text) {
  std::vector<std::vector<std::string>> rows;
  read_csv(span_of(text), [&](const std::vector<CsvCell>& row) {
    rows.emplace_back();
    for (const CsvCell& cell : row) rows.back().push_back(cell.text);
  });
  return rows;
}

TEST(Source, DecodesEveryEncodingAlike) {
  for (const std::string& bytes :
       {"é\nb"s, "\xef\xbb\xbfé\r\nb"s, "\xe9\rb"s, "e\u0301\u2028b"s, "\xff\xfe\xe9\0\n\0b\0"s, "\0\xe9\0\n\0b"s,
        "\xff\xfe\0\0\xe9\0\0\0\n\0\0\0b\0\0\0"s}) {
    EXPECT_EQ(span_of(bytes).view(), "é\nb");
  }
  EXPECT_THAT([] { span_of("ab\ncd\0"s); }, fails_with("f:2: this is not plain text"));
}

TEST(Source, AFailureShowsItsPlace) {
  EXPECT_THAT([] { span_of("one\nλ two\n").sub(7, 3).fail("wrong"); }, fails_with("f:2:3: wrong\n  λ two\n    ^^^"));
  EXPECT_EQ(suggestion("relatoins", {"generators", "relations"}), "; did you mean 'relations'?");
  EXPECT_EQ(suggestion("zebra", {"generators", "relations"}), "");
}

TEST(Parser, KnowsPrecedence) {
  EXPECT_EQ(parsed("-x^2 + 3*y/2"), "(+ (- (^ x 2)) (* 3 y (/ 2)))");
  EXPECT_EQ(parsed("q**-1*[x, y]"), "(* (^ q (- 1)) ([] x y))");
  EXPECT_EQ(parsed("E(3) - zeta(4)"), "(+ (zeta 3) (- (zeta 4)))");
  EXPECT_EQ(parsed("E(3)", {"E"}), "(* E 3)");
}

TEST(Parser, ReadsPaperPdfAndLatexAlike) {
  const std::string plain = parsed("lambda*q^-1*x1*x2^2 - y");
  for (const char* text : {"lambda q^{-1}x1x2^2 - y", "λ·q⁻¹·x₁·x₂²\u00a0−\u00a0y",
                           "$\\lambda q^{-1} x_{1}x_{2}^{2} - y$", "\\lambda\\,q^(-1) \\cdot x_1x_2^2 – 𝑦"}) {
    EXPECT_EQ(parsed(text), plain) << text;
  }
  EXPECT_EQ(parsed("\\frac{1}{2}"), parsed("1/2"));
  EXPECT_EQ(parsed("\\frac12"), parsed("1/2"));
  EXPECT_EQ(parsed("x - ¾y"), parsed("x - \\frac{3}{4}y"));
  EXPECT_EQ(parsed("\\zeta_{3}x"), parsed("zeta(3)*x"));
  EXPECT_EQ(parsed("xy^2"), "(* x (^ y 2))");
}

TEST(Parser, ReadsAnticommutatorsDaggersAndFonts) {
  for (const char* text : {"{x, y}", "\\{x,y\\}", "\\left\\{ \\mathrm{x}, \\mathbf{y} \\right\\}"}) {
    EXPECT_EQ(parsed(text), parsed("x*y + y*x")) << text;
  }
  for (const char* text : {"a₁†a₁", "a_1^\\dagger a_1", "a^{\\dagger}_{1}a_{1}"}) {
    EXPECT_EQ(parsed(text, {"a1", "a1†"}), "(* a1† a1)") << text;
  }
  EXPECT_EQ(parsed("{a^{\\dagger}}^{2}", {"a†"}), "(^ a† 2)");
  EXPECT_THAT([] { parsed("\\frac{1,5}{2}"); }, fails_with("'}' is missing"));
  std::string nested = "x";
  for (int i = 0; i < 40; ++i) nested = "{" + nested + ", y}";
  EXPECT_THAT([&] { parsed(nested); }, fails_with("limit"));
}

TEST(Parser, NeverGuesses) {
  EXPECT_THAT([] { parsed("abc", {"a", "ab", "bc", "c"}); }, fails_with("reads as 'a*bc' and as 'ab*c'"));
  EXPECT_THAT([] { parsed("x^2^3"); }, fails_with("ambiguous"));
  EXPECT_THAT([] { parsed("1½"); }, fails_with("ambiguous"));
  EXPECT_THAT([] { parsed("y 2"); }, fails_with("operator is missing"));
  EXPECT_THAT([] { parsed("y2"); }, fails_with("not declared"));
  EXPECT_THAT([] { parsed("lamda"); }, fails_with("did you mean 'lambda'"));
  EXPECT_THAT([] { parsed("(x + y]"); }, fails_with("')' is missing"));
  EXPECT_THAT([] { parsed("x +"); }, fails_with("ends too soon"));
}

TEST(Parser, NestsAThousandDeep) {
  EXPECT_EQ(parsed(std::string(1000, '(') + "x" + std::string(1000, ')')), "x");
  EXPECT_THAT([] { parsed(std::string(1001, '(') + "x" + std::string(1001, ')')); }, fails_with("nested too deeply"));
}

TEST(Csv, ReadsWhatSpreadsheetsSave) {
  const std::vector<std::vector<std::string>> table{{"", "(1,2)", "b\"c"}, {"x", "y"}};
  EXPECT_EQ(csv_rows(",\"(1,2)\",\"b\"\"c\"\n,,\nx, y ,\n"), table);
  EXPECT_EQ(csv_rows(";(1,2);b\"c\r\n\r\nx;y"), table);
  EXPECT_EQ(csv_rows("sep=|\n|(1,2)|b\"c\nx|y"), table);
  EXPECT_THAT([] { csv_rows("a,\"b\n"); }, fails_with("f:1:3: this quote is never closed"));
}

TEST(Csv, ACellIsNoFormulaAndReadsBack) {
  for (const std::string text : {"=1+1", "-i", "@x", "+", "'=a", "a,b", "\"", "-1"}) {
    const std::string cell = csv_cell(text);
    EXPECT_TRUE(text == "-1" || cell.find_first_of("=+-@") != (cell[0] == '"' ? 1U : 0U)) << cell;
    EXPECT_EQ(csv_rows("k," + cell + ",k"), (std::vector<std::vector<std::string>>{{"k", text, "k"}}));
  }
}

TEST(JsonReader, KeepsNumbersExactAndPlacesFaults) {
  const auto members = JsonValue::parse(span_of(R"({"a": [0.1, "x,]\"", []], "b": null})")).members("the file");
  ASSERT_EQ(members.size(), 2U);
  const std::vector<JsonValue> items = members[0].second.items("a");
  ASSERT_EQ(items.size(), 3U);
  EXPECT_EQ(items[0].str(), "0.1");
  EXPECT_EQ(items[1].str(), "x,]\"");
  EXPECT_TRUE(items[2].items("a").empty());
  EXPECT_THAT([] { JsonValue::parse(span_of("[1,\n 2,]")); }, fails_with("f:2:4: this is not JSON"));
  EXPECT_THAT([] { JsonValue::parse(span_of("")); }, fails_with("this is not JSON"));
}

TEST(Statements, GoOnAcrossEachSpellingOfAnArrow) {
  for (const std::string arrow : {"->", "−>", "→", "↦", "⟶", "\\to", "\\rightarrow", "\\mapsto", "\\longmapsto"}) {
    for (const std::string& text : {"x " + arrow + "\ny", "x\n" + arrow + " y"}) {
      const std::vector<Span> found = statements(span_of(text), Names({"x"s, "y"s}), Listing::relations);
      ASSERT_EQ(found.size(), 1U) << text;
      const auto sides = sides_of_arrow(found.front());
      ASSERT_TRUE(sides) << text;
      EXPECT_EQ(sides->first.str() + sides->second.str(), "xy");
    }
  }
}

}  // namespace
}  // namespace lozenge::detail
