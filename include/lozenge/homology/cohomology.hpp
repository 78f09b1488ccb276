#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/algebras/multigrading.hpp"
#include "lozenge/homology/cochain.hpp"
#include "lozenge/scalars/validity.hpp"

namespace lozenge {

/// One weight of an algebra's (co)homology, or, if empty, all of a finite-dimensional algebra's. If the algebra is not
/// graded, its degrees filter it, and the weight w stands for F_w HH / F_(w-1) HH: see docs/filtered.md.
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
  /// For an algebra that is not graded: the homological degrees whose dimensions are only upper bounds, and if there
  /// are any, the weight up to which (co)boundaries were sought. The same degrees' `boundaries` are lower bounds.
  std::vector<std::size_t> bounds{};
  std::optional<Degree> searched_weight{};
  /// The `dimensions` and `bounds` in one multidegree.
  struct Part {
    std::vector<std::size_t> dimensions{};
    std::vector<std::size_t> bounds{};
  };
  /// The parts that are not zero, if `HochschildOptions::by_multidegree` asked for them.
  std::map<Multidegree, Part> by_multidegree{};

  Validity validity() const {
    return Validity{.nonzero = nonzero}.assume(assumption,
                                               bounds.empty() ? Certainty::assumed : Certainty::upper_bound);
  }
  /// What the search assumes for one dimension. `Resolution::validity_of_dimension` has what the resolution does.
  Validity validity_of(std::size_t n) const;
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

using HomologyBases = std::map<Degree, std::vector<std::vector<Polynomial>>>;

/// `homology_basis` for each weight of a range. If the algebra is only filtered, it costs as much as the last weight.
HomologyBases homology_bases(const Resolution& resolution, std::size_t n, Degree lowest, Degree highest,
                             const Twist& twist = {});

/// HH^n(A, A), or HH^n(A, A_g), in one weight, with a basis of cocycles.
///
/// If the algebra is only filtered, the basis always spans, so coordinates that vanish prove a coboundary. That it is
/// independent may rest on a search that was cut off, and `validity()` then says so.
class Cohomology {
 public:
  /// A cocycle is the sum of `coordinates[i] * basis()[i]`, plus the coboundary of `primitive`, plus `lower`.
  struct Decomposition {
    std::vector<Coefficient> coordinates;
    std::optional<Cochain> primitive;  ///< nothing in degree 0
    /// A cocycle of lower weight. It is there only for one weight of an algebra that is not graded.
    std::optional<Cochain> lower{};
  };

  Cohomology(Resolution resolution, std::size_t degree, Weight weight, Twist twist = {});
  /// F_w HH^n: the classes of all weights up to `highest`, the lowest first.
  static Cohomology up_to_weight(Resolution resolution, std::size_t degree, Degree highest, Twist twist = {});

  const Resolution& resolution() const { return resolution_; }
  std::size_t degree() const { return degree_; }
  Weight weight() const { return weight_; }
  std::size_t dimension() const { return basis_.size(); }
  const std::vector<Cochain>& basis() const { return basis_; }
  /// The highest weight in each of those.
  std::vector<Degree> basis_weights() const;
  /// The part of `up_to_weight` in one weight, as if it had been constructed for that.
  Cohomology in_weight(Degree weight) const;
  /// The part in one multidegree of the algebra's `multigrading`. It decomposes only cocycles of that multidegree.
  Cohomology in_multidegree(const Multidegree& wanted) const;

  /// The class of a cocycle in that basis. Throws `DomainError` for any other cochain, or one of another weight.
  /// Lower weights are allowed by `up_to_weight`, and if the algebra is not graded.
  std::vector<Coefficient> coordinates(const Cochain& cocycle) const;
  /// For many cocycles, at about the cost of one.
  std::vector<Decomposition> decompose(const std::vector<Cochain>& cocycles) const;

  /// Polynomials in the parameters. The basis specialises to a basis wherever none of them vanishes.
  const std::vector<Coefficient>& nonzero() const { return nonzero_; }
  std::optional<std::string> assumption() const { return validity().assumption(); }
  Validity validity() const;

 private:
  Cohomology(Resolution resolution, std::size_t degree, Weight weight, Twist twist, bool is_cumulative);
  void add_graded_classes(Weight weight);
  void add_filtered_classes();
  /// Moves the classes below `weight_` out of the basis.
  void drop_lower_weights();

  Resolution resolution_;
  std::size_t degree_;
  Weight weight_;
  Twist twist_;
  std::vector<Cochain> basis_;
  std::vector<Coefficient> nonzero_;
  bool is_cumulative_;
  std::optional<Multidegree> multidegree_;
  // These are for weights of a filtration.
  std::vector<Cochain> lower_basis_;
  std::optional<Degree> cut_;   // the last weight of a primitive that is needed
  std::vector<Degree> bounds_;  // the weights in which the basis is not proved to be independent
  Degree searched_weight_ = 0;
};

/// What a cochain adds to a multidegree. Throws `DomainError` if it is zero, or not homogeneous. The cocycles of a
/// basis are homogeneous, unless the twist is not.
Multidegree multidegree(const Cochain& f);
/// The same for a chain as in `homology_basis`: the multidegree of a_i plus that of g_i.
Multidegree multidegree(const Resolution& resolution, std::size_t n, const std::vector<Polynomial>& chain);

Report report(const HochschildDimensions& sizes);
/// HH^0 shows as central elements, and HH^1 as derivations.
Report report(const Cohomology& space);

}  // namespace lozenge
