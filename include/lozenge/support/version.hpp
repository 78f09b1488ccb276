#pragma once

#include <string_view>

namespace lozenge {

/// The version of the library, such as "1.2.0".
std::string_view version();

}  // namespace lozenge
