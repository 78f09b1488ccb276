#pragma once

#include <string>

namespace lozenge::detail {

/// Passes a remark on the input to the `notes` of the innermost `RunScope` that has them. A scope hears each text once.
void note(const std::string& text);

}  // namespace lozenge::detail
