#pragma once

#include <cstddef>
#include <memory>
#include <optional>

#include "lozenge/homology/resolution.hpp"
#include "lozenge/modules/module.hpp"

namespace lozenge {

namespace homology {
class ModuleResolutionState;
}

enum class ResolutionMethod {
  syzygies,        ///< by one-sided Gröbner bases, for any module
  linear_algebra,  ///< for a finite-dimensional algebra, or a finite-dimensional graded module
};

struct ModuleResolutionOptions {
  /// For a graded module, the degree up to which generators are sought where no theorem bounds their degrees.
  std::optional<Degree> check_degree{};
  /// By default, the one that is likely to be quicker. The Betti numbers do not depend on it, but the bases do.
  std::optional<ResolutionMethod> method{};
};

/// A resolution ... -> F_1 -> F_0 -> M of a left or right module by free modules, or over a quiver by sums of the
/// projectives at the vertices. It is built as far as it is used. Copies are cheap, share what has been computed, and
/// may be used from any thread.
class ModuleResolution {
 public:
  explicit ModuleResolution(const Module& module, const ModuleResolutionOptions& options = {});

  const Module& module() const;
  ResolutionMethod method() const;
  /// Whether it is known to be minimal. It is so if the module is graded and only the vertices have degree 0, and if
  /// the algebra has nilpotent arrows. Otherwise the generators that a constant entry shows to be needless are left
  /// out, but there may be a smaller resolution.
  bool is_minimal() const;

  /// F_n. The degrees of its generators make the differentials homogeneous if the module is graded.
  FreeModule term(std::size_t n) const;
  std::size_t rank(std::size_t n) const;
  /// The images of the generators of F_n: in F_(n-1), or for n = 0 in `module().cover()`.
  ModuleMatrix differential(std::size_t n) const;
  /// Preimages under `differential(n)` of cycles of F_(n-1), or for n = 0 of elements of the module. Throws
  /// `DomainError` if one is no cycle, and `Undecided` if one lies beyond the degree checked.
  ModuleMatrix preimages(std::size_t n, const ModuleMatrix& cycles) const;

  /// The generators of F_0 to F_`up_to`, by degree. Without a grading, all count as of degree 0. Throws `DomainError`
  /// unless the resolution is minimal.
  BettiNumbers betti_numbers(std::size_t up_to) const;
  /// The length, if the resolution is proved to end at or before F_`up_to`. That of the zero module is 0.
  std::optional<std::size_t> length(std::size_t up_to) const;
  /// The projective dimension, if it is proved and at most `up_to`.
  std::optional<std::size_t> projective_dimension(std::size_t up_to) const;

  /// How far F_0 to F_`length` are known to have all their generators, and what has been divided by so far.
  Validity validity(std::size_t length) const;

 private:
  friend class homology::ModuleResolutionState;
  std::shared_ptr<homology::ModuleResolutionState> state_;
};

/// The entries `minimal`, then `betti` and `betti_table` or else `ranks`, for F_0 to F_`up_to`; and
/// `projective_dimension` if one of those terms is zero. A caller adds `validity(up_to)`.
Report report(const ModuleResolution& resolution, std::size_t up_to);
/// The matrices of d_1 to d_`up_to`. An image is shown as a row for a left module, and as a column for a right module.
/// JSON lists the images on either side.
Report report_differentials(const ModuleResolution& resolution, std::size_t up_to);

}  // namespace lozenge
