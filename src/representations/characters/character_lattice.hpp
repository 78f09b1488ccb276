#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "representations/characters/modular_table.hpp"

namespace lozenge::representations {

/// An integer combination of irreducible characters, by its values modulo the prime.
struct VirtualCharacter {
  Residues values;
  std::int64_t norm;  ///< its inner product with itself, in the integers
};

/// The lattice that some virtual characters span, reduced by the method of Lenstra, Lenstra and Lovász (1982). A vector
/// of norm 1 is an irreducible character or its negative; it is set aside, and the rest is kept orthogonal to it.
///
/// Every norm is kept below half the prime, so that inner products can be read off their residues. Floating-point
/// estimates only choose which integer multiples to subtract.
class CharacterLattice {
 public:
  CharacterLattice(const ConjugacyClasses& classes, const SplittingField& field);

  /// Takes a virtual character whose norm is at most `norm_bound`, and ignores it if that is too large. Returns
  /// whether the lattice has grown.
  bool insert(Residues values, const Integer& norm_bound);

  const std::vector<Residues>& irreducibles() const { return irreducibles_; }
  /// A reduced basis of the part of the lattice that is orthogonal to the irreducible characters.
  const std::vector<VirtualCharacter>& basis() const { return basis_; }
  /// The number of multiplications so far.
  std::uint64_t work() const { return work_; }

 private:
  /// The Gram-Schmidt coefficients of a basis vector on the orthogonalised ones before it.
  struct Projection {
    std::vector<double> coefficients;
    double height = 0;  // the squared length of its own orthogonalised vector
  };

  void pop_into(std::vector<VirtualCharacter>& pending);
  Residues dual(const Residues& values) const;
  std::int64_t pairing(const Residues& dual, const Residues& values);
  void subtract(Residues& values, std::int64_t multiple, const Residues& other);
  bool subtract(VirtualCharacter& vector, std::int64_t multiple, std::size_t i);
  Projection project(const VirtualCharacter& vector);
  bool shorten(VirtualCharacter& vector, Projection& projection);
  void place(VirtualCharacter vector, Projection projection, std::vector<VirtualCharacter>& pending);
  void set_aside(Residues unit, std::vector<VirtualCharacter>& pending);

  const SplittingField& field_;
  Residues shares_;
  std::vector<std::size_t> inverses_;
  std::int64_t largest_norm_;
  std::vector<Residues> irreducibles_;
  std::vector<VirtualCharacter> basis_;
  std::vector<Residues> duals_;
  std::vector<Projection> projections_;
  std::uint64_t work_ = 0;
};

}  // namespace lozenge::representations
