#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "lozenge/representations/factor_system.hpp"
#include "representations/modules/power_traces.hpp"

namespace lozenge::representations {

/// The two factor systems from which all those of a little group's tensor products are made.
struct Twists {
  /// The signs of the spin matrices.
  FactorSystem of_spin;
  /// The phases of the lattice translations at k. A point group has none.
  std::optional<FactorSystem> of_wave{};
  /// The least positive n for which nk is in the reciprocal lattice, or 0 on a line or a plane.
  Integer period = 1;
};

/// The trace of each element in a representation that belongs to a multiple of k, with or without spin.
struct TwistedCharacter {
  const Twists* twists;
  std::vector<Coefficient> values;
  Integer multiple_of_k = 0;
  bool is_double_valued = false;

  /// The identity is the first element.
  Integer degree() const { return values.front().rational().numerator(); }
  bool belongs_to(const Integer& multiple) const;
  TwistedCharacter dual() const;
};

/// These two throw `DomainError` unless the wave vectors and the spins agree.
TwistedCharacter direct_sum(const TwistedCharacter& a, const TwistedCharacter& b);
TwistedCharacter complement(const TwistedCharacter& whole, const TwistedCharacter& part);
TwistedCharacter tensor_product(const TwistedCharacter& a, const TwistedCharacter& b);
TwistedCharacter symmetric_power(const TwistedCharacter& character, std::size_t n);
TwistedCharacter exterior_power(const TwistedCharacter& character, std::size_t n);

}  // namespace lozenge::representations
