#include "lozenge/homology/tor.hpp"

#include <exception>
#include <utility>

#include "homology/ext/by_hochschild.hpp"
#include "homology/ext/module_complexes.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

struct TorRoles {
  const Module* resolved;
  const Module* other;
};

/// The ways in which Tor can be found, the one with the smaller coefficients first.
std::vector<TorRoles> possible_roles(const Module& a, const Module& b, bool by_weight) {
  const std::optional<Integer> size_of_a = a.dimension().value;
  const std::optional<Integer> size_of_b = b.dimension().value;
  const bool has_weights = a.is_graded() && b.is_graded() && (by_weight || (!size_of_a && !size_of_b));
  std::vector<TorRoles> roles;
  if (size_of_b || has_weights) roles.push_back({&a, &b});
  if (size_of_a || has_weights) roles.push_back({&b, &a});
  if (size_of_a && (!size_of_b || *size_of_a < *size_of_b)) std::swap(roles.front(), roles.back());
  return roles;
}

}  // namespace

ResolvedPair resolve_for_tor(const Module& a, const Module& b, std::size_t up_to, bool by_weight,
                             const ModuleResolutionOptions& options) {
  homology::require_matching_modules(DerivedFunctor::tor, a, b);
  // A resolution is found only as far as it is used, and `derived_table` may do without it.
  if (homology::should_go_by_hochschild(DerivedFunctor::tor, a, b)) return {ModuleResolution(a, options), b};
  std::optional<ResolvedPair> unproved;
  std::exception_ptr failure;
  for (const auto [resolved, other] : possible_roles(a, b, by_weight)) {
    try {
      ResolvedPair pair{ModuleResolution(*resolved, options), *other};
      if (pair.resolution.validity(up_to).is_proved()) return pair;
      if (!unproved) unproved = std::move(pair);
    } catch (const Undecided&) {
      failure = std::current_exception();
    }
  }
  if (unproved) return *unproved;
  if (homology::can_go_by_hochschild(DerivedFunctor::tor, a, b)) return {ModuleResolution(a, options), b};
  if (failure) std::rethrow_exception(failure);
  throw Undecided(
      "neither module is known to be finite-dimensional, and the two are not both graded, so the complex has no pieces "
      "of finite dimension");
}

DerivedDimensions tor_dimensions(const ModuleResolution& resolution, const Module& with, std::size_t up_to,
                                 Weight weight) {
  return derived_table(DerivedFunctor::tor, resolution, with, up_to, std::vector{weight}).rows.front().second;
}

DerivedDimensions tor_dimensions(const Module& a, const Module& b, std::size_t up_to, Weight weight) {
  const ResolvedPair pair = resolve_for_tor(a, b, up_to, weight.has_value());
  return tor_dimensions(pair.resolution, pair.other, up_to, weight);
}

}  // namespace lozenge
