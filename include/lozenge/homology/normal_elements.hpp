#pragma once

#include <optional>
#include <vector>

#include "lozenge/algebras/homomorphism.hpp"
#include "lozenge/scalars/validity.hpp"

namespace lozenge {

/// A linear space in which every element a is normal.
struct NormalSpace {
  std::vector<Polynomial> basis{};
  /// An automorphism s with a*x = s(x)*a for all x. Zero divisors may have none.
  std::optional<Homomorphism> automorphism{};
};

/// Elements a with a*x = s(x)*a for each generator x, which were not resolved into linear spaces. Their automorphisms
/// may need a larger field, or they may be zero divisors, for which xa need not lie in aA.
struct NormalCandidates {
  /// New parameters, which range over the zeros of `equations`.
  std::vector<Coefficient> unknowns{};
  std::vector<Coefficient> equations{};
  Polynomial element{};
  /// s(x) for each generator.
  std::vector<Polynomial> images{};

  friend bool operator==(const NormalCandidates& a, const NormalCandidates& b) = default;
};

/// Each normal element of one degree lies in one of `spaces`, or is a multiple of one of `candidates`.
struct NormalElements {
  Degree degree = 0;
  /// If the algebra is not graded, they hold their elements of lower degree too.
  std::vector<NormalSpace> spaces{};
  std::vector<NormalCandidates> candidates{};
  /// It has an assumption if the algebra is neither graded nor a G-algebra, or if Singular had to work with parameters.
  Validity holds{};

  Validity validity() const { return holds; }
};

/// The normal elements of a degree: the homogeneous ones, if the algebra is graded. Equations that linear algebra does
/// not solve go to Singular. If that is missing, or needs more than `seconds`, which may be 0, for one system, they are
/// left among the candidates. Throws `LimitError` if one system has more than a thousand unknowns.
NormalElements normal_elements(const Algebra& algebra, Degree degree, double seconds = 20);

Report report(const NormalSpace& space);
Report report(const NormalCandidates& candidates);
Report report(const NormalElements& elements);

}  // namespace lozenge
