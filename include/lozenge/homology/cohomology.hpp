#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/homology/cochain.hpp"
#include "lozenge/scalars/validity.hpp"

namespace lozenge {

/// One weight of a graded algebra's (co)homology, or, if empty, all of a finite-dimensional algebra's.
using Weight = std::optional<Degree>;
inline constexpr std::nullopt_t all_weights = std::nullopt;

/// The sizes of a complex and of its (co)homology, each by homological degree from 0.
struct HochschildDimensions {
  std::vector<std::size_t> dimensions;  ///< of HH
  std::vector<std::size_t> chains;      ///< of the (co)chains, for one degree more than the rest
  std::vector<std::size_t> cycles;
  std::vector<std::size_t> boundaries;
  std::size_t matrix_entries = 0;  ///< non-zero, in the rows of the differentials that were eliminated
  /// Polynomials in the parameters. The dimensions are the same at every point where none of them vanishes and the
  /// resolution stays exact, as it does unless its exactness was checked degree by degree.
  std::vector<Coefficient> nonzero;
  std::optional<std::string> assumption;  ///< nothing if the dimensions are proved

  Validity validity() const { return Validity{.nonzero = nonzero}.assume(assumption); }
};

/// HH^0 to HH^`up_to` in one weight. A cochain has weight w if it raises degree by w.
HochschildDimensions hochschild_cohomology(const Resolution& resolution, std::size_t up_to, Weight weight,
                                           const Twist& twist = {});
/// The same on `cheapest_resolution`.
HochschildDimensions hochschild_cohomology(const Algebra& algebra, std::size_t up_to, Weight weight);

/// HH_0 to HH_`up_to` in one weight. The chain a|g has weight deg a + deg g.
HochschildDimensions hochschild_homology(const Resolution& resolution, std::size_t up_to, Weight weight,
                                         const Twist& twist = {});
HochschildDimensions hochschild_homology(const Algebra& algebra, std::size_t up_to, Weight weight);

/// Cycles whose classes are a basis of HH_n. Each lists the a_i in the sum of a_i | g_i, over `resolution.basis(n)`.
std::vector<std::vector<Polynomial>> homology_basis(const Resolution& resolution, std::size_t n, Weight weight,
                                                    const Twist& twist = {});

/// HH^n(A, A), or HH^n(A, A_g), in one weight, with a basis of cocycles.
class Cohomology {
 public:
  /// A cocycle is the sum of `coordinates[i] * basis()[i]`, plus the coboundary of `primitive`.
  struct Decomposition {
    std::vector<Coefficient> coordinates;
    std::optional<Cochain> primitive;  ///< nothing in degree 0
  };

  Cohomology(Resolution resolution, std::size_t degree, Weight weight, Twist twist = {});

  const Resolution& resolution() const { return resolution_; }
  std::size_t degree() const { return degree_; }
  Weight weight() const { return weight_; }
  std::size_t dimension() const { return basis_.size(); }
  const std::vector<Cochain>& basis() const { return basis_; }

  /// The class of a cocycle in that basis. Throws `DomainError` for any other cochain, or one of another weight.
  std::vector<Coefficient> coordinates(const Cochain& cocycle) const;
  /// For many cocycles, at about the cost of one.
  std::vector<Decomposition> decompose(const std::vector<Cochain>& cocycles) const;

  /// Polynomials in the parameters. The basis specialises to a basis wherever none of them vanishes.
  const std::vector<Coefficient>& nonzero() const { return nonzero_; }
  std::optional<std::string> assumption() const { return resolution_.assumption(degree_ + 1); }
  Validity validity() const { return merge({.nonzero = nonzero_}, resolution_.validity_of_dimension(degree_)); }

 private:
  Resolution resolution_;
  std::size_t degree_;
  Weight weight_;
  Twist twist_;
  std::vector<Cochain> basis_;
  std::vector<Coefficient> nonzero_;
};

Report report(const HochschildDimensions& sizes);
/// HH^0 shows as central elements, and HH^1 as derivations.
Report report(const Cohomology& space);

}  // namespace lozenge
