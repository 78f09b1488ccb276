#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <vector>

#include "homology/hochschild/evaluation.hpp"
#include "homology/resolutions/lifted_map.hpp"

// Products for callers that need many of them with the same factors.
namespace lozenge::homology {

/// Multiplication by a cocycle f from the left, as Yoneda's product: g goes to its composite with a chain map that
/// lifts f. That has the class of f cup g. It holds the resolution's lock.
class CupLift {
 public:
  explicit CupLift(const Cochain& cocycle);

  /// `g` must be on a copy of the same `Resolution`.
  Cochain times(const Cochain& g);

 private:
  std::size_t degree_;
  ResolutionState::Lock state_;
  Automorphism identity_;
  LiftedMap lifted_;
};

/// The brackets of one cocycle with others, up to coboundaries. The cocycle must outlive it, and it holds the
/// resolution's lock.
class CocycleBrackets {
 public:
  explicit CocycleBrackets(const Cochain& cocycle);

  /// The bracket of this cocycle with another on a copy of the same `Resolution`. It is quicker if this one has the
  /// lower degree.
  Cochain with(CocycleBrackets& other);

 private:
  /// The value of a derivation on a normal word.
  const Terms& derivative(const Word& word);
  /// The images in P_n of the generators of P_n, or for a central element of those of P_(n-1).
  const std::vector<ModuleElement>& lift(std::size_t n);
  ModuleElement derived_boundary(const Generator& generator);
  ModuleElement homotopy_boundary(const Generator& generator, std::uint32_t number);

  ResolutionState::Lock state_;
  Evaluation evaluation_;
  std::deque<std::vector<ModuleElement>> levels_;
};

/// Gerstenhaber's bracket of two cochains with values in A, on copies of one `Resolution`.
Cochain bracket(Evaluation& f, Evaluation& g);

}  // namespace lozenge::homology
