#include "lozenge/algebras/polynomial.hpp"

#include <algorithm>

#include "algebras/free/generator_values.hpp"
#include "algebras/free/over_field.hpp"
#include "algebras/free/words.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/parameter_names.hpp"
#include "text/characters/source.hpp"

namespace lozenge {
namespace {

constexpr std::size_t most_expanded_letters = 256 * limits::expanded_terms;

[[noreturn]] void refuse_expansion() {
  throw LimitError("this is too large to expand in the free algebra: the limit is " +
                   std::to_string(limits::expanded_terms) + " terms");
}

void append_terms(Polynomial::Terms& terms, const Polynomial& polynomial, const Alphabet& alphabet) {
  for (const auto& term : polynomial.terms()) {
    terms.push_back({detail::translate(term.word, polynomial.alphabet(), alphabet), term.coefficient});
  }
}

/// Writes all coefficients in one characteristic. A root of unity goes to the finite field that the others show.
void reduce_coefficients(Polynomial::Terms& terms, std::uint64_t prime) {
  GroundField field{prime};
  if (std::ranges::any_of(terms, [](const auto& term) { return term.coefficient.conductor() > 1; })) {
    for (const auto& term : terms) field.include(term.coefficient);
  }
  for (auto& term : terms) {
    term.coefficient = field.extension ? field.image(term.coefficient) : term.coefficient.modulo(prime);
  }
}

template <class Map>
Polynomial map_coefficients(const Polynomial& polynomial, Map map) {
  Polynomial::Terms terms = polynomial.terms();
  for (auto& term : terms) term.coefficient = map(term.coefficient);
  return {polynomial.alphabet(), std::move(terms)};
}

}  // namespace

Polynomial::Polynomial(const Monomial& monomial) : alphabet_(monomial.alphabet()) {
  if (!monomial.is_zero()) terms_.push_back({monomial.word(), monomial.coefficient()});
}

Polynomial::Polynomial(Alphabet alphabet, Terms terms) : alphabet_(std::move(alphabet)) {
  const std::size_t letter_count = alphabet_.size();
  std::uint64_t characteristic = 0;
  for (const auto& term : terms) {
    if (!term.coefficient.is_rational()) characteristic = std::max(characteristic, term.coefficient.characteristic());
    for (const Letter letter : term.word) {
      if (letter >= letter_count) throw DomainError("a letter is outside the alphabet");
    }
  }
  if (characteristic != 0) reduce_coefficients(terms, characteristic);
  terms_ = rewriting::collect(std::move(terms), alphabet_.order());
}

Polynomial Polynomial::in(const Alphabet& alphabet) const {
  if (alphabet == alphabet_) return *this;
  Terms terms;
  append_terms(terms, *this, alphabet);
  return {alphabet, std::move(terms)};
}

Degree Polynomial::degree() const {
  Degree longest = -1;
  for (const auto& term : terms_) longest = std::max(longest, static_cast<Degree>(term.word.size()));
  return longest;
}

Coefficient Polynomial::coefficient(const Monomial& monomial) const {
  for (const Letter letter : monomial.word()) {
    if (!alphabet_.find(monomial.alphabet().name(letter))) return 0;
  }
  const Word word = detail::translate(monomial.word(), monomial.alphabet(), alphabet_);
  const auto term = std::partition_point(terms_.begin(), terms_.end(),
                                         [&](const auto& each) { return alphabet_.order().less(word, each.word); });
  return term != terms_.end() && term->word == word ? term->coefficient : 0;
}

Monomial Polynomial::term(std::size_t index) const {
  const auto& chosen = terms_[detail::checked_index(static_cast<std::ptrdiff_t>(index), size())];
  return {alphabet_, chosen.word, chosen.coefficient};
}

void detail::refuse_values_for_generators(const Substitution& values, const Alphabet& alphabet) {
  for (const auto& given : values) {
    if (!alphabet.find(given.first) || is_declared_parameter(given.first)) continue;
    throw DomainError(in_quotes(given.first) + " is a generator, not a parameter; a Homomorphism gives it an image");
  }
}

Polynomial Polynomial::substitute(const Substitution& values) const {
  detail::refuse_values_for_generators(values, alphabet_);
  return map_coefficients(*this, [&](const Coefficient& c) { return c.substitute(values); });
}

Polynomial Polynomial::modulo(std::uint64_t prime) const {
  return prime == 0 ? *this : map_coefficients(*this, [&](const Coefficient& c) { return c.modulo(prime); });
}

Polynomial detail::over_field(const GroundField& field, const Polynomial& polynomial) {
  if (field.characteristic == 0 && !field.extension) return polynomial;
  return map_coefficients(polynomial, [&](const Coefficient& c) { return field.image(c); });
}

std::size_t Polynomial::hash() const {
  std::size_t total = 0;
  for (const auto& term : terms_) total += detail::term_hash(alphabet_, term.word, term.coefficient);
  return total;
}

Polynomial& Polynomial::operator+=(const Polynomial& other) { return *this = *this + other; }
Polynomial& Polynomial::operator-=(const Polynomial& other) { return *this = *this - other; }
Polynomial& Polynomial::operator*=(const Polynomial& other) { return *this = *this * other; }

Polynomial operator-(const Polynomial& polynomial) {
  return map_coefficients(polynomial, [](const Coefficient& c) { return -c; });
}

Polynomial operator+(const Polynomial& a, const Polynomial& b) {
  Alphabet alphabet = join(a.alphabet(), b.alphabet());
  Polynomial::Terms terms;
  terms.reserve(a.size() + b.size());
  append_terms(terms, a, alphabet);
  append_terms(terms, b, alphabet);
  return {std::move(alphabet), std::move(terms)};
}

Polynomial operator-(const Polynomial& a, const Polynomial& b) { return a + -b; }

Polynomial operator*(const Polynomial& a, const Polynomial& b) {
  Alphabet alphabet = join(a.alphabet(), b.alphabet());
  if (a.is_zero() || b.is_zero()) return {std::move(alphabet), {}};
  const auto length = static_cast<std::size_t>(a.degree() + b.degree());
  detail::check_word_length(length);
  const std::size_t count = a.size() * b.size();
  if (std::min(a.size(), b.size()) > 1 && count > limits::expanded_terms) refuse_expansion();
  if (length > 64 && count * length > most_expanded_letters) refuse_expansion();

  Polynomial::Terms right;
  append_terms(right, b, alphabet);
  Polynomial::Terms terms;
  terms.reserve(count);
  for (const auto& x : a.terms()) {
    const Word word = detail::translate(x.word, a.alphabet(), alphabet);
    for (const auto& y : right) {
      checkpoint();
      terms.push_back({word + y.word, x.coefficient * y.coefficient});
    }
  }
  return {std::move(alphabet), std::move(terms)};
}

Polynomial operator/(const Polynomial& polynomial, const Coefficient& divisor) {
  const std::uint64_t characteristic =
      polynomial.is_zero() ? 0 : polynomial.terms().front().coefficient.characteristic();
  return polynomial * divisor.modulo(characteristic).inverse();
}

bool operator==(const Polynomial& a, const Polynomial& b) {
  if (a.is_zero() || b.is_zero()) return a.is_zero() && b.is_zero();
  if (a.size() != b.size()) return false;
  if (a.alphabet() == b.alphabet()) return a.terms() == b.terms();
  const Alphabet both = join(a.alphabet(), b.alphabet());
  return a.in(both).terms() == b.in(both).terms();
}

Polynomial pow(const Polynomial& base, std::int64_t exponent) {
  if (base.size() <= 1) return pow(base.is_zero() ? Monomial(base.alphabet(), {}, 0) : base.term(0), exponent);
  if (exponent < 0) throw DomainError("a sum has no inverse in the free algebra; Algebra::power finds that of a unit");
  // Two words that do not commute make 2^n products that differ; so refuse before building any.
  const Word& first = base.terms().front().word;
  const bool branches = std::any_of(base.terms().begin(), base.terms().end(),
                                    [&](const auto& term) { return first + term.word != term.word + first; });
  const auto count = static_cast<std::size_t>(exponent);
  if (branches && (count >= 64 || std::size_t{1} << count > limits::expanded_terms)) refuse_expansion();
  if (count > most_expanded_letters / std::max<std::size_t>(count, 1) / first.size()) refuse_expansion();

  Polynomial result = pow(base.term(0), 0);
  for (std::size_t i = 0; i < count; ++i) result *= base;
  return result;
}

Polynomial commutator(const Polynomial& a, const Polynomial& b) { return a * b - b * a; }

Polynomial sum(const std::vector<Polynomial>& summands) {
  Alphabet alphabet;
  for (const Polynomial& summand : summands) alphabet = join(alphabet, summand.alphabet());
  Polynomial::Terms terms;
  for (const Polynomial& summand : summands) append_terms(terms, summand, alphabet);
  return {std::move(alphabet), std::move(terms)};
}

Formula formula(const Polynomial& polynomial, Style style) {
  detail::TermPrinter print(polynomial.alphabet(), style);
  std::vector<Formula> terms;
  terms.reserve(polynomial.size());
  for (const auto& term : polynomial.terms()) terms.push_back(print(term.word, term.coefficient));
  return notation::sum(terms);
}

}  // namespace lozenge
