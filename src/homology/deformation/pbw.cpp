// Braverman and Gaitsgory's conditions. An element of W_3 is a sum of multiples r x of the quadratic relations, and
// also of multiples x r. With the whole relations in place of the r, the two sums differ by an element of degree 2,
// which must be a combination of the relations: in degrees 2, 1 and 0, these are the three conditions.
#include "lozenge/homology/pbw.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "algebras/quotient/path_algebra.hpp"
#include "homology/deformation/unknowns.hpp"
#include "linalg/kernels/dependencies.hpp"
#include "linalg/sparse/echelon.hpp"
#include "lozenge/homology/koszul.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {
namespace {

/// Relations that are solved for their leading words, which have two letters and occur in no other of them.
using QuadraticRules = std::map<Word, Polynomial>;

/// Combinations that have no quadratic part left go to `test.failures`.
QuadraticRules solve_relations(const Algebra& algebra, const Alphabet& alphabet, PbwTest& test,
                               detail::NonzeroConditions& nonzero) {
  std::vector<Polynomial> relations;
  Polynomial::Terms occurring;
  for (const Relation& relation : algebra.relations()) {
    const Polynomial& polynomial = relations.emplace_back(relation.polynomial().in(alphabet));
    if (polynomial.degree() > 2) {
      throw DomainError(fmt::format(
          "Braverman and Gaitsgory's test is for words of at most two letters, and relation {} has one of {}",
          relations.size(), polynomial.degree()));
    }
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
    if (remainder.degree() == 2) {
      echelon.insert(row);
    } else if (!remainder.is_zero()) {
      test.failures.push_back({0, remainder});
    }
  }
  echelon.back_substitute();
  nonzero.merge(echelon.divisors());
  QuadraticRules rules;
  for (const linalg::ExactRow& row : echelon.rows()) rules.emplace(words[row.columns.front()].word, as_polynomial(row));
  return rules;
}

Algebra quadratic_parts(const Algebra& algebra, const Alphabet& alphabet) {
  Presentation top{.characteristic = algebra.characteristic(),
                   .generators = alphabet,
                   .quiver = algebra.quiver(),
                   .extension = algebra.field().extension};
  top.grading.assign(top.quiver ? top.quiver->vertices().size() : 0, 0);
  top.grading.resize(alphabet.size(), 1);
  for (const Relation& relation : algebra.relations()) {
    Polynomial::Terms terms = relation.polynomial().in(alphabet).terms();
    std::erase_if(terms, [](const auto& term) { return term.word.size() < 2; });
    if (!terms.empty()) top.relations.push_back(equation(Polynomial(alphabet, std::move(terms))));
  }
  return Algebra(std::move(top));
}

Polynomial jacobi_remainder(const Polynomial& overlap, const QuadraticRules& rules, const detail::PathEnds& ends) {
  std::vector<Polynomial> parts;
  for (const Monomial& term : overlap) {
    if (const auto left = rules.find(term.word().substr(0, 2)); left != rules.end()) {
      parts.push_back(term.coefficient() * left->second * term[2]);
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

void give_verdict(PbwTest& test, std::optional<Degree> check_degree) {
  if (!test.failures.empty()) {
    test.pbw = Truth::no;
    test.reason = test.conditions.empty() || test.conditions.front().is_constant()
                      ? "the conditions fail"
                      : "the conditions hold only at special values of the parameters, where they suffice if the "
                        "quadratic algebra is Koszul";
    return;
  }
  const Koszulity verdict = koszulity(test.quadratic, check_degree);
  if (verdict.koszul == Truth::no) {
    test.reason = "the conditions hold, but they need not suffice, since the quadratic algebra is not Koszul";
    return;
  }
  test.pbw = Truth::yes;
  test.reason = "the conditions hold, and the quadratic algebra is Koszul";
  if (verdict.koszul == Truth::unknown) {
    test.reason = "the conditions hold, and they suffice if the quadratic algebra is Koszul";
    test.assumption = fmt::format("the quadratic algebra is Koszul, which was checked up to degree {}",
                                  verdict.checked_degree.value_or(2));
  }
}

}  // namespace

PbwTest braverman_gaitsgory(const Algebra& algebra, std::optional<Degree> check_degree) {
  const Alphabet by_length(algebra.alphabet().names());
  PbwTest test;
  detail::NonzeroConditions nonzero;
  const QuadraticRules rules = solve_relations(algebra, by_length, test, nonzero);
  test.quadratic = quadratic_parts(algebra, by_length);
  const KoszulSpaces spaces = koszul_spaces(test.quadratic, 3);
  nonzero.add_all(spaces.nonzero);
  const detail::PathEnds ends(algebra.presentation());
  for (const Polynomial& overlap : spaces.bases.at(3)) {
    checkpoint();
    Polynomial remainder = jacobi_remainder(overlap, rules, ends);
    if (!remainder.is_zero()) test.failures.push_back({overlap, std::move(remainder)});
  }
  if (!algebra.parameters().empty()) test.conditions = conditions_on_parameters(algebra, test.failures);
  test.nonzero = nonzero.polynomials();
  give_verdict(test, check_degree);
  return test;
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
