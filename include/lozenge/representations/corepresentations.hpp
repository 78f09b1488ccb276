#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "lozenge/representations/magnetic_group.hpp"

namespace lozenge {

/// What the antiunitary operations do to an irreducible representation of the unitary ones (Herring 1937).
enum class HerringType {
  a,  ///< they keep it, and add no degeneracy
  b,  ///< they double it
  c,  ///< they join it with an inequivalent one
};

/// An irreducible co-representation (Wigner 1959). An antiunitary operation a acts as complex conjugation followed by
/// D(a). So D(a) D(b) = mu(a, b) D(ab) for a unitary a, and D(a) D(b)^* = mu(a, b) D(ab) for an antiunitary one.
struct Corepresentation {
  std::size_t degree = 0;
  /// There is none if no operation is antiunitary.
  std::optional<HerringType> type{};
  /// The places in `irreps` of the representations of the unitary operations that are its diagonal blocks.
  std::vector<std::size_t> constituents{};
  /// A unitary matrix for each operation, verified exactly. There are none unless they were asked for.
  std::vector<Matrix> matrices{};
};

class MagneticLittleGroup;

/// The irreducible co-representations, by degree. Without matrices they are found at any k.
std::vector<Corepresentation> corepresentations(const MagneticLittleGroup& group, bool with_matrices = true);

/// The unitary operations that fix a wave vector k, and the antiunitary ones whose rotations take k to -k.
class MagneticLittleGroup {
 public:
  /// k, `spin` and `directions` are as for a `LittleGroup` of `group.space_group()`.
  MagneticLittleGroup(const MagneticSpaceGroup& group, const Coordinates& k, Spin spin = Spin::none,
                      const std::vector<Coordinates>& directions = {});
  /// The little group in the grey group, which is `group` with time reversal.
  MagneticLittleGroup(const SpaceGroup& group, const Coordinates& k, Spin spin = Spin::none,
                      const std::vector<Coordinates>& directions = {});

  const LittleGroup& unitary_subgroup() const { return unitary_; }
  /// The operations of `unitary_subgroup()`, and then as many antiunitary ones, or none.
  const std::vector<MagneticOperation>& operations() const { return operations_; }
  /// The matrix in SU(2) of each operation, times `spin_reversal_matrix()` if it is antiunitary. Without spin there are
  /// none.
  std::vector<Matrix> spin_matrices() const;
  /// Where the product of a and b is the lattice translation t after c, entry (a, b) is mu(a, b) = exp(-2 pi i k.t),
  /// times the sign in the same product law for `spin_matrices()`. Throws `LimitError` if k is too fine.
  Matrix factor_system() const;

 private:
  friend std::vector<Corepresentation> corepresentations(const MagneticLittleGroup& group, bool with_matrices);

  MagneticLittleGroup(const SpaceGroup& group, LittleGroup unitary, const std::vector<SymmetryOperation>& antiunitary);
  /// The place of ab, and the angle of mu(a, b) in turns.
  std::pair<std::size_t, Rational> product(std::size_t a, std::size_t b) const;
  std::vector<Corepresentation> find_corepresentations(bool with_matrices) const;

  LittleGroup unitary_;
  std::vector<MagneticOperation> operations_;
  LittleGroup point_group_;                         // the rotations of all the operations, at k = 0
  std::vector<std::size_t> rotations_;              // for each operation, its place in `point_group_`
  std::vector<std::array<std::size_t, 2>> places_;  // for each rotation, its unitary and its antiunitary operation
  std::vector<Coordinates> images_;                 // for each operation, k times its rotation
  std::vector<Rational> offsets_;                   // for each operation, k times its translation
};

std::string text(HerringType type);
Report report(HerringType type);
/// In JSON the constituents are counted from 1.
Report report(const Corepresentation& corepresentation);

}  // namespace lozenge
