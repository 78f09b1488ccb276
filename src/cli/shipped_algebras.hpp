#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace lozenge::cli {

/// A file of examples/algebras, built into the program.
struct ShippedAlgebra {
  std::string_view name;
  std::string_view text;
};

/// All of them, by name. The build generates the definition.
std::span<const ShippedAlgebra> shipped_algebras();

inline std::vector<std::string> shipped_names() {
  std::vector<std::string> names;
  for (const ShippedAlgebra& algebra : shipped_algebras()) names.emplace_back(algebra.name);
  return names;
}

/// The text of the shipped algebra with this name, if there is one.
inline std::optional<std::string_view> shipped_algebra(std::string_view name) {
  for (const ShippedAlgebra& algebra : shipped_algebras()) {
    if (algebra.name == name) return algebra.text;
  }
  return std::nullopt;
}

}  // namespace lozenge::cli
