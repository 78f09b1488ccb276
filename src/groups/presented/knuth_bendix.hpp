#pragma once

#include <cstdint>
#include <memory>
#include <unordered_map>
#include <utility>
#include <vector>

#include "groups/presented/relator_table.hpp"
#include "lozenge/rewriting/completion.hpp"

namespace lozenge::groups {

/// Knuth-Bendix completion (1970) of a group presentation in the shortlex order, with a < a^-1 < b < b^-1 < ...
/// A rule u -> v is the binomial u - v, so the work is that of the Gröbner basis engine. Letters are table columns.
class KnuthBendix {
 public:
  using Word = rewriting::Word;

  explicit KnuthBendix(std::shared_ptr<const RelatorTable> relators);

  /// Goes on until it is complete or has spent `effort` in all, as `Completion::try_to_finish` counts it.
  bool try_to_finish(std::uint64_t effort);
  bool is_complete() const { return completion_.is_complete(); }
  const rewriting::Automaton& automaton() const { return completion_.automaton(); }
  std::vector<std::pair<SyllableWord, SyllableWord>> rules() const;

  /// An equal word that no rule found so far applies to: the normal form, once complete.
  Word reduce(Word word) const;
  SyllableWord reduce(const SyllableWord& word) const { return to_syllables(reduce(to_word(word))); }
  Word to_word(const SyllableWord& word) const;
  SyllableWord to_syllables(const Word& word) const { return relators_->word_of({word.begin(), word.end()}); }

  /// The order, the regular action and the test of powers all need a complete system.
  GroupOrder order() const;
  std::vector<Permutation> regular_action() const;
  /// Whether no rule applies to any power of some rotation of the word, so that it has infinite order.
  bool has_irreducible_powers(const Word& word) const;

 private:
  const std::pair<Word, Word>& rule(std::size_t index) const;

  std::shared_ptr<const RelatorTable> relators_;
  rewriting::Completion completion_;
  mutable std::unordered_map<std::size_t, std::pair<Word, Word>> rules_;  // those fetched since the completion last ran
};

}  // namespace lozenge::groups
