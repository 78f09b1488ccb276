#pragma once

#include <vector>

#include "lozenge/algebras/quiver.hpp"

namespace lozenge::detail {

struct PlanePoint {
  double x = 0;
  double y = 0;
};

/// A place for each vertex, in units of about the length of an arrow. See `tikz_picture`.
std::vector<PlanePoint> lay_out(const Quiver& quiver);

}  // namespace lozenge::detail
