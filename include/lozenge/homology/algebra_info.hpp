#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include "lozenge/algebras/structure.hpp"
#include "lozenge/homology/regularity.hpp"

namespace lozenge {

/// The first invariants of an algebra. Each is proved or left unknown, but `regularity` may state an assumption.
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
  /// In finite dimension.
  Truth frobenius = Truth::unknown;
  Truth symmetric = Truth::unknown;
  std::optional<FrobeniusForm> frobenius_form{};
  /// For a connected graded algebra.
  std::optional<Regularity> regularity{};

  Validity validity() const {
    return Validity{.nonzero = nonzero}.assume(regularity ? regularity->assumption : std::nullopt);
  }
};

/// `on_progress` sees the result each time that it has grown, so a stop loses only the invariant at hand.
AlgebraInfo algebra_info(const Algebra& algebra, const std::function<void(const AlgebraInfo&)>& on_progress = {});

Report report(const AlgebraInfo& info);

}  // namespace lozenge
