#pragma once

#include <string>

namespace lozenge::detail {

/// Throws `InputError` if saving a basis at `path` would destroy anything but an earlier saved basis.
void check_basis_destination(const std::string& path);

}  // namespace lozenge::detail
