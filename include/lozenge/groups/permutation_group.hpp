#pragma once

#include <memory>
#include <vector>

#include "lozenge/groups/stabilizer_chain.hpp"

namespace lozenge {

/// The group that some permutations generate. Its stabiliser chain is built when first needed, and copies share it.
class PermutationGroup {
 public:
  explicit PermutationGroup(std::vector<Permutation> generators = {}, ChainHints hints = {});
  explicit PermutationGroup(StabilizerChain chain);
  /// A group whose order is known, and is trusted.
  static PermutationGroup of_order(std::vector<Permutation> generators, Integer order);

  std::size_t degree() const;
  /// The generators as they were given, each extended to the degree of the group.
  const std::vector<Permutation>& generators() const;
  const StabilizerChain& chain() const;
  const Integer& order() const;
  Permutation identity() const { return Permutation::identity(degree()); }
  bool contains(const Permutation& g) const { return chain().contains(g); }

  /// The orbits, fixed points included. Each is sorted, and they come in the order of their least points.
  std::vector<std::vector<Point>> orbits() const;
  bool is_abelian() const;

  /// Throws `DomainError` unless the generators lie in this group, as does `normal_closure`.
  PermutationGroup subgroup(std::vector<Permutation> generators) const;
  PermutationGroup normal_closure(const std::vector<Permutation>& generators) const;
  PermutationGroup derived_subgroup() const;
  /// G, G', G'', ... down to the first term that is its own derived subgroup.
  std::vector<PermutationGroup> derived_series() const;
  bool is_solvable() const { return derived_series().back().order().is_one(); }

 private:
  struct Data;
  ChainHints subgroup_hints(const std::vector<Permutation>& generators) const;

  std::shared_ptr<Data> data_;
};

/// The degree, the order and the generators.
Report report(const PermutationGroup& group);

}  // namespace lozenge
