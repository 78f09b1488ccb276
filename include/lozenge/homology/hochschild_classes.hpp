#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "lozenge/homology/cohomology.hpp"
#include "lozenge/homology/cohomology_ring.hpp"

namespace lozenge {

/// The named basis of HH^n. Its classes are numbered from the lowest weight up, so a name does not depend on where the
/// weights stop. It does depend on the resolution: the names are `h2_1`, `h2_2`, ..., or `m2_1`, ... on the minimal
/// one.
class HochschildClasses {
 public:
  /// With no highest weight, the algebra must be finite-dimensional. If it is not graded, weights are those of the
  /// filtration, and the classes are independent only as far as `validity()` says.
  HochschildClasses(Resolution resolution, std::size_t degree, std::optional<Degree> highest_weight = {});

  const std::vector<CohomologyClass>& classes() const { return classes_; }
  /// A cocycle for each class.
  const std::vector<Cochain>& cocycles() const { return cocycles_; }
  /// The names of the classes, in order.
  const Alphabet& names() const { return names_; }

  /// The class of each cocycle, as a combination of the names. Throws `DomainError` for any other cochain, and
  /// `Undecided` beyond the highest weight. The polynomials in the parameters that were divided by go to `holds`.
  std::vector<Polynomial> classes_of(const std::vector<Cochain>& cocycles, Validity* holds = nullptr) const;

  const Validity& validity() const { return validity_; }

 private:
  Resolution resolution_;
  std::size_t degree_;
  std::optional<Degree> highest_weight_;
  std::optional<Cohomology> filtered_;  // all the classes, if their weights are those of a filtration
  std::vector<CohomologyClass> classes_;
  std::vector<Cochain> cocycles_;
  Alphabet names_;
  Validity validity_;
};

/// The class of one cocycle in the named basis.
struct NamedClass {
  Polynomial value;
  /// The classes that occur in it.
  std::vector<CohomologyClass> basis{};
  Validity validity{};
};

/// Throws `DomainError` unless the cochain is a cocycle with values in the algebra.
NamedClass named_class(const Cochain& cocycle);

/// The entries `class` and `class_basis`, and `class_assumes` if the basis is not proved.
Report report(const NamedClass& named);

}  // namespace lozenge
