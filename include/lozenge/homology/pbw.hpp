#pragma once

#include <optional>
#include <string>
#include <vector>

#include "lozenge/algebras/algebra.hpp"
#include "lozenge/scalars/validity.hpp"

namespace lozenge {

/// Whether relations r - alpha(r) - beta(r), with r quadratic, alpha(r) linear and beta(r) constant, give an algebra
/// whose associated graded algebra has just the relations r. With a quiver, beta(r) is a multiple of a vertex.
struct PbwTest {
  /// An element of the ideal that the quadratic parts do not account for.
  struct Failure {
    /// The element of W_3 on which the Jacobi conditions fail; 0 if the relations combine to one with no quadratic
    /// part.
    Polynomial overlap;
    Polynomial remainder;
  };

  /// Unknown if the conditions hold, but the quadratic algebra is not Koszul.
  Truth pbw = Truth::unknown;
  std::string reason{};
  /// The algebra of the quadratic parts.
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

/// Braverman and Gaitsgory's test. It needs no order in which the relations are a Gröbner basis. `check_degree` is that
/// of `koszulity`. Throws `DomainError` if a relation has a word of more than two letters.
PbwTest braverman_gaitsgory(const Algebra& algebra, std::optional<Degree> check_degree = {});

Report report(const PbwTest::Failure& failure);
Report report(const PbwTest& test);

}  // namespace lozenge
