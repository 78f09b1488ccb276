#pragma once

#include <cstddef>
#include <deque>
#include <functional>
#include <vector>

#include "homology/complexes/automorphism.hpp"
#include "homology/resolutions/free_resolution.hpp"

namespace lozenge::homology {

/// A chain map into a resolution, lifted level by level as in the comparison theorem. It takes u|g|v to
/// s(u) map(g) s(v) for an automorphism s, and commutes with the differentials with no sign.
class LiftedMap {
 public:
  /// The generators of the source whose images lie in P_n of the target, for n > 0.
  using Source = std::function<const std::vector<Generator>&(std::size_t n)>;

  /// `start` has the images in P_0. They must take the boundaries of `source(1)` to elements that multiply out to 0.
  LiftedMap(Source source, FreeResolution& target, Automorphism& automorphism, std::vector<ModuleElement> start);
  /// The lift of the automorphism itself, from a resolution of the same algebra.
  LiftedMap(Source source, FreeResolution& target, Automorphism& automorphism);

  /// The images of the generators `source(n)`. The reference lasts.
  const std::vector<ModuleElement>& images(std::size_t n);

 private:
  ModuleElement apply(const ModuleElement& element, const std::vector<ModuleElement>& images);

  Source source_;
  FreeResolution& target_;
  Automorphism& automorphism_;
  std::deque<std::vector<ModuleElement>> levels_;
};

}  // namespace lozenge::homology
