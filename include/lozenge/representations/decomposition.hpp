#pragma once

#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

#include "lozenge/representations/irreps.hpp"

namespace lozenge {

/// A representation R as a direct sum: P^-1 R(g) P is block diagonal, with `blocks` in order.
struct Decomposition {
  /// The multiplicity of each irreducible character.
  std::vector<Integer> multiplicities;
  /// The irreducible representations that occur, each as often as it does.
  std::vector<Representation> blocks;
  /// The change of basis P, which is verified.
  Matrix basis;
};

/// For the multiplicities alone, `table.multiplicities(representation.character(table.classes()))` is quicker.
Decomposition decompose(const Representation& representation, const CharacterTable& table);

/// The irreducible representations that occur, each just once, with their matrices on the group's `given_elements`.
std::vector<Irrep> distinct_irreps(const Decomposition& parts, const CharacterTable& table);

/// A tensor product of representations of one group. Its character needs no matrices, so these are made only on demand.
class RepresentationProduct {
 public:
  /// The product of no factors, which is the trivial representation.
  explicit RepresentationProduct(CharacterTable table) : table_(std::move(table)), character_(table_.size(), 1) {}

  /// Each of these puts one more factor on the right.
  RepresentationProduct& times(const Representation& factor);
  RepresentationProduct& times_irreducible(std::size_t character);
  RepresentationProduct& times_regular();

  std::size_t factor_count() const { return factors_.size(); }
  const ClassFunction& character() const { return character_; }
  /// Throws `LimitError` if the degree is too large for matrices.
  Representation representation() const;

 private:
  RepresentationProduct& append(const ClassFunction& character, std::function<Representation()> make);

  CharacterTable table_;
  ClassFunction character_;
  std::vector<std::function<Representation()>> factors_;
};

/// A sum of characters, such as `chi1 + 2*chi3`.
Report character_sum(const std::vector<Integer>& multiplicities);

}  // namespace lozenge
