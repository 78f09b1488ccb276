#pragma once

#include <memory>
#include <variant>
#include <vector>

#include "linalg/sparse/sparse_row.hpp"
#include "lozenge/rewriting/automaton.hpp"
#include "lozenge/rewriting/combination.hpp"
#include "rewriting/completion/vocabulary.hpp"

namespace lozenge::rewriting {

/// The arithmetic of a completion, which is chosen once.
using Scalars = std::variant<detail::PrimeField, linalg::IntegerRows, detail::ExactField>;

/// An element of the ideal, up to a nonzero factor. It is never changed, and shares its words with those found with it.
struct Row {
  std::shared_ptr<const Vocabulary> vocabulary;
  std::vector<Column> terms;  ///< the largest word first
  std::variant<std::vector<std::uint64_t>, std::vector<Integer>, std::vector<Coefficient>> values;
  Word lead;
  /// Whether it is the difference of two words, so that applying it takes no arithmetic.
  bool renames = false;

  bool takes_arithmetic() const { return !renames && terms.size() > 1; }
};

using SharedRow = std::shared_ptr<const Row>;

/// Keeps the terms in the order given. There must be some.
SharedRow make_row(const Scalars& scalars, const Spelling& spelling, const Combination<Coefficient>& combination);
/// For a normalized row this is monic.
Combination<Coefficient> to_combination(const Scalars& scalars, const Row& row);

/// A normalized row, read as an instruction to rewrite its leading word.
struct Rule {
  SharedRow row;
  /// An overlap is resolved if its degree is at most this for both of its rules.
  Degree resolved = 0;
};

/// Rules in increasing order of their leading words, and the one automaton that finds both reducers and overlaps.
struct RuleSet {
  RuleSet(std::size_t letter_count, std::vector<Rule> sorted_rules);

  const Row& operator[](std::size_t index) const { return *rules[index].row; }
  /// Brings the costs up to date, after tails have changed.
  void find_costs();
  /// Whether the leading word of a rule contains that of another.
  bool is_redundant(std::size_t index) const;

  std::vector<Rule> rules;
  Automaton automaton;
  /// Of the rules that apply to a word, the one of least cost is used, at its first place. The cost is 0 for a rule
  /// that takes no arithmetic, and otherwise its length.
  std::vector<std::uint32_t> costs;
  /// For each state of the automaton, `cost << cost_shift | rule` for the rule that ends there, or else `no_offer`.
  std::vector<std::uint64_t> offers;

  static constexpr unsigned cost_shift = 40;
  static constexpr std::uint64_t no_offer = ~std::uint64_t{0};
};

/// The product `left * row * right`.
struct Multiple {
  WordView left;
  const Row* row;
  WordView right;
};

}  // namespace lozenge::rewriting
