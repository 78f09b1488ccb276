#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "lozenge/scalars/ground_field.hpp"

// The names that parameters have had in this process. They tell a misspelt name from that of a parameter which merely
// does not occur in one value.
namespace lozenge::detail {

void declare_parameter(std::string_view name);
bool is_declared_parameter(std::string_view name);

/// The parameters of a field and the name of its generator, which a new name must avoid.
std::vector<std::string> scalar_names(const GroundField& field);

}  // namespace lozenge::detail
