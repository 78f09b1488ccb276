#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/framework/command.hpp"
#include "lozenge/representations/point_group_operations.hpp"

namespace lozenge::cli {

/// A group with the names that its representations go by.
struct LabelledGroup {
  LabelledGroup(const FiniteGroup& group, std::optional<PointGroup> as_point_group);

  /// Mulliken's label in a point group, and otherwise chi1, chi2, ...
  Report label(std::size_t character) const;
  Report sum(const std::vector<Integer>& multiplicities) const;
  /// The heads of the columns of a table of class functions.
  std::vector<Report> class_heads() const;
  /// If the expression lists the values of a character of a point group, notes which classes they are taken to be on.
  void note_order_of_values(const detail::Span& expression) const;

  CharacterTable table;
  std::optional<PointGroup> point_group;
  std::vector<SymmetryLabel> labels;
  NamedRepresentations names;
};

/// Whether the arguments of `decompose` use names that only a point group has, so that Cn and Dn stand for one.
bool speaks_of_point_group(const Arguments& arguments);

struct LabelledSubgroup {
  Embedding embedding;
  LabelledGroup group;
};

/// The subgroup that `option` names or generates. Sets the key `subgroup` of `result`, which says how it lies.
LabelledSubgroup subgroup_argument(const Arguments& arguments, const std::string& option, const LabelledGroup& group,
                                   Report& result);

/// Sets the multiplicities in the restriction or induction of each irreducible representation.
void set_correlation(Report& result, const std::vector<Report>& labels,
                     const std::vector<std::vector<Integer>>& multiplicities, const std::vector<Report>& sums);

}  // namespace lozenge::cli
