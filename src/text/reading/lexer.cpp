#include "text/reading/lexer.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "text/characters/unicode.hpp"
#include "text/reading/typesetting.hpp"

namespace lozenge::detail {
namespace {

struct OperatorSpelling {
  std::string_view text;
  Token::Kind kind;
};

// A spelling comes before those that are its prefixes.
constexpr auto operator_spellings = [] {
  using enum Token::Kind;
  // clang-format off
  return std::to_array<OperatorSpelling>({
      {"**", caret}, {"*", times}, {"+", plus}, {"-", minus}, {"^", caret}, {"/", divide}, {",", comma},
      {"(", open}, {"[", open}, {"{", open}, {")", close}, {"]", close}, {"}", close},
      {"−", minus}, {"–", minus}, {"—", minus}, {"‐", minus}, {"‑", minus}, {"ˆ", caret},
      {"·", times}, {"⋅", times}, {"∙", times}, {"•", times}, {"×", times}, {"∗", times},
      {"÷", divide}, {"⁄", divide}, {"∕", divide},
      {"\\cdot", times}, {"\\times", times}, {"\\ast", times},
      {"\\frac", fraction}, {"\\dfrac", fraction}, {"\\tfrac", fraction},
      {"\\{", open}, {"\\}", close}});
  // clang-format on
}();

struct VulgarFraction {
  std::string_view text;
  const char* numerator;
  const char* denominator;
};

// Word processors put these in place of a fraction that is typed.
constexpr auto vulgar_fractions = std::to_array<VulgarFraction>({{"½", "1", "2"},
                                                                 {"⅓", "1", "3"},
                                                                 {"⅔", "2", "3"},
                                                                 {"¼", "1", "4"},
                                                                 {"¾", "3", "4"},
                                                                 {"⅙", "1", "6"},
                                                                 {"⅛", "1", "8"}});

[[noreturn]] void refuse_long_word(const Span& place) {
  place.fail("this word is too long: the limit is " + std::to_string(limits::word_length) + " letters");
}

class Lexer {
 public:
  Lexer(const Span& span, const Names& names, Syntax syntax)
      : span_(span), text_(span.view()), names_(names), syntax_(syntax) {}

  std::vector<Token> run() {
    tokens_.reserve(std::min(text_.size(), 2 * limits::word_length) + 2);
    while (position_ < text_.size()) {
      checkpoint();
      if (skip_typesetting() || (syntax_ != Syntax::ring && read_group_notation())) continue;
      if (syntax_ == Syntax::ring && read_signed_bracket()) continue;
      if (read_number() || read_names() || read_operator() || read_superscript() || read_radical()) continue;
      if (read_vulgar_fraction()) continue;
      const std::size_t length = rest().starts_with('\\') ? 1 + name_length(rest().substr(1)) : peek(0).bytes;
      span_.sub(position_, length).fail(in_quotes(rest().substr(0, length)) + " has no meaning in an expression");
    }
    emit(Token::Kind::end, 0);
    return std::move(tokens_);
  }

 private:
  std::string_view rest() const { return text_.substr(position_); }
  Character peek(std::size_t offset) const { return first_character(rest().substr(std::min(offset, rest().size()))); }

  void emit(Token::Kind kind, std::size_t size, std::string text = "", std::size_t index = 0) {
    tokens_.push_back({kind, position_, size, std::move(text), index});
    position_ += size;
    if (kind != Token::Kind::times) names_in_a_row_ = 0;
  }

  // A word past the limit is refused before it is parsed, since parsing it would take seconds. The count includes
  // parameters, which are not letters of the word, so it is allowed some room.
  void push_word(Token token) {
    constexpr std::size_t room_for_parameters = 1000;
    if (++names_in_a_row_ > limits::word_length + room_for_parameters) {
      refuse_long_word(span_.sub(token.offset, token.size));
    }
    tokens_.push_back(std::move(token));
  }

  bool skip_typesetting() {
    const auto layout = typesetting_at(rest());
    if (!layout || layout->kind == Typesetting::Kind::conjunction) return false;
    position_ += layout->size;
    return true;
  }

  // Reads `Comm`, `Id(G)` and `F.1`, as GAP and Magma write them. A declared name keeps its own meaning.
  bool read_group_notation() {
    const std::size_t length = rest().starts_with('$') ? 1 : name_length(rest());
    const std::string_view word = rest().substr(0, length);
    const std::string_view after = rest().substr(length);
    if (length == 0 || (!after.starts_with('(') && !after.starts_with('.')) || names_.find(word)) return false;
    if (after.starts_with('.')) return syntax_ != Syntax::group && read_numbered_generator(length + 1);
    if (word == "Comm") {
      position_ += length;
      return true;
    }
    const std::size_t close = 1 + (after.starts_with("($") ? 1 : name_length(after.substr(1)));
    if ((word != "Id" && word != "One" && word != "Identity") || !after.substr(close).starts_with(')')) return false;
    emit(Token::Kind::number, length + close + 1, "1");
    return true;
  }

  bool read_numbered_generator(std::size_t start) {
    std::size_t end = start;
    while (is_digit(peek(end).code)) ++end;
    if (end == start) return false;
    const auto count = static_cast<std::int64_t>(names_.all().size());
    const std::int64_t first = syntax_ == Syntax::sage_group ? 0 : 1;
    const std::string_view what =
        first == 0 ? "a generator's number, which Sage counts from 0," : "a generator's number";
    const auto index = static_cast<std::size_t>(
        span_.sub(position_ + start, end - start).integer(what, first, first + count - 1) - first);
    emit(Token::Kind::name, end, names_.all()[index], index);
    return true;
  }

  bool read_number() {
    std::size_t length = 0;
    while (is_digit(peek(length).code)) ++length;
    if (peek(length).code == '.' && is_digit(peek(length + 1).code)) {
      for (++length; is_digit(peek(length).code);) ++length;
    }
    if (length == 0) return false;
    const bool has_sign = peek(length + 1).code == '-' || peek(length + 1).code == '+';
    const bool scientific = peek(length).code == 'e' || peek(length).code == 'E';
    if (scientific && is_digit(peek(length + (has_sign ? 2 : 1)).code) && names_.takes_any()) {
      span_.sub(position_, length + 1).fail("write a power of ten as *10^n, or a product with *");
    }
    // Three decimal digits take more than nine bits.
    if (length > limits::number_bits / 10 * 3) span_.sub(position_, length).fail("this number is past the size limit");
    emit(Token::Kind::number, length, std::string(rest().substr(0, length)));
    return true;
  }

  // Reads the end of `[a, b]_+` or `[a, b]_-`.
  bool read_signed_bracket() {
    if (text_[position_] != ']') return false;
    for (const std::string_view end : {"]_+", "]_{+}", "]₊", "]_-", "]_{-}", "]_−", "]_{−}", "]₋"}) {
      if (!rest().starts_with(end)) continue;
      emit(Token::Kind::close, end.size(), end.find('+') != std::string_view::npos || end == "]₊" ? "+" : "-");
      return true;
    }
    return false;
  }

  bool read_operator() {
    for (const OperatorSpelling& spelling : operator_spellings) {
      if (spelling.text[0] != text_[position_] || !rest().starts_with(spelling.text)) continue;
      const bool is_command = is_ascii_letter(static_cast<unsigned char>(spelling.text.back()));
      if (is_command && is_ascii_letter(peek(spelling.text.size()).code)) continue;
      emit(spelling.kind, spelling.text.size());
      return true;
    }
    return false;
  }

  bool read_superscript() {
    std::string value;
    std::size_t length = 0;
    while (const auto next = superscript_value(peek(length).code)) {
      if (length > 0 && (*next == '-' || *next == '+')) break;
      value += *next;
      length += peek(length).bytes;
    }
    if (length == 0) return false;
    if (value == "-" || value == "+") span_.sub(position_, length).fail("this exponent has no digits");
    emit(Token::Kind::superscript, length, value);
    return true;
  }

  bool read_radical() {
    const std::string_view radical = rest().starts_with("√") ? "√" : "\\sqrt";
    if (!rest().starts_with(radical)) return false;
    if (peek(radical.size()).code == '[') span_.sub(position_, radical.size()).fail("only square roots are known");
    emit(Token::Kind::function, radical.size(), "sqrt");
    return true;
  }

  bool read_vulgar_fraction() {
    for (const VulgarFraction& fraction : vulgar_fractions) {
      if (!rest().starts_with(fraction.text)) continue;
      if (!tokens_.empty() && tokens_.back().kind == Token::Kind::number) {
        span_.sub(position_, fraction.text.size()).fail("a fraction after a number is ambiguous: put + or * between");
      }
      tokens_.push_back({Token::Kind::fraction, position_, fraction.text.size()});
      tokens_.push_back({Token::Kind::number, position_, fraction.text.size(), fraction.numerator});
      emit(Token::Kind::number, fraction.text.size(), fraction.denominator);
      return true;
    }
    return false;
  }

  // The token for the `size` bytes at `offset` from here, if they spell one name, function or root of unity.
  std::optional<Token> word_at(std::size_t offset, std::size_t size) const {
    const std::string_view spelling = rest().substr(offset, size);
    const auto token = [&](Token::Kind kind, std::string text, std::size_t index = 0) {
      return Token{kind, position_ + offset, size, std::move(text), index};
    };
    if (spelling.back() == '_' && offset + size < run_length_) return std::nullopt;
    const std::size_t following = std::min(rest().find_first_not_of(' ', offset + size), rest().size());
    const bool is_called = peek(following).code == '(' || rest().substr(following).starts_with("\\left(");
    const bool is_zeta = spelling == "zeta" || spelling == "ζ" || spelling == "\\zeta";
    if (is_zeta && is_called && is_digit(peek(following + 1).code)) return token(Token::Kind::function, "zeta");
    if (const auto index = names_.find(spelling)) return token(Token::Kind::name, names_.all()[*index], *index);
    if (is_called && (is_zeta || spelling == "E")) return token(Token::Kind::function, "zeta");
    if (is_called && spelling == "sqrt") return token(Token::Kind::function, "sqrt");
    for (const std::string_view zeta : {"\\zeta", "ζ"}) {
      if (!spelling.starts_with(zeta) || name_length(spelling) != size) continue;
      std::string order = without_markup(spelling.substr(zeta.size()));
      std::erase(order, '_');
      if (!order.empty() && order.find_first_not_of("0123456789") == std::string::npos) {
        return token(Token::Kind::root, order);
      }
    }
    return std::nullopt;
  }

  bool read_names() {
    run_length_ = name_length(rest());
    if (run_length_ == 0) return false;
    if (run_length_ > limits::word_length && boundaries().size() - 1 > limits::word_length) {
      refuse_long_word(span_.sub(position_, run_length_));
    }
    if (auto whole = word_at(0, run_length_)) {
      push_word(std::move(*whole));
      position_ += run_length_;
    } else if (names_.takes_any()) {
      emit(Token::Kind::name, run_length_, without_markup(rest().substr(0, run_length_)));
    } else {
      split_run();
    }
    return true;
  }

  // Where a name may start in the run: at a letter that is neither inside a command nor in a braced subscript.
  std::vector<std::size_t> boundaries() const {
    std::vector<std::size_t> result;
    for (std::size_t offset = 0; offset < run_length_;) {
      const Character next = peek(offset);
      if (is_letter(next.code) || next.code == '\\') result.push_back(offset);
      offset = next.code == '{' ? rest().find('}', offset) : offset + next.bytes;
      while (next.code == '\\' && is_ascii_letter(peek(offset).code)) ++offset;
    }
    result.push_back(run_length_);
    return result;
  }

  // Splits a run of letters into names, and fails unless there is exactly one way. Dynamic programming from the right
  // counts the readings of each suffix, up to two, and `ends` keeps where the first name of those readings ends.
  void split_run() {
    const std::vector<std::size_t> starts = boundaries();
    const std::size_t last = starts.size() - 1;
    // Only pieces up to the longest possible spelling are tried, which keeps the time linear in the run.
    constexpr std::size_t font_and_dagger_bytes = 24;
    constexpr std::size_t root_of_unity_bytes = 16;
    const bool has_command = rest().substr(0, run_length_).find('\\') != std::string_view::npos;
    const bool is_plain =
        std::ranges::all_of(rest().substr(0, run_length_), [](unsigned char c) { return is_ascii_letter(c); });
    const std::size_t longest =
        is_plain ? std::max(names_.longest_in_letters(), std::string_view("sqrt").size())
                 : std::max(names_.longest_spelling(), root_of_unity_bytes) + (has_command ? font_and_dagger_bytes : 0);
    std::vector<int> readings(starts.size());
    std::vector<std::array<std::size_t, 2>> ends(starts.size());
    readings[last] = 1;
    for (std::size_t i = last; i-- > 0;) {
      checkpoint();
      for (std::size_t j = i + 1; j <= last && starts[j] - starts[i] <= longest && readings[i] < 2; ++j) {
        if (readings[j] == 0 || !word_at(starts[i], starts[j] - starts[i])) continue;
        ends[i] = {readings[i] == 0 ? j : ends[i][0], j};
        readings[i] = std::min(2, readings[i] + readings[j]);
      }
    }

    const auto reading = [&](std::size_t choice) {
      std::vector<Token> tokens;
      for (std::size_t i = 0; i < last; i = ends[i][choice]) {
        tokens.push_back(*word_at(starts[i], starts[ends[i][choice]] - starts[i]));
      }
      return tokens;
    };
    const Span run = span_.sub(position_, run_length_);
    if (readings[0] == 0) fail_undeclared(run);
    if (readings[0] > 1) {
      run.fail(in_quotes(run.view()) + " is ambiguous: it reads as " + shown(reading(0)) + " and as " +
               shown(reading(1)) + "; write the product with *");
    }
    for (Token& token : reading(0)) push_word(std::move(token));
    position_ += run_length_;
  }

  static std::string shown(const std::vector<Token>& factors) {
    std::string product;
    for (const Token& factor : factors) {
      product +=
          (product.empty() ? "" : "*") + (factor.kind == Token::Kind::root ? "zeta(" + factor.text + ")" : factor.text);
    }
    return in_quotes(product);
  }

  [[noreturn]] void fail_undeclared(const Span& run) const {
    constexpr std::size_t most_listed_names = 12;  // a longer list would bury the message
    std::string hint = suggestion(without_markup(run.view()), names_.all());
    if (run.view() == "i" || run.view() == "I") hint = "; the imaginary unit is zeta(4)";
    if (hint.empty() && !names_.all().empty() && names_.all().size() <= most_listed_names) {
      for (const std::string& name : names_.all()) hint += (hint.empty() ? "; the names are " : ", ") + name;
    }
    run.fail("the name " + in_quotes(run.view()) + " is not declared" + hint);
  }

  const Span& span_;
  std::string_view text_;
  const Names& names_;
  Syntax syntax_;
  std::size_t position_ = 0;
  std::size_t run_length_ = 0;
  std::size_t names_in_a_row_ = 0;
  std::vector<Token> tokens_;
};

}  // namespace

std::vector<Token> tokenize(const Span& text, const Names& names, Syntax syntax) {
  return Lexer(text, names, syntax).run();
}

}  // namespace lozenge::detail
