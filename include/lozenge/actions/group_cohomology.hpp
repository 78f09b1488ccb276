#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "lozenge/homology/cohomology_ring.hpp"
#include "lozenge/modules/module.hpp"
#include "lozenge/representations/representation.hpp"

// A characteristic is 0 for Q, or a prime p for GF(p). Over a larger field the cohomology has the same dimensions and
// the same presentation.
namespace lozenge {

/// A representation as a left module over `group_algebra(representation.group(), characteristic)`, with the same
/// matrices. Throws `DomainError` if an entry has no residue modulo the characteristic.
Module group_module(const Representation& representation, std::uint64_t characteristic = 0);
/// The same over any field: over `galois_field(4)`, the entries may have cube roots of unity.
Module group_module(const Representation& representation, const GroundField& field);
/// The field, on which every element of the group acts as 1, as a left module over the group algebra.
Module trivial_module(const FiniteGroup& group, std::uint64_t characteristic = 0);
Module trivial_module(const FiniteGroup& group, const GroundField& field);

// If the characteristic divides the order, these throw `LimitError` for an order past `limits::table_dimension`.
// If a Sylow subgroup is abelian and the elements can be listed, it is the order of its normalizer that counts.

/// The dimensions of H^0(G, k) to H^`up_to`(G, k). `on_degree` sees the list each time that it has grown.
std::vector<std::size_t> group_cohomology_dimensions(
    const FiniteGroup& group, std::uint64_t characteristic, std::size_t up_to,
    const std::function<void(const std::vector<std::size_t>&)>& on_degree = {});
/// H^*(G, k) up to a degree. It is the Yoneda algebra of the trivial module, and is graded commutative.
CohomologyRing group_cohomology_ring(const FiniteGroup& group, std::uint64_t characteristic, std::size_t up_to);

}  // namespace lozenge
