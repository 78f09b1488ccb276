#pragma once

#include <cstddef>

#include "lozenge/homology/module_resolution.hpp"

namespace lozenge::homology {

/// The images in `target` of `elements`, under the map that has these values on the generators.
ModuleMatrix images_under(const ModuleMatrix& values, const FreeModule& target, ModuleMatrix elements);

/// The chain map over a cocycle of degree n on F, into a resolution of the module in which it takes its values.
class CocycleLift {
 public:
  CocycleLift(ModuleResolution source, std::size_t n, const ModuleMatrix& values, ModuleResolution target);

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
