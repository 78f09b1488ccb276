#pragma once

#include <cstddef>
#include <optional>

#include "lozenge/representations/representation.hpp"

namespace lozenge::representations {

/// The irreducible representation of a character in an orthonormal basis of eigenvectors of one element. That needs an
/// element with distinct eigenvalues, nearly all of which its normaliser permutes. For SL(2,p) this is Kirillov's
/// model.
std::optional<Representation> in_weight_basis(const Representation& representation, const Matrix& form,
                                              const CharacterTable& table, std::size_t character);

}  // namespace lozenge::representations
