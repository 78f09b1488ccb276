// The conditions of Braverman and Gaitsgory (1996) for N = 2, and of Berger and Ginzburg (2006) for any N. An element
// of W_(N+1) is a sum of multiples r x of the homogeneous relations, and also of multiples x r. With the whole
// relations in place of the r, the two sums differ by an element of degree N, which must be a combination of the
// relations. That is one condition in each degree from N down to 0.
#include "lozenge/homology/pbw.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "algebras/quotient/path_algebra.hpp"
#include "homology/deformation/unknowns.hpp"
#include "linalg/kernels/dependencies.hpp"
#include "linalg/sparse/echelon.hpp"
#include "lozenge/algebras/inverses.hpp"
#include "lozenge/homology/koszul.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {
namespace {

/// Relations that are solved for their leading words, which have N letters and occur in no other of them.
using SolvedRelations = std::map<Word, Polynomial>;

/// The length N of the longest words, or 2.
std::size_t top_length(const Algebra& algebra) {
  Degree top = 2;
  for (const Relation& relation : algebra.relations()) top = std::max(top, relation.polynomial().degree());
  for (std::size_t i = 0; top > 2 && i < algebra.relations().size(); ++i) {
    const Degree own = algebra.relations()[i].polynomial().degree();
    if (own < 0 || own == top) continue;
    throw DomainError(
        fmt::format("the PBW test needs relations of one degree, but relation {} has degree {} and another has {}",
                    i + 1, own, top));
  }
  return static_cast<std::size_t>(top);
}

/// Combinations that have no word of `length` letters left go to `test.failures`.
SolvedRelations solve_relations(const Algebra& algebra, const Alphabet& alphabet, std::size_t length, PbwTest& test,
                                detail::NonzeroConditions& nonzero) {
  std::vector<Polynomial> relations;
  Polynomial::Terms occurring;
  for (const Relation& relation : algebra.relations()) {
    const Polynomial& polynomial = relations.emplace_back(relation.polynomial().in(alphabet));
    for (const auto& term : polynomial.terms()) {
      occurring.push_back({term.word, 1});
      nonzero.add_denominator(term.coefficient);
    }
  }
  const Polynomial::Terms words = rewriting::collect(std::move(occurring), alphabet.order());
  std::map<Word, linalg::Column> columns;
  for (const auto& term : words) columns.emplace(term.word, columns.size());
  const auto as_polynomial = [&](const linalg::ExactRow& row) {
    Polynomial::Terms terms;
    for (std::size_t i = 0; i < row.size(); ++i) terms.push_back({words[row.columns[i]].word, row.values[i]});
    return Polynomial(alphabet, std::move(terms));
  };

  linalg::Echelon echelon(detail::ExactField(algebra.field()), words.size());
  for (const Polynomial& relation : relations) {
    linalg::ExactRow row;
    for (const auto& term : relation.terms()) row.push_back(columns[term.word], term.coefficient);
    const Polynomial remainder = as_polynomial(echelon.reduce(row));
    if (std::cmp_equal(remainder.degree(), length)) {
      echelon.insert(row);
    } else if (!remainder.is_zero()) {
      test.failures.push_back({0, remainder});
    }
  }
  echelon.back_substitute();
  nonzero.merge(echelon.divisors());
  SolvedRelations rules;
  for (const linalg::ExactRow& row : echelon.rows()) rules.emplace(words[row.columns.front()].word, as_polynomial(row));
  return rules;
}

/// In the associated graded algebra K K^-1 is 0, so there the letter needs another name.
Algebra with_plain_letters(const Algebra& algebra) {
  Presentation plain{.parameters = algebra.parameters(), .generators = plain_alphabet(algebra.presentation())};
  plain.set_base_field(algebra.field());
  for (const Relation& relation : algebra.relations()) {
    plain.relations.push_back(
        equation(Polynomial(plain.generators, relation.polynomial().in(algebra.alphabet()).terms())));
  }
  return Algebra(std::move(plain));
}

Algebra longest_parts(const Algebra& algebra, const Alphabet& alphabet, std::size_t length) {
  Presentation top{.generators = alphabet, .quiver = algebra.quiver()};
  top.set_base_field(algebra.field());
  top.grading.assign(top.quiver ? top.quiver->vertices().size() : 0, 0);
  top.grading.resize(alphabet.size(), 1);
  for (const Relation& relation : algebra.relations()) {
    Polynomial::Terms terms = relation.polynomial().in(alphabet).terms();
    std::erase_if(terms, [&](const auto& term) { return term.word.size() < length; });
    if (!terms.empty()) top.relations.push_back(equation(Polynomial(alphabet, std::move(terms))));
  }
  return Algebra(std::move(top));
}

Polynomial jacobi_remainder(const Polynomial& overlap, const SolvedRelations& rules, const detail::PathEnds& ends) {
  std::vector<Polynomial> parts;
  for (const Monomial& term : overlap) {
    if (const auto left = rules.find(term.word().substr(0, term.word().size() - 1)); left != rules.end()) {
      parts.push_back(term.coefficient() * left->second * term[-1]);
    }
    if (const auto right = rules.find(term.word().substr(1)); right != rules.end()) {
      parts.push_back(-term.coefficient() * term[0] * right->second);
    }
  }
  parts = {detail::in_path_algebra(ends, sum(parts))};
  for (const Monomial& term : Polynomial(parts.front())) {
    if (const auto rule = rules.find(term.word()); rule != rules.end())
      parts.push_back(-term.coefficient() * rule->second);
  }
  return sum(parts);
}

/// A basis, over the constants, of the span of the numerators of the coefficients.
std::vector<Coefficient> conditions_on_parameters(const Algebra& algebra,
                                                  const std::vector<PbwTest::Failure>& failures) {
  std::vector<std::map<homology::UnknownPowers, Coefficient>> numerators;
  std::map<homology::UnknownPowers, linalg::Column, std::greater<>> columns;
  for (const PbwTest::Failure& failure : failures) {
    for (const auto& term : failure.remainder.terms()) {
      numerators.push_back(homology::by_monomials(term.coefficient.numerator(), algebra.parameters()));
      for (const auto& entry : numerators.back()) columns.emplace(entry.first, 0);
    }
  }
  std::vector<Coefficient> monomials;
  for (auto& [powers, column] : columns) {
    column = static_cast<linalg::Column>(monomials.size());
    monomials.push_back(homology::monomial_of(powers));
  }
  std::vector<linalg::ExactRow> rows;
  for (const auto& numerator : numerators) {
    std::vector<std::pair<linalg::Column, Coefficient>> entries;
    entries.reserve(numerator.size());
    for (const auto& [powers, scalar] : numerator) entries.emplace_back(columns[powers], scalar);
    rows.push_back(linalg::collect_row(entries));
  }
  std::vector<Coefficient> conditions;
  const detail::ExactField constants(algebra.field());
  for (const linalg::ExactRow& row : linalg::echelon_form(constants, std::move(rows), monomials.size()).rows) {
    Coefficient condition;
    for (std::size_t i = 0; i < row.size(); ++i) condition += row.values[i] * monomials[row.columns[i]];
    if (condition.is_constant()) return {condition};
    conditions.push_back(condition.numerator());
  }
  return conditions;
}

void give_verdict(PbwTest& test, std::size_t length, std::optional<Degree> check_degree) {
  const std::string subject = length == 2 ? "the quadratic algebra is " : "the homogeneous algebra is ";
  const std::string koszul = length == 2 ? "Koszul" : fmt::format("{}-Koszul", length);
  if (!test.failures.empty()) {
    test.pbw = Truth::no;
    test.reason =
        test.conditions.empty() || test.conditions.front().is_constant()
            ? "the conditions fail"
            : "the conditions hold only at special values of the parameters, where they suffice if " + subject + koszul;
    return;
  }
  const Koszulity verdict = koszulity(test.quadratic, check_degree);
  if (verdict.koszul == Truth::no) {
    test.reason = "the conditions hold, but they need not suffice, since " + subject + "not " + koszul;
    return;
  }
  test.pbw = Truth::yes;
  test.reason = "the conditions hold, and " + subject + koszul;
  if (verdict.koszul == Truth::unknown) {
    test.reason = "the conditions hold, and they suffice if " + subject + koszul;
    test.assumption =
        fmt::format("{}{}, which was checked up to degree {}", subject, koszul, verdict.checked_degree.value_or(2));
  }
}

}  // namespace

PbwTest pbw_test(const Algebra& algebra, std::optional<Degree> check_degree) {
  if (algebra.alphabet().has_inverses()) return pbw_test(with_plain_letters(algebra), check_degree);
  const std::size_t length = top_length(algebra);
  const Alphabet by_length(algebra.alphabet().names());
  PbwTest test;
  detail::NonzeroConditions nonzero;
  const SolvedRelations rules = solve_relations(algebra, by_length, length, test, nonzero);
  test.quadratic = longest_parts(algebra, by_length, length);
  const KoszulSpaces spaces = koszul_spaces(test.quadratic, length + 1);
  nonzero.add_all(spaces.nonzero);
  const detail::PathEnds ends(algebra.presentation());
  for (const Polynomial& overlap : spaces.bases.back()) {
    checkpoint();
    Polynomial remainder = jacobi_remainder(overlap, rules, ends);
    if (!remainder.is_zero()) test.failures.push_back({overlap, std::move(remainder)});
  }
  if (!algebra.parameters().empty()) test.conditions = conditions_on_parameters(algebra, test.failures);
  test.nonzero = nonzero.polynomials();
  give_verdict(test, length, check_degree);
  return test;
}

PbwTest braverman_gaitsgory(const Algebra& algebra, std::optional<Degree> check_degree) {
  for (std::size_t i = 0; i < algebra.relations().size(); ++i) {
    const Degree length = algebra.relations()[i].polynomial().degree();
    if (length <= 2) continue;
    throw DomainError(
        fmt::format("Braverman and Gaitsgory's test is for words of at most two letters, and relation {} has one of {}",
                    i + 1, length));
  }
  return pbw_test(algebra, check_degree);
}

Report report(const PbwTest::Failure& failure) {
  Report result = Report::record();
  failure.overlap.is_zero() ? result.set_data("overlap", {}) : result.set("overlap", failure.overlap);
  return result.set("remainder", failure.remainder);
}

Report report(const PbwTest& test) {
  Report result = Report::record();
  const auto set = [&](const std::string& key, const Report& value, bool worth_showing) {
    worth_showing ? result.set(key, value) : result.set_data(key, value);
  };
  result.set("pbw", "PBW deformation", test.validity().provided(test.pbw)).set("reason", test.reason);
  set("conditions", test.conditions, !test.conditions.empty() && !test.conditions.front().is_constant());
  set("failures", test.failures, !test.failures.empty());
  return result.merge(report(test.validity()));
}

}  // namespace lozenge
