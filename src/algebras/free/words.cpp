#include "algebras/free/words.hpp"

#include <algorithm>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "support/hash.hpp"
#include "text/reading/names.hpp"

namespace lozenge::detail {

Word translate(WordView word, const Alphabet& from, const Alphabet& to) {
  Word result(word);
  if (word.empty() || &from.names() == &to.names()) return result;
  for (Letter& letter : result) {
    const auto image = to.find(from.name(letter));
    if (!image) throw DomainError(in_quotes(from.name(letter)) + " is not one of the generators here");
    letter = *image;
  }
  return result;
}

std::size_t term_hash(const Alphabet& alphabet, WordView word, const Coefficient& coefficient) {
  std::size_t hash = coefficient.hash();
  for (const Letter letter : word) hash = hash_combine(hash, std::hash<std::string>()(alphabet.name(letter)));
  return hash;
}

void check_word_length(std::size_t length) {
  if (length > limits::word_length) {
    throw LimitError("this word is too long: the limit is " + std::to_string(limits::word_length) + " letters");
  }
}

std::size_t checked_index(std::ptrdiff_t index, std::size_t size) {
  const auto count = static_cast<std::ptrdiff_t>(size);
  if (index < -count || index >= count) {
    throw DomainError("the index " + std::to_string(index) + " is out of range: there are " + std::to_string(size));
  }
  return static_cast<std::size_t>(index < 0 ? index + count : index);
}

std::pair<std::size_t, std::size_t> slice_bounds(std::ptrdiff_t first, std::ptrdiff_t last, std::size_t size) {
  const auto count = static_cast<std::ptrdiff_t>(size);
  const auto place = [count](std::ptrdiff_t index) {
    return static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(index < 0 ? index + count : index, 0, count));
  };
  return {place(first), std::max(place(first), place(last)) - place(first)};
}

Formula maps_to(const Formula& argument, const Formula& image, Style style) {
  return {argument.str() + (style == Style::latex ? " \\mapsto " : " -> ") + image.str(), Formula::Binding::relation};
}

const Formula& TermPrinter::power(Letter letter, std::size_t exponent) {
  constexpr std::size_t largest_remembered = 256;
  small_powers_.resize(std::max<std::size_t>(small_powers_.size(), letter + 1U));
  std::vector<Formula>& powers = small_powers_[letter];
  if (powers.empty()) powers.push_back(notation::name(alphabet_.name(letter), style_));
  const auto raised = [&](std::size_t n) {
    const auto count = static_cast<std::int64_t>(n);
    const std::optional<std::string_view> inverted = inverted_name(alphabet_.name(letter));
    return inverted ? notation::power(notation::name(*inverted, style_), notation::number(-count), style_)
                    : notation::power(powers[0], notation::number(count), style_);
  };
  if (exponent > largest_remembered) return large_power_ = raised(exponent);
  while (powers.size() < exponent) powers.push_back(raised(powers.size() + 1));
  return powers[exponent - 1];
}

Formula TermPrinter::operator()(WordView word, const Coefficient& coefficient) {
  factors_.clear();
  factors_.push_back(formula_as_factor(coefficient, style_));
  if (coefficient.is_zero()) return factors_.front();
  while (!word.empty()) {
    const std::size_t run = std::min(word.find_first_not_of(word.front()), word.size());
    factors_.push_back(power(word.front(), run));
    word.remove_prefix(run);
  }
  return notation::product(factors_, style_);
}

}  // namespace lozenge::detail
