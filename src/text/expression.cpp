#include "text/expression.hpp"

#include "lozenge/support/limits.hpp"
#include "text/lexer.hpp"

namespace lozenge::detail {
namespace {

//   sum     = term {("+" | "-") term}
//   term    = signed {("*" | "/") signed | power}
//   signed  = {"+" | "-"} power
//   power   = atom ["^" {"+" | "-"} atom | superscript]
//   atom    = number | name | root | function atom | "\frac" atom atom | "(" sum ")" | "[" sum "," sum "]"
class Parser {
 public:
  Parser(const Span& text, const Names& names) : text_(text), tokens_(tokenize(text, names)) {}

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

  /// From `start` to the last token taken.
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
      terms.push_back(with_signs(&Parser::term));
    } while (at(Token::Kind::plus) || at(Token::Kind::minus));
    return chain(Kind::sum, start, std::move(terms));
  }

  Expression with_signs(Expression (Parser::*operand)()) {
    const Span start = place();
    bool negative = false;
    for (; at(Token::Kind::plus) || at(Token::Kind::minus); ++next_) negative ^= at(Token::Kind::minus);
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
        const bool follows_divisor = factors.back().kind == Kind::reciprocal || factors.back().follows_divisor;
        factors.push_back(power());
        factors.back().follows_divisor = follows_divisor;
      } else {
        return chain(Kind::product, start, std::move(factors));
      }
    }
  }

  // A number never does: `x 2` may be a power that lost its layout in a PDF, and `1 000` one number.
  bool starts_factor() const {
    return at(Token::Kind::name) || at(Token::Kind::function) || at(Token::Kind::root) || at(Token::Kind::fraction) ||
           at(Token::Kind::open);
  }

  Expression power() {
    const Span start = place();
    Expression base = atom();
    if (!at(Token::Kind::caret) && !at(Token::Kind::superscript)) return base;
    Expression exponent = take(Token::Kind::caret) ? with_signs(&Parser::atom) : superscript();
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

    if (++depth_ > limits::nesting) {
      start.fail("brackets are nested too deeply: the limit is " + std::to_string(limits::nesting));
    }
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
    Expression first = sum();
    if (open.view() == "[" && take(Token::Kind::comma)) {
      Expression second = sum();
      close(open);
      return node(Kind::commutator, open, std::move(first), std::move(second));
    }
    close(open);
    return first;
  }

  void close(const Span& open) {
    if (at(Token::Kind::end)) open.fail("this bracket is never closed");
    const std::string wanted = open.view() == "(" ? ")" : (open.view() == "[" ? "]" : "}");
    if (place().view() != wanted) place().fail(in_quotes(wanted) + " is missing before " + in_quotes(place().view()));
    ++next_;
  }

  const Span& text_;
  std::vector<Token> tokens_;
  std::size_t next_ = 0;
  std::size_t depth_ = 0;
};

}  // namespace

Expression parse_expression(const Span& text, const Names& names) { return Parser(text, names).run(); }

}  // namespace lozenge::detail
