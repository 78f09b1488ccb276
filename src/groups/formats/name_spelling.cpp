#include <algorithm>
#include <array>
#include <utility>

#include "groups/formats/group_names.hpp"
#include "text/characters/unicode.hpp"

namespace lozenge::groups {
namespace {

using Respelling = std::pair<std::string_view, std::string_view>;

constexpr std::array<Respelling, 18> symbols_in_names{{{"\\rtimes", ":"},
                                                       {"\u22ca", ":"},
                                                       {"\\colon", ":"},
                                                       {"><|", ":"},
                                                       {"x|", ":"},
                                                       {"\\ltimes", left_semidirect_mark},
                                                       {"\\wr", "wr"},
                                                       {"\u2240", "wr"},
                                                       {"\u0393", "Gamma"},
                                                       {"\u03a3", "Sigma"},
                                                       {"\u03a9", "Omega"},
                                                       {"\u2126", "Omega"},
                                                       {"\U0001d53d", "F"},
                                                       {"\U0001d516", "S"},
                                                       {"\U0001d504", "A"},
                                                       {"\u00b7", "."},
                                                       {"\u22c5", "."},
                                                       {"\\cdot", "."}}};

/// The sign of an orthogonal group is no exponent.
constexpr std::array<Respelling, 4> signs_in_names{{{"^+", "+"}, {"^-(", "-("}, {"O^-", "O-"}, {"Omega^-", "Omega-"}}};

void replace_all(std::string& text, std::string_view from, std::string_view to) {
  for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size())
    text.replace(at, from.size(), to);
}

/// The text with `_2` and `^2` for Unicode's subscripts and superscripts.
std::string with_ascii_scripts(std::string_view rest) {
  std::string name;
  for (char level = ' '; !rest.empty();) {
    const detail::Character next = detail::first_character(rest);
    const std::optional<char> raised = detail::superscript_value(next.code);
    const std::optional<char> script = raised ? raised : detail::subscript_value(next.code);
    const char previous = std::exchange(level, !script ? ' ' : raised ? '^' : '_');
    if (script && level != previous) name += level;
    name += script ? std::string(1, *script) : std::string(rest.substr(0, next.bytes));
    rest.remove_prefix(next.bytes);
  }
  return name;
}

bool has_semidirect_mark_before(std::string_view name, std::size_t at) {
  return name.substr(0, at).ends_with(':') || name.substr(0, at).ends_with(left_semidirect_mark);
}

/// Drops the subscript at `at` if it is a Greek letter, which says nothing of the action. Any other, such as the 2 of
/// `C5 :_2 C4`, has no agreed meaning, and gets a mark that is in no name.
void drop_name_of_action(std::string& name, std::size_t at) {
  for (const std::string letter :
       {"\\varphi", "\\phi", "\\theta", "\\psi", "\\alpha", "\\rho", "\u03c6", "\u03d5", "\u03b8", "\u03c8"}) {
    for (const std::string& subscript : {"_" + letter, "_{" + letter + "}"}) {
      if (name.compare(at, subscript.size(), subscript) != 0) continue;
      name.replace(at, subscript.size(), "{}");
      return;
    }
  }
  name[at] = '?';
}

}  // namespace

std::string plain_name(std::string_view written) {
  if (written == "m 1 1") return "m..";
  std::string name = with_ascii_scripts(written);
  for (const std::string_view markup : {"\\mathbb", "\\mathbf", "\\mathrm", "\\mathsf",  "\\mathfrak", "\\operatorname",
                                        "\\textrm", "\\textbf", "\\text",   "\\mathcal", "\\mathit",   "\\rm",
                                        "\\bf",     "~",        "\u00a0",   "\u2009",    "\"",         "\\left",
                                        "\\right",  "\\,",      "\\;",      "\\!",       "\\ ",        "$",
                                        " ",        "\t"}) {
    replace_all(name, markup, "");
  }
  replace_all(name, "**", "^");
  for (const std::string_view times : {"\\times", "\\oplus", "\u00d7", "\u2295"}) replace_all(name, times, "x");
  for (const std::string_view star : {"\\ast", "\\star", "\u2217", "\u22c6", "\u204e"}) replace_all(name, star, "*");
  for (const std::string_view bar : {"\\overline", "\\bar", "\u2212", "\u2013"}) replace_all(name, bar, "-");
  for (const std::string_view integers : {"\u2124", "\\Z"}) replace_all(name, integers, "Z");
  for (const auto& [symbol, letters] : symbols_in_names) replace_all(name, symbol, letters);
  for (std::size_t at = 0; (at = name.find('_', at)) != std::string::npos; ++at) {
    // A subscript on a digit is a screw axis, and 4_32 is not 432. The mark that replaces it is in no name.
    if (at > 0 && is_numeral(name.substr(at - 1, 1))) name[at] = '?';
    if (name[at] == '_' && has_semidirect_mark_before(name, at)) drop_name_of_action(name, at);
    if (name.compare(at, 1, "_") != 0) continue;
    // The braces of C_{2^3} tell it from C_2^3.
    const std::size_t close = name.find_first_not_of("0123456789^x*{", at + 1);
    if (name.compare(at, 2, "_{") != 0 || close == std::string::npos || name[close] != '}') continue;
    if (name.find_first_of("^x*", at) > close) continue;
    name[at + 1] = '(';
    name[close] = ')';
  }
  for (const std::string_view markup : {"{", "}", "_"}) replace_all(name, markup, "");
  replace_all(name, "^x", "^");
  for (const auto& [raised, level] : signs_in_names) replace_all(name, raised, level);
  // Authors define macros such as \SL for their groups.
  for (char capital = 'A'; capital <= 'Z'; ++capital)
    replace_all(name, std::string{'\\', capital}, std::string{capital});
  // Z/4Z, Z/(4) and Z/4 are Z4, and Z/2^3Z is Z8.
  for (std::size_t at = 0; (at = name.find("Z/", at)) != std::string::npos; ++at) {
    const std::size_t end = std::min(name.find_first_not_of("0123456789^", at + 2), name.size());
    if (end == at + 2 && name.compare(end, 1, "(") != 0) continue;
    const bool closed = name.compare(end, 1, "Z") == 0;
    if (closed && name.find('^', at) < end) {
      name[at + 1] = '(';
      name[end] = ')';
    } else {
      name.erase(end, closed ? 1 : 0).erase(at + 1, 1);
    }
  }
  for (char digit = '0'; digit <= '9'; ++digit) {
    const std::string plain(1, digit);
    for (const char* const overline : {"\u0304", "\u0305"}) replace_all(name, plain + overline, "-" + plain);
  }
  return name;
}

void check_sizes(const detail::Span& text) {
  const std::string_view name = text.view();
  for (std::size_t at = 0; (at = name.find_first_of("ACDQSZ", at)) != name.npos;) {
    const std::size_t first = std::min(name.find_first_not_of(" _/", at + 1), name.size());
    const std::size_t end = std::min(name.find_first_not_of(name_digits, first), name.size());
    const std::size_t next = name.find_first_not_of(' ', end);
    if (end > first && next != name.npos) {
      const detail::Span place = text.sub(at, next + 1 - at);
      if (is_numeral(name.substr(next, 1))) place.fail("a space parts these digits; join them, or write ^ for a power");
      const std::size_t after = std::min(name.find_first_not_of("^{}0123456789 ", next), name.size());
      const bool has_modulus = name.substr(after).starts_with('Z') || name.substr(after).starts_with("\u2124");
      if (name[first - 1] == '/' && name[next] == '^' && !has_modulus) {
        place.note("the exponent counts direct factors; for one cyclic group put the order in brackets, as in Z/(2^3)");
      }
    }
    at = end;
  }
}

std::vector<std::string> name_pieces(std::string_view name, std::string_view mark) {
  std::vector<std::string> pieces(1);
  std::ptrdiff_t depth = 0;
  for (std::size_t at = 0; at < name.size(); ++at) {
    depth += name[at] == '(' ? 1 : name[at] == ')' ? -1 : 0;
    const bool is_in_word = mark == "x" && ((pieces.back().size() == 1 && detail::lowercase(pieces.back()) == "e") ||
                                            name.substr(at).starts_with("xeter"));
    if (depth == 0 && !is_in_word && name.substr(at).starts_with(mark)) {
      pieces.emplace_back();
      at += mark.size() - 1;
    } else {
      pieces.back() += name[at];
    }
  }
  return pieces;
}

}  // namespace lozenge::groups
