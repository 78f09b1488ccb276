#include "lozenge/algebras/monomial.hpp"

#include <algorithm>

#include "algebras/free/words.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"

namespace lozenge {
namespace {

Monomial inverse_term(const Monomial& term) {
  const Alphabet alphabet = term.alphabet().with_inverses(term.word());
  Word word = detail::translate(term.word(), term.alphabet(), alphabet);
  std::ranges::reverse(word);
  for (Letter& letter : word) letter = alphabet.inverse(letter).value();
  return {alphabet, std::move(word), term.coefficient().inverse()};
}

}  // namespace

Monomial::Monomial(Alphabet alphabet, Word word, Coefficient coefficient)
    : alphabet_(std::move(alphabet)), word_(std::move(word)), coefficient_(std::move(coefficient)) {
  if (is_zero()) word_.clear();
  if (!word_.empty() && *std::max_element(word_.begin(), word_.end()) >= alphabet_.size()) {
    throw DomainError("a letter is outside the alphabet");
  }
}

Monomial Monomial::in(const Alphabet& alphabet) const {
  return {alphabet, detail::translate(word_, alphabet_, alphabet), coefficient_};
}

Monomial Monomial::operator[](std::ptrdiff_t index) const {
  return {alphabet_, word_.substr(detail::checked_index(index, word_.size()), 1)};
}

Monomial Monomial::slice(std::ptrdiff_t first, std::ptrdiff_t last) const {
  const auto [start, length] = detail::slice_bounds(first, last, word_.size());
  return {alphabet_, word_.substr(start, length)};
}

const Monomial& Monomial::term(std::size_t index) const {
  return begin()[detail::checked_index(static_cast<std::ptrdiff_t>(index), size())];
}

std::size_t Monomial::hash() const { return is_zero() ? 0 : detail::term_hash(alphabet_, word_, coefficient_); }

Monomial operator-(const Monomial& monomial) { return {monomial.alphabet(), monomial.word(), -monomial.coefficient()}; }

Monomial operator*(const Monomial& a, const Monomial& b) {
  detail::check_word_length(a.word().size() + b.word().size());
  Alphabet alphabet = join(a.alphabet(), b.alphabet());
  Word word = detail::translate(a.word(), a.alphabet(), alphabet) + detail::translate(b.word(), b.alphabet(), alphabet);
  return {std::move(alphabet), std::move(word), a.coefficient() * b.coefficient()};
}

Monomial operator/(const Monomial& monomial, const Coefficient& divisor) {
  return {monomial.alphabet(), monomial.word(), monomial.coefficient() / divisor};
}

bool operator==(const Monomial& a, const Monomial& b) {
  return a.coefficient() == b.coefficient() &&
         std::equal(a.word().begin(), a.word().end(), b.word().begin(), b.word().end(),
                    [&](Letter x, Letter y) { return a.alphabet().name(x) == b.alphabet().name(y); });
}

Monomial pow(const Monomial& base, std::int64_t exponent) {
  Word word;
  if (!base.word().empty()) {
    if (exponent < 0) {
      return pow(inverse_term(base), -std::max(exponent, -std::numeric_limits<std::int64_t>::max()));
    }
    detail::check_word_length(std::min<std::size_t>(exponent, limits::word_length + 1) * base.word().size());
    for (std::int64_t i = 0; i < exponent; ++i) word += base.word();
  }
  return {base.alphabet(), std::move(word), pow(base.coefficient(), exponent)};
}

Monomial generator(std::string_view name) { return generators<1>(name).front(); }

std::vector<Monomial> generators(const Alphabet& alphabet) {
  std::vector<Monomial> result;
  result.reserve(alphabet.size());
  while (result.size() < alphabet.size()) result.emplace_back(alphabet, Word(1, static_cast<Letter>(result.size())));
  return result;
}

std::vector<Monomial> generators(std::string_view names) { return generators(Alphabet::parse(names)); }

std::vector<Monomial> detail::exactly(std::size_t count, std::vector<Monomial> generators) {
  if (generators.size() != count) {
    throw InputError(std::to_string(count) + " names are wanted, and " + std::to_string(generators.size()) +
                     " are given");
  }
  return generators;
}

Formula formula(const Monomial& monomial, Style style) {
  return detail::TermPrinter(monomial.alphabet(), style)(monomial.word(), monomial.coefficient());
}

}  // namespace lozenge
