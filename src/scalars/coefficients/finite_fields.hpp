#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/scalars/ground_field.hpp"

// The standard finite fields, and the roots of unity and square roots in any finite field; see docs/fields.md for the
// choices. Only the characteristic and the extension of a `GroundField` count here.
namespace lozenge::detail {

/// Throws `LimitError` past `extension_degree_limit`.
void check_extension_degree(std::uint64_t degree);

/// prime^degree - 1
Integer unit_count(std::uint64_t prime, std::size_t degree);

/// GF(prime^degree), for any positive degree.
GroundField standard_field(std::uint64_t prime, std::size_t degree);

/// `GF(9)`, or `GF(32003^2)` if the order is large.
Formula finite_field_name(std::uint64_t prime, std::size_t degree, Style style);

/// The coefficients of the modulus of GF(prime^degree), from the constant term up. It is the Conway polynomial if
/// FLINT's table has it, and otherwise the first in Conway's order that is primitive, and whose roots have the least
/// primitive root modulo the prime as their norm. For a prime degree, that is the Conway polynomial too.
std::vector<std::uint64_t> standard_modulus(std::uint64_t prime, std::size_t degree);

/// Whether `field.root_of_unity(order)` exists. This takes a field of characteristic 0 too.
bool has_root_of_unity(const GroundField& field, std::uint64_t order);
/// The degree over GF(p) of the least extension of `field` with a root of unity of this order. Gives nothing if there
/// is none within the limit.
std::optional<std::size_t> degree_with_root_of_unity(const GroundField& field, const Integer& order);
/// Throws `DomainError`, saying that `field` has no root of unity of this order, and which field has.
[[noreturn]] void refuse_root_of_unity(const GroundField& field, const Integer& order);
Coefficient finite_root_of_unity(const GroundField& field, const Integer& order);

/// The least root of a polynomial over Z, which is given from the constant term up. Throws `DomainError` if there is
/// none, naming a field with one.
Coefficient least_root(const GroundField& field, const std::vector<Integer>& polynomial);

/// Throws `DomainError`, saying that the number written as `value` lies only in the extension of degree 2.
[[noreturn]] void refuse_outside_field(const GroundField& field, const std::string& value);
/// Gives nothing if the root lies only in the extension of degree 2.
std::optional<Coefficient> finite_square_root(const GroundField& field, const Rational& value);

/// The image of a value of characteristic 0 that has no extension. It must be made of square roots, and of the roots of
/// unity that the field has.
Coefficient finite_image(const GroundField& field, const Coefficient& value);

}  // namespace lozenge::detail
