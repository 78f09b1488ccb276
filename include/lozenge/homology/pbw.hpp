#pragma once

#include <optional>
#include <string>
#include <vector>

#include "lozenge/algebras/algebra.hpp"
#include "lozenge/scalars/validity.hpp"

namespace lozenge {

/// Whether relations r - alpha(r), where the words of r have N letters and those of alpha(r) fewer, give an algebra
/// whose associated graded algebra has just the relations r. With a quiver, a constant is a multiple of a vertex.
struct PbwTest {
  /// An element of the ideal that the parts r do not account for.
  struct Failure {
    /// The element of W_(N+1) on which the Jacobi conditions fail; 0 if the relations combine to one with no part r.
    Polynomial overlap;
    Polynomial remainder;
  };

  /// Unknown if the conditions hold, but the homogeneous algebra is not Koszul.
  Truth pbw = Truth::unknown;
  std::string reason{};
  /// The algebra of the parts r, whatever N is.
  Algebra quadratic{};
  std::vector<Failure> failures{};
  /// With parameters, the conditions hold where these vanish: a basis of the span of the remainders' coefficients.
  std::vector<Coefficient> conditions{};
  /// Set if a positive answer rests on Koszulity that was checked but not proved.
  std::optional<std::string> assumption{};
  /// Polynomials in the parameters that were divided by.
  std::vector<Coefficient> nonzero{};

  Validity validity() const { return Validity{.nonzero = nonzero}.assume(assumption); }
};

/// The test of Berger and Ginzburg (2006), and of Fløystad and Vatne (2006). It needs no order in which the relations
/// are a Gröbner basis. N is the length of the longest word, or 2. `check_degree` is that of `koszulity`. Throws
/// `DomainError` if N > 2 and some relation has no word of that length.
PbwTest pbw_test(const Algebra& algebra, std::optional<Degree> check_degree = {});
/// The case N = 2. Throws `DomainError` if a relation has a word of more than two letters.
PbwTest braverman_gaitsgory(const Algebra& algebra, std::optional<Degree> check_degree = {});

Report report(const PbwTest::Failure& failure);
Report report(const PbwTest& test);

}  // namespace lozenge
