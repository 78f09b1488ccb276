#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "text/characters/source.hpp"

namespace lozenge::detail {

/// The text of the file at `path` or, if there is none, of the shipped algebra with that name.
Span algebra_text(const std::string& path);

}  // namespace lozenge::detail
