#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace lozenge::detail {

struct Character {
  char32_t code = 0;
  std::size_t bytes = 0;  ///< 0 at the end of the text
  bool valid = true;
};

/// The first character of UTF-8 text. A malformed byte is U+FFFD, and not `valid`.
Character first_character(std::string_view text);
void append_utf8(std::string& text, char32_t code);
/// The number of columns that the text takes on a terminal.
std::size_t display_width(std::string_view text);

inline bool is_digit(char32_t code) { return code >= '0' && code <= '9'; }
inline bool is_ascii_letter(char32_t code) { return (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z'); }
inline bool is_opening_bracket(char c) { return c == '(' || c == '[' || c == '{'; }
inline bool is_closing_bracket(char c) { return c == ')' || c == ']' || c == '}'; }
inline bool is_combining_mark(char32_t code) { return code >= 0x300 && code <= 0x36f; }
/// A letter of the Latin, Greek or Cyrillic scripts, a letter-like symbol such as ħ or ∂, or an ideograph.
bool is_letter(char32_t code);

/// The ASCII letters with which `text` starts. After a backslash, they are the name of a LaTeX command.
std::string_view leading_letters(std::string_view text);

/// The ASCII digit or sign that a superscript or subscript stands for.
std::optional<char> superscript_value(char32_t code);
std::optional<char> subscript_value(char32_t code);

/// The name of the LaTeX command for a Greek letter or a letter-like symbol, such as "lambda" for λ.
std::optional<std::string_view> command_for_letter(char32_t code);
bool is_letter_command(std::string_view command);

/// An accented Latin letter as its base and LaTeX's text accent: é is 'e' with '\''.
struct Accented {
  char base;
  char accent;
};
std::optional<Accented> split_accent(char32_t code);
/// The single character for a letter followed by a combining mark, if there is one.
std::optional<char32_t> compose_accent(char32_t base, char32_t mark);

}  // namespace lozenge::detail
