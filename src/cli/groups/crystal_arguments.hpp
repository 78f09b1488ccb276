#pragma once

#include <vector>

#include "cli/framework/command.hpp"
#include "lozenge/representations/wave_vector.hpp"

namespace lozenge::cli {

/// The options that give a space group and a wave vector.
std::vector<Parameter> crystal_parameters();
/// `before`, then `crystal_parameters()`, then `after`.
std::vector<Parameter> with_crystal_parameters(std::vector<Parameter> before, const std::vector<Parameter>& after = {});

/// Whether a space group is given. Throws `InputError` if none is, but an option needs one.
bool has_crystal(const Arguments& arguments);

/// The space group that is given. Sets the keys of `result` that say which it is.
SpaceGroup space_group_argument(const Arguments& arguments, Report& result);

/// The basis in which the coordinates of wave vectors are typed.
ReciprocalBasis reciprocal_basis_argument(const Arguments& arguments);

/// The wave vector of `--k`, in the reciprocal basis of the group's cell. Sets the keys `k` and `k_letter` of `result`.
WaveVector wave_vector_argument(const Arguments& arguments, const SpaceGroup& group, Report& result);

}  // namespace lozenge::cli
