#pragma once

#include <string_view>

namespace lozenge::cli {

/// A note on standard error starts with this, and its further lines are indented. A batch finds its jobs' notes so.
inline constexpr std::string_view note_opening = "lozenge: note: ";

}  // namespace lozenge::cli
