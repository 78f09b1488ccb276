#pragma once

#include <cstddef>
#include <limits>
#include <optional>

#include "homology/resolutions/koszul_complex.hpp"
#include "lozenge/homology/koszul.hpp"

namespace lozenge::homology {

/// Stands for all homological degrees at once.
inline constexpr std::size_t any_length = std::numeric_limits<std::size_t>::max();

struct KoszulCheck {
  Koszulity verdict;
  /// The homological degree through which the Koszul complex is proved to be a resolution. The relations generate
  /// their ideal, so it is at least 2.
  std::size_t proved_length = 2;
  /// Whether the Gröbner basis was seen to be finite, so that Anick's resolution would need no assumption.
  bool has_finite_basis = false;
  /// Whether W_n vanishes for some n. It is known only where Koszulity is proved.
  Truth is_bounded = Truth::unknown;
  detail::NonzeroConditions nonzero{};
  /// Whether the check went degree by degree at one point, so that `nonzero` does not list where it fails.
  bool is_at_one_point = false;
};

/// Proves or refutes Koszulity, or checks it up to a degree. If the Gröbner basis is finite, the check goes as far as
/// a proof through homological degree `length` needs, size permitting.
KoszulCheck check_koszul(KoszulComplex& complex, std::size_t length, std::optional<Degree> check_degree);

/// The same question for relations of more than two letters, where each generator has degree 1.
Koszulity check_higher_koszul(const Algebra& algebra, std::optional<Degree> check_degree);

/// The same algebra with every generator, or every arrow, in degree 1. Throws `DomainError` unless it is N-homogeneous.
Algebra graded_by_length(const Algebra& algebra);

}  // namespace lozenge::homology
