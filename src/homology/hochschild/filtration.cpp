#include "homology/hochschild/filtration.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "homology/hochschild/evaluation.hpp"
#include "homology/hochschild/multidegree_split.hpp"
#include "homology/resolutions/boundary_search.hpp"
#include "homology/resolutions/hochschild_complexes.hpp"

namespace lozenge::homology {
namespace {

/// A Hochschild complex by filtration weight. It holds the resolution's lock.
class FilteredHochschild {
 public:
  /// The complex has the (co)homology from degree `first` to `last`.
  FilteredHochschild(const Resolution& resolution, const Twist& twist, bool is_homology, std::size_t first,
                     std::size_t last)
      : state_(resolution),
        twist_(state_->quotient(), twist.images),
        complex_(checked_complex(is_homology, static_cast<Level>(first), static_cast<Level>(last))),
        first_space_(is_homology ? 1 : first) {}

  Complex& complex() { return complex_; }

  FilteredHomology answer(FilteredQuestion question) const {
    require_weight_in_range(question.weights.highest);
    question.first_space = first_space_;
    return filtered_homology(complex_, question, boundary_search(state_->quotient(), twist_, state_->search_depth()));
  }

 private:
  // Cochains begin in degree 0 in any case, since each map spares the next some rows.
  Complex checked_complex(bool is_homology, Level first, Level last) {
    state_->require_filtered();
    twist_.require_filtered();
    FreeResolution& free = state_->through(last + 1);
    return is_homology ? chain_complex(free, twist_, last + 1, first - 1) : cochain_complex(free, twist_, 0, last + 1);
  }

  ResolutionState::Lock state_;
  Automorphism twist_;
  Complex complex_;
  std::size_t first_space_;
};

}  // namespace

bool asks_for_filtration(const Resolution& resolution, Weight weight) {
  return weight && !resolution.algebra().is_graded();
}

std::vector<HochschildDimensions> filtered_dimensions(const Resolution& resolution, const HochschildOptions& options,
                                                      DegreeRange weights) {
  require_weight_in_range(weights.lowest);
  const std::size_t up_to = options.up_to;
  const bool is_homology = options.homology;
  const MultidegreeSplit split(resolution.algebra(), options);
  FilteredHochschild hochschild(resolution, options.twist, is_homology, 0, up_to);
  split.select_blocks(hochschild.complex());
  FilteredHomology found = hochschild.answer({weights});
  const std::vector<Coefficient> nonzero = ResolutionState::Lock(resolution)->nonzero(found.nonzero);
  std::vector<HochschildDimensions> rows;
  for (Degree weight = weights.lowest; weight <= weights.highest; ++weight) {
    std::vector<FilteredHomology::Counts>& counts = found.counts[weight];
    counts.resize(up_to + 2);  // A chain complex ends with a space that is zero, which this drops.
    if (is_homology) std::ranges::reverse(counts);
    HochschildDimensions& row = rows.emplace_back(HochschildDimensions{.nonzero = nonzero});
    for (std::size_t n = 0; n <= up_to + 1; ++n) {
      row.chains.push_back(counts[n].cells);
      row.matrix_entries += counts[n].entries;
      if (n > up_to) break;
      row.dimensions.push_back(counts[n].classes);
      row.cycles.push_back(counts[n].classes + counts[n].boundaries);
      row.boundaries.push_back(counts[n].boundaries);
      if (counts[n].is_bound) row.bounds.push_back(n);
    }
    for (const auto& [block, by_weight] : found.blocks) {
      const auto own = by_weight.find(weight);
      for (std::size_t n = 0; own != by_weight.end() && n <= up_to; ++n) {
        const FilteredHomology::Counts& part = own->second[is_homology ? up_to + 1 - n : n];
        split.record(row, block, n, part.classes, part.is_bound);
      }
    }
    if (row.bounds.empty()) continue;
    row.searched_weight = found.searched_weight;
    row.assumption = search_assumption(found.searched_weight, is_homology);
  }
  return rows;
}

FilteredClasses filtered_classes(const Resolution& resolution, std::size_t n, DegreeRange weights, const Twist& twist,
                                 bool is_homology) {
  FilteredHomology found =
      FilteredHochschild(resolution, twist, is_homology, n, n).answer({.weights = weights, .wants_classes = true});
  FilteredClasses classes{.cut = found.cut, .searched_weight = found.searched_weight, .nonzero = found.nonzero};
  const ResolutionState::Lock state(resolution);
  for (auto& [weight, parts] : found.representatives) {
    classes.representatives.push_back(polynomials(state->quotient(), std::move(parts)));
    classes.weights.push_back(weight);
    if (found.counts[weight][is_homology ? 1 : n].is_bound) classes.bounds.insert(weight);
  }
  return classes;
}

DegreeRange cochain_weights_up_to(const Resolution& resolution, std::size_t n, Degree highest) {
  Degree lowest = highest;
  for (const Degree degree : resolution.degrees(n)) lowest = std::min(lowest, -degree);
  return {lowest, highest};
}

FilteredHomology homology_around(const Cochain& cocycle) {
  const std::size_t n = cocycle.degree();
  FilteredHochschild cochains(cocycle.resolution(), cocycle.twist(), false, n, n);
  const Grading& grading = cochains.complex().coefficients().grading();
  std::set<Multidegree> multidegrees;
  for (std::size_t i = 0; i < cocycle.values().size(); ++i) {
    for (const auto& term : cocycle.values()[i].terms()) {
      multidegrees.insert(grading.combine(grading.of(term.word), cochains.complex().spaces()[n][i].offset, -1));
    }
  }
  cochains.complex().select([&](const Multidegree& block) { return multidegrees.contains(block); });
  return cochains.answer({cochain_weights_up_to(cocycle.resolution(), n, cocycle.weights().back())});
}

std::string search_assumption(Degree searched_weight, bool is_homology) {
  return fmt::format("no further {0}boundary comes from a {0}chain of weight above {1}, where the search ended",
                     is_homology ? "" : "co", searched_weight);
}

}  // namespace lozenge::homology
