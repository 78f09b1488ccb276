#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <memory>
#include <random>
#include <set>
#include <vector>

#include "representations/characters/modular_table.hpp"

namespace lozenge::representations {

/// The subgroups of a group, from large to small, as far as stabilisers, centralisers and random elements reach them.
class SubgroupStream {
 public:
  explicit SubgroupStream(const ModularTable& top);

  /// Adds the normalisers of cyclic subgroups, such as the Borel subgroup of SL(2,p), which random elements may miss.
  void add_normalizers();

  /// The table of the next subgroup, or nothing once several descents from the top have brought no more.
  std::shared_ptr<const ModularTable> next();

 private:
  /// A hash of the class fusion. Conjugate subgroups have the same hash, and others seldom do.
  std::size_t signature(const ConjugacyClasses& classes) const;
  void offer(StabilizerChain chain, const PermutationGroup& parent);
  Permutation random_conjugate(const ConjugacyClasses& classes);
  void add_subgroups_of(const ModularTable& table);

  const ModularTable& top_;
  std::vector<Permutation> centre_;  // it acts by scalars, so every subgroup may as well hold it
  std::multimap<Integer, PermutationGroup, std::greater<>> pending_;
  std::map<std::size_t, int> look_alikes_;
  std::set<std::size_t> seen_;
  std::vector<std::shared_ptr<const ModularTable>> found_;
  std::shared_ptr<const ModularTable> last_;
  std::mt19937_64 random_;
};

}  // namespace lozenge::representations
