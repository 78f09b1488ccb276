#include "algebras/relation_text.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "text/unicode.hpp"

namespace lozenge::detail {
namespace {

constexpr std::array<std::string_view, 6> arrows{"->", "−>", "→", "\\to", "\\rightarrow", "\\mapsto"};
constexpr std::array<std::string_view, 4> signs{"+", "-", "−", "–"};
constexpr std::array<std::string_view, 8> binary_operators{"*", "/", "^", "=", "·", "\\cdot", "->", "→"};

template <class Options>
bool starts_with_any(std::string_view text, const Options& options) {
  return std::ranges::any_of(options, [text](std::string_view each) { return text.starts_with(each); });
}

template <class Options>
bool ends_with_any(std::string_view text, const Options& options) {
  return std::ranges::any_of(options, [text](std::string_view each) { return text.ends_with(each); });
}

/// Without a closing full stop, and LaTeX's dollars and alignment marks.
Span unadorned(const Span& item) {
  const std::size_t first = item.view().find_first_not_of("&$ \t\n");
  if (first == std::string_view::npos) return item.sub(0, 0);
  return item.sub(first, item.view().find_last_not_of(".&$ \t\n") + 1 - first);
}

void check_brackets_and_commas(const Span& section) {
  const std::string_view text = section.view();
  std::vector<std::size_t> open;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (std::string_view("([{").find(text[i]) != std::string_view::npos) open.push_back(i);
    if (std::string_view(")]}").find(text[i]) != std::string_view::npos && !open.empty()) open.pop_back();
    if (text[i] != ',' || !open.empty() || i == 0 || i + 1 == text.size()) continue;
    const std::size_t start = text.find_last_not_of("0123456789", i - 1) + 1;
    const bool ends_name =
        start > 0 && (is_ascii_letter(static_cast<unsigned char>(text[start - 1])) || text[start - 1] == '^');
    if (start < i && !ends_name && is_digit(static_cast<unsigned char>(text[i + 1]))) {
      section.sub(i, 1).fail("this comma is ambiguous: write a decimal with a point, or put a space between two items");
    }
  }
  if (!open.empty()) section.sub(open.front(), 1).fail("this bracket is never closed");
}

/// The pieces of one line, between semicolons, commas and LaTeX's line breaks.
std::vector<Span> pieces_of(const Span& line) {
  std::vector<Span> pieces;
  for (Span rest : line.items(";,")) {
    while (const auto sides = rest.cut("\\\\")) {
      pieces.push_back(unadorned(sides->first));
      rest = sides->second;
    }
    pieces.push_back(unadorned(rest));
  }
  std::erase_if(pieces, [](const Span& piece) { return piece.empty(); });
  return pieces;
}

// In `a = b c = d`, the space may be a product or the gap between two relations.
void check_middle_side(const Span& side) {
  const std::vector<Span> words = side.items(" \t");
  for (std::size_t i = 1; i < words.size(); ++i) {
    const std::string_view before = words[i - 1].view();
    const std::string_view after = words[i].view();
    const bool is_sign = std::ranges::count(signs, after) > 0;
    if (is_sign || ends_with_any(before, signs) || ends_with_any(before, binary_operators)) continue;
    if (!starts_with_any(after, binary_operators)) {
      words[i].fail(
          "it is ambiguous whether a new relation starts here; separate two with ';', or write a product with *");
    }
  }
}

}  // namespace

std::vector<Span> statements(const Span& section) {
  check_brackets_and_commas(section);
  std::vector<Span> result;
  std::size_t last_indent = std::string_view::npos;
  for (const Span& line : section.items("\n")) {
    const auto offset = static_cast<std::size_t>(line.view().data() - section.view().data());
    const std::size_t line_start = section.view().rfind('\n', offset);
    const std::size_t indent = line_start == std::string_view::npos ? line_start : offset - line_start;
    bool starts_line = true;
    for (const Span& piece : pieces_of(line)) {
      const std::string_view text = piece.view();
      const bool follows = std::exchange(starts_line, false) && !result.empty();
      if (follows &&
          (ends_with_any(result.back().view(), signs) || ends_with_any(result.back().view(), binary_operators) ||
           starts_with_any(text, binary_operators))) {
        result.back() = result.back().through(piece);
        continue;
      }
      if (starts_with_any(text, signs)) {
        const bool stands_apart = text.substr(first_character(text).bytes).starts_with(' ');
        if (stands_apart && text.find_first_of("=>") != std::string_view::npos) {
          piece.sub(0, 1).fail("this may be a sign or the mark of a list; put a sign right against its term");
        }
        if (follows && (stands_apart || indent > last_indent)) {
          piece.sub(0, 1).fail(
              "it is ambiguous whether this line continues the last; to continue, end that line with the sign, and to "
              "start anew, indent alike and put the sign right against its term");
        }
      }
      result.push_back(piece);
      last_indent = indent;
    }
  }
  return result;
}

RelationText split_relation(const Span& statement) {
  for (const std::string_view arrow : arrows) {
    if (auto sides = statement.cut(arrow)) return {{sides->first, sides->second}, true};
  }
  RelationText result;
  Span rest = statement;
  while (auto sides = rest.cut("=")) {
    if (!result.sides.empty()) check_middle_side(sides->first);
    result.sides.push_back(sides->first);
    rest = sides->second.view().starts_with('=') ? sides->second.sub(1) : sides->second;
  }
  result.sides.push_back(rest);
  return result;
}

}  // namespace lozenge::detail
