#pragma once

#include <vector>

#include "lozenge/groups/point_group.hpp"
#include "lozenge/representations/irreps.hpp"

namespace lozenge::cli {

/// `D1` for the first irrep, or `D1 = X3` if the irreps have `names`.
Report irrep_title(std::size_t place, const std::vector<SymmetryLabel>& names);

/// Sets `irreps`: for people, each matrix stands after the label of its element.
void set_irreps(Report& result, const std::vector<Irrep>& irreps, const std::vector<Report>& labels,
                const std::vector<SymmetryLabel>& names = {});

/// Sets `unitary`, and `not_unitary` with the numbers of the representations for which only a form was found, if any.
void set_unitarity(Report& result, const std::vector<Irrep>& irreps);

/// Sets `elements`, the labels of the elements that get matrices; and `generators`, which says what those stand for.
void set_given_elements(Report& result, const FiniteGroup& group);

/// The labels of a group's `given_elements`.
std::vector<Report> given_element_labels(const FiniteGroup& group);

std::vector<std::size_t> degrees_of(const std::vector<Irrep>& irreps);

}  // namespace lozenge::cli
