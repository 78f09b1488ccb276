#pragma once

#include <optional>
#include <vector>

#include "lozenge/algebras/algebra.hpp"
#include "lozenge/scalars/series.hpp"
#include "lozenge/scalars/validity.hpp"
#include "lozenge/support/truth.hpp"

namespace lozenge {

/// A number that may be infinite, or unknown.
struct Dimension {
  Truth finite = Truth::unknown;
  std::optional<Integer> value{};  ///< if it is finite

  friend bool operator==(const Dimension& a, const Dimension& b) = default;
};

/// The sum over n of t^n times the dimension in degree n, as a rational function.
using HilbertSeries = BasicSeries<Integer, Algebra>;

/// The size of an algebra, from its normal words.
struct Growth {
  /// The number of normal words of each degree, from 0.
  std::vector<Integer> dimensions{};
  /// If not, the relations are neither homogeneous nor complete, and `dimensions` are only upper bounds.
  bool proved = false;
  // The rest is known if the Gröbner basis was found to be finite.
  Dimension dimension{};
  Dimension gk_dimension{};
  std::optional<HilbertSeries> series{};
  /// What was divided by. Off the zeros of these, all the above stays the same when parameters get values.
  std::vector<Coefficient> nonzero{};
  /// Set if the algebra presents a ring that is known only in part, and the above goes beyond that part.
  std::optional<KnownRange> beyond{};

  Validity validity() const;
};

/// Completes the relations up to `degree`, and to the end if that is in sight, and counts the normal words.
Growth hilbert(const Algebra& algebra, Degree degree = 10);

/// Only the dimensions, from the rules found so far: up to `degree`, or as far as the overlaps are resolved. It does no
/// more completion, so it can follow a stop.
Growth known_growth(const Algebra& algebra, Degree degree);

/// The normal words of one degree, in increasing order. Throws `Undecided` if they cannot be known.
std::vector<Monomial> normal_words(const Algebra& algebra, Degree degree);
/// All of them: a basis. Throws `DomainError` if it is infinite, and `Undecided` if the relations cannot be completed.
std::vector<Monomial> normal_words(const Algebra& algebra);

/// A number, "infinite", or null.
Report report(const Dimension& dimension);
Report report(const Growth& growth);

}  // namespace lozenge
