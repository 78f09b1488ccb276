#include "text/reading/statements.hpp"

#include <algorithm>

#include "lozenge/support/run.hpp"
#include "text/characters/unicode.hpp"
#include "text/reading/phrases.hpp"
#include "text/reading/typesetting.hpp"

namespace lozenge::detail {
namespace {

constexpr std::string_view read_as_new_item =
    "this line is read as a new item; to continue the last, end that line with the sign";

bool has_relation_sign(const Phrase& phrase) {
  return phrase.text.view().find('=') != std::string_view::npos || sides_of_arrow(phrase.text);
}

bool is_joined_by_operator(const Phrase& last, const Phrase& next) {
  return ends_with_operator(last.text.view()) || starts_with_operator(next.text.view());
}

/// Joins phrases into statements, one stretch at a time. A stretch ends at each gap that may end a statement.
class StatementFinder {
 public:
  StatementFinder(const Span& list, const Names& names, Listing listing, bool in_math_mode)
      : names_(names),
        listing_(listing),
        phrases_(phrases(list, names, listing, MathMode(in_math_mode))),
        uses_commas_(std::ranges::any_of(phrases_, [](const Phrase& phrase) { return phrase.before.comma; })) {}

  std::vector<Span> run() {
    for (std::size_t first = 0, end = 0; first < phrases_.size(); first = end) {
      checkpoint();
      std::size_t signs_ahead = 0;
      do {
        signs_ahead += has_relation_sign(phrases_[end]) ? 1 : 0;
      } while (++end < phrases_.size() && !may_end_before(end));

      if (first == 0 || !goes_on(first, signs_ahead > 0)) begin_at(first, signs_ahead > 0);
      for (std::size_t i = first; i < end; ++i) {
        if (i > first && is_parted_by_space(i, signs_ahead > 0)) begin_at(i, true);
        result_.back() = result_.back().through(phrases_[i].text);
        if (!has_relation_sign(phrases_[i])) continue;
        is_equation_ = true;
        --signs_ahead;
      }
    }
    return std::move(result_);
  }

 private:
  bool may_end_before(std::size_t i) const {
    const Gap& gap = phrases_[i].before;
    return gap.separator || ((gap.line_break || gap.is_wide()) && !is_joined_by_operator(phrases_[i - 1], phrases_[i]));
  }

  /// Whether phrase `i` is a lone sign with a space after it, as in `x - y` or at the bullet of a list.
  bool sign_stands_apart(std::size_t i) const {
    const std::string_view text = phrases_[i].text.view();
    return starts_with_sign(text) && first_character(text).bytes == text.size() && i + 1 < phrases_.size() &&
           phrases_[i + 1].before.spaces > 0;
  }

  void begin_at(std::size_t i, bool is_equation) {
    const Span& text = phrases_[i].text;
    if (is_equation && sign_stands_apart(i)) {
      text.fail("this may be a sign or the mark of a list; put a sign right against its term");
    }
    result_.push_back(text);
    is_equation_ = false;
    if (phrases_[i].before.line_break) indent_ = phrases_[i].before.spaces;
  }

  // One remark is enough to make the user look, and each takes time in proportion to the text.
  void note_once(const Span& place, std::string_view remark) {
    if (std::ranges::count(remarks_, remark) > 0) return;
    remarks_.push_back(remark);
    place.note(remark);
  }

  [[noreturn]] static void refuse_gap(const Span& place) {
    place.fail("it is ambiguous whether a new relation starts here; separate two with ';', or write a product with *");
  }

  /// Whether the stretch that starts at phrase `i` belongs to the statement before it.
  bool goes_on(std::size_t i, bool is_equation) {
    const auto& [text, gap] = phrases_[i];
    if (gap.separator) {
      const bool looks_wrapped = gap.line_break && starts_with_sign(text.view()) && (gap.quad || sign_stands_apart(i));
      if (looks_wrapped && !is_equation && listing_ != Listing::rows) {
        note_once(text, read_as_new_item);
      }
      return false;
    }
    const bool are_equations = is_equation_ && is_equation;
    if (gap.is_bare_break() && gap.in_math_mode && !are_equations) return !starts_relator_after_unit(i);
    if (starts_with_sign(text.view())) {
      if (gap.line_break) return signed_line_goes_on(i, is_equation);
      const bool may_start = !text.view().starts_with('+') && !sign_stands_apart(i);
      if (may_start && are_equations && gap.is_marked()) return false;
      if (may_start && (are_equations || (gap.is_marked() && !is_equation_))) refuse_gap(text);
      if (may_start && !is_equation_) note_once(text, "this sign is read as continuing what stands before the gap");
      return true;
    }
    if (gap.line_break && gap.quad && is_equation_ && !is_equation && listing_ == Listing::relations) refuse_gap(text);
    if (gap.is_bare_break() && uses_commas_ && !are_equations &&
        (listing_ == Listing::relations || listing_ == Listing::relators)) {
      note_once(
          text,
          "this line is read as a new item, though no comma precedes it; to continue the last, end that line with *");
    }
    if (gap.line_break || are_equations) return false;
    if (gap.is_marked() && (!is_equation_ || listing_ == Listing::relators || !ends_with_scalar(i))) {
      const bool may_be_factor = !is_equation && (is_equation_ || text.view().starts_with('('));
      if (may_be_factor && listing_ == Listing::relations && gap.delimiters == 0) {
        note_once(text, "this is read as a new relation; write a product with *");
      }
      return false;
    }
    if (!ends_with_scalar(i) || listing_ == Listing::relators || gap.is_marked()) refuse_gap(text);
    return true;
  }

  /// Whether what precedes phrase `i` looks like a coefficient: a number, or one name that is a whole side so far.
  bool ends_with_scalar(std::size_t i) const {
    const std::string_view last = phrases_[i - 1].text.view();
    if (last.find_first_not_of("+-./0123456789") == std::string_view::npos) return last != "0" && last != "1";
    return i > 1 && phrases_[i - 2].text.view().ends_with('=') && names_.find(last) && phrases_[i].before.is_marked();
  }

  /// Whether the line that starts with a sign at phrase `i` continues the statement above it.
  bool signed_line_goes_on(std::size_t i, bool is_equation) {
    const auto& [text, gap] = phrases_[i];
    const bool are_equations = is_equation_ && is_equation;
    if (!are_equations && (gap.quad || (gap.column && is_equation_))) return true;
    if (listing_ == Listing::rows || (is_equation && sign_stands_apart(i))) return false;
    if (sign_stands_apart(i) || gap.quad || gap.spaces > indent_ || (text.view().starts_with('+') && !are_equations)) {
      text.sub(0, 1).fail(
          "it is ambiguous whether this line continues the last; to continue, end that line with the sign, and to "
          "start anew, end it with ';'");
    }
    if (!are_equations) note_once(text, read_as_new_item);
    return false;
  }

  /// Whether a new relation starts at phrase `i` after nothing but a space. In `a = b c = d`, the space may be a
  /// product or the gap between two relations.
  bool is_parted_by_space(std::size_t i, bool has_sign_ahead) {
    const auto& [text, gap] = phrases_[i];
    if (gap.spaces == 0 || is_joined_by_operator(phrases_[i - 1], phrases_[i]) || sign_stands_apart(i)) return false;
    if (!is_equation_ || !has_sign_ahead) {
      if (starts_relator_after_unit(i)) return true;
      if (is_equation_ && !starts_with_sign(text.view()) && follows_unit(i)) {
        note_once(text, "the space before this is read as a product; separate two relations with a comma");
      }
      if (gap.spaces > 1 && !starts_with_sign(text.view())) note_once(text, "the gap before this is read as a product");
      return false;
    }
    if (!starts_with_sign(text.view()) && follows_unit(i)) return true;
    if (listing_ != Listing::relators || gap.spaces > 1) refuse_gap(text);
    note_once(text, "the space before this is read as a product; separate two relations with a comma");
    return false;
  }

  /// Whether phrase `i` follows `= 1` in a group, and so is no factor. In an algebra, that 1 may be a coefficient.
  bool starts_relator_after_unit(std::size_t i) {
    if (listing_ != Listing::relators || !is_equation_ || !follows_unit(i)) return false;
    note_once(phrases_[i].text, "this is read as a new relation; separate two with a comma");
    return true;
  }

  /// Whether the side before phrase `i` is 0 or the identity, with which nobody starts a product.
  bool follows_unit(std::size_t i) const {
    std::string_view side = phrases_[i - 1].text.view();
    const std::size_t equals = side.rfind('=');
    if (equals == std::string_view::npos && (i < 2 || !phrases_[i - 2].text.view().ends_with('='))) return false;
    side.remove_prefix(equals + 1);
    return side == "0" || side == "1" || (side == "e" && listing_ == Listing::relators && !names_.find("e"));
  }

  const Names& names_;
  Listing listing_;
  std::vector<Phrase> phrases_;
  bool uses_commas_;
  std::vector<Span> result_;
  std::vector<std::string_view> remarks_;
  bool is_equation_ = false;                     // whether the last statement has a relation sign so far
  std::size_t indent_ = std::string_view::npos;  // the indent of the last line that started a statement
};

Span unquoted(const Span& word) {
  const std::string_view text = word.view();
  const bool is_quoted = text.size() > 2 && (text[0] == '"' || text[0] == '\'') && text.back() == text[0];
  return is_quoted ? word.sub(1, text.size() - 2) : word;
}

}  // namespace

std::vector<Span> statements(const Span& list, const Names& names, Listing listing, bool in_math_mode) {
  return StatementFinder(list, names, listing, in_math_mode).run();
}

bool is_relation_label(std::string_view name) {
  const std::string plain = without_markup(name);
  return !plain.empty() && is_digit(static_cast<unsigned char>(plain.back()));
}

std::vector<Span> list_items(const Span& list, std::size_t most) {
  Span whole = bare(list, ".;");
  whole = inside_brackets(whole).value_or(inside_angles(whole).value_or(whole));
  const std::string_view text = whole.view();
  std::vector<Span> items;
  std::size_t start = 0;
  std::size_t depth = 0;
  for (std::size_t i = 0; i <= text.size() && items.size() <= most;) {
    checkpoint();
    const char c = i < text.size() ? text[i] : ',';
    if (is_opening_bracket(c)) ++depth;
    if (is_closing_bracket(c) && depth > 0) --depth;
    const auto layout = depth == 0 ? typesetting_at(text.substr(i)) : std::nullopt;
    if (i < text.size() && !layout && (depth > 0 || (c != ',' && c != ';'))) {
      ++i;
      continue;
    }
    const Span word = whole.sub(start, i - start);
    // A name `and` is still possible at either end of a list, or before a comma.
    const bool is_conjunction = word.view() == "and" && layout && !items.empty();
    if (is_conjunction) word.note("this is read as the word 'and', and not as a name");
    if (!word.empty() && !is_conjunction) items.push_back(unquoted(word));
    start = i += layout ? layout->size : 1;
  }
  return items;
}

std::optional<std::pair<Span, Span>> sides_of_arrow(const Span& text) {
  if (auto sides = text.cut("|->")) return sides;
  for (const std::string_view arrow : arrow_spellings) {
    if (auto sides = text.cut(arrow)) return sides;
  }
  return std::nullopt;
}

std::optional<Span> inside_angles(const Span& text) {
  const std::string_view view = text.view();
  for (const std::string_view open : {"<", "\u27e8", "\u3008", "\u2329", "\\langle"}) {
    for (const std::string_view close : {">", "\u27e9", "\u3009", "\u232a", "\\rangle"}) {
      if (view.starts_with(open) && view.ends_with(close)) {
        return bare(text.sub(open.size(), view.size() - open.size() - close.size()));
      }
    }
  }
  return std::nullopt;
}

}  // namespace lozenge::detail
