#include "lozenge/homology/koszul.hpp"

#include <unordered_map>
#include <utility>

#include "homology/resolutions/koszul_check.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {

using homology::graded_by_length;
using homology::KoszulComplex;
using homology::Quotient;

bool is_quadratic(const Algebra& algebra) {
  for (const Relation& relation : algebra.relations()) {
    for (const Monomial& term : relation.polynomial()) {
      if (term.degree() != 2) return false;
    }
  }
  return true;
}

KoszulSpaces koszul_spaces(const Algebra& algebra, std::size_t up_to, std::optional<std::size_t> term_limit) {
  Quotient quotient(graded_by_length(algebra));
  KoszulComplex complex(quotient);
  KoszulSpaces spaces;
  std::size_t terms = 0;
  for (std::size_t n = 0; n <= up_to; ++n) {
    spaces.ranks.push_back(complex.generators(n).size());
    if (terms > term_limit.value_or(terms)) continue;
    spaces.bases.push_back(n < 2 ? complex.basis(n) : complex.next_basis(n, spaces.bases.back()));
    terms = 0;
    for (const Polynomial& element : spaces.bases.back()) terms += element.size();
  }
  detail::NonzeroConditions nonzero = quotient.nonzero();
  nonzero.merge(complex.nonzero());
  spaces.nonzero = nonzero.polynomials();
  return spaces;
}

// The annihilator of R has a basis with one element for each normal word w of two letters: the sum of all the words
// xy, each times the coefficient of w in its normal form.
Algebra quadratic_dual(const Algebra& algebra) {
  Quotient quotient(graded_by_length(algebra));
  const std::size_t count = algebra.alphabet().size();
  std::unordered_map<Word, homology::Terms> by_normal_word;
  for (std::size_t i = 0; i < count * count; ++i) {
    checkpoint();
    const Word pair{static_cast<Letter>(i / count), static_cast<Letter>(i % count)};
    for (const auto& term : quotient.normal_form(pair)) by_normal_word[term.word].push_back({pair, term.coefficient});
  }
  Presentation dual{.name = algebra.name().empty() ? "" : algebra.name() + "-dual",
                    .characteristic = algebra.characteristic(),
                    .parameters = algebra.parameters(),
                    .generators = algebra.alphabet(),
                    .grading = algebra.grading(),
                    .extension = algebra.field().extension};
  for (const Word& word : quotient.words(2)) {
    dual.relations.push_back(equation(quotient.polynomial(std::move(by_normal_word[word]))));
  }
  dual.quiver = algebra.quiver();
  return Algebra(std::move(dual));
}

Koszulity koszulity(const Algebra& algebra, std::optional<Degree> check_degree) {
  Quotient quotient(graded_by_length(algebra));
  KoszulComplex complex(quotient);
  homology::KoszulCheck check = homology::check_koszul(complex, 2, check_degree);
  check.nonzero.merge(quotient.nonzero());
  check.nonzero.merge(complex.nonzero());
  check.verdict.nonzero = check.nonzero.polynomials();
  return std::move(check.verdict);
}

Report report(const Koszulity& verdict) {
  Report result = Report::record();
  result.set("koszul", "Koszul", verdict.koszul).set("reason", verdict.reason);
  return result.set_data("checked_degree", verdict.checked_degree);
}

}  // namespace lozenge
