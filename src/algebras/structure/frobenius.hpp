#pragma once

#include <optional>

#include "algebras/structure/radical.hpp"

namespace lozenge::structure {

/// A linear form f for which f(ab) is nondegenerate.
template <class Field>
struct FrobeniusVectors {
  Vector<Field> form;  ///< its values on the words
  bool is_symmetric;
  Vectors<Field> nakayama;  ///< the image of each letter, where f(ab) = f(b nakayama(a))
};

/// For a self-injective algebra. The form is symmetric if any is. Nothing is a proof that the algebra is not Frobenius.
template <class Field>
std::optional<FrobeniusVectors<Field>> frobenius_vectors(const RegularBimodule<Field>& algebra,
                                                         const Radical<Field>& radical);

}  // namespace lozenge::structure
