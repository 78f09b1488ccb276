#include <map>
#include <optional>
#include <utility>

#include "algebras/free/over_field.hpp"
#include "algebras/quotient/algebra_state.hpp"
#include "algebras/quotient/inverse_letters.hpp"
#include "linalg/kernels/dependencies.hpp"
#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "text/characters/source.hpp"

// The inverses of the units of an algebra.
namespace lozenge {
namespace {

/// An inverse, or else whether it is proved that there is none.
struct InverseSearch {
  std::optional<Polynomial> inverse{};
  bool is_no_unit = false;

  bool is_settled() const { return inverse || is_no_unit; }
};

/// The powers 1, a, a^2, ... of an element, among which its minimal polynomial is sought.
class PowerSequence {
 public:
  PowerSequence(const Algebra& algebra, const Polynomial& element) : algebra_(algebra), element_(element) {
    matrix_.field = detail::ExactField(algebra.field());
    append(algebra.reduce(1));
  }

  /// Goes on until the powers are dependent, or until `is_exhausted()`.
  template <class Limit>
  InverseSearch search(const Limit& is_exhausted) {
    while (!is_exhausted()) {
      // Powers come in growing batches, so that all the eliminations together cost a few times the last.
      const std::size_t goal = powers_.size() + 1 + powers_.size() / 4;
      while (powers_.size() < goal && !is_exhausted()) append(algebra_.multiply(powers_.back(), element_));
      const linalg::Dependencies found = linalg::dependencies(matrix_, linalg::Want::echelon_kernel);
      if (!found.relations.empty()) return from_minimal_polynomial(found.relations.front());
    }
    return {};
  }

  std::size_t degree() const { return powers_.size() - 1; }
  std::size_t term_count() const { return term_count_; }

 private:
  void append(Polynomial power) {
    checkpoint();
    std::vector<std::pair<linalg::Column, Coefficient>> entries;
    entries.reserve(power.size());
    for (const auto& term : power.terms()) {
      entries.emplace_back(columns_.try_emplace(term.word, columns_.size()).first->second, term.coefficient);
    }
    matrix_.rows.push_back(linalg::collect_row(entries));
    matrix_.column_count = columns_.size();
    term_count_ += power.size();
    powers_.push_back(std::move(power));
  }

  // With c + a p(a) = 0, the inverse is -p(a)/c. If c is 0, then a divides zero.
  InverseSearch from_minimal_polynomial(const linalg::ExactRow& minimal) const {
    if (minimal.columns.front() != 0) return {.is_no_unit = true};
    std::vector<Polynomial> summands;
    for (std::size_t i = 1; i < minimal.size(); ++i) {
      summands.push_back(-minimal.values[i] / minimal.values.front() * powers_[minimal.columns[i] - 1]);
    }
    return {algebra_.reduce(sum(summands))};
  }

  const Algebra& algebra_;
  const Polynomial& element_;
  std::vector<Polynomial> powers_;
  std::map<Word, linalg::Column> columns_;
  linalg::ExactMatrix matrix_;
  std::size_t term_count_ = 0;
};

InverseSearch inverse_by_minimal_polynomial(const Algebra& algebra, const Polynomial& element) {
  // Powers of higher degree may need much of an endless Gröbner basis.
  constexpr std::size_t most_degree_without_basis = 4;
  // In infinite dimension the search must stop somewhere, and with this many terms a refusal still comes at once.
  constexpr std::size_t most_terms = 256;
  PowerSequence powers(algebra, element);
  const auto is_long = [&] { return powers.term_count() > most_terms; };
  InverseSearch found = powers.search([&] { return is_long() || powers.degree() >= most_degree_without_basis; });
  if (found.is_settled()) return found;

  bool is_complete = false;
  detail::AlgebraState::of(algebra).with_completion([&](rewriting::Completion& completion) {
    is_complete = completion.try_to_finish(rewriting::Completion::serious_effort);
  });
  if (!is_complete) return {};
  const bool is_finite = hilbert(algebra, 0).dimension.value.has_value();
  return powers.search([&] { return !is_finite && is_long(); });
}

/// Finds the inverse if it is a multiple of a generator, as for a determinant that has a letter of its own.
InverseSearch inverse_among_generators(const Algebra& algebra, const Polynomial& element) {
  for (const Monomial& letter : algebra.generators()) {
    const Polynomial product = algebra.multiply(element, letter);
    if (product.is_zero() || !product.is_scalar() || algebra.multiply(letter, element) != product) continue;
    return {algebra.reduce(letter / product.coefficient(1))};
  }
  return {};
}

InverseSearch find_inverse(const Algebra& algebra, const Polynomial& element);

InverseSearch inverse_letter_by_letter(const Algebra& algebra, const Polynomial& element) {
  if (element.size() != 1 || element.degree() < 2) return {};
  const Monomial word = element.term(0);
  std::map<Letter, InverseSearch> inverses;
  Polynomial product = word.coefficient().inverse();
  for (const Letter letter : word.word()) {
    const auto [entry, is_new] = inverses.try_emplace(letter);
    if (is_new) entry->second = find_inverse(algebra, Monomial(word.alphabet(), Word(1, letter)));
    if (!entry->second.inverse) return {};
    product = algebra.multiply(*entry->second.inverse, product);
  }
  return {product};
}

InverseSearch find_inverse(const Algebra& algebra, const Polynomial& element) {
  if (detail::is_invertible_term(element, algebra.alphabet())) return {algebra.reduce(pow(element, -1))};
  const Polynomial normal = algebra.reduce(element);
  if (detail::is_invertible_term(normal, algebra.alphabet())) return {algebra.reduce(pow(normal, -1))};
  if (algebra.reduce(1).is_zero()) return {normal};
  const auto has_degree = [&](const auto& term) { return algebra.degree(term.word) > 0; };
  if (normal.is_zero() || (algebra.is_graded() && std::ranges::all_of(normal.terms(), has_degree))) {
    return {.is_no_unit = true};
  }
  InverseSearch found = algebra.is_graded() ? InverseSearch() : inverse_among_generators(algebra, normal);
  if (!found.is_settled()) found = inverse_letter_by_letter(algebra, element);
  if (!found.is_settled() && normal != element) found = inverse_letter_by_letter(algebra, normal);
  return found.is_settled() ? found : inverse_by_minimal_polynomial(algebra, normal);
}

}  // namespace

Polynomial Algebra::inverse(const Polynomial& element) const {
  const Polynomial given = detail::over_field(field(), element);
  if (given.is_scalar() || alphabet().size() == 0) return reduce(pow(given, -1));
  InverseSearch found = find_inverse(*this, given);
  if (found.inverse) return *std::move(found.inverse);
  const bool is_generator = given.size() == 1 && given.degree() == 1 && !quiver();
  const std::string advice =
      is_generator ? "; to adjoin an inverse, write 'invertible: " + text(given.term(0).monic()) + "'" : "";
  const std::string name = detail::in_quotes(text(given));
  if (found.is_no_unit) throw DomainError(name + " is not a unit" + advice);
  throw DomainError("no inverse of " + name +
                    " was found: the algebra is not known to have finite dimension, and this is no product of "
                    "invertible generators" +
                    advice);
}

}  // namespace lozenge
