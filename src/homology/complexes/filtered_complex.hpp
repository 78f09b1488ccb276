#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "homology/complexes/complex.hpp"

// The homology of a complex whose maps may lower the weight, as the dimensions of F_w H / F_(w-1) H. The cycles in F_w
// are found exactly. A boundary there may come from any weight above, so a map is cut off at some weight, and the
// dimensions are upper bounds unless the cut is known to be high enough. docs/filtered.md has the proofs.
namespace lozenge::homology {

/// What is known of how far a map can lower the weight, and how far up to look where that is not enough.
struct BoundarySearch {
  /// If set, a boundary of weight w is the image of an element of weight at most w + `proved_depth`.
  std::optional<Degree> proved_depth{};
  /// A bound on the degrees of the coefficients in one multidegree, where there is one.
  std::function<std::optional<Degree>(const Multidegree&)> top_degree{};
  /// The search goes at least `least_depth` above the highest weight. While the basis of the coefficients is
  /// affordable, it goes on to `usual_depth`, and to twice the largest drop in weight that it meets.
  Degree least_depth = 0;
  Degree usual_depth = 0;
  std::function<bool(Degree)> is_affordable{};
  /// If set, it goes just this far.
  std::optional<Degree> fixed_depth{};
};

struct FilteredQuestion {
  bool asks_for(Degree weight) const { return weights.lowest <= weight && weight <= weights.highest; }

  DegreeRange weights;
  /// The homology is wanted from this space to the one that the last map leaves.
  std::size_t first_space = 0;
  /// Asks for representatives of the classes at the last of those.
  bool wants_classes = false;
};

struct FilteredHomology {
  /// The numbers for one space in one weight, each a dimension of F_w modulo F_(w-1).
  struct Counts {
    std::size_t cells = 0;
    std::size_t boundaries = 0;
    std::size_t classes = 0;
    std::size_t entries = 0;  ///< nonzero, in the rows of the map that leaves the space
    bool is_bound = false;    ///< whether some of the classes may be boundaries after all
  };

  /// By weight and space. A weight with no cells is left out.
  std::map<Degree, std::vector<Counts>> counts;
  /// The same for each block, but for `cells`.
  std::map<Multidegree, std::map<Degree, std::vector<Counts>>> blocks;
  /// By weight. Each has a single multidegree.
  std::multimap<Degree, Components> representatives;
  /// The boundaries that were found come from this weight or below.
  Degree cut = 0;
  /// Where a count is a bound, no more boundaries were found up to this weight.
  Degree searched_weight = 0;
  detail::NonzeroConditions nonzero;

  /// The entry of `counts`, which is added if it is new.
  Counts& counts_at(Degree weight, std::size_t space, std::size_t space_count) {
    return counts.try_emplace(weight, space_count).first->second[space];
  }
};

/// The coefficients must have no negative degree, and finite dimension up to each degree.
FilteredHomology filtered_homology(const Complex& complex, const FilteredQuestion& question,
                                   const BoundarySearch& search);

}  // namespace lozenge::homology
