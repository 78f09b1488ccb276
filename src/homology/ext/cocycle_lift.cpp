#include "homology/ext/cocycle_lift.hpp"

#include <utility>

namespace lozenge::homology {

ModuleMatrix images_under(const ModuleMatrix& values, const FreeModule& target, ModuleMatrix elements) {
  for (ModuleVector& element : elements) element = target.combine(element, values);
  return elements;
}

CocycleLift::CocycleLift(ModuleResolution source, std::size_t n, const ModuleMatrix& values, ModuleResolution target)
    : source_(std::move(source)), target_(std::move(target)), degree_(n), images_(target_.preimages(0, values)) {}

const ModuleMatrix& CocycleLift::images(std::size_t k) {
  for (; level_ < k; ++level_) {
    const ModuleMatrix cycles = images_under(images_, target_.term(level_), source_.differential(degree_ + level_ + 1));
    images_ = target_.preimages(level_ + 1, cycles);
  }
  return images_;
}

}  // namespace lozenge::homology
