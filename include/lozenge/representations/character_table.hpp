#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "lozenge/groups/conjugacy.hpp"
#include "lozenge/groups/finite_group.hpp"
#include "lozenge/scalars/coefficient.hpp"

namespace lozenge {

namespace representations {
class ModularTable;
}

/// A value for each conjugacy class.
using ClassFunction = std::vector<Coefficient>;

/// The irreducible complex characters of a finite group: the trivial one first, then by degree.
class CharacterTable {
 public:
  explicit CharacterTable(const FiniteGroup& group);

  const FiniteGroup& group() const;
  const ConjugacyClasses& classes() const;
  /// The number of characters, and of classes.
  std::size_t size() const { return classes().size(); }

  const ClassFunction& operator[](std::size_t character) const;
  std::size_t degree(std::size_t character) const;
  std::vector<std::size_t> degrees() const;
  /// The Frobenius-Schur indicator: 1 for real type, -1 for quaternionic, 0 for complex.
  int indicator(std::size_t character) const;
  /// The row of the complex conjugate.
  std::size_t conjugate(std::size_t character) const;

  /// The mean over the group of `a` times the conjugate of `b`.
  Coefficient inner_product(const ClassFunction& a, const ClassFunction& b) const;
  /// The coefficient of each irreducible character in any class function.
  std::vector<Coefficient> coefficients(const ClassFunction& function) const;
  /// The multiplicity of each irreducible character in a character. Throws `DomainError` if it is no character.
  std::vector<Integer> multiplicities(const ClassFunction& character) const;
  /// The character of the tensor product of some irreducible representations.
  ClassFunction product(const std::vector<std::size_t>& characters) const;
  ClassFunction regular_character() const;
  /// The central idempotent of the group algebra that belongs to a character, by its coefficient on each class.
  ClassFunction central_idempotent(std::size_t character) const;

 private:
  friend class representations::ModularTable;
  struct Data;
  std::shared_ptr<const Data> data_;
};

/// `1a`, `2a`, `2b`, ...: the element order, and a letter.
std::vector<std::string> class_names(const ConjugacyClasses& classes);

/// The name of a row, which counts from 1: `chi1`, `chi2`, ...
Report character_name(std::size_t character);

/// The table, with class sizes, power maps and indicators.
Report report(const CharacterTable& table);

}  // namespace lozenge
