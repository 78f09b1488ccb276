#include "homology/resolutions/koszul_check.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <memory>
#include <random>
#include <utility>

#include "homology/complexes/specialization.hpp"
#include "homology/resolutions/chain_graph.hpp"
#include "homology/resolutions/exactness.hpp"
#include "linalg/sparse/echelon.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::homology {
namespace {

// The search for an order of the generators that gives a quadratic Gröbner basis. Trying more orders proves more
// algebras Koszul, and delays the check by degrees for the others.
constexpr std::size_t most_letters_for_all_orders = 6;
constexpr std::size_t orders_tried = 720;  // 6!
/// With many generators or relations, fewer orders are tried, so that all together cost about this much.
constexpr std::size_t order_search_work = 2'000'000;
/// An order costs 1 for each word of two letters, and this much for each relation.
constexpr std::size_t work_per_relation = 10;

/// After this many unlucky points, the check runs on the algebra itself, which is slower.
constexpr unsigned specializations_tried = 8;
/// This is the first degree in which the Koszul complex can fail to be exact.
constexpr Degree always_checked_degree = 4;

/// An order on the words of two letters, which are called pairs here. They are compared letter by letter from one end.
struct PairOrder {
  std::vector<Letter> ascending;
  bool from_right = false;
};

/// The leading words of the span of the relations. Notes in `nonzero` what finding them divides by.
std::vector<Word> leading_pairs(const Quotient& quotient, const PairOrder& order, detail::NonzeroConditions& nonzero) {
  const std::size_t count = order.ascending.size();
  std::vector<std::size_t> from_top(quotient.algebra().alphabet().size());
  for (std::size_t i = 0; i < count; ++i) from_top[order.ascending[i]] = count - 1 - i;

  linalg::Echelon<detail::ExactField> echelon(detail::ExactField(quotient.algebra().field()), count * count);
  std::vector<Word> pairs;
  std::vector<std::pair<linalg::Column, Coefficient>> entries;
  const std::size_t first = order.from_right ? 1 : 0;
  for (const Polynomial& relation : quotient.relations()) {
    for (const auto& term : relation.terms()) {
      entries.emplace_back(from_top[term.word[first]] * count + from_top[term.word[1 - first]], term.coefficient);
    }
    if (const std::optional<linalg::Column> pivot = echelon.insert(linalg::collect_row(entries))) {
      Word& pair = pairs.emplace_back(2, 0);
      pair[first] = order.ascending[count - 1 - *pivot / count];
      pair[1 - first] = order.ascending[count - 1 - *pivot % count];
    }
  }
  nonzero.merge(echelon.divisors());
  return pairs;
}

std::string describe(const PairOrder& order, const Alphabet& alphabet) {
  std::string names;
  for (const Letter letter : order.ascending) names += (names.empty() ? "" : ", ") + alphabet.name(letter);
  return fmt::format("the relations are a Groebner basis when the generators ascend as {}{}", names,
                     order.from_right ? " and words are compared from the right" : "");
}

/// Records that the algebra is Koszul, because it has a quadratic Gröbner basis with the leading words `pairs`.
void prove_by_pairs(KoszulCheck& check, const Algebra& algebra, const std::vector<Word>& pairs, std::string reason) {
  check.verdict = {Truth::yes, std::move(reason)};
  check.proved_length = any_length;
  check.is_bounded = truth(ChainGraph(algebra, pairs).length().has_value());
}

/// An algebra with a quadratic Gröbner basis is Koszul (Priddy 1970), so this seeks an order of the generators that
/// gives one. Each order is tried on the specialisation first, which is cheap, and then confirmed on the algebra.
bool prove_by_another_order(KoszulComplex& complex, const Quotient& special, KoszulCheck& check) {
  const Algebra& algebra = complex.quotient().algebra();
  PairOrder order;
  for (const Generator& letter : complex.generators(1)) order.ascending.push_back(letter.word.front());
  const std::size_t cost =
      1 + order.ascending.size() * order.ascending.size() + work_per_relation * special.relations().size();
  std::mt19937_64 random;
  for (std::size_t tried = 0; tried < std::min(orders_tried, order_search_work / cost); ++tried) {
    checkpoint();
    for (const bool from_right : {false, true}) {
      order.from_right = from_right;
      detail::NonzeroConditions nonzero;
      if (overlap_count(leading_pairs(special, order, nonzero)) != complex.generators(3).size()) continue;
      const std::vector<Word> pairs = leading_pairs(complex.quotient(), order, nonzero);
      if (overlap_count(pairs) != complex.generators(3).size()) continue;
      check.nonzero = std::move(nonzero);
      prove_by_pairs(check, algebra, pairs, describe(order, algebra.alphabet()));
      return true;
    }
    if (order.ascending.size() > most_letters_for_all_orders) {
      for (std::size_t i = order.ascending.size(); i > 1; --i)
        std::swap(order.ascending[i - 1], order.ascending[random() % i]);
    } else if (!std::next_permutation(order.ascending.begin(), order.ascending.end())) {
      break;
    }
  }
  return false;
}

/// A Koszul complex together with the `Quotient` that it refers to.
struct OwnedComplex {
  explicit OwnedComplex(const Algebra& algebra) : quotient(algebra), complex(quotient) {}

  Quotient quotient;
  KoszulComplex complex;
};

/// A specialisation with the same dimensions of W_2 and W_3, so that its Koszul complex starts as the specialisation of
/// the algebra's. If none is found, this gives the algebra itself.
std::unique_ptr<OwnedComplex> faithful_specialization(KoszulComplex& complex, const Algebra& algebra) {
  for (unsigned attempt = 0; attempt < specializations_tried; ++attempt) {
    const std::optional<Algebra> special = specialization(algebra, attempt);
    if (!special) continue;
    auto owned = std::make_unique<OwnedComplex>(*special);
    const auto agrees = [&](std::size_t n) {
      return owned->complex.generators(n).size() == complex.generators(n).size();
    };
    if (agrees(2) && agrees(3)) return owned;
  }
  return std::make_unique<OwnedComplex>(algebra);
}

/// Checks that the Koszul complex of `special` is exact, degree by degree. Gives the degree in which it is not, if
/// there is one, and otherwise records in `check` how much has been proved.
std::optional<Degree> check_degrees(OwnedComplex& special, std::size_t length, std::optional<Degree> check_degree,
                                    KoszulCheck& check) {
  // With a finite basis, Tor_n lies in the degrees of Anick's chains, so a finite check is a proof.
  std::optional<ChainGraph> chains;
  std::optional<std::size_t> chain_length;
  Degree goal = check_degree.value_or(default_check_degree(special.quotient));
  check.has_finite_basis = special.quotient.try_to_finish(moderate_effort);
  if (check.has_finite_basis) {
    chains.emplace(special.quotient.algebra(), special.quotient.obstructions(std::nullopt));
    chain_length = chains->length();
    const Degree enough = chains->top_degree(chain_length.value_or(length));
    goal = chain_length ? enough : std::max(goal, enough);
  }

  Degree checked = always_checked_degree - 1;
  for (; checked < goal; ++checked) {
    const Degree degree = checked + 1;
    const bool is_required = degree <= check_degree.value_or(always_checked_degree);
    if (!is_required && is_too_large_to_check(special.complex, any_length, degree)) break;
    progress([degree] { return fmt::format("checking the Koszul complex in degree {}", degree); });
    if (first_inexact(special.complex, any_length, degree)) return degree;
  }

  if (chain_length && checked >= goal) {
    check.verdict = {Truth::yes, fmt::format("the Koszul complex is exact up to degree {}, and Anick's resolution has "
                                             "no chain beyond that",
                                             checked)};
    check.proved_length = any_length;
    check.is_bounded = Truth::yes;
    return std::nullopt;
  }
  check.verdict = {Truth::unknown, fmt::format("the Koszul complex is exact up to degree {}", checked), checked};
  while (chains && check.proved_length < length && chains->top_degree(check.proved_length + 1) <= checked) {
    ++check.proved_length;
  }
  return std::nullopt;
}

}  // namespace

Algebra graded_by_length(const Algebra& algebra) {
  if (!relation_length(algebra)) {
    throw DomainError(
        "the algebra is not quadratic or N-homogeneous: all words of all relations must have the same length N > 1");
  }
  std::vector<Degree> lengths(algebra.quiver() ? algebra.quiver()->vertices().size() : 0, 0);
  lengths.resize(algebra.alphabet().size(), 1);
  if (algebra.grading() == lengths) return algebra;
  Presentation presentation = algebra.presentation();
  presentation.grading = lengths;
  return Algebra(std::move(presentation));
}

KoszulCheck check_koszul(KoszulComplex& complex, std::size_t length, std::optional<Degree> check_degree) {
  KoszulCheck check;
  const Algebra algebra = graded_by_length(complex.quotient().algebra());
  if (complex.is_pbw()) {
    prove_by_pairs(check, algebra, complex.leading_pairs(), "the relations are a quadratic Groebner basis");
    return check;
  }
  const std::unique_ptr<OwnedComplex> special = faithful_specialization(complex, algebra);
  if (prove_by_another_order(complex, special->quotient, check)) return check;

  check.is_at_one_point = true;
  if (!check_degrees(*special, length, check_degree, check)) return check;
  // The point may have been unlucky, so only a failure of the algebra itself refutes.
  OwnedComplex exact(algebra);
  if (const std::optional<Degree> degree = check_degrees(exact, length, check_degree, check)) {
    check.verdict = {Truth::no, fmt::format("the Koszul complex is not exact in degree {}", *degree)};
  }
  return check;
}

}  // namespace lozenge::homology
