#pragma once

#include <vector>

#include "lozenge/representations/representation.hpp"

namespace lozenge {

/// A representation R as a direct sum: P^-1 R(g) P is block diagonal, with `blocks` in order.
struct Decomposition {
  /// Of each irreducible character.
  std::vector<Integer> multiplicities;
  /// The irreducible representations that occur, each as often as it does.
  std::vector<Representation> blocks;
  /// P, which is verified.
  Matrix basis;
};

/// For the multiplicities alone, `table.multiplicities(representation.character(table.classes()))` is quicker.
Decomposition decompose(const Representation& representation, const CharacterTable& table);

/// A sum of characters, such as `chi1 + 2*chi3`.
Report character_sum(const std::vector<Integer>& multiplicities);

}  // namespace lozenge
