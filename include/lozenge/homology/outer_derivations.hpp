#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "lozenge/homology/cohomology.hpp"
#include "lozenge/homology/cohomology_ring.hpp"
#include "lozenge/homology/lie_algebra.hpp"

namespace lozenge {

/// The weights from `lowest` to `highest`.
struct WeightRange {
  Degree lowest = 0;
  Degree highest = 0;
};

/// HH^1 with its bracket, whole or in a range of weights. The names are those of `HochschildClasses`.
struct OuterDerivations {
  std::optional<WeightRange> weights{};
  std::vector<CohomologyClass> classes{};
  /// A derivation in each class.
  std::vector<Cochain> derivations{};
  /// `brackets[i][j]` is the bracket of the classes i and j, for j < i. It is missing if its weight is outside the
  /// range, unless it is known to be zero.
  std::vector<std::vector<std::optional<Polynomial>>> brackets{};
  /// Set if no bracket is missing, as in weight 0, so that the classes span a Lie algebra.
  std::optional<LieAlgebra> lie_algebra{};
  /// Set otherwise if the algebra is graded and no weight is negative: the weights from the lowest up, modulo those
  /// above the highest.
  std::optional<LieAlgebra> quotient{};
  Validity validity_of_brackets{};
  /// Set for a filtered algebra if the range has no positive weight, and there are classes below it. The brackets are
  /// then taken modulo those classes.
  bool modulo_lower_weights = false;

  /// That of the brackets, and of what the Lie algebra or the quotient has been asked so far.
  Validity validity() const;
};

/// By default all of HH^1 if the algebra is finite-dimensional, and otherwise its weight 0.
OuterDerivations outer_derivations(const Resolution& resolution, std::optional<WeightRange> weights = {});
OuterDerivations outer_derivations(const Algebra& algebra, std::optional<WeightRange> weights = {});

/// The entries `derivations` and `structure_constants`, and those of the Lie algebra, which are null if there is none.
Report report(const OuterDerivations& outer);

}  // namespace lozenge
