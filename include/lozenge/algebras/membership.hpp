#pragma once

#include <optional>
#include <vector>

#include "lozenge/algebras/algebra.hpp"
#include "lozenge/algebras/reduction.hpp"
#include "lozenge/scalars/validity.hpp"
#include "lozenge/support/truth.hpp"

namespace lozenge {

struct MembershipOptions {
  /// Resolves no overlaps beyond this degree, unless the end is in sight.
  std::optional<Degree> degree{};
  bool certificate = false;
};

struct Membership {
  Truth member = Truth::unknown;
  /// For a member, if it was asked for: the element is the sum of `coefficient * left * r * right` over these, where
  /// each r is one of the algebra's relations, as lhs - rhs.
  std::optional<std::vector<Reduction>> certificate{};
  /// What was divided by. Off the zeros of these, a member stays one when parameters get values.
  std::vector<Coefficient> nonzero{};

  Validity validity() const { return {.nonzero = nonzero}; }
};

/// Whether `element` lies in the two-sided ideal of the relations.
Membership membership(const Algebra& algebra, const Polynomial& element, const MembershipOptions& options = {});

/// Multiplies out a certificate in the free algebra, or in the path algebra if there is a quiver.
Polynomial expand_certificate(const Algebra& algebra, const std::vector<Reduction>& certificate);
/// Whether the certificate multiplies out to `element` there.
bool verify_certificate(const Algebra& algebra, const std::vector<Reduction>& certificate, const Polynomial& element);

Report report(const Membership& membership);

}  // namespace lozenge
