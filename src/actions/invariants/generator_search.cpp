#include "actions/invariants/generator_search.hpp"

#include <algorithm>

namespace lozenge::actions {

GeneratorSearch::GeneratorSearch(const GroupAction& action, FixedSpaces& exact)
    : exact_(exact), coinvariants_(Coinvariants::of(action)) {}

void GeneratorSearch::step() {
  const Degree degree = searched_ + 1;
  // A step that was stopped may have extended the coinvariants already.
  if (coinvariants_ && coinvariants_->degree() < degree) coinvariants_->extend();
  std::vector<Polynomial> newest;
  if (!coinvariants_ || coinvariants_->has_invariants()) newest = exact_.indecomposables(generators_, degree);
  if (coinvariants_ && !coinvariants_->divide_by(newest)) coinvariants_.reset();
  const bool is_covered = coinvariants_ ? coinvariants_->is_zero() : exact_.pieces().dimension(degree) == 0;
  covered_run_ = is_covered ? covered_run_ + 1 : 0;
  generators_.insert(generators_.end(), newest.begin(), newest.end());
  searched_ = degree;
}

// This is the argument of Hilbert (1890). Suppose that the right ideal of the generators contains as many consecutive
// degrees as the largest degree of a letter. Every word of higher degree has a prefix in one of them, so a higher
// invariant is a sum of products f a with generators f. Averaging over the group makes each a invariant.
bool GeneratorSearch::is_complete() const {
  return std::ranges::all_of(exact_.pieces().algebra().grading(),
                             [&](Degree degree) { return degree <= covered_run_; });
}

}  // namespace lozenge::actions
