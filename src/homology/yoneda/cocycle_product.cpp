#include <fmt/core.h>

#include <algorithm>

#include "homology/ext/cocycle_lift.hpp"
#include "lozenge/homology/yoneda.hpp"
#include "lozenge/support/error.hpp"
#include "modules/free/zero_vector.hpp"
#include "modules/presented/map_state.hpp"

namespace lozenge {
namespace {

ModuleMatrix values_on(const ExtCocycle& cocycle, ModuleMatrix elements) {
  for (ModuleVector& element : elements) {
    element = cocycle.with.reduce(cocycle.with.cover().combine(element, cocycle.values));
  }
  return elements;
}

void require_ext_cocycle(const ExtCocycle& cocycle, const char* which) {
  const Module& module = cocycle.resolution.module();
  if (!(module.algebra() == cocycle.with.algebra()) || module.side() != cocycle.with.side()) {
    throw DomainError(fmt::format("the modules of the {} factor are not on one side of one algebra", which));
  }
  const std::size_t rank = cocycle.resolution.rank(cocycle.degree);
  if (cocycle.values.size() != rank) {
    throw DomainError(fmt::format("the {} factor has {} values, but F_{} has {} generators", which,
                                  cocycle.values.size(), cocycle.degree, rank));
  }
  const ModuleMatrix coboundary = values_on(cocycle, cocycle.resolution.differential(cocycle.degree + 1));
  if (!std::ranges::all_of(coboundary, detail::is_zero_vector)) {
    throw DomainError(fmt::format("the {} factor is not a cocycle", which));
  }
}

}  // namespace

ExtCocycle yoneda_product(const ExtCocycle& a, const ExtCocycle& b) {
  if (!(a.with == b.resolution.module())) {
    throw DomainError(
        "a Yoneda product runs left to right: the first factor must take its values in the module that the second "
        "resolves");
  }
  require_ext_cocycle(a, "first");
  require_ext_cocycle(b, "second");
  return {a.resolution, b.with, a.degree + b.degree,
          values_on(b, homology::CocycleLift(a.resolution, a.degree, a.values, b.resolution).images(b.degree))};
}

}  // namespace lozenge
