#include "text/reading/phrases.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <utility>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "text/characters/unicode.hpp"
#include "text/reading/lexer.hpp"
#include "text/reading/typesetting.hpp"

namespace lozenge::detail {
namespace {

constexpr auto sign_spellings = std::to_array<std::string_view>({"+", "-", "−", "–", "—", "‐", "‑"});
constexpr auto infix_spellings = std::to_array<std::string_view>(
    {"*", "/", "^", "=", ":", "·", "⋅", "∙", "×", "∗", "÷", "⁄", "∕", "ˆ", "\\cdot", "\\times", "\\ast"});
constexpr std::string_view decimal_digits = "0123456789";

bool digit_at(std::string_view text, std::size_t i) {
  return i < text.size() && is_digit(static_cast<unsigned char>(text[i]));
}

bool letter_at(std::string_view text, std::size_t i) {
  return i < text.size() && is_ascii_letter(static_cast<unsigned char>(text[i]));
}

/// Whether `text` consists of valid tokens, given these names.
bool is_tokenizable(const Span& text, const Names& names) {
  try {
    tokenize(text, names);
    return true;
  } catch (const InputError&) {
    return false;
  }
}

void widen(Gap& gap, Typesetting::Kind kind) {
  using enum Typesetting::Kind;
  if (kind == line_break) gap = {.separator = gap.separator, .comma = gap.comma, .line_break = true};
  if (kind == conjunction) gap.separator = true;
  if (kind == quad) gap.quad = true;
  if (kind == column) gap.column = true;
  if (kind == delimiter) ++gap.delimiters;
  if (kind == space) ++gap.spaces;
  if (kind == tabulator) gap.spaces += 4;
}

/// Fails on a comma between digits, as in `0,5`, unless the digits before it are an index or an exponent.
void refuse_decimal_comma(const Span& list, std::size_t comma) {
  const std::string_view text = list.view();
  if (comma == 0 || !digit_at(text, comma - 1) || !digit_at(text, comma + 1)) return;
  const std::size_t start = text.find_last_not_of(decimal_digits, comma - 1) + 1;
  if (start > 0 && (letter_at(text, start - 1) || text[start - 1] == '^')) return;
  list.sub(comma, 1).fail("this comma is ambiguous: write a decimal with a point, or put a space between two items");
}

/// Whether a point ends a sentence, which it does if nothing but a separator or an equation number follows it closely.
/// In `x . y` and `2. x` it does not.
bool is_full_stop(std::string_view text, std::size_t point) {
  std::size_t next = point + 1;
  Gap gap;
  while (const auto layout = typesetting_at(text.substr(next))) {
    widen(gap, layout->kind);
    if (gap.line_break || gap.is_wide() || gap.delimiters > 0) return true;
    next += layout->size;
  }
  return next == text.size() || text[next] == ',' || text[next] == ';' ||
         (gap.spaces > 0 && text[next] == '(' && digit_at(text, next + 1));
}

/// The size of the `1.` or `2)` with which a line of a numbered list starts, or 0.
std::size_t item_number_size(std::string_view line) {
  const std::size_t digits = line.find_first_not_of(decimal_digits);
  if (digits == 0 || digits > 3 || (line[digits] != '.' && line[digits] != ')')) return 0;
  const std::size_t next = line.find_first_not_of(" \t", digits + 1);
  return next > digits + 1 && next < line.size() && line[next] != '\n' ? digits + 1 : 0;
}

/// The size of the `R1:` or `(R1):` with which a relation starts, or 0.
std::size_t colon_label_size(std::string_view text, const Names& names) {
  const std::size_t open = text.starts_with('(') ? 1 : 0;
  const std::string_view name = text.substr(open, name_length(text.substr(open)));
  if (!is_relation_label(name) || names.find(name)) return 0;
  const std::size_t end = open + name.size();
  if (open == 1 && !text.substr(end).starts_with(')')) return 0;
  const std::size_t colon = std::min(text.find_first_not_of(' ', end + open), text.size());
  return text.substr(colon).starts_with(':') && !text.substr(colon).starts_with(":=") ? colon + 1 : 0;
}

/// Adds a piece of typesetting that stands between two phrases to their gap.
void add_to_gap(Gap& gap, Typesetting::Kind kind, std::string_view piece, MathMode& math) {
  const bool is_plain = (!gap.line_break || gap.may_be_wrap) && !gap.is_marked() && gap.delimiters == 0;
  widen(gap, kind);
  math.pass(piece);
  if (kind == Typesetting::Kind::line_break) {
    gap.may_be_wrap = is_plain && (piece == "\n" || (math.is_multline() && piece.starts_with("\\\\")));
    gap.in_math_mode = math.is_open();
  }
  // A backslash at the end of a line has joined the two, but they may still be two statements.
  if (piece == "\\\n") gap.line_break = true;
}

/// The phrases of a list, with the equation numbers still among them.
std::vector<Phrase> all_phrases(const Span& list, const Names& names, Listing listing, MathMode math) {
  const std::string_view text = list.view();
  std::vector<Phrase> result;
  std::vector<std::size_t> open;
  Gap gap;
  std::size_t start = 0;
  // Ends the current phrase at `i`, and passes over the `size` bytes of the gap that begins there.
  const auto skip = [&](std::size_t& i, std::size_t size) {
    const Span phrase = list.sub(start, i - start);
    if (phrase.view() == "and" && !is_tokenizable(phrase, names)) {
      gap.separator = true;
    } else if (!phrase.empty()) {
      result.push_back({phrase, std::exchange(gap, {})});
    }
    start = i += size;
  };
  std::size_t i = 0;
  while (i < text.size()) {
    checkpoint();
    const char c = text[i];
    const bool starts_line = i == start && (gap.line_break || result.empty());
    const bool may_be_labelled = (listing == Listing::relations || listing == Listing::relators) &&
                                 (starts_line || (i == start && gap.separator));
    if (const auto layout = typesetting_at(text.substr(i))) {
      if (open.empty()) {
        const std::string_view piece = text.substr(i, layout->size);
        skip(i, layout->size);
        add_to_gap(gap, layout->kind, piece, math);
      } else {
        i += layout->size;
      }
    } else if (text.substr(i).starts_with("...")) {
      list.sub(i, 3).fail("an ellipsis cannot be filled in; write everything out");
    } else if (const std::size_t size = starts_line ? item_number_size(text.substr(i)) : 0; size > 0) {
      skip(i, size);
      gap.separator = true;
    } else if (const std::size_t label = may_be_labelled ? colon_label_size(text.substr(i), names) : 0; label > 0) {
      skip(i, label);
      gap.separator = true;
    } else if (open.empty() &&
               (c == ',' || c == ';' || (c == '.' && !digit_at(text, i + 1) && !letter_at(text, i + 1)))) {
      if (c == ',' && listing == Listing::relations) refuse_decimal_comma(list, i);
      if (c == '.' && !is_full_stop(text, i))
        list.sub(i, 1).fail("'.' has no meaning here; write a product with *, and separate items with ';'");
      skip(i, 1);
      gap.separator = true;
      gap.comma = gap.comma || c == ',';
    } else {
      if (is_opening_bracket(c)) open.push_back(i);
      if (is_closing_bracket(c) && !open.empty()) open.pop_back();
      ++i;
    }
  }
  if (!open.empty()) list.sub(open.front(), 1).fail("this bracket is never closed");
  skip(i, 0);
  return result;
}

/// The shapes that the number of an equation can have.
enum class Label {
  integer,     ///< `(2)`
  section,     ///< `(2.1)`, `(2a)`, `(R1)`, `(*)`, `(2–4)`
  difference,  ///< `(2-4)`
  letter,      ///< `(a)`, `(iv)`
};

/// Whether `text` is two numbers of equations with this dash between them.
bool is_number_range(std::string_view text, std::string_view dash) {
  constexpr std::size_t longest_number = 6;
  const auto is_number = [](std::string_view part) {
    return digit_at(part, 0) && part[0] != '0' && part.size() <= longest_number &&
           part.find_first_not_of(".0123456789") == std::string_view::npos;
  };
  const std::size_t at = text.find(dash);
  return at != std::string_view::npos && is_number(text.substr(0, at)) && is_number(text.substr(at + dash.size()));
}

std::optional<Label> label_form(std::string_view text) {
  constexpr std::size_t longest_label = 10;
  if (text.size() < 3 || text[0] != '(' || text.back() != ')') return std::nullopt;
  text = text.substr(1, text.size() - 2);
  if (is_number_range(text, "–") || is_number_range(text, "—") || is_number_range(text, "--")) return Label::section;
  if (is_number_range(text, "-") || is_number_range(text, "−")) return Label::difference;
  if (text.size() > longest_label) return std::nullopt;
  const auto has_only = [&](std::string_view any) { return text.find_first_not_of(any) == std::string_view::npos; };
  if (has_only("*") || text == "∗" || text == "†" || text == "\\ast" || text == "\\star") return Label::section;
  if (has_only("ivx") || has_only("IVX") || (text.size() == 1 && letter_at(text, 0))) return Label::letter;
  if (text[0] == '0' || text[0] == '.') return std::nullopt;
  if (has_only(decimal_digits)) return Label::integer;
  if (text.ends_with('\'')) text.remove_suffix(1);
  if (!text.empty() && letter_at(text, text.size() - 1)) text.remove_suffix(1);
  for (int letters = 0; letters < 2 && letter_at(text, 0); ++letters) text.remove_prefix(1);
  if (text.starts_with('_')) text.remove_prefix(1);
  if (!has_only(".0123456789") || text.find_first_of(decimal_digits) == std::string_view::npos) return std::nullopt;
  return Label::section;
}

bool ends_with_function(std::string_view text, const Names& names) {
  return text.ends_with("zeta") || text.ends_with("ζ") || text.ends_with("sqrt") || text.ends_with("√") ||
         (text.ends_with('E') && !names.find("E"));
}

/// Whether a phrase is the number of an equation, given its neighbours. Where it may as well be a factor, it is
/// refused.
bool is_label(const Phrase* last, const Phrase& phrase, const Phrase* next, const Names& names, Listing listing) {
  const std::string_view text = phrase.text.view();
  const std::optional<Label> form = label_form(text);
  if (!form) return false;
  const Gap& gap = phrase.before;
  const bool starts_line = last == nullptr || gap.line_break;
  const bool ends_line = next == nullptr || next->before.line_break;
  const bool is_first = starts_line || gap.separator;
  const bool is_last = ends_line || next->before.separator || next->before.is_wide();
  const auto refuse = [&] {
    phrase.text.fail("it is ambiguous whether this is an equation number or a factor; remove it, or join it with *");
  };
  if (!gap.separator && last != nullptr && ends_with_operator(last->text.view())) {
    const bool may_be_wrapped = next != nullptr && ends_line && !next->before.separator;
    if (may_be_wrapped && digit_at(text, 1) && (gap.is_wide() || *form == Label::section) &&
        !last->text.view().ends_with('=') && !last->text.view().ends_with(':'))
      refuse();
    return false;
  }
  if (!ends_line && !next->before.separator && starts_with_operator(next->text.view())) return false;
  if (!is_first &&
      (!is_last || (gap.spaces == 0 && !gap.is_marked()) || ends_with_function(last->text.view(), names))) {
    return false;
  }
  if (!is_last && next->before.spaces == 0) return false;

  const bool is_numbered = digit_at(text, 1);
  const bool has_letter =
      std::ranges::any_of(text, [](char c) { return is_ascii_letter(static_cast<unsigned char>(c)); });
  const bool is_alone = is_first && (ends_line || next->before.separator);
  if (listing == Listing::relators && is_numbered) return true;
  if (has_letter && is_tokenizable(phrase.text, names)) {
    if (is_alone && (starts_line || !gap.is_wide())) return false;
    if (is_numbered || (is_first ? is_alone || next->before.is_wide() : gap.is_wide())) refuse();
    if (starts_line) phrase.text.note("this is read as a factor, not as the label of an equation");
    return false;
  }
  // Any other letter in brackets is more likely a name that was not declared.
  if (*form == Label::letter) return (starts_line && !is_alone) || gap.is_wide();
  if (is_alone && listing != Listing::relations && listing != Listing::relators) {
    return *form == Label::section ? !starts_line || has_letter : !starts_line && gap.is_wide();
  }
  if (*form == Label::difference && !is_alone && !(is_first ? next->before.is_wide() : gap.is_wide())) {
    phrase.text.note("this is read as a factor, not as an equation number");
    return false;
  }
  if (*form == Label::integer && !is_first && !gap.is_wide()) refuse();
  if (!is_alone && !ends_line && !next->before.separator && is_numbered && starts_with_sign(next->text.view()) &&
      (!is_first || first_character(next->text.view()).bytes == next->text.size())) {
    refuse();
  }
  return true;
}

}  // namespace

bool starts_with_sign(std::string_view text) {
  return !starts_with_operator(text) &&
         std::ranges::any_of(sign_spellings, [text](std::string_view sign) { return text.starts_with(sign); });
}

bool starts_with_operator(std::string_view text) {
  const auto starts = [text](std::string_view each) { return text.starts_with(each); };
  return std::ranges::any_of(infix_spellings, starts) || std::ranges::any_of(arrow_spellings, starts);
}

bool ends_with_operator(std::string_view text) {
  const auto ends = [text](std::string_view each) { return text.ends_with(each); };
  if (ends("]_+") || ends("]_-") || ends("]_−")) return false;
  // At the start of a line, this dot would be the mark of a list.
  return ends("•") || std::ranges::any_of(sign_spellings, ends) || std::ranges::any_of(infix_spellings, ends) ||
         std::ranges::any_of(arrow_spellings, ends);
}

std::vector<Phrase> phrases(const Span& list, const Names& names, Listing listing, MathMode math) {
  std::vector<Phrase> all = all_phrases(list, names, listing, std::move(math));
  std::vector<Phrase> kept;
  bool noted = false;
  for (std::size_t i = 0; i < all.size(); ++i) {
    Phrase* const next = i + 1 < all.size() ? &all[i + 1] : nullptr;
    if (!is_label(kept.empty() ? nullptr : &kept.back(), all[i], next, names, listing)) {
      kept.push_back(std::move(all[i]));
      continue;
    }
    if (!std::exchange(noted, true)) all[i].text.note("this, and any like it, is left out as an equation number");
    if (next == nullptr) break;
    next->before.separator |= all[i].before.separator;
    next->before.may_be_wrap = false;
    if (!next->before.line_break) next->before = {.separator = true, .line_break = all[i].before.line_break};
  }
  return kept;
}

}  // namespace lozenge::detail
