#pragma once

#include <cstddef>
#include <functional>
#include <memory>

#include "lozenge/representations/operations.hpp"

namespace lozenge {

/// A representation whose character is known at once, and whose matrices are made only on demand. Its degree may be 0,
/// or far too large for matrices.
class LazyRepresentation {
 public:
  /// `make` must give matrices with this character.
  LazyRepresentation(CharacterTable table, ClassFunction character, std::function<Representation()> make);
  LazyRepresentation(const CharacterTable& table, const Representation& representation);
  /// The direct sum of irreducible representations with this character. Throws `DomainError` if it is no character.
  static LazyRepresentation with_character(const CharacterTable& table, const ClassFunction& character);
  static LazyRepresentation irreducible(const CharacterTable& table, std::size_t character);
  static LazyRepresentation regular(const CharacterTable& table);
  /// As `Representation::on_points`.
  static LazyRepresentation on_points(const CharacterTable& table);

  const CharacterTable& table() const;
  const ClassFunction& character() const;
  Integer degree() const { return character().front().rational().numerator(); }
  std::vector<Integer> multiplicities() const { return table().multiplicities(character()); }
  /// Throws `LimitError` if the degree is too large for matrices, and `DomainError` if it is 0.
  const Representation& representation() const;

  LazyRepresentation dual() const;

 private:
  struct Data;
  std::shared_ptr<const Data> data_;
};

LazyRepresentation direct_sum(const LazyRepresentation& a, const LazyRepresentation& b);
/// What is left of `whole` without `part`. Throws `DomainError` unless it contains `part`.
LazyRepresentation complement(const LazyRepresentation& whole, const LazyRepresentation& part);
LazyRepresentation tensor_product(const LazyRepresentation& a, const LazyRepresentation& b);
LazyRepresentation symmetric_power(const LazyRepresentation& representation, std::size_t n);
LazyRepresentation exterior_power(const LazyRepresentation& representation, std::size_t n);
LazyRepresentation restricted(const LazyRepresentation& representation, const Embedding& embedding,
                              const CharacterTable& of_subgroup);
LazyRepresentation induced(const LazyRepresentation& representation, const Embedding& embedding,
                           const CharacterTable& of_group);

}  // namespace lozenge
