#include "rewriting/products/exponents.hpp"

namespace lozenge::rewriting {

ExponentFields::ExponentFields(std::size_t letter_count) {
  const std::size_t in_each_half = std::max<std::size_t>((letter_count + 1) / 2, 2);
  width_ = static_cast<unsigned>(64 / in_each_half);
  for (std::size_t letter = 0; letter < letter_count; ++letter) {
    const std::size_t half = letter / in_each_half;
    const std::size_t bits_above = letter % in_each_half * width_;
    const std::uint64_t unit = std::uint64_t{1} << (64 - bits_above - width_);
    units_.push_back(half == 0 ? Exponents{unit, 0} : Exponents{0, unit});
    std::fill_n(&letters_[64 * half + bits_above], width_, static_cast<Letter>(letter));
  }
}

std::optional<Exponents> ExponentFields::encode(WordView word) const {
  if (!std::ranges::is_sorted(word)) return std::nullopt;
  Exponents sum;
  for (const Letter letter : word) sum = sum + units_[letter];
  return sum;
}

Word ExponentFields::word(Exponents exponents) const {
  Word word(length(exponents), 0);
  for (auto end = word.begin(); !exponents.empty();) {
    const Letter letter = first(exponents);
    end = std::fill_n(end, exponent(exponents, letter), letter);
    exponents = exponents - (exponents & mask(letter));
  }
  return word;
}

std::size_t ExponentFields::length(Exponents word) const {
  std::size_t total = 0;
  for (Letter letter = 0; letter < static_cast<Letter>(units_.size()); ++letter) total += exponent(word, letter);
  return total;
}

}  // namespace lozenge::rewriting
