#pragma once

#include <span>
#include <string_view>

namespace lozenge {

/// A file of examples/algebras, built into the library. `read_algebra` opens it by its name.
struct ShippedAlgebra {
  std::string_view name;
  std::string_view text;
};

/// All of them, by name.
std::span<const ShippedAlgebra> shipped_algebras();

}  // namespace lozenge
