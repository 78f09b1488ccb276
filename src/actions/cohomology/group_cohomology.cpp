#include "lozenge/actions/group_cohomology.hpp"

#include <fmt/core.h>

#include <utility>

#include "homology/syzygies/linear_resolver.hpp"
#include "homology/yoneda/yoneda_products.hpp"
#include "lozenge/groups/group_algebra.hpp"
#include "lozenge/modules/constructions.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"

namespace lozenge {
namespace {

/// By Maschke's theorem, a group whose order is invertible has the cohomology of the trivial group.
Module module_for_cohomology(const FiniteGroup& group, std::uint64_t characteristic) {
  if (!Coefficient(group.order()).modulo(characteristic).is_zero()) {
    return trivial_module(finite_group("C1"), characteristic);
  }
  if (group.order() > limits::table_dimension) {
    throw LimitError(fmt::format("group cohomology is found for orders up to {}, and this group has order {}",
                                 limits::table_dimension, group.order().str()));
  }
  return trivial_module(group, characteristic);
}

template <class Question>
auto ask_of_group_cohomology(const FiniteGroup& group, std::uint64_t characteristic, std::size_t up_to,
                             const Question& question) {
  const Module module = module_for_cohomology(group, characteristic);
  const std::unique_ptr<homology::Resolver> resolver = homology::linear_resolver(module);
  const std::unique_ptr<homology::SelfCochains> cochains = homology::path_cochains(*resolver);
  homology::YonedaProducts products(
      module, *cochains, up_to,
      {.title = "cohomology of " + (group.name().empty() ? "a group" : group.name()), .is_graded_commutative = true});
  return question(products);
}

}  // namespace

Module group_module(const Representation& representation, std::uint64_t characteristic) {
  return Module::from_matrices(group_algebra(representation.group(), characteristic), Side::left,
                               representation.matrices());
}

Module trivial_module(const FiniteGroup& group, std::uint64_t characteristic) {
  return trivial_module(group_algebra(group, characteristic), Side::left,
                        std::vector<Coefficient>(group.generators().size(), 1));
}

std::vector<std::size_t> group_cohomology_dimensions(const FiniteGroup& group, std::uint64_t characteristic,
                                                     std::size_t up_to) {
  return ask_of_group_cohomology(group, characteristic, up_to, [up_to](homology::YonedaProducts& products) {
    std::vector<std::size_t> dimensions;
    for (std::size_t n = 0; n <= up_to; ++n) dimensions.push_back(products.classes(n).size());
    return dimensions;
  });
}

CohomologyRing group_cohomology_ring(const FiniteGroup& group, std::uint64_t characteristic, std::size_t up_to) {
  return ask_of_group_cohomology(group, characteristic, up_to, [up_to](homology::YonedaProducts& products) {
    return CohomologyRing(products, up_to);
  });
}

}  // namespace lozenge
