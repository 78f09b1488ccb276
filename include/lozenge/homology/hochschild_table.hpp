#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "lozenge/algebras/generic_point.hpp"
#include "lozenge/homology/cohomology.hpp"

namespace lozenge {

struct HochschildOptions {
  /// The last homological degree.
  std::size_t up_to = 3;
  /// By default, those of `default_weights`.
  std::optional<std::vector<Weight>> weights{};
  bool homology = false;
  Twist twist{};
  /// If the resolution is of the algebra at a generic point, the table is taken for that of the family.
  std::optional<GenericPoint> point{};
  /// If set, only this part of each weight is computed, in the algebra's `multigrading`. Where it has an
  /// `implied_degree`, that is the default weight.
  std::optional<Multidegree> multidegree{};
  /// Also splits each row by multidegree, at no further cost.
  bool by_multidegree = false;
};

/// The dimensions of (co)homology in several weights.
struct HochschildTable {
  Resolution resolution;
  std::size_t up_to = 0;
  bool homology = false;
  std::vector<std::pair<Weight, HochschildDimensions>> rows{};
  /// What taking a generic point assumes, with a bound on the chance that it changes a dimension.
  Validity of_point{};
  /// These two are those of the options.
  std::optional<Multidegree> multidegree{};
  bool by_multidegree = false;

  /// The sum of the rows.
  std::vector<std::size_t> totals() const;
  Validity validity() const;
};

/// All weights together if the algebra is finite-dimensional, and otherwise 0.
std::vector<Weight> default_weights(const Resolution& resolution);

/// The degree up to which generators must be sought for these weights. A generator of degree d has cochains from weight
/// -d up, and chains from weight d up.
Degree least_check_degree(const std::vector<Weight>& weights, bool homology = false);

/// The resolution on which this table is quickest, or one of the kind in `choice`. It is for dimensions alone: if all
/// weights are asked for at once, it may be a resolution of the basic algebra, which has the same (co)homology. For
/// the weights of a filtration, it is one of the algebra `with_filtered_basis`.
Resolution cheapest_resolution(const Algebra& algebra, const HochschildOptions& options = {},
                               ResolutionOptions choice = {});

/// `on_row` sees the table each time that it has grown, so a stop loses only the weight at hand. The weights of a
/// filtration are all found together.
HochschildTable hochschild_table(const Resolution& resolution, const HochschildOptions& options = {},
                                 const std::function<void(const HochschildTable&)>& on_row = {});

/// A bound on the chance, over the choice of `options.point`, that a dimension in that table is not the family's. It
/// may exceed 1. Nothing with a twist, or unless the algebra is connected graded. `docs/generic.md` derives it.
std::optional<Rational> error_chance(const Resolution& resolution, const HochschildOptions& options);

/// Dimensions from homological degree 0, each marked as `Resolution::validity_of_dimension` says.
std::vector<Report> qualified_dimensions(const Resolution& resolution, const std::vector<std::size_t>& dimensions);
/// The same, with the bounds of a filtered algebra marked too.
std::vector<Report> qualified_dimensions(const Resolution& resolution, const HochschildDimensions& row);
/// `subject`, and what the marks on such dimensions up to homological degree `up_to` mean.
std::string dimensions_heading(std::string subject, const Resolution& resolution, std::size_t up_to);

Report report(const HochschildTable& table);

}  // namespace lozenge
