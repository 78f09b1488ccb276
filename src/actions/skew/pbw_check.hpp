#pragma once

#include <string>
#include <vector>

#include "lozenge/actions/skew_deformation.hpp"

namespace lozenge::actions {

/// `deformed` has the relations of the graded algebra `plain`, with smaller terms of lower degree added, in which the
/// `parameters` occur.
PbwVerdict check_pbw(const Algebra& plain, const Algebra& deformed, const std::vector<std::string>& parameters);

}  // namespace lozenge::actions
