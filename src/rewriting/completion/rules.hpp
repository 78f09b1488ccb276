#pragma once

#include <memory>
#include <optional>
#include <variant>
#include <vector>

#include "linalg/sparse/sparse_row.hpp"
#include "lozenge/rewriting/automaton.hpp"
#include "lozenge/rewriting/combination.hpp"
#include "lozenge/scalars/ground_field.hpp"
#include "rewriting/completion/word_list.hpp"
#include "scalars/rings/packed_field.hpp"

namespace lozenge::rewriting {

/// How scalars are stored: residues for GF(p), integers without fractions for Q, and otherwise `Coefficient`.
using Scalars = std::variant<detail::PrimeField, linalg::IntegerRows, detail::ExactField>;

Scalars scalars_for(const GroundField& ground);

/// The arithmetic of a completion. It has quicker ways than `Scalars` for the extensions of GF(p) and Q.
struct Arithmetic {
  explicit Arithmetic(const GroundField& ground);

  std::variant<detail::PrimeField, detail::PackedField, linalg::IntegerRows, detail::ExactField> kind;
  /// If set, rows hold `Coefficient`s, but are reduced over Z by a `linalg::Restriction`.
  std::optional<FieldExtension> number_field;
};

/// An element of the ideal, up to a nonzero factor. It is never changed. Rows that come from one matrix share one list
/// of words. A row is normalized if it is monic, or over Q, if its integers are coprime and the first is positive.
struct Row {
  std::shared_ptr<const WordList> words;
  std::vector<Column> terms;  ///< indices into `words`, with the largest word first
  std::variant<std::vector<std::uint64_t>, std::vector<Integer>, std::vector<Coefficient>> values;
  Word lead;  ///< the leading word
  /// Whether the row is a multiple of u - v for two words, so that rewriting by it only replaces u with v.
  bool is_pure_binomial = false;

  bool takes_arithmetic() const { return !is_pure_binomial && terms.size() > 1; }
};

using SharedRow = std::shared_ptr<const Row>;

/// The row with the terms of `combination`, in the order given. The combination must not be empty.
SharedRow make_row(const Arithmetic& arithmetic, const WordEncoding& encoding,
                   const Combination<Coefficient>& combination);
/// The terms of `row`. If the row is normalized, they are monic.
Combination<Coefficient> to_combination(const Arithmetic& arithmetic, const Row& row);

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
  /// Brings `costs` and `ranked_matches` up to date, after the lower terms of some rules have changed.
  void find_costs();
  /// Whether the leading word of this rule contains the leading word of another.
  bool is_redundant(std::size_t index) const;

  std::vector<Rule> rules;
  Automaton automaton;
  /// The cost of a rule is 0 if it takes no arithmetic, and otherwise its number of terms. A word is rewritten by the
  /// cheapest rule that applies to it, and among those at the leftmost place. That choice depends on the word alone.
  std::vector<std::uint32_t> costs;
  /// For each state of the automaton, the rule whose leading word ends there, as `cost << cost_shift | index`, or else
  /// `no_match`. The cheapest rule for a word is thus the minimum over the states that reading it passes through.
  std::vector<std::uint64_t> ranked_matches;

  static constexpr unsigned cost_shift = 40;
  static constexpr std::uint64_t no_match = ~std::uint64_t{0};
};

/// The product `left * row * right`.
struct Multiple {
  WordView left;
  const Row* row;
  WordView right;
};

}  // namespace lozenge::rewriting
