#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "homology/syzygies/resolver.hpp"
#include "linalg/kernels/dependencies.hpp"

namespace lozenge::homology {

/// The complex Hom(P, M) for a projective resolution P of a finite-dimensional module M, with the chain maps over its
/// cocycles. A cell is the cochain that takes one generator to one basis vector of M, and the others to zero.
class SelfCochains {
 public:
  struct Cell {
    Degree weight;
    std::size_t source;  ///< the vertex of the part of M that the generator resolves
    std::size_t target;  ///< the vertex of the basis vector
  };

  /// An arrow, or a generator less the scalar by which it acts, for a module with at most one basis vector at each
  /// vertex. It acts as zero.
  struct NullArrow {
    Polynomial element;
    std::size_t inner;  ///< the vertex of the vector that it acts on
    std::size_t outer;  ///< the vertex of the product
  };

  /// The maps from P_(n+k) to P_k over a cocycle of degree n.
  class ChainMap {
   public:
    ChainMap() = default;
    ChainMap(const ChainMap&) = delete;
    ChainMap& operator=(const ChainMap&) = delete;
    virtual ~ChainMap() = default;

    /// The composite with each cell of degree k, on the cells of degree n + k. Only the last map is kept, so k must not
    /// decrease.
    virtual std::vector<linalg::ExactRow> pullbacks(std::size_t k) = 0;
  };

  SelfCochains() = default;
  SelfCochains(const SelfCochains&) = delete;
  SelfCochains& operator=(const SelfCochains&) = delete;
  virtual ~SelfCochains() = default;

  virtual std::vector<Cell> cells(std::size_t n) = 0;
  /// The coboundary of each cell of degree n.
  virtual std::vector<linalg::ExactRow> coboundaries(std::size_t n) = 0;
  /// The map from P_0 onto M.
  virtual linalg::ExactRow augmentation() = 0;
  /// The value of each cell of degree 1 on each arrow: on a preimage in P_1 of the arrow times a lift of its vector.
  virtual std::vector<linalg::ExactRow> values_on(const std::vector<NullArrow>& arrows) = 0;
  /// The cocycle must have one weight.
  virtual std::unique_ptr<ChainMap> lift(std::size_t n, const linalg::ExactRow& cocycle) = 0;
  /// For a module that is the sum of its parts at the vertices: whether P splits in the same way, as far as the
  /// cohomology up to degree n needs it.
  virtual bool splits_by_vertices(std::size_t n) = 0;
  /// How far the cohomology up to degree n is proved.
  virtual Validity validity(std::size_t n) = 0;
};

/// Works on polynomials, through the public interface of any resolution.
std::unique_ptr<SelfCochains> polynomial_cochains(const ModuleResolution& resolution);
/// Works on the rows of the minimal projective resolution inside a linear resolver. Null for any other resolver.
std::unique_ptr<SelfCochains> path_cochains(Resolver& resolver);

}  // namespace lozenge::homology
