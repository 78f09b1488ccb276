#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "homology/complexes/bimodule_coefficients.hpp"
#include "homology/complexes/complex.hpp"
#include "lozenge/homology/module_homology.hpp"
#include "modules/bimodules/module_pieces.hpp"

namespace lozenge::homology {

/// Throws `DomainError` unless the functor takes these two modules, by their algebras and their sides.
void require_matching_modules(DerivedFunctor functor, const Module& resolved, const Module& with);

/// The functor Hom(-, N), or the tensor product with N, on the free modules that resolve another module. Either takes
/// the generator at a vertex to the part of N at that vertex, and an entry of a matrix to its action on N.
class FunctorOnFree {
 public:
  /// Throws `Undecided` unless N is finite-dimensional, or both modules are graded.
  FunctorOnFree(DerivedFunctor functor, const Module& resolved, const Module& with);

  DerivedFunctor functor() const { return functor_; }
  const detail::ModulePieces& pieces() const { return *pieces_; }
  detail::SharedPieces shared_pieces() const { return pieces_; }

  Summand summand(const FreeModule::Generator& generator) const;
  /// The image of terms[0] <- terms[1] <- ..., whose maps are `differentials`. For Tor the spaces come in reverse.
  Complex apply(const std::vector<FreeModule>& terms, const std::vector<ModuleMatrix>& differentials) const;
  /// The image of F_(first - 1) <- ... <- F_last, where F_(-1) is zero.
  Complex apply(const ModuleResolution& resolution, std::size_t first, std::size_t last) const;

  /// Whether the resolution is minimal and N is seen to be semisimple, so that all the maps become zero.
  bool kills_differentials(const ModuleResolution& resolution) const;
  /// What a homology of this `dimension` at F_n assumes of the resolution.
  Validity validity(const ModuleResolution& resolution, std::size_t n, Weight weight, std::size_t dimension) const;
  /// What the two modules and the resolution have divided by so far, together with `more`.
  Validity divisors(const ModuleResolution& resolution, const detail::NonzeroConditions& more) const;

  ModuleMatrix values(const BimoduleVector& parts) const;

 private:
  Complex::Map map(const ModuleMatrix& differential, std::size_t lower_rank) const;
  /// What the resolution assumes through F_n, if generators beyond the degree checked could count in this weight.
  std::optional<std::string> assumption(const ModuleResolution& resolution, std::size_t n, Weight weight) const;

  DerivedFunctor functor_;
  Side side_;  // of N
  std::shared_ptr<const detail::ModulePieces> pieces_;
  SharedCoefficients coefficients_;
};

}  // namespace lozenge::homology
