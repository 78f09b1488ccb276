#pragma once

#include <cstddef>
#include <cstdint>
#include <unordered_map>
#include <vector>

#include "representations/modules/sources.hpp"

namespace lozenge::representations {

/// The module induced from a linear character of a subgroup H. It has a basis vector for each right coset Ht, and the
/// group acts on the right by monomial matrices.
class InducedModule {
 public:
  using Vector = std::vector<Coefficient>;
  /// A basis vector times a root of unity.
  struct Image {
    std::size_t coset;
    std::uint64_t phase;
  };
  /// The image of each basis vector.
  using Action = std::vector<Image>;

  InducedModule(const PermutationGroup& group, SubgroupCharacter linear);

  std::size_t dimension() const { return representatives_.size(); }
  const Permutation& representative(std::size_t coset) const { return representatives_[coset]; }
  /// The order of the linear character, which phases are taken modulo.
  std::uint64_t phase_count() const { return roots_.size(); }
  const Coefficient& root(std::uint64_t phase) const { return roots_[phase]; }

  Image image(std::size_t coset, const Permutation& g) const;
  Action action(const Permutation& g) const;
  const std::vector<Action>& generator_actions() const { return generator_actions_; }
  Vector apply(std::span<const Coefficient> vector, const Action& action) const;

  /// A multiple of the first basis vector times the central idempotent of a character, of a group that contains H.
  Vector projection(const ModularTable& table, std::size_t character) const;

 private:
  const StabilizerChain& subgroup() const { return linear_.table->group().chain(); }
  void find_phases();
  std::uint64_t phase_of(const Permutation& h) const;
  /// Replaces an element by the least one of its coset, h * element, and returns the phase of h^-1.
  std::uint64_t make_least(Permutation& element) const;
  void tally(const ConjugacyClasses& classes, std::size_t level, std::uint64_t phase,
             std::vector<std::vector<Point>>& products, std::vector<std::uint64_t>& counts) const;

  SubgroupCharacter linear_;
  std::vector<Coefficient> roots_;                              // the values of the linear character, by phase
  std::vector<std::uint64_t> class_phases_;                     // the phase on each class of H
  std::vector<std::vector<std::uint64_t>> transversal_phases_;  // the phase of each transversal element of H
  std::vector<Permutation> representatives_;
  std::unordered_map<Permutation, std::size_t> cosets_;
  std::vector<Action> generator_actions_;
};

}  // namespace lozenge::representations
