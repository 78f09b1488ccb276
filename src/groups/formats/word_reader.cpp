#include "groups/formats/word_reader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <initializer_list>
#include <map>

#include "groups/formats/presentation_script.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "scalars/formats/evaluate.hpp"
#include "text/reading/group_word.hpp"
#include "text/reading/statements.hpp"
#include "text/reading/typesetting.hpp"

namespace lozenge::groups {
namespace {

using detail::Expression;
using detail::Span;
using Spellings = std::initializer_list<std::string_view>;

bool mentions_name(const Expression& expression) {
  return expression.kind == Expression::Kind::name ||
         std::any_of(expression.operands.begin(), expression.operands.end(), mentions_name);
}

using Abbreviations = std::map<std::string, GroupExpression>;

GroupExpression to_group_expression(const Expression& expression, const Abbreviations& abbreviations = {}) {
  checkpoint();
  const auto operand = [&](std::size_t i) { return to_group_expression(expression.operands[i], abbreviations); };
  switch (expression.kind) {
    case Expression::Kind::name: {
      // `F.1` is a generator, even if its name has since been given to another word.
      const auto found = abbreviations.find(expression.text);
      const bool is_numbered = expression.span.view().find('.') != std::string_view::npos;
      return found == abbreviations.end() || is_numbered ? GroupExpression::symbol(expression.text) : found->second;
    }
    case Expression::Kind::number:
      if (expression.text != "1") expression.span.fail("the only number in a group is 1, the identity");
      return {};
    case Expression::Kind::product: {
      std::vector<GroupExpression> factors;
      for (const Expression& factor : expression.operands) {
        if (factor.follows_divisor) factor.span.fail("it is unclear whether this factor divides; add * or brackets");
        factors.push_back(to_group_expression(factor, abbreviations));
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

/// The presentation without the name of the group before it, as in `G = <...>` or Magma's `G<a, b> := Group<...>`.
Span without_group_name(const Span& text) {
  const std::string_view view = text.view();
  std::size_t open = view.size();
  for (const std::string_view bracket : {"<", "\u27e8", "\u3008", "\u2329", "\\langle"}) {
    open = std::min(open, view.find(bracket));
  }
  const std::size_t assignment = view.find(":=");
  if (open > 0 && assignment != std::string_view::npos && assignment < view.find('|')) {
    const Span value = detail::bare(text.sub(assignment + 2));
    return without_prefix(value, {"Group", "FPGroup"}).value_or(value);
  }
  const Span head = detail::bare(text.sub(0, open));
  const bool is_name = without_suffix(head, {"=", "\\cong", "\\simeq", "\\coloneqq", "≅", "≃", "≔"}) ||
                       head.view() == "Group" || head.view() == "FPGroup";
  return is_name ? text.sub(open) : text;
}

PresentationText split_presentation(const Span& text) {
  const std::optional<Span> inside = inside_angle_brackets(text);
  if (!inside) text.fail("expected a presentation, such as <a, b | a^2, b^3, (a*b)^5>");
  std::pair<Span, Span> parts{*inside, inside->sub(inside->size())};
  for (const std::string_view bar : {"\\middle|", "\\middle\\vert", "\\mid", "\\vert", "\\colon", "|", "\u2223", ":"}) {
    if (const auto sides = inside->cut(bar)) {
      parts = *sides;
      break;
    }
  }
  PresentationText result{.generators = detail::Names().declare_all(parts.first), .relations = parts.second};
  if (result.generators.size() > limits::generators) {
    parts.first.fail(fmt::format("there are more than {} generators", limits::generators));
  }
  // Without any comma, the lines are more likely the items of the list.
  result.in_math_mode = text.view().find("\\rangle") != std::string_view::npos && parts.second.items(",").size() > 1;

  const Span relations = detail::bare(parts.second);
  const std::optional<Span> list = detail::inside_brackets(relations);
  if (!list) return result;
  if (relations.view().ends_with('}') || list->view().find('=') != std::string_view::npos) {
    result.relations = *list;
  } else if (list->split(",").size() > 1 && list->view().find_first_of("^*²³") != std::string_view::npos) {
    relations.note("this is read as one commutator; for a list of relations, leave out the brackets");
  }
  return result;
}

class RelatorReader {
 public:
  explicit RelatorReader(const PresentationText& text)
      : group_(text.generators),
        names_(text.generators),
        syntax_(text.counts_from_zero ? detail::Syntax::sage_group : detail::Syntax::numbered_group) {
    for (const auto& [name, value] : text.abbreviations) {
      GroupExpression word = side(value).expression();
      abbreviations_[names_.find(name.view()) ? names_.all()[*names_.find(name.view())] : names_.declare(name)] =
          std::move(word);
    }
  }

  GroupPresentation run(const Span& relations, bool in_math_mode) const {
    std::vector<SyllableWord> relators;
    for (const Span& relation : detail::statements(relations, names_, detail::Listing::relators, in_math_mode)) {
      // In a chain u = v = w, each side is set equal to the last, which is most often 1.
      std::vector<Span> sides = relation.split("=");
      SyllableWord last = group_.identity();
      if (sides.size() > 1) {
        last = side(sides.back());
        sides.pop_back();
      }
      for (const Span& each : sides) relators.push_back(side(each) * last.inverse());
    }
    return GroupPresentation(group_, relators);
  }

 private:
  SyllableWord side(const Span& written) const {
    const Span text = detail::bare(written);
    if (text.empty()) text.fail("expected a word");
    const std::string word = detail::without_markup(text.view());
    const bool is_identity = word == "e" || word == "id" || word == "Id" || word == "1_G" || word == "e_G";
    const bool is_product = word.size() == 2 && names_.find(word.substr(0, 1)) && names_.find(word.substr(1));
    if (is_identity && !is_product && !names_.find(word)) return group_.identity();
    try {
      return group_.syllables(to_group_expression(detail::parse_group_word(text, names_, syntax_), abbreviations_));
    } catch (const LimitError& error) {
      text.fail(error.what());
    } catch (const DomainError& error) {
      text.fail(error.what());
    }
  }

  FreeGroup group_;
  detail::Names names_;
  detail::Syntax syntax_;
  Abbreviations abbreviations_;
};

}  // namespace

GroupExpression read_word(const Span& text, const detail::Names& names) {
  return to_group_expression(detail::parse_group_word(text, names));
}

std::optional<Span> inside_angle_brackets(const Span& text) {
  const std::optional<Span> rest =
      without_prefix(without_group_name(detail::bare(text, ".")), {"<", "\u27e8", "\u3008", "\u2329", "\\langle"});
  if (!rest) return std::nullopt;
  const std::optional<Span> inside = without_suffix(*rest, {"\\rangle", ">", "\u27e9", "\u3009", "\u232a"});
  if (!inside) rest->sub(rest->size()).fail("expected '>' at the end of the presentation");
  return detail::bare(*inside);
}

GroupPresentation read_presentation(const Span& text) {
  const Span body = detail::bare(detail::uncommented(text), ".,;");
  const bool is_script = body.view().find("FreeGroup") != std::string_view::npos;
  const PresentationText parts = is_script ? read_presentation_script(body) : split_presentation(body);
  return RelatorReader(parts).run(parts.relations, parts.in_math_mode);
}

}  // namespace lozenge::groups
