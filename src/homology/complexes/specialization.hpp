#pragma once

#include <cstdint>
#include <optional>

#include "lozenge/algebras/algebra.hpp"

namespace lozenge::homology {

/// The algebra modulo `prime`, at a point that depends only on `seed`. The prime is its characteristic, or if that is
/// 0, any that is 1 modulo its conductor. Nothing if a coefficient has a zero or a pole there.
std::optional<Algebra> specialization(const Algebra& algebra, std::uint64_t prime, std::uint64_t seed);

/// The same at a point, and in characteristic 0 a prime below 2^31, drawn by `attempt` and the relations. In a small
/// characteristic most points are special, so there the algebra is its own specialisation.
///
/// Ranks can only drop under specialisation. So if a complex specialises to one that is exact up to some degree, then
/// by induction the algebra has the dimensions of its specialisation that far, and the complex is exact too. An unlucky
/// point can make such a check fail, but never pass.
std::optional<Algebra> specialization(const Algebra& algebra, unsigned attempt);

}  // namespace lozenge::homology
