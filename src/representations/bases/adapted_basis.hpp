#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

#include "lozenge/representations/representation.hpp"
#include "representations/modules/subgroup_stream.hpp"

namespace lozenge::representations {

/// A module of a subgroup, made of copies of one irreducible, in a basis adapted to chains of smaller subgroups. Where
/// no restriction has multiplicities, that is the basis of Gelfand and Tsetlin (1950).
struct AdaptedModule {
  /// The basis, in columns, in the coordinates that the module was given in.
  Matrix basis;
  Matrix inverse;
  /// The subgroup's generators in this basis.
  std::vector<Matrix> generators;
  /// The isotypic components under the next subgroup, which take up the basis in this order. They are orthogonal for
  /// every invariant form.
  std::vector<AdaptedModule> components;

  std::size_t dimension() const { return basis.columns(); }
};

/// A group with some of its large subgroups, and theirs in turn, each found when it is first needed.
class SubgroupTree {
 public:
  /// The table must outlive the tree. With `real`, subgroups with real characters are preferred more strongly.
  SubgroupTree(const ModularTable& table, bool real) : table_(table), real_(real) {}

  /// Adapts a multiple of an irreducible representation. The first subgroup is the most promising one if `rank` is 0,
  /// the next if it is 1, and so on; there is nothing once they run out.
  std::optional<AdaptedModule> adapt(const Representation& representation, std::size_t character, std::size_t rank);

 private:
  struct Subgroup {
    std::shared_ptr<const ModularTable> table;
    std::vector<std::size_t> fusion;
    bool is_normal;
    Representation trivial;
    std::unique_ptr<SubgroupTree> tree;
  };
  struct Branching {
    const Subgroup* subgroup;
    std::vector<std::size_t> constituents;
    std::uint64_t cost;
  };

  void find_subgroups();
  /// The restrictions of a character, the most promising first.
  std::vector<Branching> branchings(std::size_t character);

  const ModularTable& table_;
  bool real_;
  std::vector<Subgroup> subgroups_;
};

}  // namespace lozenge::representations
