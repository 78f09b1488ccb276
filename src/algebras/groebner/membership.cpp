#include "lozenge/algebras/membership.hpp"

#include <map>
#include <tuple>

#include "algebras/free/over_field.hpp"
#include "algebras/quotient/algebra_state.hpp"
#include "algebras/quotient/path_algebra.hpp"
#include "lozenge/algebras/groebner.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/nonzero.hpp"

namespace lozenge {

namespace {

/// The element in the free algebra over the algebra's field, or in its path algebra.
Polynomial before_relations(const Algebra& algebra, const Polynomial& element) {
  return detail::in_path_algebra(detail::AlgebraState::of(algebra).ends(),
                                 detail::over_field(algebra.field(), element.in(algebra.alphabet())));
}

/// A certificate in the path algebra needs no multiples of its structural rules, and no idempotents beside a relation.
std::vector<rewriting::Cofactor> on_paths(const detail::AlgebraState& state, std::vector<rewriting::Cofactor> all) {
  const auto is_idempotent = [&](Letter letter) { return state.ends().is_idempotent(letter); };
  std::map<std::tuple<std::size_t, Word, Word>, Coefficient> collected;
  for (rewriting::Cofactor& term : all) {
    if (term.relation >= state.relations().size()) continue;
    std::erase_if(term.left, is_idempotent);
    std::erase_if(term.right, is_idempotent);
    collected[{term.relation, term.left, term.right}] += term.coefficient;
  }
  std::vector<rewriting::Cofactor> kept;
  for (const auto& [place, coefficient] : collected) {
    const auto& [relation, left, right] = place;
    if (!coefficient.is_zero()) kept.push_back({coefficient, left, relation, right});
  }
  return kept;
}

std::optional<std::vector<Reduction>> find_certificate(const Algebra& algebra, const Polynomial& element,
                                                       std::optional<Degree> weight) {
  const Alphabet& alphabet = algebra.alphabet();
  const detail::AlgebraState& state = detail::AlgebraState::of(algebra);
  const std::vector<Polynomial::Terms> relations = state.working_relations();
  auto cofactors = rewriting::cofactors(alphabet.order(), relations, algebra.characteristic(), element.terms(), weight);
  if (!cofactors) return std::nullopt;
  if (algebra.quiver()) cofactors = on_paths(state, std::move(*cofactors));
  std::vector<Reduction> certificate;
  for (rewriting::Cofactor& term : *cofactors) {
    certificate.push_back(
        {{alphabet, std::move(term.left)}, term.relation, {alphabet, std::move(term.right)}, term.coefficient});
  }
  return certificate;
}

}  // namespace

Membership membership(const Algebra& algebra, const Polynomial& element, const MembershipOptions& options) {
  detail::AlgebraState& state = detail::AlgebraState::of(algebra);
  const Polynomial candidate = before_relations(algebra, element);
  bool within_reach = !options.degree || (algebra.is_graded() && algebra.degree(candidate) <= *options.degree);
  if (!within_reach) {
    complete_up_to(algebra, options.degree);
    state.with_completion([&](const rewriting::Completion& completion) { within_reach = completion.is_complete(); });
  }

  Membership answer;
  if (within_reach) {
    try {
      answer.member = truth(algebra.reduce(candidate).is_zero());
    } catch (const Undecided&) {
      answer.member = Truth::unknown;
    }
    if (answer.member == Truth::yes && options.certificate)
      answer.certificate = find_certificate(algebra, candidate, {});
  } else {
    // Part of a basis can show that an element is a member, but never that it is none.
    answer.certificate = find_certificate(algebra, candidate, state.weight_bound(*options.degree));
    if (answer.certificate) answer.member = Truth::yes;
  }

  detail::NonzeroConditions divisors;
  if (answer.certificate) {
    for (const Reduction& term : *answer.certificate) divisors.add_denominator(term.coefficient);
  } else {
    divisors.add_all(known_summary(algebra, {}).nonzero);
  }
  answer.nonzero = divisors.polynomials();
  if (!options.certificate) answer.certificate.reset();
  return answer;
}

Polynomial expand_certificate(const Algebra& algebra, const std::vector<Reduction>& certificate) {
  const std::vector<Polynomial>& relations = detail::AlgebraState::of(algebra).relations();
  std::vector<Polynomial> summands;
  for (const Reduction& term : certificate) {
    checkpoint();
    if (term.relation >= relations.size()) throw DomainError("the certificate names a relation that the algebra lacks");
    summands.push_back(Polynomial(Monomial(term.coefficient) * term.left) * relations[term.relation] *
                       Polynomial(term.right));
  }
  return algebra.quiver() ? before_relations(algebra, sum(summands)) : sum(summands);
}

bool verify_certificate(const Algebra& algebra, const std::vector<Reduction>& certificate, const Polynomial& element) {
  return expand_certificate(algebra, certificate) == before_relations(algebra, element);
}

Report report(const Membership& membership) {
  Report result = Report::record().set("member", membership.member);
  if (membership.certificate) result.set("certificate", *membership.certificate);
  return result.merge(report(membership.validity()));
}

}  // namespace lozenge
