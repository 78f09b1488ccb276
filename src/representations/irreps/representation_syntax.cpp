#include "representations/irreps/representation_syntax.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include "linalg/formats/read_matrix.hpp"
#include "lozenge/representations/parse_representation.hpp"
#include "lozenge/support/run.hpp"
#include "text/characters/unicode.hpp"
#include "text/reading/parse_tokens.hpp"
#include "text/reading/typesetting.hpp"

namespace lozenge::representations {
namespace {

using detail::Span;
using detail::Token;
using Spelling = std::pair<std::string_view, std::string_view>;

// In each table, a spelling comes before those that are its prefixes.
// clang-format off
constexpr auto representation_operators = std::to_array<std::pair<std::string_view, Token::Kind>>({
    {"+", Token::Kind::plus}, {"⊕", Token::Kind::plus}, {"\\oplus", Token::Kind::plus},
    {"-", Token::Kind::minus}, {"−", Token::Kind::minus}, {"^", Token::Kind::caret}, {"**", Token::Kind::caret},
    {"x", Token::Kind::times}, {"*", Token::Kind::times}, {"×", Token::Kind::times}, {"⊗", Token::Kind::times},
    {"·", Token::Kind::times}, {"\\otimes", Token::Kind::times}, {"\\times", Token::Kind::times},
    {"(", Token::Kind::open}, {")", Token::Kind::close}});

constexpr auto representation_functions = std::to_array<Spelling>({
    {"Sym", "Sym"}, {"sym", "Sym"}, {"\\mathrm{Sym}", "Sym"}, {"\\operatorname{Sym}", "Sym"}, {"S", "Sym"},
    {"Alt", "Alt"}, {"alt", "Alt"}, {"\\mathrm{Alt}", "Alt"}, {"\\operatorname{Alt}", "Alt"}, {"Lambda", "Alt"},
    {"\\Lambda", "Alt"}, {"Λ", "Alt"}, {"\\wedge", "Alt"}, {"\\bigwedge", "Alt"}, {"∧", "Alt"}});

/// What the typeset parts of a label stand for. A caret is dropped only before a sign or a prime, since A^2 is not A2.
constexpr auto label_spellings = std::to_array<Spelling>({
    {"\\mathrm{", "{"}, {"\\chi", "chi"}, {"χ", "chi"}, {"\\Gamma", "GM"}, {"Γ", "GM"}, {"Gamma", "GM"},
    {"\\Delta", "DT"}, {"Δ", "DT"}, {"\\Lambda", "LD"}, {"Λ", "LD"}, {"\\Sigma", "SM"}, {"Σ", "SM"},
    {"\\prime", "'"}, {"′", "'"}, {"’", "'"}, {"″", "''"}, {"\"", "''"}, {"”", "''"}, {"ᵤ", "u"}, {"⁺", "+"}, {"⁻", "-"},
    {"−", "-"}, {"^{+", "{+"}, {"^{-", "{-"}, {"^{\\prime", "{'"}, {"^\\prime", "'"}, {"^+", "+"}, {"^-", "-"}, {"_", ""}});

/// The superscripts that tell a complex pair apart.
constexpr auto label_prefixes = std::to_array<Spelling>({
    {"¹", "1"}, {"^1", "1"}, {"^{1}", "1"}, {"{}^1", "1"}, {"{}^{1}", "1"},
    {"²", "2"}, {"^2", "2"}, {"^{2}", "2"}, {"{}^2", "2"}, {"{}^{2}", "2"}});
// clang-format on

/// Labels such as A1', X1+ and E1/2 are no names to the lexer of algebras, so their tokens are found here.
class RepresentationLexer {
 public:
  RepresentationLexer(const Span& text, const std::vector<std::string>& names) : text_(text), names_(names) {
    for (std::size_t i = 0; i < names.size(); ++i) {
      std::string key = names[i];
      std::erase_if(key, [](char c) { return c == '_' || c == '{' || c == '}'; });
      numbers_.emplace(std::move(key), i);
    }
  }

  std::vector<Token> run() {
    while (!rest().empty()) {
      checkpoint();
      if (const auto layout = detail::typesetting_at(rest())) {
        position_ += layout->size;
      } else if (!read_exponent() && !read_list() && !read_function() && !read_name() && !read_number() &&
                 !read_operator()) {
        refuse_word();
      }
    }
    tokens_.push_back({Token::Kind::end, position_, 0});
    return std::move(tokens_);
  }

 private:
  static constexpr std::size_t longest_label = 60;  // in bytes, with markup

  std::string_view rest(std::size_t offset = 0) const { return text_.view().substr(position_ + offset); }
  bool follows(Token::Kind kind) const { return !tokens_.empty() && tokens_.back().kind == kind; }

  /// A product needs its sign, but after a number. Otherwise `X1+ X2+` and `E* + A` would be misread as products.
  bool emit(Token::Kind kind, std::size_t size, std::string text = "", std::size_t index = 0) {
    using enum Token::Kind;
    const Span place = text_.sub(position_, size);
    const bool is_operand = kind == name || kind == number || kind == function || kind == open;
    const bool follows_exponent = follows(superscript) || (follows(number) && is_exponent(tokens_.size() - 1));
    if (is_operand && (follows(name) || follows(close) || follows_exponent)) {
      place.fail("+ or x is missing before " + detail::in_quotes(place.view()));
    }
    if (!is_operand && follows(times)) place.fail("a factor is missing; the dual of V is written dual(V)");
    if (kind != name && kind != number && kind != close && ++operations_ > limits::representation_operations) {
      place.fail(fmt::format("there are too many operations: the limit is {}", limits::representation_operations));
    }
    tokens_.push_back({kind, position_, size, std::move(text), index});
    position_ += size;
    return true;
  }

  bool is_exponent(std::size_t token) const { return token > 0 && tokens_[token - 1].kind == Token::Kind::caret; }

  /// The size and the digits of `^2`, `^{2}`, `^{\otimes 2}` or `²` at `offset`. The size is 0 if there is none.
  std::pair<std::size_t, std::string> exponent_at(std::size_t offset) const {
    std::string digits;
    std::size_t size = 0;
    for (;;) {
      const detail::Character next = detail::first_character(rest(offset + size));
      const char value = detail::superscript_value(next.code).value_or(' ');
      if (!detail::is_digit(static_cast<unsigned char>(value))) break;
      digits += value;
      size += next.bytes;
    }
    for (const std::string_view start : {"^{\\otimes ", "^{\\otimes", "^{", "^"}) {
      if (size > 0 || !rest(offset).starts_with(start)) continue;
      digits = leading_digits(rest(offset + start.size()));
      const std::size_t end = start.size() + digits.size();
      const bool is_braced = start != "^";
      if (!digits.empty() && (!is_braced || rest(offset + end).starts_with('}'))) size = end + (is_braced ? 1 : 0);
    }
    return {size, digits};
  }

  static std::string_view leading_digits(std::string_view text) {
    return text.substr(0, text.find_first_not_of("0123456789"));
  }

  bool read_exponent() {
    auto [size, digits] = exponent_at(0);
    const bool has_base = follows(Token::Kind::name) || follows(Token::Kind::close) || follows(Token::Kind::number);
    return size > 0 && has_base && emit(Token::Kind::superscript, size, std::move(digits));
  }

  /// A list stands in square brackets, or in round ones if it has a comma.
  bool read_list() {
    if (rest().front() != '[' && rest().front() != '(') return false;
    bool is_list = rest().front() == '[';
    std::size_t depth = 0;
    for (std::size_t i = 0; i < rest().size(); ++i) {
      const char c = rest()[i];
      if (detail::is_opening_bracket(c)) ++depth;
      is_list = is_list || (c == ',' && depth == 1);
      if (!detail::is_closing_bracket(c) || --depth > 0) continue;
      if (is_list && c != (rest().front() == '[' ? ']' : ')')) text_.sub(position_ + i, 1).fail("the brackets differ");
      return is_list && emit(Token::Kind::name, i + 1, "", names_.size());
    }
    text_.sub(position_, 1).fail("this bracket is never closed");
  }

  bool read_function() {
    if (detail::leading_letters(rest()) == "dual") return emit(Token::Kind::function, 4, "dual");
    for (const auto& [spelling, function] : representation_functions) {
      if (!rest().starts_with(spelling)) continue;
      const auto [size, digits] = exponent_at(spelling.size());
      if (size > 0) return emit(Token::Kind::function, spelling.size() + size, std::string(function) + digits);
    }
    return false;
  }

  /// Takes the longest text that spells a name, and ends where a word may end.
  bool read_name() {
    std::string key;
    std::size_t size = 0;
    for (const auto& [spelling, digit] : label_prefixes) {
      if (size > 0 || !rest().starts_with(spelling)) continue;
      key = digit;
      size = spelling.size();
    }
    bool awaits_bar = rest().starts_with("\\overline{") || rest().starts_with("\\bar{");
    if (awaits_bar) size = rest().find('{');
    std::size_t best_size = 0;
    std::size_t best = 0;
    for (int depth = 0; depth >= 0 && size < std::min(rest().size(), longest_label);) {
      const auto [bytes, plain] = plain_piece(rest(size));
      size += bytes;
      for (const char c : plain) {
        if (c == '{') ++depth;
        if (c == '}') --depth;
        if (c != '{' && c != '}' && (c != ',' || depth == 0)) key += c;
      }
      if (depth == 0 && std::exchange(awaits_bar, false)) key += "bar";
      const auto found = numbers_.find(key);
      if (depth != 0 || found == numbers_.end() || continues_word(rest(size))) continue;
      best_size = size;
      best = found->second;
    }
    if (best_size > 0 && rest().starts_with('2')) {
      text_.sub(position_, best_size)
          .note("this is read as one of a complex pair; twice the pair is written 2*" + names_[best].substr(1));
    }
    return best_size > 0 && emit(Token::Kind::name, best_size, names_[best], best);
  }

  static std::pair<std::size_t, std::string> plain_piece(std::string_view text) {
    for (const auto& [spelling, plain] : label_spellings) {
      if (text.starts_with(spelling)) return {spelling.size(), std::string(plain)};
    }
    const detail::Character next = detail::first_character(text);
    if (const auto digit = detail::subscript_value(next.code)) return {next.bytes, std::string(1, *digit)};
    return {next.bytes, std::string(text.substr(0, next.bytes))};
  }

  /// The letter x ends a word, as in `T1uxEg`, since no name has it after a label.
  static bool continues_word(std::string_view text) {
    if (text.empty() || text.front() == 'x') return false;
    const std::string plain = plain_piece(text).second;
    if (plain.empty()) return true;
    const auto first = static_cast<unsigned char>(plain.front());
    return detail::is_digit(first) || detail::is_ascii_letter(first) || first == '\'';
  }

  bool read_number() {
    const std::string_view digits = leading_digits(rest());
    return !digits.empty() && emit(Token::Kind::number, digits.size(), std::string(digits));
  }

  bool read_operator() {
    for (const auto& [spelling, kind] : representation_operators) {
      if (rest().starts_with(spelling)) return emit(kind, spelling.size());
    }
    return false;
  }

  [[noreturn]] void refuse_word() const {
    constexpr std::size_t most_listed_names = 40;
    const std::size_t size = detail::name_length(rest());
    const Span place = text_.sub(position_, std::max(size, detail::first_character(rest()).bytes));
    const std::string word = detail::in_quotes(place.view());
    if (size == 0) place.fail(word + " has no meaning in a representation");
    if (place.view().starts_with("Sym") || place.view().starts_with("Alt")) {
      place.fail("a power is written as Sym^2(V) or Alt^2(V)");
    }
    std::string known;
    for (std::size_t i = 0; i < std::min(names_.size(), most_listed_names); ++i)
      known += (i > 0 ? ", " : "") + names_[i];
    place.fail(fmt::format("{} is no representation of this group; the names are {}{}", word, known,
                           names_.size() > most_listed_names ? ", ..." : ""));
  }

  const Span& text_;
  const std::vector<std::string>& names_;
  std::map<std::string, std::size_t> numbers_;
  std::vector<Token> tokens_;
  std::size_t position_ = 0;
  std::size_t operations_ = 0;
};

}  // namespace

detail::Expression parse_representation_syntax(const Span& text, const std::vector<std::string>& names) {
  if (text.size() > limits::representation_text) {
    text.fail(fmt::format("this is too long: the limit is {} bytes", limits::representation_text));
  }
  if (text.split(",").size() > 1) text.fail("put the values of a character in brackets, as in [2, -1, 0]");
  return detail::parse_tokens(text, RepresentationLexer(text, names).run());
}

std::vector<Coefficient> read_value_list(const Span& list) {
  std::vector<Coefficient> values;
  for (const Span& item : list.sub(1, list.size() - 2).split(",")) {
    const bool is_quoted = item.size() > 1 && item.view().starts_with('"') && item.view().ends_with('"');
    values.push_back(detail::read_matrix_entry(is_quoted ? item.sub(1, item.size() - 2) : item));
  }
  return values;
}

}  // namespace lozenge::representations
