#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <sstream>

#include "lozenge/support/error.hpp"
#include "lozenge/text/document.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge {
namespace {

using testing::HasSubstr;
using testing::Not;

std::string latex_of_name(const std::string& name) { return notation::name(name, Style::latex).str(); }

TEST(Notation, SetsNamesAsAnAuthorWould) {
  EXPECT_EQ(latex_of_name("x10"), "x_{10}");
  EXPECT_EQ(latex_of_name("lambda"), "\\lambda");
  EXPECT_EQ(latex_of_name("λ2"), "\\lambda_{2}");
  EXPECT_EQ(latex_of_name("x_1_2'"), "x_{1,2}'");
  EXPECT_EQ(latex_of_name("e_alpha"), "e_{\\alpha}");
  EXPECT_EQ(latex_of_name("dx"), "\\mathit{dx}");
}

TEST(Notation, UsersTextStaysText) {
  EXPECT_EQ(latex_of_name("\\input{a}%$_"), "\\text{\\textbackslash{}input\\{a\\}\\%\\$\\_}");
  EXPECT_EQ(json("a\"\\\n\x01\xff"), R"("a\"\\\n\u0001\ufffd")");
  EXPECT_THAT(Document("50% {off}").str(), HasSubstr("\\title{50\\% \\{off\\}}"));
  EXPECT_THAT(latex(Report::verbatim("\\end{flushleft}x")), Not(HasSubstr("\\end{flushleft}x")));
}

TEST(Notation, BracketsOnlyWhereNeeded) {
  using namespace notation;
  const Formula x = name("x", Style::text);
  const Formula difference = sum({negation(x), number(2)});
  EXPECT_EQ(difference.str(), "-x + 2");
  EXPECT_EQ(product({difference, x}, Style::text).str(), "(-x + 2)*x");
  EXPECT_EQ(product({number(-1), difference}, Style::text).str(), "-(-x + 2)");
  EXPECT_EQ(sum({x, product({number(-3), x}, Style::text), difference}).str(), "x - 3*x - x + 2");
  EXPECT_EQ(power(number(-2), number(-1), Style::text).str(), "(-2)^-1");
  EXPECT_EQ(fraction(negation(x), product({number(2), x}, Style::text), Style::text).str(), "-x/(2*x)");
  EXPECT_EQ(product({name("alpha", Style::latex), x, number(2)}, Style::latex).str(), "\\alpha x \\cdot 2");
}

TEST(Report, IsOneResultInThreeFormats) {
  Report result = Report::record();
  result.set("class_count", {}).set("sizes", std::vector{1, 2}).set_data("hidden", true).show("note", "a_b");
  result.set("class_count", 2);
  EXPECT_EQ(json(result), R"({"class_count": 2, "sizes": [1, 2], "hidden": true})");
  EXPECT_EQ(text(result), "class count: 2\nsizes: 1, 2\nnote: a_b");
  EXPECT_THAT(latex(result), HasSubstr("\\textbf{Note:} a\\_b"));
  EXPECT_EQ(text(Report::table({"n", "square"}, {{9, 81}, {10, 100}})), " n  square\n 9      81\n10     100");
}

TEST(Report, ChangingACopyLeavesTheOriginal) {
  const Report original = Report::record().set("a", 1);
  Report copy = original;
  copy.set("a", 2);
  EXPECT_EQ(json(original), R"({"a": 1})");
}

TEST(Report, AStoppedStreamIsClosedAndMarked) {
  const Report result =
      Report::record().set("complete", true).set("items", Report::stream([](const Report::Emit& emit) {
                                                   emit(1);
                                                   throw Stopped(StopReason::request);
                                                 }));
  std::ostringstream out;
  EXPECT_THROW(write(out, result, Format::json), Stopped);
  EXPECT_EQ(out.str(), "{\"items\": [1], \"complete\": false}\n");
}

TEST(Report, LongSumsAreBrokenForThePageAndCutForATerminal) {
  const Report long_sum =
      Report::math([](Style style) { return notation::sum(std::vector(2000, notation::name("x1", style))); });
  std::istringstream lines(latex_display(long_sum));
  std::size_t terms = 0;
  for (std::string line; std::getline(lines, line);) {
    const auto here = static_cast<std::size_t>(std::count(line.begin(), line.end(), 'x'));
    EXPECT_LE(here, 20U);
    terms += here;
  }
  EXPECT_EQ(terms, 2000U);

  std::ostringstream out;
  write(out, long_sum, Format::text, true);
  EXPECT_THAT(out.str(), HasSubstr("left out"));
  EXPECT_LT(out.str().size(), text(long_sum).size() / 2);
}

TEST(Latex, ShortFormulasShareRowsUnlessCommasWouldBlurThem) {
  const auto list = [](const std::vector<std::string>& formulas) {
    std::vector<Report> items;
    items.reserve(formulas.size());
    for (const std::string& each : formulas) items.push_back(Report::symbol(each, each));
    return latex(Report::list(items));
  };
  EXPECT_EQ(list({"a = 1", "-b = (2, 3)"}), "\\begin{alignat*}{2}\n  &a = 1, &\\qquad &{-}b = (2, 3)\n\\end{alignat*}");
  EXPECT_EQ(list({"a, b", "c, d"}), "\\begin{align*}\n  &a, b \\\\\n  &c, d\n\\end{align*}");
  EXPECT_THAT(list({"a = 1", std::string(40, 'b')}), Not(HasSubstr("alignat")));
  EXPECT_THAT(list(std::vector<std::string>(1000, "a = 1")), HasSubstr("\\end{alignat*}\n\\begin{alignat*}{4}"));
}

TEST(Latex, AnElementIsMappedToItsMatrix) {
  const Report one = Report::math([](Style style) { return notation::matrix({{notation::number(1)}}, style); });
  EXPECT_EQ(latex(Report::record().show(Report::name("g"), one)),
            "\\[ g \\mapsto \\begin{pmatrix} 1 \\end{pmatrix} \\]");
}

}  // namespace
}  // namespace lozenge
