#include "lozenge/algebras/membership.hpp"

#include "algebras/quotient/algebra_state.hpp"
#include "lozenge/algebras/groebner.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/nonzero.hpp"

namespace lozenge {

namespace {

std::optional<std::vector<Reduction>> find_certificate(const Algebra& algebra, const Polynomial& element,
                                                       std::optional<Degree> weight) {
  const Alphabet& alphabet = algebra.alphabet();
  const std::vector<Polynomial::Terms> relations = detail::AlgebraState::of(algebra).relation_terms();
  auto cofactors = rewriting::cofactors(alphabet.order(), relations, algebra.characteristic(), element.terms(), weight);
  if (!cofactors) return std::nullopt;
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
  const Polynomial candidate = element.in(algebra.alphabet()).modulo(algebra.characteristic());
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
  return sum(summands);
}

Report report(const Membership& membership) {
  Report result = Report::record().set("member", membership.member);
  if (membership.certificate) result.set("certificate", *membership.certificate);
  return result.merge(report(membership.validity()));
}

}  // namespace lozenge
