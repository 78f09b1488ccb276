#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/representations/space_group.hpp"

namespace lozenge {

/// An operation in space, which may be joined with time reversal and is then antiunitary.
struct MagneticOperation {
  SymmetryOperation spatial;
  bool time_reversal = false;

  friend bool operator==(const MagneticOperation& a, const MagneticOperation& b) = default;
};

/// One of the magnetic space groups in spglib's database, in the cell of Belov, Neronova and Smirnova (BNS), whose
/// translations are all unitary.
class MagneticSpaceGroup {
 public:
  static constexpr int count = 1651;

  /// The group with this UNI number. Its setting is that of `space_group()` with this Hall number, or else the lowest.
  /// The database is checked: where it contradicts the BNS number there is a note, and where it gives no group an
  /// `Error`.
  explicit MagneticSpaceGroup(int uni_number, std::optional<int> hall_number = std::nullopt);

  int uni_number() const { return uni_number_; }
  const std::string& bns_number() const { return bns_number_; }
  /// The number of Opechowski and Guccione.
  const std::string& og_number() const { return og_number_; }
  /// 1 without time reversal, 2 with time reversal itself, 4 with an anti-translation, and otherwise 3.
  int type() const { return type_; }
  /// The space group that starts the BNS number: for type 4 the unitary subgroup, and otherwise all operations with
  /// time reversal left out. Its cell, lattice and Cartesian frame are those of the magnetic group.
  const SpaceGroup& space_group() const { return space_group_; }
  /// An operation for each rotation that occurs without time reversal, the identity first.
  const std::vector<SymmetryOperation>& unitary_operations() const { return unitary_; }
  /// An operation for each rotation that occurs with time reversal.
  const std::vector<SymmetryOperation>& antiunitary_operations() const { return antiunitary_; }

 private:
  int uni_number_;
  std::string bns_number_;
  std::string og_number_;
  int type_ = 1;
  SpaceGroup space_group_;
  std::vector<SymmetryOperation> unitary_;
  std::vector<SymmetryOperation> antiunitary_;
};

/// The UNI number of the magnetic space group with a number such as "546", "62.448" or "BNS 62.448". Throws
/// `InputError` on other text.
int parse_magnetic_number(const SourceText& text);

/// `(-x, y + 1/2, z)'`, where the prime is time reversal.
Formula formula(const MagneticOperation& operation, Style style);
Report report(const MagneticOperation& operation);

}  // namespace lozenge
