#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "lozenge/representations/mulliken.hpp"
#include "lozenge/representations/wave_vector.hpp"

namespace lozenge {

/// The characters of the small representations of a little group, in the order of `irreps`, with their labels.
///
/// A label has the letter of k, a bar if it is double-valued, a number, and the parity if there is one: X1, GM4-,
/// GMbar8+. The numbers are lozenge's own, and need not be those of any published table. They are found in the standard
/// setting and at the arm of the star that has the letter, so they are the same in every cell and at every arm.
class LittleCharacters {
 public:
  /// `little` is a little group of `group`. Throws `LimitError` if k is too fine for the phases to be written.
  LittleCharacters(const SpaceGroup& group, const LittleGroup& little);
  /// The same, where `irreps(little)` is at hand.
  LittleCharacters(const SpaceGroup& group, const LittleGroup& little, const std::vector<Irrep>& irreps);

  std::size_t size() const { return rows_.size(); }
  /// The trace for each of the operations. On a line or plane it is the one at the origin, as the matrices are.
  const std::vector<Coefficient>& operator[](std::size_t row) const { return rows_.at(row); }
  const std::vector<std::size_t>& degrees() const { return degrees_; }
  /// The indicators of the `irreps`, which are there only where -k is equivalent to k.
  const std::vector<std::optional<int>>& indicators() const { return indicators_; }

  const std::vector<SymmetryLabel>& labels() const { return labels_; }
  /// A label for each of the real `irreps`: X1X2 joins a complex pair, and X1X1 doubles a quaternionic one.
  std::vector<SymmetryLabel> real_labels() const;
  /// The labels in the point group of k, or none unless the translations leave the factor system trivial.
  const std::vector<SymmetryLabel>& mulliken_labels() const { return mulliken_labels_; }
  /// The rows in the order of their labels.
  const std::vector<std::size_t>& label_order() const { return label_order_; }
  /// A record that says what the labels mean: whose numbers they are, the centre for parity, and Mulliken's axes.
  const Report& conventions() const { return conventions_; }

  /// The multiplicity of each row in a character with the same factor system. Throws `DomainError` if it is none.
  std::vector<Integer> multiplicities(const std::vector<Coefficient>& character) const;

 private:
  std::vector<std::vector<Coefficient>> rows_;
  std::vector<std::size_t> degrees_;
  std::vector<std::optional<int>> indicators_;
  std::vector<SymmetryLabel> labels_, mulliken_labels_;
  std::vector<std::size_t> label_order_;
  Report conventions_ = Report::record();
};

/// The table with a line for each operation and a column for each label. `k` is the wave vector of `little`.
Report labelled_character_table(const LittleGroup& little, const LittleCharacters& characters, const WaveVector& k);

/// Seitz's symbol, in the coordinates of the operation: {4+_001|1/2,1/2,0}.
SymmetryLabel seitz_symbol(const SymmetryOperation& operation);

}  // namespace lozenge
