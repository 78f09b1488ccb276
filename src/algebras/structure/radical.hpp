#pragma once

#include <cstddef>
#include <optional>

#include "algebras/structure/regular_bimodule.hpp"

namespace lozenge::structure {

template <class Field>
struct Radical {
  Vectors<Field> generators;  ///< as a left ideal, and also as a right ideal
  Vectors<Field> basis{};
  Vectors<Field> square{};  ///< a basis of its square
  std::size_t loewy_length = 0;
};

/// The ideal of the arrows, if it is nilpotent. `by_length` promises that no relation has paths of different lengths,
/// or a path of length 0.
template <class Field>
std::optional<Radical<Field>> arrow_ideal(const RegularBimodule<Field>& algebra, bool by_length);

/// The Jacobson radical. Every method here also shows that the quotient by it is separable, so that the radical stays
/// the radical over any larger field. Throws `Undecided` if none applies.
template <class Field>
Radical<Field> find_radical(const RegularBimodule<Field>& algebra, const GroundField& ground);

template <class Field>
bool is_self_injective(const RegularBimodule<Field>& algebra, const Radical<Field>& radical);

}  // namespace lozenge::structure
