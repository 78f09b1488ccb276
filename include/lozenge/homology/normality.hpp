#pragma once

#include <optional>
#include <vector>

#include "lozenge/algebras/homomorphism.hpp"
#include "lozenge/scalars/validity.hpp"
#include "lozenge/support/side.hpp"
#include "lozenge/support/truth.hpp"

namespace lozenge {

/// Whether an element a of an algebra A is central, and whether it is normal: aA = Aa.
struct Normality {
  /// A generator x that shows a not to be normal: on the left, a*x is not in Aa; on the right, x*a is not in aA.
  struct Witness {
    Monomial generator;
    Side side = Side::left;
  };

  bool central = false;
  Truth normal = Truth::unknown;
  /// Whether a normal element is no zero divisor. It then induces exactly one automorphism.
  Truth regular = Truth::unknown;
  /// An automorphism s with a*x = s(x)*a for all x, if one was found. A zero divisor may have none, or many.
  std::optional<Homomorphism> automorphism{};
  std::optional<Witness> witness{};
  /// What was divided by.
  std::vector<Coefficient> nonzero{};

  Validity validity() const { return {.nonzero = nonzero}; }
};

/// Each "yes" and "no" is proved. `normal` is always decided for a homogeneous element of a graded algebra, in finite
/// dimension, and in a quotient of a G-algebra, such as a quantum torus or U_q(sl2). Throws `Undecided` if normal forms
/// cannot be known.
Normality normality(const Algebra& algebra, const Polynomial& element);

Report report(const Normality& normality);

}  // namespace lozenge
