#pragma once

#include <cstdint>

#include "lozenge/scalars/ground_field.hpp"

// The primes through which a field of characteristic 0 is computed in. `GroundField::reductions_below` is here too.
namespace lozenge::detail {

/// One reduction, modulo the largest prime below `bound` that has any. That is enough for a rank. By Chebotarev's
/// theorem, at least one prime in n serves for a number field of degree n. For GF(p) it is the one modulo p.
FieldReduction reduction_below(const GroundField& field, std::uint64_t bound);

/// Whether a search soon finds primes that split completely, as lifting needs. Their density is 1 over the order of the
/// Galois group, which for a number field of degree n is usually n!.
bool splits_often(const GroundField& field, std::uint64_t bound);

}  // namespace lozenge::detail
