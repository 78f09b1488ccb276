#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "homology/complexes/sandwich.hpp"
#include "scalars/coefficients/nonzero.hpp"

namespace lozenge::homology {

/// The dimensions of the spaces of a complex and the ranks of its maps, in one weight.
struct ComplexSizes {
  std::vector<std::size_t> spaces;
  std::vector<std::size_t> ranks;
  std::size_t entries = 0;  ///< the nonzero entries in all the matrices that were reduced
  detail::NonzeroConditions nonzero;
  /// The dimension of the homology at each space, for each block.
  std::map<Multidegree, std::vector<std::size_t>> blocks{};

  /// The dimension of the homology at a space, taking the maps beyond both ends to be zero.
  std::size_t homology(std::size_t space) const;
};

/// Representatives of a basis of the homology at one space. Each has a single multidegree.
struct Classes {
  std::vector<Components> representatives;
  detail::NonzeroConditions nonzero;
};

/// Writes a target of `Complex::solve` as the image of `preimage`, plus the extra elements times `coordinates`.
struct Solution {
  Components preimage;
  std::vector<Coefficient> coordinates;
};

/// A complex of sums of shifted copies of a `CoefficientSpace`, whose maps are sums of sandwiches a -> u a v, and
/// respect its grading. Map i goes from space i to space i + 1. Each question is answered one multidegree at a time, on
/// threads.
///
/// The weight of an element is its degree minus the shift of its summand. A weight that is left out means all weights,
/// and the coefficients must then have finite dimension.
///
/// Over Q and Q(zeta), ranks are first found modulo a prime, where they can only be smaller. The two maps at a space
/// compose to zero, so their ranks add up to at most its dimension. If they reach it modulo the prime, both are
/// therefore right. Only the other maps are formed exactly, and have their kernels lifted and checked.
class Complex {
 public:
  using Map = std::vector<SandwichSum>;

  /// The order in which ranks are found: from the first map on, or from the last map back, on the transposed matrices.
  ///
  /// A rank is found modulo a prime, and proved by lifting one kernel vector for each dimension of homology at the
  /// space that the map leaves. If a complex is cut off at its first space, every cycle there counts as homology, and
  /// so the dual walk is cheaper.
  enum class Walk { forwards, dual };

  Complex(SharedCoefficients coefficients, std::vector<std::vector<Summand>> spaces, std::vector<Map> maps);

  /// From now on, sizes and classes leave out the blocks whose multidegrees fail this test.
  void select(std::function<bool(const Multidegree&)> test) { selection_ = std::move(test); }
  bool is_selected(const Multidegree& block) const { return !selection_ || selection_(block); }

  ComplexSizes sizes(std::optional<Degree> weight, Walk walk) const;
  /// A basis of the homology at the space that the last map leaves.
  Classes classes(std::optional<Degree> weight) const;
  /// Writes each target, an element of the space after `map`, in terms of the image of that map and of `extras`, which
  /// have one multidegree each and are independent modulo that image. A target that cannot be written so
  /// gets no solution. The polynomials in the parameters that are divided by go to `nonzero`. If the coefficients
  /// are only filtered, preimages are sought up to the weight `cut`, or that of the targets, and are as low as can be.
  std::vector<std::optional<Solution>> solve(std::size_t map, const std::vector<Components>& targets,
                                             const std::vector<Components>& extras = {},
                                             detail::NonzeroConditions* nonzero = nullptr,
                                             std::optional<Degree> cut = {}) const;

  const CoefficientSpace& coefficients() const { return *coefficients_; }
  const std::vector<std::vector<Summand>>& spaces() const { return spaces_; }
  const std::vector<Map>& maps() const { return maps_; }
  /// The field of the coefficients and the maps.
  GroundField ground_field() const;

 private:
  struct BlockResult;
  template <class Field>
  class Over;

  /// The degrees of the coefficients that the spaces need in these weights.
  std::optional<DegreeRange> degrees_for(std::optional<DegreeRange> weights) const;
  std::vector<BlockResult> walk_blocks(std::optional<Degree> weight, Walk walk, bool find_classes) const;

  SharedCoefficients coefficients_;
  std::vector<std::vector<Summand>> spaces_;
  std::vector<Map> maps_;
  std::function<bool(const Multidegree&)> selection_;
};

/// Throws `LimitError` for a weight that only words past `limits::word_length` could reach.
void require_weight_in_range(std::optional<Degree> weight);

}  // namespace lozenge::homology
