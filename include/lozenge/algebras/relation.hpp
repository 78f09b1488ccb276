#pragma once

#include "lozenge/algebras/polynomial.hpp"

namespace lozenge {

/// `left = right`, to be imposed on the free algebra.
struct Relation {
  Polynomial left;
  Polynomial right;
  /// Whether `left`, a single word, must be the one that is rewritten. Otherwise the largest word is.
  bool directed = false;

  /// `left - right`
  Polynomial polynomial() const { return left - right; }

  friend bool operator==(const Relation& a, const Relation& b) = default;
};

/// If `left` is a multiple of a word, the rule that rewrites it to `right`; otherwise their `equation`.
Relation relation(const Polynomial& left, const Polynomial& right = 0);

/// A relation with no direction of its own: whichever word is largest in the algebra's order gets rewritten.
Relation equation(const Polynomial& left, const Polynomial& right = 0);

Formula formula(const Relation& relation, Style style);

}  // namespace lozenge
