#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include "lozenge/homology/global_dimension.hpp"

namespace lozenge {

/// The first invariants of an algebra. Each is proved, or else left unknown.
struct AlgebraInfo {
  Dimension dimension{};
  GlobalDimension global_dimension{};
  // The rest is for finite dimension.
  std::optional<std::size_t> center_dimension{};
  std::optional<std::size_t> loewy_length{};
  Truth self_injective = Truth::unknown;
  /// For a quiver, the dimension of e_i A e_j at (i, j).
  std::optional<std::vector<std::vector<std::size_t>>> cartan_matrix{};
  /// What was divided by, for any of the above.
  std::vector<Coefficient> nonzero{};

  Validity validity() const { return {.nonzero = nonzero}; }
};

/// `on_progress` sees the result each time that it has grown, so a stop loses only the invariant at hand.
AlgebraInfo algebra_info(const Algebra& algebra, const std::function<void(const AlgebraInfo&)>& on_progress = {});

Report report(const AlgebraInfo& info);

}  // namespace lozenge
