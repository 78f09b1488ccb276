#pragma once

#include <cstddef>
#include <vector>

#include "lozenge/groups/point_group.hpp"
#include "lozenge/representations/character_table.hpp"
#include "lozenge/representations/spin.hpp"

namespace lozenge {

/// Mulliken's label of each row of the table of `group.group()`: A1, T2g, E'', and 1E and 2E for a complex pair.
/// With `real` there is one for each of the real `irreps`, and such a pair is E.
std::vector<SymmetryLabel> mulliken_labels(const PointGroup& group, const CharacterTable& table, bool real = false);

/// The labels E1/2, F3/2g, ... of the double-valued representations, in the order of
/// `irreps(factor_system(group, Spin::half))`. The index is the least j whose states hold it.
std::vector<SymmetryLabel> spinor_labels(const PointGroup& group, bool real = false);

/// The double-valued characters in that order, by their values on `group.group().elements()`.
std::vector<std::vector<Coefficient>> spinor_characters(const PointGroup& group);

/// For each row, those of x, y, z, the rotations Rx, Ry, Rz and the quadratic forms that have a component in it.
std::vector<std::vector<SymmetryLabel>> basis_functions(const PointGroup& group, const CharacterTable& table);

/// The character table with labels, symbols of operations and axes. With spin, its rows are the double-valued ones.
Report labelled_character_table(const PointGroup& group, const CharacterTable& table, Spin spin = Spin::none);

/// The labels at these positions side by side, as for a co-representation: X1X2.
SymmetryLabel joined_label(const std::vector<SymmetryLabel>& labels, const std::vector<std::size_t>& positions);

/// The sum of labels with these multiplicities, such as A1 + 2*E.
Report label_sum(const std::vector<SymmetryLabel>& labels, const std::vector<Integer>& multiplicities);

}  // namespace lozenge
