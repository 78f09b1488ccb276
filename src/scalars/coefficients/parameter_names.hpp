#pragma once

#include <string_view>

// The names that parameters have had in this process. They tell a misspelt name from that of a parameter which merely
// does not occur in one value.
namespace lozenge::detail {

void declare_parameter(std::string_view name);
bool is_declared_parameter(std::string_view name);

}  // namespace lozenge::detail
