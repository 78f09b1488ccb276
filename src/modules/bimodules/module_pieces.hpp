#pragma once

#include "modules/bimodules/pieces.hpp"

namespace lozenge::detail {

/// The pieces of a module, and the passage between them and the module's own way to write its elements.
class ModulePieces : public BimodulePieces {
 public:
  using BimodulePieces::BimodulePieces;

  virtual Bimodule::Element coordinates(const ModuleVector& element) const = 0;
  virtual ModuleVector element(const Bimodule::Element& coordinates) const = 0;
};

/// Whether the module is known to be finite-dimensional.
inline bool has_finite_dimension(const Module& module) { return module.dimension().finite == Truth::yes; }

/// With `is_graded` the module must be graded, and without it finite-dimensional. `letter` names its generators, or its
/// basis vectors if it was given by matrices.
std::shared_ptr<const ModulePieces> module_pieces(const Module& module, bool is_graded, char letter);

/// The same on `Module::basis()`, for one finite-dimensional module, or for a left and a right one on the same basis.
std::shared_ptr<const ModulePieces> matrix_pieces(std::vector<Module> modules, bool is_graded, char letter);

/// The algebra as a bimodule. Throws `DomainError` unless it is graded or finite-dimensional.
SharedPieces regular_pieces(const Algebra& algebra);

}  // namespace lozenge::detail
