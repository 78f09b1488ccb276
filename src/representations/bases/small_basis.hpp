#pragma once

#include <cstddef>
#include <vector>

#include "representations/modules/induced_module.hpp"

namespace lozenge::representations {

/// A basis of a submodule in which its matrices have small entries: some vectors of an orbit, and then some shears.
struct SmallBasis {
  /// Adds `factor` times basis vector `from` to basis vector `to`.
  struct Shear {
    std::size_t to, from;
    Coefficient factor;
  };

  std::vector<std::size_t> cosets;  ///< each orbit vector is the generating vector times a coset's representative
  std::vector<Shear> shears;

  /// Takes a matrix that acts on rows from the basis of orbit vectors to the final one.
  void apply_shears(Matrix& matrix) const;
};

/// Which orbit vectors the search starts from. Those far apart keep entries small; close ones more often clear
/// fractions.
enum class BasisStart { far_apart, close, very_close };

/// `vector` is a multiple of the orthogonal projection of 1 on the submodule, and `character` belongs to that. The
/// search follows floating-point estimates, so the caller must verify that the vectors are a basis.
SmallBasis choose_small_basis(const InducedModule& module, const InducedModule::Vector& vector,
                              const ClassFunction& character, std::size_t degree, BasisStart start);

}  // namespace lozenge::representations
