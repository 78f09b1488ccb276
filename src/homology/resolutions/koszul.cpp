#include "lozenge/homology/koszul.hpp"

#include <fmt/core.h>

#include <map>
#include <utility>

#include "homology/resolutions/koszul_check.hpp"
#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {

using homology::graded_by_length;
using homology::KoszulComplex;
using homology::Quotient;

namespace {

/// The words that begin with an arrow, or a generator, and go on with one of `rests`.
std::vector<Word> longer_paths(const Quotient& quotient, const std::vector<Word>& rests) {
  std::vector<Word> paths;
  for (Word letter(1, 0); letter[0] < quotient.algebra().alphabet().size(); ++letter[0]) {
    if (quotient.ends().is_trivial(letter)) continue;
    for (const Word& rest : rests) {
      if (quotient.ends().is_path(letter + rest)) paths.push_back(letter + rest);
    }
    if (paths.size() > limits::listed_words) {
      throw LimitError(fmt::format("the dual needs more than {} words of one length", limits::listed_words));
    }
  }
  return paths;
}

/// The annihilator of an ideal in one degree has a basis with one element for each normal word u: the sum of all the
/// words, each times the coefficient of u in its normal form. This finds it from that of the degree below.
std::map<Word, Polynomial> next_annihilator(Quotient& quotient, const std::map<Word, Polynomial>& below) {
  std::vector<Word> rests;
  rests.reserve(below.size());
  for (const auto& entry : below) rests.push_back(entry.first);
  std::map<Word, homology::Terms> sums;
  for (const Word& path : longer_paths(quotient, rests)) {
    for (const auto& normal : quotient.normal_form(path)) {
      checkpoint();
      for (const auto& term : below.at(path.substr(1)).terms()) {
        sums[normal.word].push_back({path.front() + term.word, normal.coefficient * term.coefficient});
      }
    }
  }
  std::map<Word, Polynomial> basis;
  for (auto& [word, terms] : sums) basis.emplace(word, quotient.polynomial(std::move(terms)));
  return basis;
}

/// The annihilators in degrees 0 to `last`, each by ascending normal word, until one has over `term_limit` terms.
std::vector<std::vector<Polynomial>> annihilators(Quotient& quotient, std::size_t last,
                                                  std::optional<std::size_t> term_limit) {
  std::vector<std::vector<Polynomial>> bases(1);
  for (const Word& vertex : quotient.words(0)) bases[0].push_back(quotient.polynomial({{vertex, quotient.one()}}));
  std::map<Word, Polynomial> basis{{Word(), quotient.polynomial({{Word(), quotient.one()}})}};
  for (std::size_t terms = 1; bases.size() <= last && terms <= term_limit.value_or(terms);) {
    basis = next_annihilator(quotient, basis);
    const std::vector<Word> words = quotient.words(static_cast<Degree>(bases.size()));
    bases.emplace_back();
    terms = 0;
    for (const Word& word : words) terms += bases.back().emplace_back(basis.at(word)).size();
  }
  return bases;
}

/// W_n annihilates the ideal of the dual in degree n.
KoszulSpaces spaces_from_dual(const Algebra& algebra, std::size_t up_to, std::optional<std::size_t> term_limit) {
  Quotient dual(homogeneous_dual(algebra));
  KoszulSpaces spaces{.ranks = {}, .bases = annihilators(dual, up_to, term_limit), .nonzero = {}};
  const Growth growth = hilbert(dual.algebra(), static_cast<Degree>(up_to));
  for (const Integer& rank : growth.dimensions) {
    if (!rank.to_int64()) throw LimitError(fmt::format("the dimension of W_{} exceeds 2^63", spaces.ranks.size()));
    spaces.ranks.push_back(static_cast<std::size_t>(rank.to_int64().value()));
  }
  detail::NonzeroConditions nonzero = Quotient(algebra).nonzero();
  nonzero.merge(dual.nonzero());
  spaces.nonzero = nonzero.polynomials();
  return spaces;
}

}  // namespace

std::optional<std::size_t> relation_length(const Algebra& algebra) {
  std::optional<std::size_t> length;
  for (const Relation& relation : algebra.relations()) {
    const Polynomial polynomial = relation.polynomial();
    for (const auto& term : polynomial.terms()) {
      if (term.word.size() < 2 || term.word.size() != length.value_or(term.word.size())) return std::nullopt;
      length = term.word.size();
    }
  }
  return length.value_or(2);
}

bool is_quadratic(const Algebra& algebra) { return relation_length(algebra) == 2; }

KoszulSpaces koszul_spaces(const Algebra& algebra, std::size_t up_to, std::optional<std::size_t> term_limit) {
  if (!is_quadratic(algebra)) return spaces_from_dual(graded_by_length(algebra), up_to, term_limit);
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

Algebra homogeneous_dual(const Algebra& algebra) {
  Quotient quotient(graded_by_length(algebra));
  Presentation dual{.name = algebra.name().empty() ? "" : algebra.name() + "-dual",
                    .parameters = algebra.parameters(),
                    .generators = algebra.alphabet(),
                    .grading = algebra.grading(),
                    .quiver = algebra.quiver()};
  dual.set_base_field(algebra.field());
  const auto bases = annihilators(quotient, relation_length(algebra).value(), std::nullopt);
  for (const Polynomial& relation : bases.back()) dual.relations.push_back(equation(relation));
  return Algebra(std::move(dual));
}

Algebra quadratic_dual(const Algebra& algebra) {
  if (!is_quadratic(algebra)) {
    throw DomainError("the algebra is not quadratic: every word of every relation must have two letters");
  }
  return homogeneous_dual(algebra);
}

Report report(const Koszulity& verdict) {
  Report result = Report::record();
  result.set("koszul", "Koszul", verdict.koszul).set("reason", verdict.reason);
  return result.set_data("checked_degree", verdict.checked_degree);
}

}  // namespace lozenge
