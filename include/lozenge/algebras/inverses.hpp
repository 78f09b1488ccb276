#pragma once

#include <optional>
#include <vector>

#include "lozenge/algebras/algebra.hpp"

namespace lozenge {

/// The algebra with an inverse adjoined to each of these generators: the quantum torus, for the quantum plane. It is
/// universal, and so is zero if a generator is nilpotent. Throws `DomainError` for an algebra with a quiver.
Algebra with_inverses(const Algebra& algebra, const std::vector<Monomial>& generators);

/// A scalar for each letter, from those that are given for some. An inverse gets the reciprocal of its partner's value.
/// Any other letter with no value gets 1 if it is invertible, and otherwise 0. Throws `DomainError` if 0 is given to an
/// invertible letter.
std::vector<Coefficient> augmentation_values(const Algebra& algebra, std::vector<std::optional<Coefficient>> given);

/// The same letters in the same order, with each `K^-1` renamed to `K_inv`, or to a longer name if that is taken. These
/// are the generators for an algebra in which the two letters are not inverse, such as the associated graded one.
Alphabet plain_alphabet(const Presentation& presentation);

}  // namespace lozenge
