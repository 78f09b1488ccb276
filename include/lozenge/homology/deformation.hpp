#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "lozenge/homology/cohomology.hpp"
#include "lozenge/scalars/validity.hpp"

namespace lozenge {

/// `left = right + s_1 p_1 + s_2 p_2 + ...`, for a relation `left = right` and scalars s_i such as t^i or t_i.
struct DeformedRelation {
  Relation relation;
  std::vector<std::pair<Coefficient, Polynomial>> corrections{};

  /// Multiplied out, as a relation for an `Algebra`.
  Relation expanded() const;
};

/// 2-cocycles, one a line, each by its values on the relations. A cochain that is no cocycle is refused at its place.
std::vector<Cochain> parse_cocycles(const Resolution& resolution, const SourceText& text);

/// The parameters t1 to t`count`. If the algebra has taken one of those names, they get another letter.
std::vector<Coefficient> deformation_coordinates(const Algebra& algebra, std::size_t count);
/// The parameter t, or another letter if the algebra has taken that.
Coefficient deformation_parameter(const Algebra& algebra);

/// Each relation lhs = rhs as lhs = rhs + t1 f1(r) + t2 f2(r) + ..., for 2-cochains f_i. For cocycles, these relations
/// give a flat deformation modulo the products t_i t_j.
std::vector<DeformedRelation> first_order_relations(const Algebra& algebra, const std::vector<Cochain>& cocycles);

/// What stands between the first and the second order for f = t1 f1 + t2 f2 + ...
struct Obstructions {
  /// The coefficient of t_i t_j in the class of f o f, for i <= j: [f_i, f_j], or f_i o f_i = [f_i, f_i]/2.
  struct Product {
    std::size_t first = 0;
    std::size_t second = 0;
    std::vector<std::pair<std::size_t, Coefficient>> coordinates{};  ///< in `classes`; none is zero
  };

  /// t1, t2, ...
  std::vector<Coefficient> coordinates{};
  /// A basis of the quadrics that vanish where f extends to second order.
  std::vector<Coefficient> quadrics{};
  /// Independent classes in HH^3.
  std::vector<Cochain> classes{};
  /// Those that are not zero.
  std::vector<Product> products{};
  /// Polynomials in the parameters of the algebra, off whose zeros the quadrics specialise.
  std::vector<Coefficient> nonzero{};
  /// Set if the resolution is not proved exact, so that there may be more quadrics; or if the algebra is filtered
  /// and the search for coboundaries was cut, so that there may be fewer.
  std::optional<std::string> assumption{};
  /// Set if there are no quadrics because there were none modulo this random prime.
  std::optional<std::uint64_t> prime{};

  Validity validity() const;
};

/// For 2-cocycles of any weights. The condition is that f o f is a coboundary; outside characteristic 2, so is [f, f].
/// Throws `DomainError` for any other cochain.
Obstructions quadratic_obstructions(const std::vector<Cochain>& cocycles);

/// The same, but if there is no obstruction modulo a random prime above 2^61, that is the answer, and it is not proved.
/// At a generic point, a proof takes numbers of thousands of digits. `options` are those of the cocycles' resolution.
Obstructions probable_obstructions(const std::vector<Cochain>& cocycles, const ResolutionOptions& options = {},
                                   std::uint64_t seed = 0);

/// A deformation over k[t]/(t^(order + 1)) that begins with a given cocycle.
struct Lifting {
  std::size_t order = 1;
  /// In powers of `deformation_parameter`.
  std::vector<DeformedRelation> relations{};
  /// Whether the cocycle lifts to the order that was asked for. `no` holds for every choice of the terms after the
  /// first, and over every extension of the field.
  Truth lifts = Truth::unknown;
  /// If `order` falls short: the 3-cocycle that keeps these relations from the next order, and why that is the end.
  std::optional<Cochain> obstruction{};
  std::string reason{};
  /// Polynomials in the parameters of the algebra that were divided by.
  std::vector<Coefficient> nonzero{};
  /// Set if the resolution is not proved exact, so that the relations are a deformation only if this holds.
  std::optional<std::string> assumption{};

  Validity validity() const { return Validity{.nonzero = nonzero}.assume(assumption); }
};

/// Lifts a 2-cocycle order by order, and revises the earlier terms wherever that removes an obstruction. For a graded
/// algebra, the term of order n has the weights of a product of n copies of the cocycle. For a filtered one, the
/// classes up to that weight are tried, so only an obstruction in order 2 can prove a `no`. `on_order` sees each order
/// as it is reached. Throws `DomainError` for any other cochain.
Lifting lift(const Cochain& cocycle, std::size_t order, const std::function<void(const Lifting&)>& on_order = {});

Formula formula(const DeformedRelation& relation, Style style);
Report report(const Obstructions& obstructions);
Report report(const Lifting& lifting);

}  // namespace lozenge
