#pragma once

#include <vector>

#include "lozenge/algebras/algebra.hpp"
#include "lozenge/scalars/validity.hpp"

namespace lozenge {

/// A word in which two leading words overlap, and what it reduces to if either is rewritten first.
struct Ambiguity {
  Monomial word;
  Polynomial left_first;
  Polynomial right_first;
};

struct DiamondCheck {
  /// The relations once interreduced: monic, with no leading word inside any other of their words.
  std::vector<Polynomial> rules;
  /// Each ambiguity whose two results differ.
  std::vector<Ambiguity> unresolved;
  /// What was divided by: off the zeros of these, a confluent algebra stays so when parameters get values.
  std::vector<Coefficient> nonzero;

  bool is_confluent() const { return unresolved.empty(); }
  /// Confluent, and every leading word has length 2.
  bool is_pbw() const;

  Validity validity() const { return {.nonzero = nonzero}; }
};

/// Tests the hypothesis of Bergman's diamond lemma. It never completes the relations.
DiamondCheck check_diamond_lemma(const Algebra& algebra);

Report report(const Ambiguity& ambiguity);
Report report(const DiamondCheck& check);

}  // namespace lozenge
