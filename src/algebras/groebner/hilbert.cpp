#include "lozenge/algebras/hilbert.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "algebras/quotient/algebra_state.hpp"
#include "lozenge/algebras/groebner.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/rewriting/normal_words.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"

namespace lozenge {

namespace {

using rewriting::Completion;
using rewriting::NormalWords;

/// The words that no rule so far rewrites, by their degree in the grading.
NormalWords graded_words(const Algebra& algebra, const Completion& completion) {
  return {completion.automaton(), algebra.grading()};
}

/// Whether some generator x has no power in any relation, so that the algebra maps onto k[x].
bool maps_onto_polynomials(const Algebra& algebra) {
  std::vector<bool> has_power(algebra.alphabet().size());
  for (const Polynomial& relation : detail::AlgebraState::of(algebra).relations()) {
    for (const auto& term : relation.terms()) {
      if (term.word.empty()) return false;
      if (term.word.find_first_not_of(term.word.front()) == Word::npos) has_power[term.word.front()] = true;
    }
  }
  return std::find(has_power.begin(), has_power.end(), false) != has_power.end();
}

Dimension dimension_from(std::optional<Integer> value) { return {truth(value.has_value()), std::move(value)}; }

std::vector<Monomial> list_words(const Algebra& algebra, const NormalWords& words, const Integer& count, Degree lowest,
                                 Degree highest) {
  if (count > limits::listed_words) {
    throw LimitError(
        fmt::format("there are {} normal words; at most {} can be listed", count.str(), limits::listed_words));
  }
  std::vector<Monomial> listed;
  if (count.is_zero()) return listed;
  words.for_each(lowest, highest, [&](WordView word) { listed.emplace_back(algebra.alphabet(), Word(word)); });
  const WordOrder& order = algebra.alphabet().order();
  std::ranges::stable_sort(listed,
                           [&](const Monomial& a, const Monomial& b) { return order.less(a.word(), b.word()); });
  return listed;
}

}  // namespace

Validity Growth::validity() const {
  Validity holds{.nonzero = nonzero};
  if (!proved) holds.assume("overlaps of higher degree bring no relations of lower degree", Certainty::upper_bound);
  return holds;
}

Growth known_growth(const Algebra& algebra, Degree degree) {
  Growth growth;
  detail::AlgebraState::of(algebra).with_completion([&](const Completion& completion) {
    const BasisSummary summary = known_summary(algebra, degree);
    const Degree reached = completion.is_complete() ? degree : summary.degree.value_or(-1);
    growth = {.dimensions = graded_words(algebra, completion).counts(reached),
              .proved = summary.proved,
              .nonzero = summary.nonzero};
  });
  return growth;
}

Growth hilbert(const Algebra& algebra, Degree degree) {
  complete_up_to(algebra, degree);
  Growth growth;
  detail::AlgebraState::of(algebra).with_completion([&](Completion& completion) {
    // The series needs the whole basis, so it is worth looking further for the end.
    completion.look_for_end(20 * Completion::slight_effort);
    const NormalWords words = graded_words(algebra, completion);
    growth.dimensions = words.counts(degree);
    growth.proved = completion.is_complete() || algebra.is_graded();
    growth.nonzero = completion.nonzero();
    if (!completion.is_complete()) {
      if (maps_onto_polynomials(algebra)) growth.dimension.finite = Truth::no;
      return;
    }
    growth.dimension = dimension_from(words.total());
    // In an elimination order, rewriting may lengthen words without bound, and normal words then grow too slowly.
    if (completion.order().eliminated() == 0 || algebra.is_graded() || words.growth().value_or(0) == 0) {
      growth.gk_dimension = dimension_from(words.growth());
    }
    try {
      constexpr std::uint64_t series_effort = 400'000'000;  // about a second
      rewriting::RationalSeries series = words.series(series_effort);
      growth.series = {std::move(series.numerator), std::move(series.denominator)};
    } catch (const LimitError&) {
      growth.series.reset();
    }
  });
  return growth;
}

std::vector<Monomial> normal_words(const Algebra& algebra, Degree degree) {
  complete_up_to(algebra, degree);
  std::vector<Monomial> listed;
  detail::AlgebraState::of(algebra).with_completion([&](const Completion& completion) {
    if (!completion.is_complete() && !algebra.is_graded()) {
      throw Undecided("the normal words are not known: the relations are not homogeneous, and could not be completed");
    }
    const NormalWords words = graded_words(algebra, completion);
    listed = list_words(algebra, words, words.counts(degree).back(), degree, degree);
  });
  return listed;
}

std::vector<Monomial> normal_words(const Algebra& algebra) {
  std::vector<Monomial> listed;
  detail::AlgebraState::of(algebra).with_completion([&](Completion& completion) {
    if (maps_onto_polynomials(algebra)) throw DomainError("the algebra has infinite dimension");
    if (!completion.try_to_finish(Completion::serious_effort)) {
      throw Undecided("the relations could not be completed, so the algebra is not known to have finite dimension");
    }
    const NormalWords words(completion.automaton(), completion.order());
    const std::optional<Integer> total = words.total();
    if (!total) throw DomainError("the algebra has infinite dimension");
    listed = list_words(algebra, words, *total, 0, std::numeric_limits<Degree>::max());
  });
  return listed;
}

Report report(const Dimension& dimension) {
  return dimension.finite == Truth::no ? Report("infinite") : Report(dimension.value);
}

Report report(const Growth& growth) {
  Report result = Report::record();
  result.set("dimensions", growth.proved ? "dimensions" : "dimensions, at most", growth.dimensions)
      .set("dimension", growth.dimension)
      .set("gk_dimension", "GK dimension", growth.gk_dimension)
      .set("series", growth.series);
  return result.merge(report(growth.validity()));
}

}  // namespace lozenge
