#pragma once

#include <string>
#include <vector>

#include "lozenge/actions/skew_deformation.hpp"

namespace lozenge::actions {

/// Decides whether `deformed` is a PBW deformation of the graded algebra `plain`: whether the two have the same normal
/// words. The relations of `deformed` are those of `plain` plus terms in which the `parameters` occur. Those terms must
/// have lower degree, and be smaller in the word order. The test is the diamond lemma (Bergman 1978).
PbwVerdict check_pbw(const Algebra& plain, const Algebra& deformed, const std::vector<std::string>& parameters);

}  // namespace lozenge::actions
