#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/representations/mulliken.hpp"

namespace lozenge::representations {

/// A character, by its value on any element. A double-valued one refers to `spin_matrix`, on any axes.
using CharacterValues = std::function<Coefficient(const Permutation&)>;

/// Labels the irreducible characters of a point group by their values on a few operations (Mulliken 1955).
class MullikenRules {
 public:
  explicit MullikenRules(const PointGroup& group);

  /// With `real`, a complex character has the label of its sum with its conjugate.
  SymmetryLabel label(const CharacterValues& character, Spin spin, bool real = false) const;

 private:
  struct Stem {
    char letter;
    std::string index{};
  };
  Stem single_valued_stem(const CharacterValues& character, std::size_t real_degree) const;
  Stem double_valued_stem(const CharacterValues& character, std::size_t real_degree) const;

  PointGroupType type_;
  Permutation identity_, principal_;
  std::optional<Permutation> secondary_, inversion_, horizontal_mirror_;
  /// The proper part of `least_turn_` is the rotation by 1/`turns_` of a turn about z, and none is smaller.
  std::size_t turns_;
  Permutation least_turn_;
};

/// The multiplicity of each of the irreducible characters `rows` in one with the same factor system. All have a value
/// for each element. Throws `DomainError` if it is no character.
std::vector<Integer> projective_multiplicities(const std::vector<std::vector<Coefficient>>& rows,
                                               const std::vector<SymmetryLabel>& labels,
                                               const std::vector<Coefficient>& character);

/// The position of the complex conjugate of a row, which must be among the rows.
std::size_t conjugate_row(const std::vector<std::vector<Coefficient>>& rows, std::size_t row);

}  // namespace lozenge::representations
