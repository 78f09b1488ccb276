#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "lozenge/rewriting/combination.hpp"
#include "lozenge/scalars/ground_field.hpp"

namespace lozenge::rewriting::one_sided {

/// An algebra as a quotient of a G-algebra, or algebra of solvable type (Kandri-Rody and Weispfenning 1990). That has
/// the ascending words as a basis, and for each two letters x < y a rule yx = cxy + d, where c is not zero and d is
/// less than xy in an order on exponent vectors.
///
/// The order compares the `degrees`, then the `weights`, and then prefers the lower power of the earliest letter.
struct SolvableForm {
  /// With more letters, the exponents would have too few bits.
  static constexpr std::size_t most_letters = 32;

  std::vector<Combination<Coefficient>> rules{};  ///< monic, with yx first, and otherwise in ascending words
  std::vector<Degree> grading{};
  std::vector<Degree> degrees{};         ///< the grading, unless a rule would raise it
  std::vector<std::uint32_t> weights{};  ///< empty if the order needs none
  /// The reduced basis of the two-sided ideal that is divided out, each with its leading word first.
  std::vector<Combination<Coefficient>> ideal{};
  std::vector<Coefficient> nonzero{};  ///< what was divided by

  /// Whether the letters commute up to scalars.
  bool is_skew() const;
};

/// Recognises such an algebra from its relations, whatever order they were meant for. `consequences` are more elements
/// of their ideal, such as the rules of a completion, in which the commutation rules are sought too.
std::optional<SolvableForm> find_solvable_form(const WordOrder& order, const std::vector<Degree>& grading,
                                               const GroundField& field,
                                               const std::vector<Combination<Coefficient>>& relations,
                                               const std::vector<Combination<Coefficient>>& consequences);

}  // namespace lozenge::rewriting::one_sided
