#pragma once

#include "lozenge/algebras/polynomial.hpp"
#include "random_values.hpp"

namespace lozenge {

inline Word random_word(const Alphabet& alphabet, std::size_t longest, std::mt19937& source) {
  Word word(source() % (longest + 1), 0);
  for (Letter& letter : word) letter = static_cast<Letter>(source() % alphabet.size());
  return word;
}

inline Polynomial random_polynomial(const Alphabet& alphabet, std::size_t longest, std::mt19937& source,
                                    const TestField& field = {}) {
  Polynomial::Terms terms(source() % 4 + 1);
  for (auto& term : terms) term = {random_word(alphabet, longest, source), field.random(source)};
  return {alphabet, terms};
}

}  // namespace lozenge
