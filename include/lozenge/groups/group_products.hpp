#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "lozenge/groups/finite_group.hpp"

namespace lozenge {

namespace limits {
inline constexpr std::size_t wreath_points = 10'000;            ///< that a wreath product acts on
inline constexpr std::size_t semidirect_factor_order = 2000;    ///< of each factor, where the actions are to be found
inline constexpr std::size_t semidirect_order = 100'000;        ///< of that product
inline constexpr std::size_t automorphisms = 200'000;           ///< of its normal factor
inline constexpr std::size_t homomorphism_steps = 200'000'000;  ///< to find the actions and compare their products
}  // namespace limits

/// The wreath product, with a copy of `base` for each point of `top.action()`. It acts on the points of all the copies.
/// Its generators are those of `base`, in the first copy of each orbit, and then those of `top`.
FiniteGroup wreath_product(const FiniteGroup& base, const FiniteGroup& top);

struct SemidirectProduct {
  /// Its generators a, b, c, ... are those of the normal factor, and then those of the other.
  FiniteGroup group;
  /// The conjugates that differ from those in the direct product, such as "a^b = a^2".
  std::string action;
};

/// One product for each isomorphism type that a nontrivial action of `top` on `normal` gives, with the smallest kernels
/// first. All actions are tried, and two are merged only when an isomorphism has been found.
std::vector<SemidirectProduct> semidirect_products(const FiniteGroup& normal, const FiniteGroup& top);

}  // namespace lozenge
