#pragma once

#include <optional>
#include <vector>

#include "rewriting/completion/engine.hpp"
#include "rewriting/words/leading_words.hpp"

namespace lozenge::rewriting {

/// Rules that an engine never sees, and their merge with those that it has found.
class InertRules {
 public:
  struct Entry {
    WordView lead;
    const Combination<Coefficient>* inert = nullptr;  ///< null for a rule of the engine
    std::size_t index = 0;                            ///< of that rule
  };
  struct Merged {
    std::vector<Entry> entries;  ///< by increasing leading word
    Automaton automaton;
  };

  /// The rules are in increasing order.
  explicit InertRules(std::vector<Combination<Coefficient>> rules) : rules_(std::move(rules)) {}

  /// If the relations are homogeneous, no word of the engine has one of these.
  std::vector<WordView> leading_words() const { return rewriting::leading_words(rules_); }
  /// The result is kept until the engine does more work, or until `forget`.
  const Merged& merged_with(const Engine& engine);
  void forget() { merged_.reset(); }

 private:
  std::vector<Combination<Coefficient>> rules_;
  std::optional<Merged> merged_;
  std::uint64_t work_ = 0;  // of the engine when `merged_` was made
};

}  // namespace lozenge::rewriting
