#include "groups/word_reader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <initializer_list>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "scalars/evaluate.hpp"
#include "text/expression.hpp"

namespace lozenge::groups {
namespace {

using detail::Expression;
using detail::Span;
using Spellings = std::initializer_list<std::string_view>;

bool mentions_name(const Expression& expression) {
  return expression.kind == Expression::Kind::name ||
         std::any_of(expression.operands.begin(), expression.operands.end(), mentions_name);
}

GroupExpression to_group_expression(const Expression& expression) {
  checkpoint();
  const auto operand = [&](std::size_t i) { return to_group_expression(expression.operands[i]); };
  switch (expression.kind) {
    case Expression::Kind::name:
      return GroupExpression::symbol(expression.text);
    case Expression::Kind::number:
      if (expression.text != "1") expression.span.fail("the only number in a group is 1, the identity");
      return {};
    case Expression::Kind::product: {
      std::vector<GroupExpression> factors;
      for (const Expression& factor : expression.operands) {
        if (factor.follows_divisor) factor.span.fail("it is unclear whether this factor divides; add * or brackets");
        factors.push_back(to_group_expression(factor));
      }
      return GroupExpression::product(factors);
    }
    case Expression::Kind::reciprocal:
      return operand(0).inverse();
    case Expression::Kind::power: {
      const Expression& exponent = expression.operands[1];
      if (!mentions_name(exponent)) return pow(operand(0), detail::evaluate_integer(exponent));
      const GroupExpression by = operand(1);
      return GroupExpression::product({by.inverse(), operand(0), by});
    }
    case Expression::Kind::commutator:
      return commutator(operand(0), operand(1));
    case Expression::Kind::call:
      expression.span.fail("a word in a group has no scalars");
    default:
      expression.span.fail("a group has no sums or signs; write an inverse as a^-1");
  }
}

std::optional<Span> without_prefix(const Span& text, Spellings prefixes) {
  for (const std::string_view prefix : prefixes) {
    if (text.view().starts_with(prefix)) return text.sub(prefix.size()).trimmed();
  }
  return std::nullopt;
}

std::optional<Span> without_suffix(const Span& text, Spellings suffixes) {
  for (const std::string_view suffix : suffixes) {
    if (text.view().ends_with(suffix)) return text.sub(0, text.size() - suffix.size()).trimmed();
  }
  return std::nullopt;
}

/// Without LaTeX's spaces at either end.
Span tightened(Span text) {
  const Spellings spaces{"\\,", "\\;", "\\:", "\\!", "\\ ", "\\quad", "~"};
  while (const auto rest = without_prefix(text, spaces)) text = *rest;
  while (const auto rest = without_suffix(text, spaces)) text = *rest;
  return without_suffix(text, {"\\"}).value_or(text);  // what trimming left of "\ "
}

/// Commas and semicolons separate relations. So does a line end, unless an operator shows that the relation goes on.
std::vector<Span> relation_items(const Span& list) {
  constexpr std::string_view operators = "*/^=";
  std::vector<Span> items;
  for (const Span& piece : list.items(",;")) {
    bool first = true;
    for (const Span& line : piece.items("\n")) {
      const bool goes_on = !first && (operators.find(line.view().front()) != std::string_view::npos ||
                                      operators.find(items.back().view().back()) != std::string_view::npos);
      if (goes_on) {
        items.back() = items.back().through(line);
      } else {
        items.push_back(line);
      }
      first = false;
    }
  }
  return items;
}

SyllableWord read_side(const Span& text, const detail::Names& names, const FreeGroup& group) {
  if (text.empty()) text.fail("expected a word");
  if (text.view() == "e" && !names.find("e")) return group.identity();
  try {
    return group.syllables(read_word(text, names));
  } catch (const LimitError& error) {
    text.fail(error.what());
  }
}

}  // namespace

GroupExpression read_word(const Span& text, const detail::Names& names) {
  return to_group_expression(detail::parse_expression(text, names));
}

std::optional<Span> inside_angle_brackets(const Span& text) {
  const std::optional<Span> rest =
      without_prefix(text.trimmed(), {"<", "\u27e8", "\u3008", "\u2329", "\\langle", "\\left\\langle", "\\left<"});
  if (!rest) return std::nullopt;
  const std::optional<Span> inside =
      without_suffix(*rest, {"\\right\\rangle", "\\right>", "\\rangle", ">", "\u27e9", "\u3009", "\u232a"});
  if (!inside) rest->sub(rest->size()).fail("expected '>' at the end of the presentation");
  return tightened(*inside);
}

GroupPresentation read_presentation(const Span& text) {
  const std::optional<Span> inside = inside_angle_brackets(text);
  if (!inside) text.fail("expected a presentation, such as <a, b | a^2, b^3, (a*b)^5>");
  std::pair<Span, Span> parts{*inside, inside->sub(inside->size())};
  for (const std::string_view bar : {"\\middle|", "\\mid", "\\vert", "|", "\u2223", ":"}) {
    if (const auto sides = inside->cut(bar)) {
      parts = *sides;
      break;
    }
  }
  detail::Names names;
  const FreeGroup group(names.declare_all(tightened(parts.first)));
  if (group.rank() > limits::generators) {
    parts.first.fail(fmt::format("there are more than {} generators", limits::generators));
  }

  std::vector<SyllableWord> relators;
  for (const Span& relation : relation_items(tightened(parts.second))) {
    // In a chain u = v = w, each side is set equal to the last, which is most often 1.
    std::vector<Span> sides = relation.split("=");
    SyllableWord last = group.identity();
    if (sides.size() > 1) {
      last = read_side(tightened(sides.back()), names, group);
      sides.pop_back();
    }
    for (const Span& side : sides) relators.push_back(read_side(tightened(side), names, group) * last.inverse());
  }
  return GroupPresentation(group, relators);
}

}  // namespace lozenge::groups
