#pragma once

#include "modules/bimodules/pieces.hpp"

// New bimodules from old, as `Bimodule` describes them.
namespace lozenge::detail {

/// The dual of a left module is a right module, and the other way round.
SharedPieces dual_pieces(SharedPieces pieces);

/// `left` supplies the left action and `right` the right one. Both must be graded, or neither. Throws `DomainError` if
/// the pieces of the product may be infinite.
SharedPieces tensor_pieces(SharedPieces left, SharedPieces right);

/// Throws `DomainError` unless the map permutes the vertices.
SharedPieces twisted_pieces(SharedPieces pieces, const Homomorphism& map, Side side);

}  // namespace lozenge::detail
