#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "text/characters/source.hpp"

namespace lozenge::detail {

std::vector<std::string> shipped_names();

/// The text of the shipped algebra with this name, if there is one.
std::optional<std::string_view> shipped_text(std::string_view name);

/// The text of the file at `path` or, if there is none, of the shipped algebra with that name.
Span algebra_text(const std::string& path);

}  // namespace lozenge::detail
