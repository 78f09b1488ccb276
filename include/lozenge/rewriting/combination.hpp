#pragma once

#include <vector>

#include "lozenge/rewriting/order.hpp"
#include "lozenge/rewriting/word.hpp"
#include "lozenge/scalars/coefficient.hpp"

namespace lozenge::rewriting {

template <class Element>
struct Term {
  Word word;
  Element coefficient;

  friend bool operator==(const Term& a, const Term& b) = default;
};

/// A linear combination of distinct words, the largest first, with no zero coefficient.
template <class Element>
using Combination = std::vector<Term<Element>>;

/// Makes a `Combination` of any terms: sorts them, adds up those with equal words, and drops zeros.
Combination<Coefficient> collect(std::vector<Term<Coefficient>> terms, const WordOrder& order);

}  // namespace lozenge::rewriting
