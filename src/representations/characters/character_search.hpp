#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <vector>

#include "representations/characters/character_lattice.hpp"

namespace lozenge::representations {

/// Looks for irreducible characters in the lattice of those that need no product of classes: the permutation
/// characters, those induced from cyclic subgroups, and their products and powers. Each one found is proved, but some
/// may be missed.
/// Unger (2006) computes character tables by the same pairing of induction with lattice reduction.
class CharacterSearch {
 public:
  CharacterSearch(const ConjugacyClasses& classes, const SplittingField& field);

  /// Goes on until it has made about `work` multiplications in all, or has nothing more to find or to try.
  void run(std::uint64_t work);
  /// Takes an irreducible character that was found in another way.
  void insert(Residues irreducible);
  const std::vector<Residues>& irreducibles() const { return lattice_.irreducibles(); }

 private:
  struct Candidate {
    Residues values;
    Integer norm_bound;
  };

  bool propose_more();
  void propose_permutation_characters();
  void propose_induced(std::size_t c);
  Integer largest_square(const VirtualCharacter& character) const;
  Residues on_powers(const Residues& values, std::uint64_t k) const;
  Residues product(Residues a, const Residues& b) const;
  void propose_powers(const VirtualCharacter& character);
  void propose_products(const VirtualCharacter& character, std::size_t count);

  const ConjugacyClasses& classes_;
  const SplittingField& field_;
  CharacterLattice lattice_;
  std::deque<Candidate> candidates_;
  std::vector<std::uint64_t> exponents_;  // the primes of the group, and generators of the units modulo its exponent
  std::vector<std::size_t> cyclic_;       // classes of maximal cyclic subgroups that are still to be induced from
  std::size_t used_ = 0;                  // the irreducibles whose powers and products have been proposed
  std::size_t turn_ = 0;                  // the basis vector whose powers and products are proposed next
  std::size_t fruitless_ = 0;             // turns since the lattice last grew
};

}  // namespace lozenge::representations
