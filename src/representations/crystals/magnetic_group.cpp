#include "lozenge/representations/magnetic_group.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lozenge/support/error.hpp"
#include "representations/projective/lattice.hpp"
#include "representations/projective/spglib_mutex.hpp"
#include "support/note.hpp"
#include "text/characters/source.hpp"

extern "C" {
#include <spglib.h>
}

namespace lozenge {
namespace {

SpglibMagneticSpacegroupType magnetic_entry(int uni_number) {
  if (uni_number < 1 || uni_number > MagneticSpaceGroup::count) {
    throw DomainError(fmt::format("UNI numbers run from 1 to {}, not to {}", MagneticSpaceGroup::count, uni_number));
  }
  const std::lock_guard lock(representations::spglib_mutex);
  return spg_get_magnetic_spacegroup_type(uni_number);
}

SpaceGroup magnetic_setting(int uni_number, std::optional<int> hall_number) {
  const SpglibMagneticSpacegroupType entry = magnetic_entry(uni_number);
  SpaceGroup group = hall_number ? SpaceGroup::from_hall_number(*hall_number) : SpaceGroup(entry.number);
  if (group.number() == entry.number) return group;
  throw DomainError(
      fmt::format("Hall number {} is a setting of space group {}, and the magnetic group {} needs one of {}",
                  group.hall_number(), group.number(), std::string(entry.bns_number), entry.number));
}

/// Every operation in the conventional cell, centrings included.
std::vector<MagneticOperation> tabulated_magnetic_operations(int uni_number, int hall_number) {
  constexpr std::size_t most = 384;
  int rotations[most][3][3];
  double translations[most][3];
  int time_reversals[most];
  const std::lock_guard lock(representations::spglib_mutex);
  std::vector<MagneticOperation> operations(
      spg_get_magnetic_symmetry_from_database(rotations, translations, time_reversals, uni_number, hall_number));
  for (std::size_t n = 0; n < operations.size(); ++n) {
    operations[n] = {representations::tabulated_operation(rotations[n], translations[n]), time_reversals[n] != 0};
  }
  return operations;
}

/// Operations with distinct rotations, each of which stands for its coset of the lattice.
class LatticeCosets {
 public:
  explicit LatticeCosets(const SpaceGroup& group)
      : lattice_(representations::hermite_basis({group.primitive_basis().begin(), group.primitive_basis().end()})) {}

  Coordinates reduced(const Coordinates& translation) const {
    return representations::reduced_modulo(translation, lattice_);
  }

  bool holds(const std::vector<SymmetryOperation>& operations, const SymmetryOperation& operation) const {
    const auto found = std::ranges::find(operations, operation.rotation, &SymmetryOperation::rotation);
    return found != operations.end() &&
           reduced(representations::vector_minus(operation.translation, found->translation)) == Coordinates{};
  }

  /// Whether the operations of a space group that are `unitary` have index 2 in a group, with the other coset
  /// `antiunitary`.
  bool is_closed(const std::vector<SymmetryOperation>& unitary,
                 const std::vector<SymmetryOperation>& antiunitary) const {
    if (antiunitary.size() != unitary.size()) return false;
    const auto lands_among_unitary = [&](const SymmetryOperation& a) {
      return std::ranges::all_of(antiunitary, [&](const SymmetryOperation& b) { return holds(unitary, a * b); });
    };
    return std::ranges::all_of(antiunitary, lands_among_unitary);
  }

 private:
  representations::LatticeBasis lattice_;
};

}  // namespace

// A group is its space group together with a choice of primed rotations, or with an anti-translation. Only that choice
// is taken from the magnetic database, and the rest of its entry is compared with the result.
MagneticSpaceGroup::MagneticSpaceGroup(int uni_number, std::optional<int> hall_number)
    : uni_number_(uni_number), space_group_(magnetic_setting(uni_number, hall_number)) {
  const SpglibMagneticSpacegroupType entry = magnetic_entry(uni_number);
  bns_number_ = entry.bns_number;
  og_number_ = entry.og_number;
  type_ = entry.type;
  const std::vector<MagneticOperation> listed = tabulated_magnetic_operations(uni_number, space_group_.hall_number());
  const auto primed = [&](const SymmetryOperation& operation) {
    return std::ranges::find_if(listed, [&](const MagneticOperation& other) {
      return other.time_reversal && other.spatial.rotation == operation.rotation;
    });
  };
  const LatticeCosets cosets(space_group_);
  const auto reversal = primed(space_group_.operations().front());
  for (const SymmetryOperation& operation : space_group_.operations()) {
    if (reversal == listed.end()) {
      (primed(operation) == listed.end() ? unitary_ : antiunitary_).push_back(operation);
      continue;
    }
    unitary_.push_back(operation);
    const Coordinates shift = cosets.reduced(reversal->spatial.translation);
    const Coordinates shifted = cosets.reduced(representations::vector_plus(operation.translation, shift));
    antiunitary_.push_back({operation.rotation, shift == Coordinates{} ? operation.translation : shifted});
  }

  const int found_type = antiunitary_.empty() ? 1 : reversal == listed.end() ? 3 : antiunitary_ == unitary_ ? 2 : 4;
  const auto is_in_group = [&](const MagneticOperation& operation) {
    return cosets.holds(operation.time_reversal ? antiunitary_ : unitary_, operation.spatial);
  };
  const bool agrees = std::ranges::all_of(listed, is_in_group);
  const std::string name = fmt::format("spglib's entry for the magnetic group {}", bns_number_);
  if (listed.empty() || found_type != type_ || (type_ > 2 && !cosets.is_closed(unitary_, antiunitary_)) ||
      (!agrees && type_ != 4)) {
    throw Error(fmt::format("{} is broken: with Hall number {} it is no group of type {}", name,
                            space_group_.hall_number(), type_));
  }
  if (agrees) return;
  detail::note(
      fmt::format("the unitary operations in {} are not those of {}, which are taken instead, with its "
                  "anti-translation",
                  name, space_group_.symbol()));
}

int parse_magnetic_number(const SourceText& text) {
  detail::Span number = text.span().trimmed();
  const std::string scheme = detail::lowercase(number.view().substr(0, 3));
  if (scheme == "bns" || scheme == "uni") number = number.sub(3).trimmed();
  if (number.empty() || number.view().find_first_not_of(".0123456789") != std::string_view::npos) {
    number.fail("expected the number of a magnetic space group: a BNS number such as 62.448, or a UNI number");
  }
  const std::size_t dot = number.view().find('.');
  if (scheme == "uni" || (dot == std::string_view::npos && scheme != "bns")) {
    return static_cast<int>(number.integer("a UNI number", 1, MagneticSpaceGroup::count));
  }
  std::vector<std::string> family;
  for (int uni_number = 1; uni_number <= MagneticSpaceGroup::count; ++uni_number) {
    const SpglibMagneticSpacegroupType entry = magnetic_entry(uni_number);
    if (number.view() == entry.bns_number) return uni_number;
    if (number.view() == entry.og_number) {
      number.fail(fmt::format("this is an OG number; the group has the BNS number {}, whose cell may differ",
                              std::string(entry.bns_number)));
    }
    if (number.view().substr(0, dot) == std::to_string(entry.number)) family.emplace_back(entry.bns_number);
  }
  number.fail("no magnetic space group has this BNS number" +
              (family.empty()
                   ? ""
                   : fmt::format("; those of its space group run from {} to {}", family.front(), family.back())));
}

Formula formula(const MagneticOperation& operation, Style style) {
  Formula result = formula(operation.spatial, style);
  if (operation.time_reversal) result.magnitude += '\'';
  return result;
}

Report report(const MagneticOperation& operation) {
  return report(operation.spatial).set("time_reversal", operation.time_reversal);
}

}  // namespace lozenge
