#pragma once

#include <cstddef>
#include <memory>
#include <mutex>
#include <optional>
#include <string>

#include "homology/resolutions/comparison.hpp"
#include "homology/resolutions/koszul_check.hpp"
#include "lozenge/homology/resolution.hpp"

namespace lozenge::homology {

/// What the copies of a `Resolution` share: the resolution that was chosen, and what is known of its exactness.
class ResolutionState {
 public:
  /// Holds the state for one thread, as long as it lives.
  class Lock {
   public:
    explicit Lock(const Resolution& resolution) : state_(*resolution.state_), guard_(state_.mutex_) {}
    ResolutionState* operator->() const { return &state_; }

   private:
    ResolutionState& state_;
    std::scoped_lock<std::recursive_mutex> guard_;
  };

  ResolutionState(const Algebra& algebra, const ResolutionOptions& options);

  Quotient& quotient() { return quotient_; }
  /// The resolution, for use through homological degree `length`. Throws `DomainError` if it was cut short for less.
  FreeResolution& through(std::size_t length);
  Comparison& comparison() { return *comparison_; }

  // These do not change, and need no lock.
  const Algebra& algebra() const { return quotient_.algebra(); }
  ResolutionKind kind() const { return kind_; }
  const std::optional<KoszulCheck>& koszul_check() const { return koszul_; }
  /// The degree beyond which generators are left out, if they are.
  std::optional<Degree> bound() const { return bound_; }
  /// The degree up to which exactness was checked, for a resolution that has an assumption.
  Degree checked_degree() const { return koszul_ ? koszul_->verdict.checked_degree.value() : checked_degree_; }
  std::size_t length() const { return length_; }
  std::optional<Degree> search_depth() const { return search_depth_; }
  std::optional<std::string> assumption(std::size_t length) const;

  /// For an algebra that is not graded. Throws `DomainError` unless the resolution respects the filtration by degree.
  void require_filtered();
  /// Whether Anick's resolution, of a finite Gröbner basis, is large enough for a smaller one to be worth finding.
  bool has_many_chains();
  /// Whether the algebra is known to be.
  bool is_finite_dimensional();
  /// The polynomials that the resolution has divided by, together with `more`.
  std::vector<Coefficient> nonzero(detail::NonzeroConditions more = {}) const;

 private:
  bool try_koszul(const ResolutionOptions& options);
  void require_finite_pieces();
  bool try_minimal(const ResolutionOptions& options, bool has_finite_basis);
  void truncate_anick(const ResolutionOptions& options);

  std::recursive_mutex mutex_;
  Quotient quotient_;
  std::size_t length_;
  std::optional<Degree> search_depth_;
  ResolutionKind kind_ = ResolutionKind::anick;
  std::unique_ptr<FreeResolution> resolution_;
  std::unique_ptr<Comparison> comparison_;
  std::optional<KoszulCheck> koszul_;
  std::optional<Degree> bound_;
  Degree checked_degree_ = 0;  // for a resolution with a bound
  std::optional<bool> finite_dimensional_;
};

}  // namespace lozenge::homology
