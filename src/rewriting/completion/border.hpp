#pragma once

#include <vector>

#include "rewriting/completion/key_numbers.hpp"
#include "rewriting/completion/rules.hpp"

namespace lozenge::rewriting {

/// The normal forms of the border words of one degree: the reducible words that are a normal word times a letter, on
/// either side. For homogeneous relations in letters of weight 1, once that degree is resolved.
///
/// Rules rewrite a word through ever more words as the degree grows, exponentially many even if the algebra is small.
/// With the border of the degree below, a border word goes to other border words in one step, and an overlap does too.
struct Border {
  Degree degree = 0;
  std::vector<Code> normal_words{1};
  KeyNumbers words{};
  std::vector<SharedRow> rows{};  ///< each of `words`, less its normal form
};

/// What rewrites the words of a matrix: the rules, and after them the rows of a border, if there is one.
struct Reducers {
  const RuleSet& rules;
  /// Of the degree just below that of all the words.
  const Border* border = nullptr;

  const Row& operator[](std::size_t index) const {
    return index < rules.rules.size() ? rules[index] : *border->rows[index - rules.rules.size()];
  }
};

}  // namespace lozenge::rewriting
