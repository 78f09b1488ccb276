#include <fmt/core.h>

#include <algorithm>

#include "lozenge/text/formula.hpp"
#include "text/characters/unicode.hpp"
#include "text/reading/names.hpp"

// Users' text as LaTeX that any installation compiles, and that never acts as a command.
namespace lozenge::notation {
namespace {

std::string escaped_character(char32_t code) {
  switch (code) {
    case '\\':
      return "\\textbackslash{}";
    case '^':
      return "\\^{}";
    case '~':
      return "\\~{}";
    case '"':
      return "''";
    case '\n':
    case '\t':
      return " ";
    case U'–':
      return "--";
    case U'ß':
      return "\\ss{}";
    case U'ø':
      return "\\o{}";
    case U'ł':
      return "\\l{}";
    default:
      break;
  }
  const auto ascii = static_cast<char>(code);
  if (code >= ' ' && code < 0x7f) {
    if (std::string_view("#$%&_{}").find(ascii) != std::string_view::npos) return {'\\', ascii};
    if (std::string_view("<>|").find(ascii) != std::string_view::npos) return fmt::format("\\ensuremath{{{}}}", ascii);
    // After a line break, a bracket or a star would be taken for its argument.
    return ascii == '[' || ascii == '*' ? std::string{'{', ascii, '}'} : std::string{ascii};
  }
  if (const auto letter = detail::split_accent(code)) return fmt::format("\\{}{{{}}}", letter->accent, letter->base);
  if (const auto command = detail::command_for_letter(code)) return fmt::format("\\ensuremath{{\\{}}}", *command);
  return fmt::format("{{[U+{:04X}]}}", static_cast<std::uint32_t>(code));
}

bool is_all(std::string_view text, bool (*test)(char32_t)) {
  return std::all_of(text.begin(), text.end(), [test](char c) { return test(static_cast<unsigned char>(c)); });
}

/// The part of a name before its index, as LaTeX.
std::string latex_stem(std::string_view stem) {
  if (detail::is_letter_command(stem)) return "\\" + std::string(stem);
  if (is_all(stem, detail::is_ascii_letter))
    return stem.size() == 1 ? std::string(stem) : fmt::format("\\mathit{{{}}}", stem);
  const detail::Character first = detail::first_character(stem);
  const auto command = detail::command_for_letter(first.code);
  if (command && first.bytes == stem.size()) return "\\" + std::string(*command);
  return "\\textit{" + escape_latex(stem) + "}";
}

std::string latex_index(std::string_view index) {
  std::string result;
  for (std::size_t start = index.starts_with('_') ? 1 : 0; start < index.size();) {
    const std::string_view part = index.substr(start, index.find('_', start) - start);
    if (!result.empty()) result += ',';
    result += is_all(part, detail::is_digit) ? std::string(part) : latex_stem(part);
    start += part.size() + 1;
  }
  return result;
}

std::string latex_name(std::string_view name) {
  if (!detail::is_name(name) || name.back() == '_') {
    const bool is_number = !name.empty() && is_all(name.substr(name.starts_with('-') ? 1 : 0), detail::is_digit);
    return is_number ? std::string(name) : "\\text{" + escape_latex(name) + "}";
  }
  constexpr std::string_view dagger = "†";
  if (const std::size_t place = name.find(dagger); place != std::string_view::npos && place == name.rfind(dagger)) {
    return latex_name(std::string(name).erase(place, dagger.size())) + "^{\\dagger}";
  }
  const std::size_t primes_start = name.find_last_not_of('\'') + 1;
  const std::size_t index_start = std::min(name.find_first_of("_0123456789"), primes_start);
  const std::string index = latex_index(name.substr(index_start, primes_start - index_start));
  return latex_stem(name.substr(0, index_start)) + (index.empty() ? "" : "_{" + index + "}") +
         std::string(name.substr(primes_start));
}

}  // namespace

Formula name(std::string_view name, Style style) {
  if (const auto inverted = detail::inverted_name(name); inverted && detail::is_name(*inverted)) {
    return power(notation::name(*inverted, style), number(-1), style);
  }
  return {style == Style::latex ? latex_name(name) : std::string(name)};
}

std::string escape_latex(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const detail::Character next = detail::first_character(text);
    result += escaped_character(next.code);
    text.remove_prefix(next.bytes);
  }
  return result;
}

}  // namespace lozenge::notation
