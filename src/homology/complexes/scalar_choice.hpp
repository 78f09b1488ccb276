#pragma once

#include <cstdint>
#include <optional>

#include "homology/complexes/coefficient_space.hpp"

namespace lozenge::homology {

/// The quickest scalars that hold a field exactly.
AnyScalars own_scalars(const GroundField& ground);
/// Machine words, at a random point and in characteristic 0 modulo a random prime. What is found with them proves
/// nothing. There are none for a finite field, or one of small characteristic, where most points are special.
std::optional<Scalars<detail::PrimeField>> trial_scalars(const GroundField& ground, std::uint64_t seed);

}  // namespace lozenge::homology
