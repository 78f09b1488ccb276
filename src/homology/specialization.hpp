#pragma once

#include <cstdint>
#include <optional>

#include "lozenge/algebras/algebra.hpp"
#include "scalars/specialization.hpp"

namespace lozenge::homology {

/// The field that the coefficients of the relations generate.
detail::Domain domain_of(const Algebra& algebra);

/// An algebra of characteristic 0 modulo `prime`, which must be 1 modulo its conductor, at a point that depends only on
/// `seed`. Nothing if a coefficient has a zero or a pole there.
std::optional<Algebra> specialization(const Algebra& algebra, std::uint64_t prime, std::uint64_t seed);

/// The same for a prime near 2^31 and a point that depend only on `attempt`. An algebra of positive characteristic is
/// its own specialisation, since its field may have no point to spare.
///
/// Ranks can only drop under specialisation. So if a complex specialises to one that is exact up to some degree, then
/// by induction the algebra has the dimensions of its specialisation that far, and the complex is exact too. An unlucky
/// point can make such a check fail, but never pass.
std::optional<Algebra> specialization(const Algebra& algebra, unsigned attempt);

}  // namespace lozenge::homology
