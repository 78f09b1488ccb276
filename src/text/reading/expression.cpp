#include "text/reading/expression.hpp"

#include <algorithm>
#include <utility>

#include "lozenge/support/limits.hpp"
#include "text/reading/group_word.hpp"
#include "text/reading/lexer.hpp"
#include "text/reading/parse_tokens.hpp"

namespace lozenge::detail {
namespace {

bool has_a_name(const Expression& expression) {
  return expression.kind == Expression::Kind::name || std::ranges::any_of(expression.operands, has_a_name);
}

std::size_t node_count(const Expression& expression) {
  std::size_t count = 1;
  for (const Expression& operand : expression.operands) count += node_count(operand);
  return count;
}

// A recursive-descent parser for this grammar:
//   sum     = term {("+" | "-") term}
//   term    = signed {("*" | "/") signed | power}
//   signed  = {"+" | "-"} power
//   power   = atom ["^" {"+" | "-"} atom | superscript]
//   atom    = number | name | root | function atom | "\frac" atom atom | "(" sum ")" | "[" sum "," sum "]"
//           | "[" sum "," sum ("]_+" | "]_-")
//           | "{" sum "," sum "}"
class Parser {
 public:
  Parser(const Span& text, std::vector<Token> tokens, Syntax syntax)
      : text_(text),
        syntax_(syntax),
        tokens_(std::move(tokens)),
        has_spaced_sign_(text.view().find(" − ") != std::string_view::npos ||
                         text.view().find(" + ") != std::string_view::npos) {}

  Expression run() {
    Expression whole = sum();
    if (at(Token::Kind::close)) place().fail("this bracket was never opened");
    if (!at(Token::Kind::end)) place().fail("an operator is missing before " + in_quotes(place().view()));
    return whole;
  }

 private:
  using Kind = Expression::Kind;

  bool at(Token::Kind kind) const { return tokens_[next_].kind == kind; }
  Span place() const { return text_.sub(tokens_[next_].offset, tokens_[next_].size); }
  bool take(Token::Kind kind) {
    if (!at(kind)) return false;
    ++next_;
    return true;
  }

  /// The span from `start` to the last token taken.
  Span since(const Span& start) const {
    return start.through(text_.sub(tokens_[next_ - 1].offset, tokens_[next_ - 1].size));
  }

  template <class... Operands>
  Expression node(Kind kind, const Span& start, Operands&&... operands) const {
    Expression result{kind, since(start)};
    (result.operands.push_back(std::forward<Operands>(operands)), ...);
    return result;
  }

  Expression chain(Kind kind, const Span& start, std::vector<Expression> operands) const {
    if (operands.size() == 1) return std::move(operands.front());
    return {.kind = kind, .span = since(start), .operands = std::move(operands)};
  }

  Expression sum() {
    const Span start = place();
    std::vector<Expression> terms;
    do {
      if (!terms.empty()) note_flattened_exponent(terms.back());
      terms.push_back(with_signs(&Parser::term));
    } while (at(Token::Kind::plus) || at(Token::Kind::minus));
    return chain(Kind::sum, start, std::move(terms));
  }

  bool touches_next(std::size_t token) const {
    return tokens_[token].offset + tokens_[token].size == tokens_[token + 1].offset;
  }

  void note_once(const Span& doubtful, std::string_view remark) {
    if (std::ranges::count(remarks_, remark) > 0) return;
    remarks_.push_back(remark);
    doubtful.note(remark);
  }

  // Text from a PDF has `q−1xy` for q^-1*x*y. It has spaces around a minus sign that subtracts.
  void note_flattened_exponent(const Expression& last_term) {
    if (!at(Token::Kind::minus) || tokens_[next_ - 1].kind != Token::Kind::name ||
        tokens_[next_ + 1].kind != Token::Kind::number || !touches_next(next_ - 1) || !touches_next(next_)) {
      return;
    }
    const Token::Kind after = tokens_[next_ + 2].kind;
    const bool has_factor = after == Token::Kind::name || after == Token::Kind::open;
    const bool is_typeset = place().view() != "-";
    if ((has_factor && tokens_[next_ + 1].text == "1") ||
        (is_typeset && (has_spaced_sign_ || (has_factor && last_term.kind == Kind::name)))) {
      note_once(place(), "this is read as a subtraction; if it was an exponent, write it with ^, as in q^-1");
    }
  }

  void note_divided_power() {
    const std::size_t open = next_ + (place().view() == "{" ? 1 : 0);
    if (tokens_[open].kind != Token::Kind::open || tokens_[open + 1].kind != Token::Kind::number ||
        tokens_[open + 2].kind != Token::Kind::close) {
      return;
    }
    const char bracket = text_.view()[tokens_[open].offset];
    if (bracket == '[' || (bracket == '(' && open > next_ && tokens_[open + 3].kind == Token::Kind::close)) {
      note_once(place(), "this is read as an ordinary power, not as a divided power or an index");
    }
  }

  Expression with_signs(Expression (Parser::*operand)()) {
    const Span start = place();
    bool negative = false;
    for (; at(Token::Kind::plus) || at(Token::Kind::minus); ++next_) {
      negative ^= at(Token::Kind::minus);
      if (text_.view().substr(tokens_[next_].offset).starts_with("--")) {
        note_once(place(), "this is read as two minus signs; start a comment with #");
      }
    }
    Expression value = (this->*operand)();
    return negative ? node(Kind::negation, start, std::move(value)) : std::move(value);
  }

  Expression term() {
    const Span start = place();
    std::vector<Expression> factors;
    factors.push_back(power());
    for (;;) {
      const Span here = place();
      if (take(Token::Kind::times)) {
        factors.push_back(with_signs(&Parser::power));
      } else if (take(Token::Kind::divide)) {
        factors.push_back(node(Kind::reciprocal, here, with_signs(&Parser::power)));
      } else if (starts_factor()) {
        note_doubtful_product();
        const bool follows_divisor = factors.back().kind == Kind::reciprocal || factors.back().follows_divisor;
        factors.push_back(power());
        factors.back().follows_divisor = follows_divisor;
      } else {
        return chain(Kind::product, start, std::move(factors));
      }
    }
  }

  // Tells the user where a factor with no operator before it may have been meant as a new item or an equation number.
  void note_doubtful_product() {
    if (has_noted_) return;
    const std::size_t last_end = tokens_[next_ - 1].offset + tokens_[next_ - 1].size;
    const std::string_view gap = text_.view().substr(last_end, std::max(tokens_[next_].offset, last_end) - last_end);
    const auto has = [gap](std::string_view part) { return gap.find(part) != std::string_view::npos; };
    if (has("\n") || has("&") || has("quad") || has("\\\\") || has("   ") || has("\t")) {
      place().note("the gap before this is read as a product");
      has_noted_ = true;
    } else if (next_ + 4 == tokens_.size() && is_bracketed_number(next_)) {
      place().note("this is read as a factor, not as an equation number");
    } else if (next_ == 3 && is_bracketed_number(0)) {
      since(text_).note("this is read as a factor, not as an equation number");
    }
  }

  bool is_bracketed_number(std::size_t open) const {
    return tokens_[open].kind == Token::Kind::open && text_.view()[tokens_[open].offset] != '{' &&
           tokens_[open + 1].kind == Token::Kind::number;
  }

  // Whether the next token can start a factor with no operator before it. A number cannot: `x 2` may be a power that
  // lost its layout in a PDF, and `1 000` one number.
  bool starts_factor() const {
    return at(Token::Kind::name) || at(Token::Kind::function) || at(Token::Kind::root) || at(Token::Kind::fraction) ||
           at(Token::Kind::open);
  }

  Expression power() {
    const Span start = place();
    Expression base = atom();
    if (!at(Token::Kind::caret) && !at(Token::Kind::superscript)) return base;
    const bool has_caret = take(Token::Kind::caret);
    if (has_caret && base.kind == Kind::name) note_divided_power();
    Expression exponent = has_caret ? with_signs(&Parser::atom) : superscript();
    if (at(Token::Kind::caret) || at(Token::Kind::superscript)) {
      place().fail("a power of a power is ambiguous; add brackets");
    }
    return node(Kind::power, start, std::move(base), std::move(exponent));
  }

  Expression superscript() {
    const Span start = place();
    const std::string& text = tokens_[next_++].text;
    Expression digits{Kind::number, start, text.substr(text.find_first_not_of("+-"))};
    return text[0] == '-' ? node(Kind::negation, start, std::move(digits)) : std::move(digits);
  }

  Expression atom() {
    const Span start = place();
    const Token& token = tokens_[next_];
    if (take(Token::Kind::number)) return {Kind::number, start, token.text};
    if (take(Token::Kind::name)) return {Kind::name, start, token.text, token.index};
    if (take(Token::Kind::root)) return call("zeta", start, {Kind::number, start, token.text});
    if (at(Token::Kind::end)) start.fail(next_ == 0 ? "an expression is missing" : "the expression ends too soon");
    if (!starts_factor()) start.fail("a number, a name or a bracket is missing before " + in_quotes(start.view()));

    deepen(start);
    ++next_;
    Expression value = token.kind == Token::Kind::open       ? bracketed(start)
                       : token.kind == Token::Kind::function ? call(token.text, start, argument())
                                                             : fraction(start);
    --depth_;
    return value;
  }

  // TeX takes one digit as an argument, so that `\frac12` is a half.
  Expression argument() {
    Token& token = tokens_[next_];
    const std::string_view command = text_.view().substr(tokens_[next_ - 1].offset, 1);
    if (!at(Token::Kind::number) || token.size == 1 || command != "\\") return atom();
    if (token.text.find('.') != std::string::npos) place().fail("put this number in braces");
    Expression digit{Kind::number, place().sub(0, 1), token.text.substr(0, 1)};
    token = {token.kind, token.offset + 1, token.size - 1, token.text.substr(1)};
    return digit;
  }

  Expression call(const std::string& function, const Span& start, Expression operand) const {
    Expression result = node(Kind::call, start, std::move(operand));
    result.text = function;
    return result;
  }

  Expression fraction(const Span& start) {
    Expression numerator = argument();
    const Span below = place();
    Expression denominator = node(Kind::reciprocal, below, argument());
    return node(Kind::product, start, std::move(numerator), std::move(denominator));
  }

  Expression bracketed(const Span& open) {
    const bool is_exponent = next_ > 1 && tokens_[next_ - 2].kind == Token::Kind::caret;
    const bool is_brace = open.view().ends_with('{');
    const bool is_group = syntax_ != Syntax::ring;
    Expression value = sum();
    // Between numbers, the comma would be a decimal one or that of a cycle.
    const bool takes_comma =
        at(Token::Kind::comma) &&
        (open.view() == "[" || (has_a_name(value) && (is_brace ? !is_group && !is_exponent : is_group)));
    const std::size_t outer_depth = depth_;
    for (bool is_second = true; takes_comma && (is_second || is_group) && take(Token::Kind::comma); is_second = false) {
      if (!is_second) deepen(open);
      Expression next = sum();
      value = is_brace || (at(Token::Kind::close) && tokens_[next_].text == "+")
                  ? anticommutator(open, std::move(value), std::move(next))
                  : node(Kind::commutator, open, std::move(value), std::move(next));
    }
    depth_ = outer_depth;
    if (!takes_comma && at(Token::Kind::close) && !tokens_[next_].text.empty()) {
      place().fail("only a bracket of two elements takes a sign, as in [a, b]_+");
    }
    close(open);
    if (takes_comma) value.span = since(open);
    return value;
  }

  // {a, b} is written out as ab + ba. Each level of nesting thus doubles the size, which is why there is a limit.
  Expression anticommutator(const Span& open, Expression a, Expression b) {
    copied_nodes_ += node_count(a) + node_count(b);
    if (copied_nodes_ > limits::word_length) {
      open.fail("these anticommutators are too large: the limit is " + std::to_string(limits::word_length) +
                " symbols");
    }
    Expression forward = node(Kind::product, open, a, b);
    return node(Kind::sum, open, std::move(forward), node(Kind::product, open, std::move(b), std::move(a)));
  }

  void deepen(const Span& bracket) {
    if (++depth_ > limits::nesting) {
      bracket.fail("brackets are nested too deeply: the limit is " + std::to_string(limits::nesting));
    }
  }

  void close(const Span& open) {
    if (at(Token::Kind::end)) open.fail("this bracket is never closed");
    std::string wanted = open.str();
    wanted.back() = open.view() == "(" ? ')' : (open.view() == "[" ? ']' : '}');
    if (!place().view().starts_with(wanted))
      place().fail(in_quotes(wanted) + " is missing before " + in_quotes(place().view()));
    ++next_;
  }

  const Span& text_;
  Syntax syntax_;
  std::vector<Token> tokens_;
  bool has_spaced_sign_;
  std::vector<std::string_view> remarks_;
  std::size_t next_ = 0;
  std::size_t depth_ = 0;
  std::size_t copied_nodes_ = 0;
  bool has_noted_ = false;
};

}  // namespace

Expression parse_expression(const Span& text, const Names& names) { return parse_tokens(text, tokenize(text, names)); }

Expression parse_tokens(const Span& text, std::vector<Token> tokens) {
  return Parser(text, std::move(tokens), Syntax::ring).run();
}

Expression parse_group_word(const Span& text, const Names& names, Syntax syntax) {
  return Parser(text, tokenize(text, names, syntax), syntax).run();
}

}  // namespace lozenge::detail
