#pragma once

#include <cstddef>

#include "lozenge/homology/yoneda.hpp"

namespace lozenge::homology {

/// The chain map over a cocycle of degree n, into a resolution of the module in which it takes its values.
class CocycleLift {
 public:
  CocycleLift(const ExtCocycle& cocycle, ModuleResolution target);

  /// The images in `target.term(k)` of the generators of F_(n+k). Only the last map is kept, so k must not decrease.
  const ModuleMatrix& images(std::size_t k);

 private:
  ModuleResolution source_;
  ModuleResolution target_;
  std::size_t degree_;
  std::size_t level_ = 0;
  ModuleMatrix images_;
};

}  // namespace lozenge::homology
