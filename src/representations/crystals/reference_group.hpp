#pragma once

#include <optional>
#include <string>
#include <vector>

#include "lozenge/representations/wave_vector.hpp"

namespace lozenge::representations {

/// A little group, carried to the setting and the arm of the star in which its labels are fixed. That setting is the
/// first of the space group, but with origin choice 2 where there is one. A k on a line or plane is also moved to the
/// origin of that, by taking out the phases exp(-2 pi i q.v).
class ReferenceLittleGroup {
 public:
  ReferenceLittleGroup(const SpaceGroup& group, const LittleGroup& little);

  const std::optional<std::string>& letter() const { return letter_; }
  /// The point, line or plane that has the letter, or else k itself.
  const WaveVector& wave_vector() const { return named_; }
  /// The tabulated operations, in the order of their table.
  const std::vector<SymmetryOperation>& operations() const { return operations_; }
  /// A character on those, from the one on the operations of the given little group.
  std::vector<Coefficient> carried(const std::vector<Coefficient>& character) const;

  /// The position of the inversion, if there is one.
  std::optional<std::size_t> inversion() const { return inversion_; }
  /// The centre of that inversion, in the given cell.
  const Coordinates& centre() const { return centre_; }
  /// Whether the carried characters are ordinary ones of the point group, or with spin those of its double group.
  bool has_trivial_factors() const { return trivial_factors_; }
  std::size_t single_valued_count() const { return single_valued_count_; }

 private:
  void examine_factor_system(const Coordinates& k, const Coordinates& q);

  std::optional<std::string> letter_;
  WaveVector named_;
  std::vector<SymmetryOperation> operations_;
  std::vector<std::size_t> sources_;  // the given operation that each comes from
  std::vector<Coefficient> phases_;   // by which the value there is multiplied
  std::optional<std::size_t> inversion_;
  Coordinates centre_{};
  bool trivial_factors_ = true;
  std::size_t single_valued_count_ = 0;
};

}  // namespace lozenge::representations
