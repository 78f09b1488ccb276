// Lifting a cocycle order by order. Each term is fixed only up to a cocycle, and that choice moves the obstructions
// after it. So when one turns up, the latest choices become unknowns, then more of them, until it is gone or all are.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "homology/deformation/star_product.hpp"
#include "homology/deformation/two_cocycle.hpp"
#include "homology/deformation/unknowns.hpp"
#include "linalg/kernels/dependencies.hpp"
#include "lozenge/homology/deformation.hpp"
#include "lozenge/homology/graded_cohomology.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/parameter_names.hpp"
#include "scalars/rings/specialization.hpp"

namespace lozenge {
namespace {

using homology::CommonZero;

/// A cochain that depends on unknowns, as the sum of `monomials[i] * cochains[i]`.
struct CochainFamily {
  std::vector<Coefficient> monomials;
  std::vector<Cochain> cochains;
};

CochainFamily split_by_monomials(const Cochain& f, const std::vector<std::string>& unknowns) {
  std::map<homology::UnknownPowers, std::vector<Polynomial::Terms>> parts;
  for (std::size_t i = 0; i < f.values().size(); ++i) {
    for (const auto& term : f.values()[i].terms()) {
      checkpoint();
      for (const auto& [powers, scalar] : homology::by_monomials(term.coefficient, unknowns)) {
        parts.try_emplace(powers, f.values().size()).first->second[i].push_back({term.word, scalar});
      }
    }
  }
  CochainFamily family;
  for (auto& [powers, part] : parts) {
    std::vector<Polynomial> values;
    for (Polynomial::Terms& terms : part) values.emplace_back(f.algebra().alphabet(), std::move(terms));
    family.monomials.push_back(homology::monomial_of(powers));
    family.cochains.emplace_back(f.resolution(), f.degree(), std::move(values));
  }
  return family;
}

/// A family of cocycles that agrees with `family` wherever that is a cocycle. An obstruction is one only where the
/// obstructions before it vanish.
CochainFamily closed_part(const CochainFamily& family, const GroundField& field) {
  linalg::ExactMatrix coboundaries{field};
  std::map<std::pair<std::size_t, Word>, linalg::Column> columns;
  for (const Cochain& f : family.cochains) {
    const Cochain image = coboundary(f);
    std::vector<std::pair<linalg::Column, Coefficient>> entries;
    for (std::size_t i = 0; i < image.values().size(); ++i) {
      for (const auto& term : image.values()[i].terms()) {
        entries.emplace_back(columns.try_emplace({i, term.word}, columns.size()).first->second, term.coefficient);
      }
    }
    coboundaries.rows.push_back(linalg::collect_row(entries));
  }
  if (columns.empty()) return family;
  coboundaries.column_count = columns.size();
  CochainFamily closed;
  for (const linalg::ExactRow& row : linalg::dependencies(coboundaries, linalg::Want::echelon_kernel).relations) {
    Cochain sum = family.cochains[row.columns.back()];
    for (std::size_t i = 0; i + 1 < row.size(); ++i) sum = sum + row.values[i] * family.cochains[row.columns[i]];
    closed.monomials.push_back(family.monomials[row.columns.back()]);
    closed.cochains.push_back(std::move(sum));
  }
  return closed;
}

Cochain substituted(const Cochain& f, const Substitution& point) {
  std::vector<Polynomial> values;
  for (const Polynomial& value : f.values()) values.push_back(value.substitute(point));
  return {f.resolution(), f.degree(), std::move(values)};
}

/// No parameter in use begins with it.
std::string unknown_stem(const Cochain& f) {
  GroundField ground = f.algebra().field();
  for (const Polynomial& value : f.values()) {
    for (const auto& term : value.terms()) ground.include(term.coefficient);
  }
  std::string stem = "c";
  while (std::ranges::any_of(detail::scalar_names(ground),
                             [&](const std::string& name) { return name.starts_with(stem); }))
    stem += 'c';
  return stem;
}

/// The weights in which the term of order n is sought.
std::vector<Weight> weights_of_order(const Cochain& first, std::size_t n) {
  const std::vector<Degree> own = first.weights();
  const auto times = static_cast<Degree>(n);
  if (!first.algebra().is_graded())
    return deformation_weights(first.resolution(), times * std::max<Degree>(own.back(), 0));
  std::vector<Weight> weights;
  for (Degree weight = times * own.front(); weight <= times * own.back(); ++weight) weights.emplace_back(weight);
  return weights;
}

class Lifter {
 public:
  explicit Lifter(const Cochain& cocycle)
      : algebra_(cocycle.algebra()),
        unknown_stem_(unknown_stem(cocycle)),
        product_(cocycle),
        second_(cocycle.resolution(), 2),
        third_(cocycle.resolution(), 3) {}

  /// Goes one order further, if any choice of the earlier terms allows it. If not, it is of no more use.
  CommonZero extend() {
    obstruction_ = product_.obstruction();
    GradedCohomology::Class found = std::move(third_.decompose({*obstruction_}).front());
    if (found.coordinates.empty()) {
      product_.append(std::move(found.primitive));
      return {Truth::yes, Substitution()};
    }
    std::vector<Cochain> terms;
    for (std::size_t n = 1; n <= product_.order(); ++n) terms.push_back(product_.term(n));
    for (std::size_t count = 1;; count *= 2) {
      const std::size_t kept = terms.size() > count ? terms.size() - count : 1;
      CommonZero outcome = revise(terms, kept);
      if (outcome.point || kept == 1) return outcome;
    }
  }

  /// The one that `extend` met before it revised anything.
  const std::optional<Cochain>& obstruction() const { return obstruction_; }

  /// What it takes on trust that the classes of the obstructions are not zero.
  std::optional<std::string> assumption() const { return third_.validity().assumption(); }

  std::vector<DeformedRelation> relations() {
    const Coefficient t = deformation_parameter(algebra_);
    std::vector<DeformedRelation> all;
    for (const Relation& relation : algebra_.relations()) {
      DeformedRelation& deformed = all.emplace_back(DeformedRelation{relation});
      for (std::size_t n = 1; n <= product_.order(); ++n) {
        Polynomial value = product_.evaluate(relation.polynomial(), n);
        for (const auto& term : value.terms()) nonzero_.add_denominator(term.coefficient);
        if (!value.is_zero()) deformed.corrections.emplace_back(pow(t, static_cast<std::int64_t>(n)), std::move(value));
      }
    }
    return all;
  }

  std::vector<Coefficient> nonzero() const {
    detail::NonzeroConditions all = nonzero_;
    all.add_all(second_.validity().nonzero);
    all.add_all(third_.validity().nonzero);
    return all.polynomials();
  }

 private:
  /// Keeps the first terms, and looks for others after them with which there is one more.
  CommonZero revise(const std::vector<Cochain>& terms, std::size_t kept) {
    product_.truncate(kept);
    std::vector<std::string> unknowns;
    std::vector<Coefficient> equations;
    for (std::size_t n = kept + 1; n <= terms.size() + 1; ++n) {
      Cochain term = n == kept + 1 && n <= terms.size() ? terms[n - 1] : solve_next(unknowns, equations);
      if (n <= terms.size()) {
        for (const Cochain& choice : choices(n)) term = term + new_unknown(unknowns) * choice;
      }
      product_.append(std::move(term));
    }
    CommonZero outcome =
        homology::common_zero(std::move(equations), unknowns, ground_field(algebra_), kept == 1, nonzero_);
    if (!outcome.point) return outcome;

    std::vector<Cochain> revised;
    for (std::size_t n = kept + 1; n <= product_.order(); ++n)
      revised.push_back(substituted(product_.term(n), *outcome.point));
    product_.truncate(kept);
    for (Cochain& term : revised) product_.append(std::move(term));
    return outcome;
  }

  /// The next term, which is right wherever the equations that it adds hold.
  Cochain solve_next(const std::vector<std::string>& unknowns, std::vector<Coefficient>& equations) {
    const CochainFamily family = closed_part(split_by_monomials(product_.obstruction(), unknowns), algebra_.field());
    Cochain term = Cochain::zero(product_.term(1).resolution(), 2);
    std::map<std::size_t, Coefficient> coordinates;
    auto monomial = family.monomials.begin();
    for (const GradedCohomology::Class& part : third_.decompose(family.cochains)) {
      term = term + *monomial * part.primitive;
      for (const auto& [place, scalar] : part.coordinates) coordinates[place] += *monomial * scalar;
      ++monomial;
    }
    for (auto& [place, equation] : coordinates) equations.push_back(std::move(equation));
    return term;
  }

  /// The classes that may be added to the term of order n. A coboundary would only change the generators.
  std::vector<Cochain> choices(std::size_t n) {
    const std::vector<Weight> weights = weights_of_order(product_.term(1), n);
    second_.include(weights);
    std::vector<Cochain> all;
    for (const Weight weight : weights) {
      const std::vector<Cochain>& basis = second_.in(weight).basis();
      all.insert(all.end(), basis.begin(), basis.end());
    }
    return all;
  }

  Coefficient new_unknown(std::vector<std::string>& unknowns) const {
    return parameter(unknowns.emplace_back(unknown_stem_ + std::to_string(unknowns.size())));
  }

  Algebra algebra_;
  std::string unknown_stem_;
  homology::StarProduct product_;
  GradedCohomology second_;
  GradedCohomology third_;
  std::optional<Cochain> obstruction_;
  detail::NonzeroConditions nonzero_;
};

std::string reason_for_stopping(const CommonZero& outcome, std::size_t order, bool is_graded) {
  if (outcome.exists == Truth::yes) {
    return fmt::format("it lifts to order {} over the algebraic closure, but no way was found over the ground field",
                       order);
  }
  if (outcome.exists == Truth::unknown) {
    return fmt::format("whether other lower terms remove the obstruction in order {} is not known: {}", order,
                       outcome.reason);
  }
  if (order == 2) return "the obstruction in order 2 is no coboundary";
  return fmt::format("the obstruction in order {} is no coboundary, for any {}choice of the lower terms", order,
                     is_graded ? "graded " : "");
}

/// In a filtered algebra, both coboundaries and the choices of the lower terms are sought only up to a weight.
void qualify_obstruction(Lifting& result, const Cochain& cocycle, const std::optional<std::string>& assumption) {
  if (result.order > 1) {
    result.reason += fmt::format(" by classes of weight at most {} in order n",
                                 cocycle.weights().back() > 0 ? fmt::format("{}*n", cocycle.weights().back()) : "0");
  }
  if (assumption) result.reason += ", if " + *assumption;
  if (result.order > 1 || assumption) result.lifts = Truth::unknown;
}

}  // namespace

Lifting lift(const Cochain& cocycle, std::size_t order, const std::function<void(const Lifting&)>& on_order) {
  if (order > limits::lifting_order) throw LimitError(fmt::format("the order is at most {}", limits::lifting_order));
  homology::require_two_cocycle(cocycle);
  Lifter lifter(cocycle);
  for (Lifting result{.assumption = cocycle.resolution().assumption(3)};; ++result.order) {
    result.relations = lifter.relations();
    result.nonzero = lifter.nonzero();
    if (result.order >= order) result.lifts = Truth::yes;
    if (on_order) on_order(result);
    if (result.order >= order) return result;

    progress([&] { return fmt::format("lifting to order {}", result.order + 1); });
    const CommonZero outcome = lifter.extend();
    if (outcome.point) continue;
    if (outcome.exists == Truth::no) result.lifts = Truth::no;
    result.obstruction = lifter.obstruction();
    result.reason = reason_for_stopping(outcome, result.order + 1, cocycle.algebra().is_graded());
    if (result.lifts == Truth::no && cocycle.resolution().is_filtered())
      qualify_obstruction(result, cocycle, lifter.assumption());
    result.nonzero = lifter.nonzero();
    return result;
  }
}

Report report(const Lifting& lifting) {
  Report result = Report::record();
  // Generators that the resolution lacks can only add conditions, so a "no" stands.
  const Validity holds = lifting.validity();
  const bool lifts = lifting.lifts == Truth::yes;
  result.set("lifts", lifts ? holds.provided(lifting.lifts) : lifting.lifts);
  result.set("order", "order reached", lifts ? lifting.order : holds.provided(lifting.order));
  result.set("relations", lifting.relations);
  if (!lifting.obstruction) return result.set_data("obstruction", {}).set_data("reason", {});
  return result.set("obstruction", lifting.obstruction).set("reason", lifting.reason);
}

}  // namespace lozenge
