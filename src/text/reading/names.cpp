#include "text/reading/names.hpp"

#include <algorithm>

#include "lozenge/support/limits.hpp"
#include "text/characters/unicode.hpp"
#include "text/reading/statements.hpp"

namespace lozenge::detail {
namespace {

constexpr std::string_view dagger = "†";

/// The length of the `\lambda` with which `text` starts, or 0.
std::size_t letter_command_length(std::string_view text) {
  if (!text.starts_with('\\')) return 0;
  const std::string_view command = leading_letters(text.substr(1));
  return is_letter_command(command) ? 1 + command.size() : 0;
}

/// The length of the `_{12}`, `_{1,2}` or `_{\alpha}` with which `text` starts, or 0.
std::size_t braced_subscript_length(std::string_view text) {
  if (!text.starts_with("_{")) return 0;
  for (std::size_t length = 2; length < text.size();) {
    if (text[length] == '}') return length > 2 ? length + 1 : 0;
    const Character next = first_character(text.substr(length));
    const bool plain = is_letter(next.code) || is_digit(next.code) || next.code == ',' || next.code == ' ';
    const std::size_t step = plain ? next.bytes : letter_command_length(text.substr(length));
    if (step == 0) return 0;
    length += step;
  }
  return 0;
}

/// The length of the `†` or `^\dagger` with which `text` starts, or 0.
std::size_t dagger_length(std::string_view text) {
  if (text.starts_with(dagger)) return dagger.size();
  if (!text.starts_with('^')) return 0;
  for (const std::string_view spelling : {"^†", "^{†}", "^\\dagger", "^{\\dagger}", "^\\dag", "^{\\dag}"}) {
    if (text.starts_with(spelling)) return spelling.size();
  }
  return 0;
}

/// The length of the `\mathrm{x}` with which `text` starts, or 0.
std::size_t font_length(std::string_view text) {
  if (!text.starts_with('\\')) return 0;
  for (const std::string_view font : {"\\mathrm{", "\\mathit{", "\\mathsf{", "\\mathtt{", "\\mathbf{", "\\mathcal{",
                                      "\\mathfrak{", "\\boldsymbol{", "\\bm{", "\\operatorname{", "\\textit{"}) {
    if (!text.starts_with(font)) continue;
    for (std::size_t length = font.size();;) {
      const Character next = first_character(text.substr(length));
      const bool is_first = length == font.size();
      if (next.code == '}') return is_first ? 0 : length + 1;
      const bool plain = is_letter(next.code) || (!is_first && (is_digit(next.code) || next.code == '_'));
      const std::size_t step = plain ? next.bytes : letter_command_length(text.substr(length));
      if (step == 0) return 0;
      length += step;
    }
  }
  return 0;
}

/// The key under which all spellings of a name are equal: it has no markup or underscores, and Greek is spelt out.
std::string canonical_spelling(std::string_view spelling) {
  const std::string name = without_markup(spelling);
  std::string result;
  std::string daggers;  // which may stand before or after a subscript
  for (std::string_view rest = name; !rest.empty();) {
    const Character next = first_character(rest);
    if (const auto command = command_for_letter(next.code)) {
      result += *command;
    } else if (next.code == U'†') {
      daggers += dagger;
    } else if (next.code != '_') {
      append_utf8(result, next.code);
    }
    rest.remove_prefix(next.bytes);
  }
  return result + daggers;
}

std::vector<std::string> declare_each(Names& names, const std::vector<Span>& items) {
  const std::vector<std::string_view> prose{"over",         "with", "where", "of",  "in",  "the",     "degree", "or",
                                            "respectively", "resp", "etc",   "for", "are", "subject", "such"};
  std::vector<std::string> declared;
  for (const Span& item : items) {
    if (std::ranges::count(prose, item.view()) > 0) item.note("this word is read as one more name");
    declared.push_back(names.declare(item));
  }
  return declared;
}

std::vector<Span> generator_items(const Span& list) {
  std::vector<Span> items = list_items(list, limits::generators);
  if (items.size() > limits::generators) {
    list.fail("there are too many generators: the limit is " + std::to_string(limits::generators));
  }
  return items;
}

/// The exponent after the name with which `spelling` starts, as "-1" or "±1" however it is written, or else empty.
std::string_view exponent_after_name(std::string_view spelling) {
  const std::size_t length = name_length(spelling);
  if (length == 0 || length == spelling.size()) return "";
  std::string written(spelling.substr(length));
  std::erase(written, ' ');
  constexpr std::pair<std::string_view, std::string_view> plainer[]{{"−", "-"},    {"–", "-"},  {"⁻¹", "^-1"},
                                                                    {"\\pm", "±"}, {"+-", "±"}, {"**", "^"}};
  for (const auto& [from, to] : plainer) {
    if (const std::size_t place = written.find(from); place != std::string::npos)
      written.replace(place, from.size(), to);
  }
  for (const std::string_view exponent : {"-1", "±1"}) {
    const std::string bare(exponent);
    if (written == "^" + bare || written == "^{" + bare + "}" || written == "^(" + bare + ")") return exponent;
  }
  return "";
}

}  // namespace

std::size_t name_length(std::string_view text) {
  for (std::size_t length = 0;;) {
    const std::string_view rest = text.substr(length);
    const Character next = first_character(rest);
    const bool continues = is_digit(next.code) || subscript_value(next.code) || is_combining_mark(next.code) ||
                           next.code == '\'' || next.code == U'′' || (next.code == '_' && !rest.starts_with("_{"));
    std::size_t step = is_letter(next.code) || (length > 0 && continues) ? next.bytes : letter_command_length(rest);
    if (step == 0) step = font_length(rest);
    if (step == 0 && length > 0) step = std::max(braced_subscript_length(rest), dagger_length(rest));
    if (step == 0) return length;
    length += step;
  }
}

std::string without_markup(std::string_view spelling) {
  std::string name;
  while (!spelling.empty()) {
    if (const std::size_t length = dagger_length(spelling); length > 0) {
      name += dagger;
      spelling.remove_prefix(length);
      continue;
    }
    if (font_length(spelling) > 0) spelling.remove_prefix(spelling.find('{'));
    const Character next = first_character(spelling);
    const bool numeric_subscript = spelling.size() > 2 && spelling.starts_with("_{") &&
                                   is_digit(first_character(spelling.substr(2)).code) &&
                                   (name.empty() || !is_digit(static_cast<unsigned char>(name.back())));
    spelling.remove_prefix(next.bytes);
    if (numeric_subscript || std::u32string_view(U"\\{} ").find(next.code) != std::u32string_view::npos) continue;
    if (const auto digit = subscript_value(next.code)) {
      name += *digit;
    } else if (next.code == ',') {
      name += '_';
    } else {
      append_utf8(name, next.code == U'′' ? U'\'' : next.code);
    }
  }
  return name;
}

std::optional<std::string_view> inverted_name(std::string_view name) {
  if (name.size() <= inverse_suffix.size() || !name.ends_with(inverse_suffix)) return std::nullopt;
  return name.substr(0, name.size() - inverse_suffix.size());
}

bool is_name(std::string_view text) {
  return !text.empty() && text.size() <= limits::name_bytes && name_length(text) == text.size() &&
         without_markup(text) == text;
}

Names::Names(const std::vector<std::string>& names) {
  for (const std::string& name : names) add(name);
}

Names Names::any() {
  Names names;
  names.takes_any_ = true;
  return names;
}

void Names::add(std::string name) {
  const auto [entry, is_new] = alike_.emplace(canonical_spelling(name), names_.size());
  if (!is_new) entry->second = std::nullopt;
  // Another spelling may take three bytes for each character, as `₁` does, and a few more for `\` and `_{}`.
  constexpr std::size_t widest_character = 3;
  constexpr std::size_t markup = 6;
  longest_spelling_ = std::max(longest_spelling_, widest_character * entry->first.size() + name.size() + markup);
  longest_in_letters_ = std::max(longest_in_letters_, entry->first.size());
  exact_.emplace(name, names_.size());
  names_.push_back(std::move(name));
}

const std::string& Names::declare(const Span& place) {
  if (place.empty() || name_length(place.view()) != place.size()) {
    place.fail(in_quotes(place.view()) + " is not a name: a name is a letter, then letters, digits, _ or '");
  }
  std::string name = without_markup(place.view());
  if (name.size() > limits::name_bytes)
    place.fail("this name is past the limit of " + std::to_string(limits::name_bytes) + " bytes");
  if (exact_.contains(name)) place.fail("the name " + in_quotes(name) + " is declared twice");
  add(std::move(name));
  return names_.back();
}

const std::string& Names::declare_inverse(const Span& place) {
  std::string name = Names().declare(place) + std::string(inverse_suffix);
  if (exact_.contains(name)) place.fail("the name " + in_quotes(name) + " is declared twice");
  add(std::move(name));
  return names_.back();
}

std::vector<std::string> Names::declare_all(const Span& list) { return declare_each(*this, list_items(list)); }

std::vector<std::string> Names::declare_generators(const Span& list) {
  return declare_each(*this, generator_items(list));
}

std::vector<std::string> Names::declare_letters(const Span& list) {
  const std::ptrdiff_t first = std::ssize(names_);
  for (const Span& item : generator_items(list)) {
    const std::string_view exponent = exponent_after_name(item.view());
    const Span name = exponent.empty() ? item : item.sub(0, name_length(item.view()));
    if (exponent != "-1") declare_each(*this, {name});
    if (!exponent.empty()) declare_inverse(name);
  }
  return {names_.begin() + first, names_.end()};
}

std::optional<std::size_t> Names::find(std::string_view spelling) const {
  if (const auto entry = exact_.find(spelling); entry != exact_.end()) return entry->second;
  if (const auto entry = exact_.find(without_markup(spelling)); entry != exact_.end()) return entry->second;
  if (const auto entry = alike_.find(canonical_spelling(spelling)); entry != alike_.end()) return entry->second;
  if (exponent_after_name(spelling) != "-1") return std::nullopt;
  const std::optional<std::size_t> generator = find(spelling.substr(0, name_length(spelling)));
  const auto entry = generator ? exact_.find(names_[*generator] + std::string(inverse_suffix)) : exact_.end();
  return entry == exact_.end() ? std::nullopt : std::optional(entry->second);
}

}  // namespace lozenge::detail
