#include "homology/yoneda/cocycle_lift.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "lozenge/support/error.hpp"

namespace lozenge {
namespace homology {

CocycleLift::CocycleLift(const ExtCocycle& cocycle, ModuleResolution target)
    : source_(cocycle.resolution),
      target_(std::move(target)),
      degree_(cocycle.degree),
      images_(target_.preimages(0, cocycle.values)) {}

const ModuleMatrix& CocycleLift::images(std::size_t k) {
  for (; level_ < k; ++level_) {
    const FreeModule term = target_.term(level_);
    ModuleMatrix cycles = source_.differential(degree_ + level_ + 1);
    for (ModuleVector& cycle : cycles) cycle = term.combine(cycle, images_);
    images_ = target_.preimages(level_ + 1, cycles);
  }
  return images_;
}

}  // namespace homology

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
  for (const ModuleVector& value : values_on(cocycle, cocycle.resolution.differential(cocycle.degree + 1))) {
    if (!std::ranges::all_of(value, &Polynomial::is_zero)) {
      throw DomainError(fmt::format("the {} factor is not a cocycle", which));
    }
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
          values_on(b, homology::CocycleLift(a, b.resolution).images(b.degree))};
}

}  // namespace lozenge
