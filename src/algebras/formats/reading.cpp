#include "algebras/formats/reading.hpp"

#include <algorithm>
#include <map>
#include <span>
#include <utility>

#include "algebras/free/over_field.hpp"
#include "algebras/free/words.hpp"
#include "algebras/quotient/algebra_state.hpp"
#include "algebras/quotient/inverse_letters.hpp"
#include "algebras/quotient/multiplier.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/expansion.hpp"
#include "scalars/coefficients/product_size.hpp"
#include "scalars/formats/evaluate.hpp"

namespace lozenge::detail {
namespace {

bool names_its_generator(const Presentation& presentation) {
  return presentation.extension && !presentation.extension->name().empty();
}

/// The algebra in which units are inverted, and the inverses that one expression has needed.
struct Units {
  const Algebra& algebra;
  std::map<const Expression*, Polynomial> inverses{};
};

Polynomial reduced_value(const Expression& expression, const Presentation& presentation, Units& units);

/// Gives expressions their value: in the free algebra, or modulo the rules of a `Multiplier`. Without `units`, only
/// products of invertible generators have inverses.
class Evaluator {
 public:
  explicit Evaluator(const Presentation& presentation, Units* units = nullptr, Multiplier* rules = nullptr)
      : presentation_(presentation), units_(units), rules_(rules) {}

  /// Not always in normal form.
  Polynomial value(const Expression& expression) const {
    checkpoint();
    return at_place(expression.span, [&] { return value_of_node(expression); });
  }

  /// This finds every inverse too, which may replace the algebra's `Multiplier`, and so comes before any use of that.
  Extent extent(const Expression& expression, const AlgebraState& algebra) const {
    if (expression.kind == Kind::name) return algebra.extent(named(expression));
    if (expression.kind == Kind::product) refuse_one_sided_quotient(expression.operands);
    if (expression.kind == Kind::power || expression.kind == Kind::reciprocal) {
      const Expression& base = expression.operands[0];
      const std::int64_t count = expression.kind == Kind::power ? exponent(expression) : -1;
      if (count >= 0) return extent(base, algebra).power(count);
      return has_generator(base) ? algebra.extent(own(inverse(base))).power(-count) : Extent();
    }
    Extent total;
    for (const Expression& operand : expression.operands) {
      total =
          expression.kind == Kind::sum ? total.either(extent(operand, algebra)) : total.times(extent(operand, algebra));
    }
    return total;
  }

 private:
  using Kind = Expression::Kind;

  Polynomial named(const Expression& name) const {
    const std::size_t letters = presentation_.generators.size();
    const std::size_t parameters = presentation_.parameters.size();
    if (name.index < letters) return Monomial(presentation_.generators, Word(1, static_cast<Letter>(name.index)));
    if (name.index < letters + parameters) return parameter(name.text);
    const std::size_t place = name.index - letters - parameters;
    if (!names_its_generator(presentation_)) return presentation_.definitions[place].second;
    return place == 0 ? presentation_.extension->generator() : presentation_.definitions[place - 1].second;
  }

  /// The field in which `zeta` and `sqrt` are taken.
  GroundField field() const {
    const std::optional<FieldExtension>& extension = presentation_.extension;
    return {.characteristic = extension ? extension->characteristic() : presentation_.characteristic,
            .extension = extension};
  }

  static Coefficient constant_term(const Polynomial& scalar) {
    return scalar.is_zero() ? 0 : scalar.terms()[0].coefficient;
  }

  static Coefficient largest_coefficient(const Polynomial& element) {
    const auto largest =
        std::ranges::max_element(element.terms(), {}, [](const auto& term) { return complexity(term.coefficient); });
    return element.is_zero() ? 0 : largest->coefficient;
  }

  // In characteristic 0: an exponent is no residue.
  std::function<Coefficient(const Expression&)> scalar_names() const {
    return [this](const Expression& name) {
      const Polynomial value = named(name);
      if (!value.is_scalar())
        name.span.fail(in_quotes(name.text) + " is not a scalar, and only a scalar can stand here");
      return constant_term(value);
    };
  }

  std::int64_t exponent(const Expression& power) const {
    const Expression& base = power.operands[0];
    const std::size_t letters = presentation_.generators.size();
    const bool is_parameter =
        base.kind == Kind::name && base.index >= letters && base.index < letters + presentation_.parameters.size();
    return evaluate_exponent(power.operands[1], scalar_names(),
                             is_parameter ? monomial_degree_limit : limits::exponent);
  }

  Polynomial times(const Polynomial& a, const Polynomial& b) const {
    check_product_size(largest_coefficient(a), largest_coefficient(b));
    const bool is_cheap = a.is_scalar() || b.is_scalar() || (a.size() == 1 && b.size() == 1);
    return rules_ == nullptr || is_cheap ? a * b : rules_->multiply(own(a), own(b));
  }

  Polynomial own(const Polynomial& element) const { return element.in(presentation_.generators); }

  bool has_generator(const Expression& expression) const {
    if (expression.kind == Kind::name) return !named(expression).is_scalar();
    return std::ranges::any_of(expression.operands, [this](const Expression& part) { return has_generator(part); });
  }

  /// Whether no generator is in a sum, so that the expression is cheap to expand.
  bool is_term(const Expression& expression) const {
    if (expression.kind == Kind::sum || expression.kind == Kind::commutator) return !has_generator(expression);
    return std::ranges::all_of(expression.operands, [this](const Expression& part) { return is_term(part); });
  }

  Polynomial inverse(const Expression& base) const {
    if (units_ == nullptr) return inverse_of_term(base);
    if (const auto known = units_->inverses.find(&base); known != units_->inverses.end()) return known->second;
    const Polynomial element =
        is_term(base) ? Evaluator(presentation_, units_).value(base) : reduced_value(base, presentation_, *units_);
    if (element.is_zero() && !is_term(base)) base.span.fail("this is zero in the algebra, and has no inverse");
    const bool is_formal = element.is_scalar() || is_invertible_term(element, presentation_.generators);
    Polynomial result =
        at_place(base.span, [&] { return is_formal ? pow(element, -1) : units_->algebra.inverse(element); });
    return units_->inverses.emplace(&base, std::move(result)).first->second;
  }

  Polynomial inverse_of_term(const Expression& base) const {
    const Polynomial element = value(base);
    if (element.is_scalar() || is_invertible_term(element, presentation_.generators)) return pow(element, -1);
    const bool is_generator = element.size() == 1 && element.degree() == 1 && !presentation_.quiver;
    base.span.fail("only scalars and invertible generators can divide or take a negative exponent here" +
                   (is_generator ? "; add 'invertible: " + text(element.term(0).monic()) + "'" : ""));
  }

  /// `1/K` is the inverse, but `x/K` does not say on which side of x it stands, nor `1/Kx` whether x is below the bar.
  void refuse_one_sided_quotient(const std::vector<Expression>& factors) const {
    for (auto factor = factors.begin(); factor != factors.end(); ++factor) {
      if (factor->kind != Kind::reciprocal || !has_generator(*factor)) continue;
      if (std::any_of(factors.begin(), factor, [this](const Expression& earlier) { return has_generator(earlier); }) ||
          (factor + 1 != factors.end() && factor[1].follows_divisor)) {
        factor->operands[0].span.fail(
            "only a scalar can divide here, since the side would be unclear; write a negative power, as in x*K^-1");
      }
    }
  }

  Polynomial product(const std::vector<Expression>& factors) const {
    refuse_one_sided_quotient(factors);
    // Letters are gathered into words first, and a word is joined up once, since it may have a million of them.
    std::vector<Polynomial> parts;
    Word word;
    Coefficient coefficient = 1;
    const auto close_word = [&] {
      if (!word.empty()) parts.emplace_back(Monomial(presentation_.generators, std::exchange(word, {})));
    };
    for (const Expression& factor : factors) {
      Polynomial next = value(factor);
      if (next.is_scalar()) refuse_after_divisor(factor);
      if (next.size() > 1) {
        close_word();
        parts.push_back(std::move(next));
      } else {
        check_product_size(coefficient, constant_term(next));
        coefficient *= constant_term(next);
        if (!next.is_zero()) word += next.terms()[0].word;
        check_word_length(word.size());
      }
    }
    if (parts.empty()) return Monomial(presentation_.generators, std::move(word), coefficient);
    close_word();
    Polynomial result = coefficient;
    for (const Polynomial& part : parts) result = times(result, part);
    return result;
  }

  Polynomial value_of_node(const Expression& expression) const {
    const std::vector<Expression>& operands = expression.operands;
    switch (expression.kind) {
      case Kind::name:
        return presentation_.characteristic == field().characteristic ? over_field(field(), named(expression))
                                                                      : named(expression);
      case Kind::sum: {
        std::vector<Polynomial> terms;
        terms.reserve(operands.size());
        for (const Expression& operand : operands) terms.push_back(value(operand));
        return sum(terms);
      }
      case Kind::negation:
        return -value(operands[0]);
      case Kind::product:
        return product(operands);
      case Kind::reciprocal:
        return has_generator(operands[0]) ? inverse(operands[0]) : constant_term(value(operands[0])).inverse();
      case Kind::power: {
        std::int64_t count = exponent(expression);
        const bool inverts = count < 0 && has_generator(operands[0]);
        const Polynomial base = inverts ? inverse(operands[0]) : value(operands[0]);
        if (inverts) count = -count;
        if (rules_ != nullptr &&
            (base.size() > 1 ? count > 0 : count >= Multiplier::least_long_power && !base.is_scalar()))
          return rules_->power(own(base), count);
        return pow(base, count).modulo(presentation_.characteristic);
      }
      case Kind::commutator: {
        const Polynomial a = value(operands[0]);
        const Polynomial b = value(operands[1]);
        return times(a, b) - times(b, a);
      }
      case Kind::call:
        return evaluate_call(expression, scalar_names(), field());
      case Kind::number:
        break;
    }
    return evaluate_scalar(expression, scalar_names()).modulo(presentation_.characteristic);
  }

  const Presentation& presentation_;
  Units* units_;
  Multiplier* rules_;
};

Polynomial reduced_value(const Expression& expression, const Presentation& presentation, Units& units) {
  const Algebra& algebra = units.algebra;
  AlgebraState& state = AlgebraState::of(algebra);
  const Extent extent = Evaluator(presentation, &units).extent(expression, state);
  return state.normal_form(extent, [&](Multiplier& rules) {
    Polynomial value = Evaluator(presentation, &units, &rules).value(expression);
    return rules.reduce(value.is_scalar() ? value.in(algebra.alphabet()) : std::move(value));
  });
}

/// The terms of a sum of products, in which the letters stand alone or as powers.
void append_printed_terms(const Expression& expression, Coefficient sign, const Presentation& presentation,
                          Polynomial::Terms& terms) {
  using Kind = Expression::Kind;
  // Far past the length of any word that a completion can hold in its automaton.
  constexpr std::size_t most_letters = std::size_t{1} << 26U;
  if (expression.kind == Kind::sum || expression.kind == Kind::negation) {
    if (expression.kind == Kind::negation) sign = -sign;
    for (const Expression& operand : expression.operands) append_printed_terms(operand, sign, presentation, terms);
    return;
  }
  rewriting::Term<Coefficient> term{{}, sign.modulo(presentation.characteristic)};
  for (const Expression& factor :
       expression.kind == Kind::product ? std::span(expression.operands) : std::span(&expression, 1)) {
    const bool is_power = factor.kind == Kind::power;
    const Expression& base = is_power ? factor.operands[0] : factor;
    if (base.kind == Kind::name && base.index < presentation.generators.size()) {
      const std::int64_t count = is_power ? evaluate_exponent(factor.operands[1], {}, most_letters) : 1;
      const auto generator = static_cast<Letter>(base.index);
      const std::optional<Letter> letter = count < 0 ? presentation.generators.inverse(generator) : generator;
      if (!letter || term.word.size() + std::abs(count) > most_letters)
        factor.span.fail("no saved word has this power");
      term.word.append(std::abs(count), *letter);
    } else {
      const Polynomial scalar = Evaluator(presentation).value(factor);
      if (!scalar.is_scalar()) factor.span.fail("a saved polynomial has no generators inside brackets");
      term.coefficient *= scalar.coefficient(1);
    }
  }
  terms.push_back(std::move(term));
}

}  // namespace

Polynomial read_saved_polynomial(const Algebra& algebra, const Span& text) {
  Polynomial::Terms terms;
  append_printed_terms(parse_expression(text, AlgebraState::of(algebra).names()), 1, algebra.presentation(), terms);
  return {algebra.alphabet(), std::move(terms)};
}

Names names_of(const Presentation& presentation) {
  std::vector<std::string> names = presentation.generators.names();
  names.insert(names.end(), presentation.parameters.begin(), presentation.parameters.end());
  if (names_its_generator(presentation)) names.push_back(presentation.extension->name());
  for (const auto& definition : presentation.definitions) names.push_back(definition.first);
  return Names(names);
}

Polynomial expand(const Expression& expression, const Presentation& presentation) {
  return Evaluator(presentation).value(expression).in(presentation.generators);
}

Polynomial expand(const Expression& expression, const Presentation& presentation, const Algebra& algebra) {
  Units units{algebra};
  return Evaluator(presentation, &units).value(expression).in(presentation.generators);
}

Polynomial read_polynomial(const Algebra& algebra, const Span& text) {
  return expand(parse_expression(text, AlgebraState::of(algebra).names()), algebra.presentation(), algebra);
}

Polynomial read_normal_form(const Algebra& algebra, const Span& text) {
  Units units{algebra};
  return reduced_value(parse_expression(text, AlgebraState::of(algebra).names()), algebra.presentation(), units);
}

}  // namespace lozenge::detail
