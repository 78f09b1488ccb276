#include "representations/projective/space_group_symbols.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "lozenge/support/error.hpp"
#include "support/note.hpp"
#include "text/characters/predicates.hpp"
#include "text/characters/source.hpp"

namespace lozenge::representations {
namespace {

constexpr std::size_t longest_space_group_symbol = 200;

bool is_numeral(char letter) { return letter >= '0' && letter <= '9'; }
using detail::is_numeral;
bool is_monoclinic(const SettingNames& setting) { return setting.number >= 3 && setting.number <= 15; }

std::string substituted(std::string text, std::string_view from, std::string_view to) {
  for (std::size_t at = text.find(from); at != text.npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

std::string omitting(std::string text, std::string_view letters) {
  std::erase_if(text, [&](char letter) { return letters.find(letter) != letters.npos; });
  return text;
}

/// Turns LaTeX, HTML and Unicode into lower-case ASCII, with `-3` for a bar and `_1` for a subscript.
std::string plain_symbol(std::string_view symbol) {
  std::string text = detail::lowercase(symbol);
  for (const char* markup : {"\\mathrm", "\\mathit", "\\textit", "\\textrm", "\\text", "\\emph", "\\rm", "\\it", "\\!",
                             "\\(", "\\)", "<i>", "</i>", "</sub>", "</sup>"}) {
    text = substituted(text, markup, "");
  }
  for (const char* space : {"\\,", "\\;", "\\ ", "\t"}) text = substituted(text, space, " ");
  for (const char* bar : {"\\overline", "\\bar", "−", "–", "‐", "‑"}) text = substituted(text, bar, "-");
  for (const char* bar : {"\u0304", "\u0305", "¯", "‾", "bar"}) {
    // These follow their digit, unless a PDF has put them before it.
    text = substituted(text, bar, "\n");
    for (std::size_t at = text.find('\n'); at != text.npos; at = text.find('\n')) {
      text[at] = '-';
      if (at > 0 && is_numeral(text[at - 1])) std::swap(text[at - 1], text[at]);
    }
  }
  char digit = '0';
  for (const char* low : {"₀", "₁", "₂", "₃", "₄", "₅", "₆"}) text = substituted(text, low, std::string{'_', digit++});
  digit = '0';
  for (const char* high : {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"}) {
    text = substituted(text, high, std::string{'^', digit++});
  }
  for (digit = '1'; digit <= '5'; ++digit) {
    text = substituted(text, std::string{'~', digit, '~'}, std::string{'_', digit});
    for (const char axis : {'2', '3', '4', '6'}) {
      text = substituted(text, std::string{axis, '(', digit, ')'}, std::string{axis, '_', digit});
    }
  }
  for (const auto& [from, to] : {std::pair{"<sub>", "_"},
                                 {"<sup>", "^"},
                                 {"ₕ", "_h"},
                                 {"ᵥ", "_v"},
                                 {"ₛ", "_s"},
                                 {"ᵢ", "_i"},
                                 {"∕", "/"},
                                 {"⁄", "/"},
                                 {"~", " "}}) {
    text = substituted(text, from, to);
  }
  text = omitting(text, "${}\"");
  text.erase(0, text.find_first_not_of(' '));
  // A pair of quotes goes, and any prime stays.
  if (const std::size_t last = text.rfind('\''); text.starts_with('\'') && last > 0) text.erase(last, 1).erase(0, 1);
  text.erase(0, text.find_first_not_of(' '));
  return text.erase(text.find_last_not_of(' ') + 1);
}

bool has_prime(std::string_view symbol) {
  const std::vector<std::string_view> primes{"'", "′", "’", "ʹ", "\\prime"};
  return std::ranges::any_of(primes, [&](std::string_view prime) { return symbol.find(prime) != symbol.npos; });
}

/// Whether `symbol` is the short or full symbol of one of the 17 plane groups, which start with a small letter.
bool is_plane_group(std::string_view symbol) {
  constexpr std::string_view plane_groups =
      " p1 p2 p211 pm p1m1 pg p1g1 cm c1m1 pmm p2mm pmg p2mg pgg p2gg cmm c2mm p4 p4m p4mm p4g p4gm p3 p3m1 p31m p6 "
      "p6m p6mm ";
  return plane_groups.find(" " + omitting(std::string(symbol), " $'\"") + " ") != plane_groups.npos;
}

/// `c2h^5` for C_2h^5 with its indices in either order. Without a letter the caret is needed, as `C21` is no C_2^1.
std::string as_schoenflies(const std::string& symbol) {
  const std::size_t caret = symbol.find('^');
  if (caret == symbol.npos) {
    std::string text = omitting(symbol, "_ ");
    const std::size_t letter = text.find_last_of("hvdis");
    return letter == text.npos || letter == 0 ? "" : text.insert(letter + 1, "^");
  }
  const std::size_t end = std::min(symbol.find_first_not_of("^0123456789", caret), symbol.size());
  return omitting(symbol.substr(0, caret) + symbol.substr(end), "_ ") + "^" +
         omitting(symbol.substr(caret, end - caret), "^");
}

/// `2` fits the choice `2cab`, and the unique axis `b` fits `b1` and `-b1`.
bool fits_choice(const SettingNames& setting, const std::string& choice) {
  const std::string known = detail::lowercase(setting.choice);
  if (choice.empty() || choice == known) return true;
  return (is_monoclinic(setting) || is_numeral(choice)) && omitting(known, "-").substr(0, 1) == choice;
}

/// Every Hermann-Mauguin symbol of a setting.
std::vector<std::string> symbols_of(const SettingNames& setting) {
  const std::string& full = setting.full_symbol;
  if (is_monoclinic(setting)) return {substituted(full, " 1", ""), full};
  std::vector<std::string> symbols{setting.short_symbol, full};
  // For these, spglib's symbols differ from those of the International Tables.
  if (setting.short_symbol == "Bbcb") symbols.insert(symbols.end(), {"Bbeb", "B 2/b 2/e 2/b"});
  if (setting.number == 73 || setting.number == 74) symbols.push_back(substituted(full, "2/", "2_1/"));
  if (setting.number >= 127 && setting.number <= 130 && full[full.size() - 2] == ' ') {
    symbols.push_back(full.substr(0, full.size() - 1) + "2/" + full.back());
  }
  for (const std::string& symbol : std::vector(symbols)) {
    // Older tables leave out the bar in cubic symbols.
    if (setting.number >= 200 && symbol.find("-3") != symbol.npos) symbols.push_back(substituted(symbol, "-3", "3"));
    if (symbol.find('e') == symbol.npos) continue;
    // Older tables name a double glide plane after one glide, b in groups 39 and 41 and otherwise a, which moves with
    // the axes.
    const std::string axes = omitting(setting.choice, "12-");
    const char glide = setting.number <= 41 ? 'b' : 'a';
    const char moved = axes.empty() ? glide : static_cast<char>('a' + axes.find(glide));
    symbols.push_back(substituted(symbol, "e", std::string(1, moved)));
  }
  return symbols;
}

/// Removes a closing `(No. 227)` or `(227)`, and returns its digits.
std::string take_stated_number(std::string& text) {
  const std::size_t open = text.rfind('(');
  if (open == text.npos || open == 0 || !text.ends_with(')')) return "";
  const std::string digits = omitting(substituted(text.substr(open), "no", ""), "(.# )");
  if (!is_numeral(digits)) return "";
  text.erase(text.find_last_not_of(' ', open - 1) + 1);
  return digits;
}

/// Removes the choice of setting from the end of a symbol, and returns it.
std::string take_choice(std::string& text) {
  std::string choice;
  if (const std::size_t colon = text.find(':'); colon != text.npos && colon + 1 < text.size()) {
    choice = omitting(text.substr(colon + 1), " ");
    text.erase(colon);
  } else if (const std::size_t origin = text.find("origin"); origin != text.npos) {
    choice = omitting(substituted(text.substr(origin + 6), "choice", ""), " )");
    text.erase(origin);
  } else if (text.size() > 2 && text.front() == 'r' && (text.back() == 'h' || text.back() == 'r')) {
    choice = text.back();
    text.pop_back();
  } else if (text.size() > 3 && (text.back() == 's' || text.back() == 'z') && text.find('^') == text.npos) {
    choice = text.back() == 's' ? "1" : "2";  // as in the ICSD
    text.pop_back();
  }
  text.erase(text.find_last_not_of(" (,") + 1);
  return choice;
}

}  // namespace

SpaceGroupSymbols::SpaceGroupSymbols(std::vector<SettingNames> settings) : settings_(std::move(settings)) {
  for (const SettingNames& setting : settings_) {
    std::vector<Spelling>& spellings = spellings_.emplace_back();
    for (const std::string& symbol : symbols_of(setting)) spellings.push_back(spell(detail::lowercase(symbol)));
  }
}

SpaceGroupSymbols::Spelling SpaceGroupSymbols::spell(std::string_view symbol) {
  // Some files write an underscore for every space, as in P_1_21/c_1.
  const bool underscores_part = symbol.size() > 1 && symbol[1] == '_';
  Spelling spelling;
  char mark = '.';
  for (const char letter : symbol) {
    if (letter == '_' && !underscores_part) {
      mark = '_';
    } else if (letter == ' ' || letter == '_') {
      if (mark != '_') mark = ' ';
    } else {
      spelling.letters += letter;
      spelling.marks += mark == '_' && !is_numeral(letter) ? ' ' : mark;
      mark = '.';
    }
  }
  return spelling;
}

// Where spaces part the axes, digits that stand together look like a screw axis, as `62` does in `P 62 2`.
bool SpaceGroupSymbols::looks_like_screw_axis(const Spelling& typed, const Spelling& known, std::size_t i) {
  const std::string& letters = typed.letters;
  return i >= 2 && typed.marks.find(' ', 2) != std::string::npos && typed.marks[i] == '.' &&
         known.marks.find('_') > i && is_numeral(letters[i]) && is_numeral(letters[i - 1]) &&
         letters[i] < letters[i - 1] && letters[i - 2] != '-';
}

// `P 62 2` is not P622, since it is the start of P 6_2 2 2. No group with a screw axis starts as `P 31 m` does.
bool SpaceGroupSymbols::keeps_screw_axes(const Spelling& typed, const Spelling& known) const {
  for (std::size_t i = 2; i < typed.letters.size(); ++i) {
    if (known.marks[i] == '_') continue;
    if (typed.marks[i] == '_') return false;
    if (!looks_like_screw_axis(typed, known, i)) continue;
    for (const std::vector<Spelling>& setting : spellings_) {
      for (const Spelling& other : setting) {
        if (other.letters.starts_with(typed.letters) && other.marks[i] == '_') return false;
      }
    }
  }
  return true;
}

// A symbol that is one letter away is another group, so only other notations for the same group are suggested: the
// Protein Data Bank's H for R on hexagonal axes, and a bar after its digit.
std::string SpaceGroupSymbols::respelling(const std::string& symbol) const {
  std::string text = symbol;
  if (text.starts_with('h')) text[0] = 'r';
  int found = find(text, "");
  if (const std::size_t bar = text.find('-'); found == 0 && bar != text.npos && bar > 0 && is_numeral(text[bar - 1])) {
    std::swap(text[bar - 1], text[bar]);
    found = find(text, "");
  }
  return found == 0 ? "" : "; did you mean " + detail::in_quotes(label(found)) + "?";
}

// Returns 0 if no setting fits.
int SpaceGroupSymbols::find(const std::string& symbol, const std::string& choice) const {
  const Spelling typed = spell(symbol);
  const std::string schoenflies = as_schoenflies(symbol);
  // A tabulated symbol wins over the same letters as an older name of another setting.
  for (const bool tabulated_only : {choice.empty(), false}) {
    for (std::size_t i = 0; i < settings_.size(); ++i) {
      const SettingNames& setting = settings_[i];
      if (!fits_choice(setting, choice)) continue;
      const int hall_number = static_cast<int>(i + 1);
      if (symbol == std::to_string(setting.number) || schoenflies == detail::lowercase(setting.schoenflies)) {
        return hall_number;
      }
      for (std::size_t s = 0; s < (tabulated_only ? 1 : spellings_[i].size()); ++s) {
        const Spelling& known = spellings_[i][s];
        if (known.letters != typed.letters || !keeps_screw_axes(typed, known)) continue;
        for (std::size_t j = 0; j < known.marks.size(); ++j) {
          if (looks_like_screw_axis(typed, known, j)) {
            detail::note(fmt::format("the space group is read as {}, with no screw axis", label(hall_number)));
          }
          if (known.marks[j] != '_' || typed.marks[j] != ' ') continue;
          detail::note(fmt::format("the space group is read as {}, with a screw axis", label(hall_number)));
        }
        return hall_number;
      }
    }
  }
  return 0;
}

int SpaceGroupSymbols::hall_number(std::string_view symbol) const {
  if (symbol.size() > longest_space_group_symbol) {
    throw DomainError(fmt::format("the symbol of a space group has at most {} bytes", longest_space_group_symbol));
  }
  std::string text = plain_symbol(symbol);
  if (has_prime(text)) {
    throw DomainError("a prime marks a magnetic space group, which is given by its BNS or UNI number");
  }
  const std::string stated_number = take_stated_number(text);
  const std::string choice = take_choice(text);
  if (const int found = find(text, choice); found != 0) {
    const std::string number = std::to_string(settings_[found - 1].number);
    if (is_plane_group(symbol)) {
      detail::note(fmt::format("{} is read as the space group {}, number {}, and not as a plane group",
                               detail::in_quotes(symbol), label(found), number));
    }
    if (stated_number.empty() || stated_number == number) return found;
    throw DomainError(fmt::format("{} is space group {}, not {}", label(found), number, stated_number));
  }
  if (const int found = find(text, ""); found != 0) {
    std::string labels;
    for (std::size_t i = 0; i < settings_.size(); ++i) {
      if (settings_[i].number != settings_[found - 1].number) continue;
      labels += (labels.empty() ? "" : ", ") + label(static_cast<int>(i + 1));
    }
    throw DomainError(fmt::format("this symbol has no setting {}; the settings of space group {} are {}",
                                  detail::in_quotes(choice), settings_[found - 1].number, labels));
  }
  const std::string refusal = "no space group has the symbol " + detail::in_quotes(symbol);
  if (const int found = find(spell(text).letters, ""); found != 0) {
    throw DomainError(refusal + "; it names a screw axis that " + label(found) + " does not have");
  }
  throw DomainError(refusal + (is_plane_group(symbol) ? "; it names a plane group" : respelling(text)));
}

std::string SpaceGroupSymbols::label(int hall_number) const {
  const SettingNames& setting = settings_[hall_number - 1];
  const std::string symbol = detail::lowercase(setting.short_symbol);
  if (!setting.choice.starts_with('2') && find(symbol, "") == hall_number) return setting.short_symbol;
  if (is_monoclinic(setting)) return setting.full_symbol;
  const std::string origin = setting.choice.substr(0, 1);
  return setting.short_symbol + ":" + (find(symbol, origin) == hall_number ? origin : setting.choice);
}

}  // namespace lozenge::representations
