#pragma once

#include <string>
#include <vector>

#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/homology/resolution.hpp"

namespace lozenge {

/// A global dimension that is proved to be a number, is proved to be infinite, or is unknown.
struct GlobalDimension {
  Dimension dimension{};
  /// Why it is infinite, as a clause that can follow "since".
  std::string reason{};
  std::vector<Coefficient> nonzero{};

  Validity validity() const { return {.nonzero = nonzero}; }
};

/// It is unknown unless the algebra is finite-dimensional, or graded with only the vertices in degree 0.
/// `docs/structure.md` lists the criteria.
GlobalDimension global_dimension(const Algebra& algebra);
/// The same. For an infinite-dimensional algebra it uses this resolution, as far as that is proved. It does not seek
/// the radical of an algebra whose arrows are not nilpotent above dimension 200, or 50 with parameters or roots of
/// unity.
GlobalDimension global_dimension(const Resolution& resolution);

Report report(const GlobalDimension& found);

}  // namespace lozenge
