#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "lozenge/representations/character_table.hpp"
#include "scalars/coefficients/fields.hpp"

namespace lozenge::representations {

using Residues = std::vector<std::uint64_t>;

/// GF(p) for a prime above a group's order that is 1 modulo its exponent. Characters of the group and of its
/// subgroups take their values there, and integers up to the order can be read back.
class SplittingField : public detail::PrimeField {
 public:
  explicit SplittingField(const ConjugacyClasses& classes);

  std::uint64_t exponent() const { return exponent_; }
  /// The image of zeta(order), for a divisor of the exponent.
  std::uint64_t root(std::uint64_t order) const { return power(root_, exponent_ / order); }
  /// The powers of `root(order)`, from the 0th on.
  Residues roots(std::uint64_t order) const;
  /// An integer below the prime, as a machine word.
  static std::uint64_t word(const Integer& value) { return static_cast<std::uint64_t>(*value.to_int64()); }
  /// The representative of least absolute value.
  std::int64_t balanced(std::uint64_t residue) const;
  void add_multiple(Residues& target, std::uint64_t factor, const Residues& vector) const;
  std::uint64_t dot(const Residues& a, const Residues& b) const;
  /// The value of a polynomial, given by ascending powers, and its quotient by x - point.
  std::uint64_t divide_at(const Residues& polynomial, std::uint64_t point, Residues& quotient) const;
  /// Divides a polynomial that is not zero by x - point as often as it can, and says how often.
  std::size_t remove_root(Residues& polynomial, std::uint64_t point) const;

 private:
  std::uint64_t exponent_;
  std::uint64_t root_;
};

/// The size of each class over the order of the group.
Residues class_shares(const ConjugacyClasses& classes, const SplittingField& field);

/// Generators of the units modulo `modulus`.
std::vector<std::uint64_t> unit_generators(std::uint64_t modulus);

/// How often each power of zeta(n) is an eigenvalue at class `c`, of order n, where `character` has its values in
/// `field`. Nothing if that shows it to be no character.
std::optional<std::vector<std::uint64_t>> eigenvalue_multiplicities(const ConjugacyClasses& classes,
                                                                    const SplittingField& field,
                                                                    const Residues& character, std::size_t c);

/// The irreducible characters modulo a prime, in no particular order.
std::vector<Residues> dixon_characters(const ConjugacyClasses& classes, const SplittingField& field);

/// A character as the image of another under a Galois automorphism.
struct GaloisImage {
  std::size_t leader;     ///< the first row of the orbit
  std::int64_t exponent;  ///< prime to the exponent of the group
};

/// A character table modulo a prime, from which exact values are lifted on demand.
class ModularTable {
 public:
  ModularTable(ConjugacyClasses classes, const SplittingField& field);
  static const ModularTable& of(const CharacterTable& table);

  const ConjugacyClasses& classes() const { return classes_; }
  const PermutationGroup& group() const { return classes_.group(); }
  const SplittingField& field() const { return field_; }
  std::size_t size() const { return rows_.size(); }
  const Residues& operator[](std::size_t character) const { return rows_[character]; }
  std::size_t degree(std::size_t character) const { return rows_[character].front(); }
  int indicator(std::size_t character) const;
  /// The order of a character of degree 1.
  std::uint64_t linear_order(std::size_t character) const;

  Coefficient exact_value(std::size_t character, std::size_t c) const;
  std::vector<Coefficient> exact_row(std::size_t character) const;
  /// How often a character of this table occurs in the restriction of `character`, which belongs to a larger group;
  /// `fusion` takes each class here to its class there.
  std::uint64_t multiplicity(std::size_t here, const Residues& character, const std::vector<std::size_t>& fusion) const;
  std::vector<std::size_t> fusion_into(const ModularTable& larger) const;
  std::vector<GaloisImage> galois_orbits() const;

 private:
  ConjugacyClasses classes_;
  SplittingField field_;
  std::vector<Residues> rows_;
  Residues shares_;
  std::vector<std::size_t> inverses_;
};

}  // namespace lozenge::representations
