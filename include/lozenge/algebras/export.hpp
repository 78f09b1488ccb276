#pragma once

#include <string>

#include "lozenge/algebras/algebra.hpp"

namespace lozenge {

enum class Peer { singular, macaulay2, gap, qpa };

/// A script that sets up the algebra in another system, with the same order. For Singular and Macaulay2 it also prints
/// the Gröbner basis up to `degree`, or to the degree of the relations if that is higher.
///
/// Generators become g1, g2, ... and parameters p1, p2, ..., so that no name can clash with the peer's own or be run as
/// code. Throws `DomainError` for an order or a field that the peer lacks.
///
/// QPA gets a quiver and its relations; an algebra with no quiver has one vertex there. The other peers get the
/// idempotents of a quiver as generators, with the relations of the path algebra.
std::string export_script(const Algebra& algebra, Peer peer, Degree degree = 10);

}  // namespace lozenge
