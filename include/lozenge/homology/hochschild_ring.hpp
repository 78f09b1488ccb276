#pragma once

#include <cstddef>
#include <memory>
#include <optional>

#include "lozenge/homology/cohomology.hpp"
#include "lozenge/homology/cohomology_ring.hpp"

namespace lozenge {

namespace homology {
class GerstenhaberState;
}

/// Hochschild cohomology up to a degree, with the cup product and Gerstenhaber's bracket. Its classes are those of
/// `HochschildClasses`.
class HochschildRing : public CohomologyRing {
 public:
  /// The cocycles are on this resolution, whose algebra may be a basic algebra of the one that was asked for.
  const Resolution& resolution() const;
  /// A cocycle in the class of an element. Throws `DomainError` unless that lies in one degree and is not zero.
  Cochain cocycle(const Polynomial& element) const;
  /// Throws `DomainError` unless the cochain is a cocycle, and `Undecided` if it lies beyond what is known.
  Polynomial class_of(const Cochain& cocycle) const;
  /// The bracket of two elements. Throws `Undecided` if it lies beyond what is known.
  Polynomial bracket(const Polynomial& a, const Polynomial& b) const;

 private:
  friend class homology::GerstenhaberState;
  HochschildRing(CohomologyRing ring, std::shared_ptr<homology::GerstenhaberState> state);

  std::shared_ptr<homology::GerstenhaberState> gerstenhaber_;
};

/// HH^0 to HH^`up_to`. An algebra of infinite dimension needs a highest weight, which is 0 by default. A class of
/// negative weight can bring a higher weight down, so the lower degrees are computed further, until every factor of
/// every class is there: `highest_weight(n)` says how far. No generator or relation is then an effect of the cut.
/// If the algebra is not graded, weights are those of the filtration: see `is_filtered`.
HochschildRing hochschild_ring(const Resolution& resolution, std::size_t up_to,
                               std::optional<Degree> highest_weight = {});
/// The same on `resolution_for_ring`.
HochschildRing hochschild_ring(const Algebra& algebra, std::size_t up_to, std::optional<Degree> highest_weight = {});

/// The resolution on which that ring is quickest, or one of the kind in `choice`. With no highest weight, it may be the
/// minimal resolution of a Morita equivalent basic algebra, which has the same ring and the same bracket.
Resolution resolution_for_ring(const Algebra& algebra, std::size_t up_to, std::optional<Degree> highest_weight = {},
                               ResolutionOptions choice = {});

/// The entries `brackets` and `brackets_up_to_degree`. The table stops before a degree in which the bar complex is too
/// large to be quick, though `HochschildRing::bracket` goes on.
Report report_brackets(const HochschildRing& ring);
/// The report of the `CohomologyRing`, followed by that of its brackets.
Report report(const HochschildRing& ring);

}  // namespace lozenge
