#pragma once

#include <vector>

#include "rewriting/completion/key_table.hpp"
#include "rewriting/completion/rules.hpp"

namespace lozenge::rewriting {

/// The normal forms of the border words of one degree. A border word is a reducible word that is a normal word times a
/// letter, on either side. The relations must be homogeneous in letters of weight 1, and that degree must be resolved.
///
/// As the degree grows, the rules lead from a word to its normal form through exponentially many words, even if the
/// algebra has few normal words. With the border of the degree below, one step takes a border word or an overlap to
/// border words and normal words, so a matrix needs no others.
struct Border {
  Degree degree = 0;
  std::vector<Code> normal_words{1};  ///< those of this degree; 1 is the code of the empty word
  KeyTable words{};
  std::vector<SharedRow> rows{};  ///< for each of `words`, the word minus its normal form
};

/// The rows that may rewrite the words of a matrix. The rules are numbered first, and then the rows of the border.
struct Reducers {
  const RuleSet& rules;
  /// If there is a border, its degree is one less than that of every word in the matrix.
  const Border* border = nullptr;

  const Row& operator[](std::size_t index) const {
    return index < rules.rules.size() ? rules[index] : *border->rows[index - rules.rules.size()];
  }
};

}  // namespace lozenge::rewriting
