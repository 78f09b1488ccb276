#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "lozenge/homology/cohomology.hpp"

namespace lozenge {

/// HH^n, for n > 0, as the sum of its weights, each of which is computed when it is first met. For a filtered
/// algebra, the basis has a part for each step F_w/F_(w-1), and is independent only as far as `validity()` says.
class GradedCohomology {
 public:
  /// A cocycle is the sum of the multiples of `basis()` in `coordinates`, plus the coboundary of `primitive`.
  struct Class {
    std::vector<std::pair<std::size_t, Coefficient>> coordinates;  ///< none is zero
    Cochain primitive;
  };

  GradedCohomology(Resolution resolution, std::size_t degree) : resolution_(std::move(resolution)), degree_(degree) {}

  const Cohomology& in(Weight weight) { return piece(weight).space; }
  /// Meets these weights in turn. For a filtered algebra, that costs no more than the highest does.
  void include(const std::vector<Weight>& weights);
  std::vector<Class> decompose(const std::vector<Cochain>& cocycles);

  /// Of the weights met so far.
  const std::vector<Cochain>& basis() const { return basis_; }
  /// The dimension of the span of the classes of some cocycles.
  std::size_t rank(const std::vector<Cochain>& cocycles);
  Validity validity() const;

 private:
  struct Piece {
    Cohomology space;
    std::size_t offset;  ///< of its basis in `basis_`
  };
  const Piece& piece(Weight weight);
  Cohomology space_in(Weight weight);

  Resolution resolution_;
  std::size_t degree_;
  std::optional<Cohomology> filtration_;  // the highest F_w so far, which has all the steps below it
  std::map<Weight, Piece> pieces_;
  std::vector<Cochain> basis_;
};

/// The weights in which a cochain has a part: just its highest if the algebra is filtered, and just `all_weights` if
/// it is finite-dimensional and not graded.
std::vector<Weight> weights_of(const Cochain& f);

/// The weights of the deformations that keep the grading or the filtration: 0 for a graded algebra, all for one that is
/// finite-dimensional and not graded, and otherwise each that a 2-cochain can have, up to `highest`.
std::vector<Weight> deformation_weights(const Resolution& resolution, Degree highest = 0);

}  // namespace lozenge
