#pragma once

#include <optional>
#include <set>
#include <vector>

#include "homology/complexes/filtered_complex.hpp"
#include "lozenge/homology/hochschild_table.hpp"

// Hochschild (co)homology by filtration weight, for an algebra that is not graded. Each function throws `DomainError`
// unless the resolution and the twist respect the filtration.
namespace lozenge::homology {

/// Whether a question in this weight is one on the filtration.
bool asks_for_filtration(const Resolution& resolution, Weight weight);

/// The dimensions in each weight of a range, from the lowest.
std::vector<HochschildDimensions> filtered_dimensions(const Resolution& resolution, const HochschildOptions& options,
                                                      DegreeRange weights);

/// The classes of HH^n or HH_n in a range of weights.
struct FilteredClasses {
  std::vector<std::vector<Polynomial>> representatives;  ///< by increasing weight
  std::vector<Degree> weights;                           ///< of each
  std::set<Degree> bounds;                               ///< the weights in which some may be boundaries after all
  Degree cut;                                            ///< these two are those of `FilteredHomology`
  Degree searched_weight;
  detail::NonzeroConditions nonzero;
};
FilteredClasses filtered_classes(const Resolution& resolution, std::size_t n, DegreeRange weights, const Twist& twist,
                                 bool is_homology);

/// All the weights of n-cochains up to `highest`.
DegreeRange cochain_weights_up_to(const Resolution& resolution, std::size_t n, Degree highest);

/// What the search for a primitive of a nonzero cocycle needs to know: the homology in its multidegrees, up to its
/// weight.
FilteredHomology homology_around(const Cochain& cocycle);

/// The clause for `Validity::assume` on what a search up to this weight leaves open.
std::string search_assumption(Degree searched_weight, bool is_homology = false);

}  // namespace lozenge::homology
