#include "homology/resolutions/boundary_search.hpp"

#include <algorithm>
#include <map>
#include <memory>
#include <numeric>
#include <set>

#include "algebras/quotient/algebra_state.hpp"
#include "homology/complexes/piece_bounds.hpp"

namespace lozenge::homology {
namespace {

/// Whether the rule begins with ba - ab, for two letters, and any other terms are letters or numbers.
bool is_bracket_rule(const Terms& rule) {
  const Word& lead = rule.front().word;
  const auto is_swapped = [&](const auto& term) {
    return term.word == Word{lead[1], lead[0]} && (term.coefficient + rule.front().coefficient).is_zero();
  };
  const auto is_long = [](const auto& term) { return term.word.size() > 1; };
  return lead.size() == 2 && std::ranges::count_if(rule, is_long) == 2 && std::ranges::any_of(rule, is_swapped);
}

/// Splits the algebra into a tensor product as far as its rules show. Each letter gets the number of its factor.
std::vector<std::size_t> tensor_factors(std::size_t letter_count, const std::vector<Terms>& rules) {
  std::vector<std::size_t> factors(letter_count);
  std::iota(factors.begin(), factors.end(), 0);
  const auto join = [&](std::size_t a, std::size_t b) {
    const std::size_t kept = factors[a];
    const std::size_t dropped = factors[b];
    if (kept != dropped) std::ranges::replace(factors, dropped, kept);
  };
  std::set<std::pair<std::size_t, std::size_t>> commuting;
  for (const Terms& rule : rules) {
    const Word& lead = rule.front().word;
    if (rule.size() == 2 && is_bracket_rule(rule)) {
      commuting.insert(std::minmax<std::size_t>({lead[0], lead[1]}));
      continue;
    }
    for (const auto& term : rule) {
      for (const Letter letter : term.word) join(lead.front(), letter);
    }
  }
  for (std::size_t b = 0; b < letter_count; ++b) {
    for (std::size_t a = 0; a < b; ++a) {
      if (!commuting.contains({a, b})) join(a, b);
    }
  }
  return factors;
}

/// The amounts by which the terms of a rule lie below its leading word, 0 among them.
std::set<Degree> drops_in(const Algebra& algebra, const Terms& rule) {
  std::set<Degree> drops;
  for (const auto& term : rule) drops.insert(algebra.degree(rule.front().word) - algebra.degree(term.word));
  return drops;
}

/// The most that a differential of the spectral sequence can lower the weight, where a theorem tells.
///
/// Let the rules be ba - ab = [b, a] for all pairs of letters, where each bracket is a sum of letters and a number
/// (Sridharan 1961). In characteristic 0, symmetrisation makes the Hochschild complexes those of the Poisson bracket on
/// the polynomial ring (Kassel 1988). If that bracket lowers the degree by exactly r, so does the whole differential.
/// For a graded algebra r is 0, and by the Künneth formula the largest r of the factors serves a tensor product.
std::optional<Degree> degeneration_depth(const Algebra& algebra, const std::vector<Terms>& rules) {
  if (algebra.quiver() || algebra.characteristic() != 0) return std::nullopt;
  if (std::ranges::any_of(rules, [](const Terms& rule) { return rule.front().word.empty(); })) return 0;
  struct Factor {
    std::size_t brackets = 0;
    bool has_other_rules = false;
    std::set<Degree> drops{};
  };
  const std::vector<std::size_t> numbers = tensor_factors(algebra.alphabet().size(), rules);
  std::map<std::size_t, Factor> factors;
  for (const Terms& rule : rules) {
    const Word& lead = rule.front().word;
    if (numbers[lead.front()] != numbers[lead.back()]) continue;
    Factor& factor = factors[numbers[lead.front()]];
    if (!is_bracket_rule(rule)) {
      factor.has_other_rules = true;
      factor.drops.merge(drops_in(algebra, rule));
      continue;
    }
    ++factor.brackets;
    for (const auto& term : rule) {
      if (term.word.size() < 2) factor.drops.insert(algebra.degree(lead) - algebra.degree(term.word));
    }
  }
  Degree depth = 0;
  for (const auto& [number, factor] : factors) {
    if (factor.drops.empty() || *factor.drops.rbegin() == 0) continue;
    const auto letters = static_cast<std::size_t>(std::ranges::count(numbers, number));
    const bool is_sridharan = !factor.has_other_rules && 2 * factor.brackets == letters * (letters - 1);
    if (!is_sridharan || factor.drops.size() > 1) return std::nullopt;
    depth = std::max(depth, *factor.drops.begin());
  }
  return depth;
}

}  // namespace

BoundarySearch boundary_search(Quotient& quotient, const Automorphism& twist, std::optional<Degree> fixed_depth) {
  // The search stays within seconds if the basis of the coefficients has no more words than this.
  constexpr std::int64_t affordable_words = 30'000;
  // Central powers appear at a small characteristic or order of a root of unity, and bring long differentials.
  constexpr std::uint64_t small_period = 16;
  constexpr Degree least_usual_depth = 8;

  const Algebra& algebra = quotient.algebra();
  const std::vector<Terms>& rules = quotient.rules(std::nullopt)->rules;
  BoundarySearch search{.fixed_depth = fixed_depth};
  if (twist.is_identity()) search.proved_depth = degeneration_depth(algebra, rules);
  search.top_degree = [&, bounds = std::optional<PieceBounds>()](const Multidegree& multidegree) mutable {
    if (!bounds) bounds.emplace(quotient, twist.images());
    return bounds->top_degree(multidegree);
  };
  search.is_affordable = [&, known = std::map<Degree, bool>()](Degree degree) mutable {
    if (!known.contains(degree)) known[degree] = quotient.count_up_to(degree) <= affordable_words;
    return known[degree];
  };

  Degree longest = least_usual_depth / 2;
  for (const Terms& rule : rules) {
    search.least_depth = std::max(search.least_depth, *drops_in(algebra, rule).rbegin());
    longest = std::max(longest, algebra.degree(rule.front().word));
  }
  const Degree heaviest = std::ranges::max(algebra.grading());
  for (const std::uint64_t period : {algebra.characteristic(), std::uint64_t{algebra.field().conductor}}) {
    if (period <= small_period) longest = std::max(longest, heaviest * static_cast<Degree>(period));
  }
  search.usual_depth = 2 * longest;
  return search;
}

}  // namespace lozenge::homology
