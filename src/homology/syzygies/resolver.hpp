#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "lozenge/homology/module_resolution.hpp"

namespace lozenge::homology {

/// How many generators of a free module have each degree.
using RanksByDegree = std::map<Degree, std::size_t>;

inline std::size_t total_of(const RanksByDegree& ranks) {
  std::size_t total = 0;
  for (const auto& [degree, count] : ranks) total += count;
  return total;
}

/// A method of finding the ranks in a resolution of one module. `ModuleResolution` calls it under a lock, and for the
/// levels in any order.
///
/// What it has handed out for a level never changes. A call that is stopped leaves it fit for another.
class RankFinder {
 public:
  RankFinder() = default;
  RankFinder(const RankFinder&) = delete;
  RankFinder& operator=(const RankFinder&) = delete;
  virtual ~RankFinder() = default;

  virtual bool is_minimal() = 0;
  virtual RanksByDegree ranks(std::size_t n) = 0;
  /// Set if one of F_0 to F_`length` may lack generators beyond some degree.
  virtual std::optional<BettiNumbers::Cut> cut(std::size_t length) = 0;
  /// The polynomials in the parameters that it has divided by so far.
  virtual std::vector<Coefficient> nonzero() = 0;
};

/// A method that finds the differentials too.
class Resolver : public RankFinder {
 public:
  RanksByDegree ranks(std::size_t n) final {
    RanksByDegree counted;
    for (const FreeModule::Generator& generator : generators(n)) ++counted[generator.degree];
    return counted;
  }

  /// The vertices and degrees of the generators of F_n.
  virtual std::vector<FreeModule::Generator> generators(std::size_t n) = 0;
  /// Their images in normal form: in F_(n-1), or for n = 0 in the cover of the module.
  virtual ModuleMatrix differential(std::size_t n) = 0;
  /// A preimage of each element, or nothing for one that is not in the image. The elements are in normal form in
  /// F_(n-1), or for n = 0 in the cover. They need not be homogeneous, nor lie at one vertex.
  virtual std::vector<std::optional<ModuleVector>> preimages(std::size_t n, const ModuleMatrix& elements) = 0;

  /// A lower bound on the projective dimension, for a resolution that is not minimal.
  virtual std::size_t least_projective_dimension() { return 0; }
};

/// Calls `use` under the lock of the resolution, whose own members it must therefore leave alone.
void with_resolver(const ModuleResolution& resolution, const std::function<void(Resolver&)>& use);

}  // namespace lozenge::homology
