#pragma once

#include <cstddef>
#include <vector>

#include "lozenge/groups/point_group.hpp"
#include "lozenge/representations/embedding.hpp"
#include "lozenge/representations/wave_vector.hpp"

namespace lozenge {

/// A representation of a little group, or of a point group with spin, as a sum of irreducible ones.
struct LevelSplitting {
  /// Whether the representation is double-valued.
  Spin spin = Spin::none;
  /// The trace of each operation of the little group, or of each element of the point group.
  std::vector<Coefficient> character;
  /// These have an entry for each irreducible representation with that spin, in the order of `irreps`.
  std::vector<SymmetryLabel> labels;
  /// As `LittleCharacters::mulliken_labels`, so there may be none.
  std::vector<SymmetryLabel> mulliken_labels;
  std::vector<std::size_t> degrees;
  std::vector<Integer> multiplicities;
  /// A record that says what the labels mean.
  Report conventions = Report::record();
};

/// Splits an expression such as "X1 x spin", in the syntax of `parse_representation`. The names are the labels of the
/// small representations with and without spin, and `vector`, `axial`, `spin` and `regular`. A list has a value for
/// each operation. Lists and `regular` are double-valued if `spin` says so. Throws `InputError` unless the whole
/// belongs to k.
LevelSplitting split_level(const SpaceGroup& group, const WaveVector& k, const SourceText& text,
                           Spin spin = Spin::none);

/// The same for a point group, with Mulliken's labels and those of the double-valued representations.
LevelSplitting split_level(const PointGroup& group, const SourceText& text, Spin spin = Spin::none);

/// How a level of the point group `group` splits in `subgroup`. With spin, the embedding is lifted to SU(2) by a
/// rotation that takes the one set of axes to the other; it is the identity if the two have the same axes.
LevelSplitting restricted(const LevelSplitting& level, const PointGroup& group, const PointGroup& subgroup,
                          const Embedding& embedding);

/// The degree, the multiplicities and the sum of the labels.
Report report(const LevelSplitting& splitting);

}  // namespace lozenge
