#include "lozenge/actions/group_cohomology.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "homology/syzygies/linear_resolver.hpp"
#include "homology/yoneda/yoneda_products.hpp"
#include "lozenge/groups/group_algebra.hpp"
#include "lozenge/modules/constructions.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {
namespace {

/// Up to this order the group algebra is quick to split, and classes of degree 1 are worth their values on generators.
constexpr int largest_order_kept = 200;

/// Whether every prime factor of `number` is `prime`.
bool is_power_of_prime(Integer number, const Integer& prime) {
  while ((number % prime).is_zero()) number /= prime;
  return number.is_one();
}

/// A p-subgroup that lies in no larger abelian one.
StabilizerChain maximal_abelian_p_subgroup(const FiniteGroup& group, const Integer& prime) {
  StabilizerChain subgroup(group.action().degree());
  for (std::size_t i = 0; i < group.elements().size(); ++i) {
    checkpoint();
    const Permutation g = group.elements()[i];
    const auto commutes = [&](const Permutation& h) { return g * h == h * g; };
    if (std::ranges::all_of(subgroup.generators(), commutes) && is_power_of_prime(g.order(), prime)) {
      subgroup.add_generator(g);
    }
  }
  return subgroup;
}

/// The normalizer of a Sylow p-subgroup, if that is abelian. By Swan (1960) it has the cohomology ring of the group.
std::optional<FiniteGroup> normalizer_of_abelian_sylow(const FiniteGroup& group, const Integer& prime) {
  const StabilizerChain sylow = maximal_abelian_p_subgroup(group, prime);
  if ((group.order() / sylow.order() % prime).is_zero()) return std::nullopt;
  StabilizerChain normalizer(sylow.degree());
  for (std::size_t i = 0; i < group.elements().size(); ++i) {
    checkpoint();
    const Permutation g = group.elements()[i];
    const auto stays = [&](const Permutation& h) { return sylow.contains(h.conjugated(g)); };
    if (std::ranges::all_of(sylow.generators(), stays)) normalizer.add_generator(g);
  }
  return FiniteGroup(PermutationGroup(std::move(normalizer)));
}

/// A smaller group with the same cohomology ring, if one is found. By Maschke's theorem, the trivial group serves if
/// the order is invertible.
std::optional<FiniteGroup> smaller_group_with_its_cohomology(const FiniteGroup& group, std::uint64_t characteristic) {
  if (!Coefficient(group.order()).modulo(characteristic).is_zero()) return finite_group("C1");
  if (group.order() <= largest_order_kept || group.order() > limits::listed_elements) return std::nullopt;
  std::optional<FiniteGroup> normalizer = normalizer_of_abelian_sylow(group, Integer(characteristic));
  return normalizer && normalizer->order() < group.order() ? normalizer : std::nullopt;
}

template <class Question>
auto ask_of_group_cohomology(const FiniteGroup& group, std::uint64_t characteristic, std::size_t up_to,
                             const Question& question) {
  const std::optional<FiniteGroup> smaller = smaller_group_with_its_cohomology(group, characteristic);
  if (smaller.value_or(group).order() > limits::table_dimension) {
    throw LimitError(fmt::format("group cohomology is found for orders up to {}, and this group has order {}",
                                 limits::table_dimension, group.order().str()));
  }
  const Module module = trivial_module(smaller.value_or(group), characteristic);
  const std::unique_ptr<homology::Resolver> resolver = homology::linear_resolver(module);
  const std::unique_ptr<homology::SelfCochains> cochains = homology::path_cochains(*resolver);
  homology::YonedaProducts products(
      module, *cochains, up_to,
      {.title = "cohomology of " + (group.name().empty() ? "a group" : group.name()), .is_graded_commutative = true});
  if (smaller) products.omit_derivations();
  return question(products);
}

}  // namespace

Module group_module(const Representation& representation, std::uint64_t characteristic) {
  return group_module(representation, GroundField{characteristic});
}

Module group_module(const Representation& representation, const GroundField& field) {
  return Module::from_matrices(group_algebra(representation.group(), field), Side::left, representation.matrices());
}

Module trivial_module(const FiniteGroup& group, std::uint64_t characteristic) {
  return trivial_module(group, GroundField{characteristic});
}

Module trivial_module(const FiniteGroup& group, const GroundField& field) {
  return trivial_module(group_algebra(group, field), Side::left,
                        std::vector<Coefficient>(group.generators().size(), 1));
}

std::vector<std::size_t> group_cohomology_dimensions(
    const FiniteGroup& group, std::uint64_t characteristic, std::size_t up_to,
    const std::function<void(const std::vector<std::size_t>&)>& on_degree) {
  return ask_of_group_cohomology(group, characteristic, up_to, [&](homology::YonedaProducts& products) {
    products.omit_derivations();
    std::vector<std::size_t> dimensions;
    for (std::size_t n = 0; n <= up_to; ++n) {
      dimensions.push_back(products.classes(n).size());
      if (on_degree) on_degree(dimensions);
    }
    return dimensions;
  });
}

CohomologyRing group_cohomology_ring(const FiniteGroup& group, std::uint64_t characteristic, std::size_t up_to) {
  return ask_of_group_cohomology(group, characteristic, up_to, [up_to](homology::YonedaProducts& products) {
    return CohomologyRing(products, up_to);
  });
}

}  // namespace lozenge
