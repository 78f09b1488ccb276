// The normal words are the paths from the start of an automaton. They are counted here by multidegree.
#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <utility>

#include "algebras/quotient/algebra_state.hpp"
#include "algebras/quotient/multidegrees.hpp"
#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/expansion.hpp"

namespace lozenge {
namespace {

using rewriting::Automaton;
using SeriesTerms = MultigradedSeries::Terms;

/// The entries of multidegrees that a count may go through. That takes some seconds.
constexpr std::size_t most_counted_entries = 20'000'000;
/// The total size of the rational functions on the way to a series, in machine words. That takes about a second.
constexpr std::size_t multigraded_series_effort = 300'000;

/// Calls `visit` with each letter that keeps a normal word normal, and with the state that it leads to.
void for_each_normal_step(const Automaton& automaton, Automaton::State state,
                          const std::function<void(Letter, Automaton::State)>& visit) {
  checkpoint();
  for (std::size_t letter = 0; letter < automaton.letter_count(); ++letter) {
    const Automaton::State next = automaton.next(state, static_cast<Letter>(letter));
    if (!automaton.match(next)) visit(static_cast<Letter>(letter), next);
  }
}

std::vector<std::map<Multidegree, Integer>> count_by_multidegree(const Algebra& algebra, const Automaton& automaton,
                                                                 const Multigrading& degrees, Degree last) {
  using Paths = std::map<std::pair<Automaton::State, Multidegree>, Integer>;
  std::vector<std::map<Multidegree, Integer>> counts(last + 1);
  if (last < 0 || automaton.match(Automaton::start())) return counts;
  const Multidegree origin(detail::rank_of(degrees));
  std::map<Degree, Paths> waiting{{0, Paths{{{Automaton::start(), origin}, 1}}}};
  // A letter of degree 0 puts paths back into the degree at hand, but only finitely often.
  for (std::size_t entries = 0; !waiting.empty();) {
    const auto layer = waiting.extract(waiting.begin());
    entries += layer.mapped().size() * (origin.size() + 1);
    if (entries > most_counted_entries)
      throw LimitError(fmt::format("the words of degree {} have too many multidegrees to be listed", layer.key()));
    for (const auto& paths : layer.mapped()) {
      counts[layer.key()][paths.first.second] += paths.second;
      for_each_normal_step(automaton, paths.first.first, [&](Letter letter, Automaton::State next) {
        const Degree degree = layer.key() + algebra.grading()[letter];
        if (degree > last) return;
        Multidegree sum = paths.first.second;
        std::ranges::transform(sum, degrees[letter], sum.begin(), std::plus());
        waiting[degree][{next, std::move(sum)}] += paths.second;
      });
    }
  }
  // With a quiver, the empty word belongs to no element.
  if (algebra.quiver() && (counts[0][origin] -= 1).is_zero()) counts[0].erase(origin);
  return counts;
}

/// t, and then z or z1, z2, ...
std::vector<std::string> series_variables(std::size_t rank) {
  std::vector<std::string> names{"t"};
  for (std::size_t i = 1; i <= rank; ++i) names.push_back(rank == 1 ? "z" : "z" + std::to_string(i));
  return names;
}

/// Solves for the series S_v of the paths from each state v: S_v = 1 + the sum of m S_w over the steps from v to w.
class PathSeries {
 public:
  PathSeries(const Algebra& algebra, const Multigrading& degrees)
      : algebra_(algebra), variables_(series_variables(detail::rank_of(degrees))) {
    for (std::size_t letter = 0; letter < degrees.size(); ++letter) {
      Coefficient& monomial = monomials_.emplace_back(pow(parameter("t"), algebra.grading()[letter]));
      for (std::size_t i = 1; i < variables_.size(); ++i)
        monomial *= pow(parameter(variables_[i]), degrees[letter][i - 1]);
    }
  }

  /// Throws `LimitError` if that is too much work.
  MultigradedSeries solve(const Automaton& automaton) {
    if (automaton.match(Automaton::start())) return {};
    for (Automaton::State state = 0; state < automaton.state_count(); ++state) {
      Equation& equation = equations_.emplace_back();
      if (automaton.match(state)) continue;
      for_each_normal_step(automaton, state, [&](Letter letter, Automaton::State next) {
        add(equation.steps[next], monomials_[letter]);
      });
    }
    while (equations_.size() > 1) eliminate_last();
    solve_for_last();
    return factored(equations_.front().constant - (algebra_.quiver() ? 1 : 0));
  }

 private:
  struct Equation {
    Coefficient constant = 1;
    std::map<std::size_t, Coefficient> steps{};
  };

  void add(Coefficient& sum, const Coefficient& part) {
    checkpoint();
    effort_ += detail::complexity(sum += part);
    if (effort_ > multigraded_series_effort) throw LimitError("the multigraded series is too large");
  }

  void solve_for_last() {
    Equation& last = equations_.back();
    const auto loop = last.steps.extract(equations_.size() - 1);
    if (!loop) return;
    const Coefficient pivot = 1 - loop.mapped();
    pivots_.push_back(pivot.numerator());
    last.constant /= pivot;
    for (auto& step : last.steps) step.second /= pivot;
  }

  void eliminate_last() {
    solve_for_last();
    const Equation last = std::move(equations_.back());
    equations_.pop_back();
    for (Equation& other : equations_) {
      const auto step = other.steps.extract(equations_.size());
      if (!step) continue;
      add(other.constant, step.mapped() * last.constant);
      for (const auto& [next, factor] : last.steps) add(other.steps[next], step.mapped() * factor);
    }
  }

  /// A polynomial divided by its least term, which has the lowest power of t.
  Coefficient with_constant_one(const Coefficient& polynomial) const {
    return polynomial /
           detail::from_parameter_terms({detail::parameter_terms(polynomial, variables_).back()}, variables_);
  }

  SeriesTerms laurent_terms(const Coefficient& value) const {
    const detail::ParameterTerm divisor = detail::parameter_terms(value.denominator(), variables_).front();
    SeriesTerms terms;
    for (const detail::ParameterTerm& term : detail::parameter_terms(value.numerator(), variables_)) {
      std::vector<Degree> exponents(term.exponents.begin(), term.exponents.end());
      for (std::size_t i = 0; i < exponents.size(); ++i) exponents[i] -= static_cast<Degree>(divisor.exponents[i]);
      terms[exponents] = term.coefficient.rational().numerator();
    }
    return terms;
  }

  /// The denominator divides the product of the pivots, and is split as far as they show.
  MultigradedSeries factored(Coefficient value) const {
    MultigradedSeries series;
    std::vector<Coefficient> pivots = pivots_;
    std::ranges::stable_sort(pivots, {}, [](const Coefficient& pivot) { return detail::complexity(pivot); });
    for (const Coefficient& pivot : pivots) {
      const Coefficient factor = with_constant_one(detail::polynomial_gcd(value.denominator(), pivot));
      if (factor.is_one()) continue;
      value *= factor;
      series.denominator.push_back(laurent_terms(factor));
    }
    std::ranges::sort(series.denominator, [](const SeriesTerms& a, const SeriesTerms& b) {
      const std::vector<Degree>& left = a.rbegin()->first;
      const std::vector<Degree>& right = b.rbegin()->first;
      return left[0] != right[0] ? left[0] < right[0] : left > right;
    });
    series.numerator = laurent_terms(value);
    return series;
  }

  const Algebra& algebra_;
  std::vector<std::string> variables_;
  std::vector<Coefficient> monomials_;  // by letter
  std::vector<Equation> equations_;     // by state
  std::vector<Coefficient> pivots_;
  std::size_t effort_ = 0;
};

/// By ascending powers of t, and then descending powers of z1, z2, ...
Formula series_terms_formula(const SeriesTerms& terms, Style style) {
  std::vector<std::pair<std::vector<Degree>, Integer>> sorted(terms.rbegin(), terms.rend());
  std::ranges::stable_sort(sorted, {}, [](const auto& term) { return term.first.front(); });
  const std::vector<std::string> names = series_variables(terms.empty() ? 0 : terms.begin()->first.size() - 1);
  std::vector<Formula> summands;
  for (const auto& [exponents, coefficient] : sorted) {
    std::vector<Formula> factors{notation::number(coefficient.str())};
    for (std::size_t i = 0; i < exponents.size(); ++i) {
      if (exponents[i] == 0) continue;
      const Formula name = notation::name(names[i], style);
      factors.push_back(exponents[i] == 1 ? name : notation::power(name, notation::number(exponents[i]), style));
    }
    summands.push_back(notation::product(factors, style));
  }
  return notation::sum(summands);
}

}  // namespace

MultigradedGrowth multigraded_hilbert(const Algebra& algebra, Degree degree) {
  const Growth growth = hilbert(algebra, degree);
  MultigradedGrowth result{.multigrading = multigrading(algebra), .holds = growth.validity()};
  detail::AlgebraState::of(algebra).with_completion([&](const rewriting::Completion& completion) {
    const Automaton& automaton = completion.automaton();
    result.dimensions = count_by_multidegree(algebra, automaton, result.multigrading, degree);
    try {
      if (growth.series) result.series = PathSeries(algebra, result.multigrading).solve(automaton);
    } catch (const LimitError&) {
      result.series.reset();
    }
  });
  return result;
}

Formula formula(const MultigradedSeries& series, Style style) {
  std::vector<Formula> factors;
  for (auto first = series.denominator.begin(); first != series.denominator.end();) {
    const auto next = std::find_if(first, series.denominator.end(), [&](const auto& each) { return each != *first; });
    const Formula factor = series_terms_formula(*first, style);
    factors.push_back(next - first == 1 ? factor : notation::power(factor, notation::number(next - first), style));
    first = next;
  }
  const Formula top = series_terms_formula(series.numerator, style);
  return factors.empty() ? top : notation::fraction(top, notation::product(factors, style), style);
}

Report report(const MultigradedGrowth& growth) {
  std::vector<Report> records;
  Report shown = Report::record();
  for (std::size_t degree = 0; degree < growth.dimensions.size(); ++degree) {
    SeriesTerms terms;
    for (const auto& [key, dimension] : growth.dimensions[degree]) {
      records.push_back(Report::record().set("degree", degree).set("multidegree", key).set("dimension", dimension));
      std::vector<Degree> exponents{0};
      exponents.insert(exponents.end(), key.begin(), key.end());
      terms[exponents] = dimension;
    }
    if (!terms.empty()) shown.show(fmt::format("degree {}", degree), MultigradedSeries{std::move(terms)});
  }
  const bool are_bounds = growth.holds.certainty == Certainty::upper_bound;
  Report result = Report::record();
  result.set("multigraded_dimensions", are_bounds ? "by multidegree, at most" : "by multidegree",
             Report::shown_as(Report::list(std::move(records)), shown));
  return result.set("multigraded_series", growth.series);
}

}  // namespace lozenge
