#include "lozenge/algebras/hilbert.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "algebras/quotient/algebra_state.hpp"
#include "lozenge/algebras/groebner.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/rewriting/normal_words.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "support/note.hpp"

namespace lozenge {

namespace {

using rewriting::Completion;
using rewriting::NormalWords;

/// The words that no rule so far rewrites, by their degree in the grading.
NormalWords graded_words(const Algebra& algebra, const Completion& completion) {
  return {completion.automaton(), algebra.grading()};
}

/// The number of normal words that belong to no element: with a quiver, the empty word.
int idle_words(const Algebra& algebra) { return algebra.quiver() ? 1 : 0; }

std::vector<Integer> dimensions_up_to(const Algebra& algebra, const NormalWords& words, Degree degree) {
  std::vector<Integer> counts = words.counts(degree);
  if (!counts.empty()) counts.front() -= idle_words(algebra);
  return counts;
}

std::optional<Integer> total_dimension(const Algebra& algebra, const NormalWords& words) {
  std::optional<Integer> total = words.total();
  if (total) *total -= idle_words(algebra);
  return total;
}

HilbertSeries series_of(const Algebra& algebra, const NormalWords& words) {
  constexpr std::uint64_t series_effort = 400'000'000;  // about a second
  auto [numerator, denominator] = words.series(series_effort);
  if (algebra.quiver()) {
    numerator.resize(std::max(numerator.size(), denominator.size()));
    for (std::size_t k = 0; k < denominator.size(); ++k) numerator[k] -= denominator[k];
    while (!numerator.empty() && numerator.back().is_zero()) numerator.pop_back();
  }
  return {std::move(numerator), std::move(denominator)};
}

/// Whether some loop x has no power in any relation, not even the 0th, so that the algebra maps onto k[x]. With no
/// quiver, every generator is a loop.
bool maps_onto_polynomials(const Algebra& algebra) {
  const detail::PathEnds& ends = detail::AlgebraState::of(algebra).ends();
  std::vector<bool> has_vertex_term(ends.vertex_count());
  std::vector<bool> has_power(algebra.alphabet().size());
  for (const Polynomial& relation : detail::AlgebraState::of(algebra).relations()) {
    for (const auto& term : relation.terms()) {
      if (ends.is_trivial(term.word)) {
        has_vertex_term[ends.source(term.word)] = true;
      } else if (term.word.find_first_not_of(term.word.front()) == Word::npos) {
        has_power[term.word.front()] = true;
      }
    }
  }
  for (Word x(1, 0); x[0] < has_power.size(); ++x[0]) {
    const bool is_loop = !ends.is_trivial(x) && ends.source(x) == ends.target(x);
    if (is_loop && !has_power[x[0]] && !has_vertex_term[ends.source(x)]) return true;
  }
  return false;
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
  words.for_each(lowest, highest, [&](WordView word) {
    if (!word.empty() || !algebra.quiver()) listed.emplace_back(algebra.alphabet(), Word(word));
  });
  const WordOrder& order = algebra.alphabet().order();
  std::ranges::stable_sort(listed,
                           [&](const Monomial& a, const Monomial& b) { return order.less(a.word(), b.word()); });
  return listed;
}

}  // namespace

Validity Growth::validity() const {
  Validity holds{.nonzero = nonzero};
  if (!proved) holds.assume("overlaps of higher degree bring no relations of lower degree", Certainty::upper_bound);
  if (beyond) holds.assume(beyond->assumption());
  return holds;
}

Growth known_growth(const Algebra& algebra, Degree degree) {
  Growth growth;
  detail::AlgebraState::of(algebra).with_completion([&](const Completion& completion) {
    const BasisSummary summary = known_summary(algebra, degree);
    const Degree reached = completion.is_complete() ? degree : summary.degree.value_or(-1);
    growth = {.dimensions = dimensions_up_to(algebra, graded_words(algebra, completion), reached),
              .proved = summary.proved,
              .nonzero = summary.nonzero};
  });
  const std::optional<KnownRange>& known = algebra.presentation().known;
  if (known && (known->weight || degree > known->degree)) growth.beyond = known;
  return growth;
}

Growth hilbert(const Algebra& algebra, Degree degree) {
  complete_up_to(algebra, degree);
  Growth growth{.beyond = algebra.presentation().known};
  detail::AlgebraState::of(algebra).with_completion([&](Completion& completion) {
    // The series needs the whole basis, so it is worth looking further for the end.
    completion.look_for_end(20 * Completion::slight_effort);
    const NormalWords words = graded_words(algebra, completion);
    growth.dimensions = dimensions_up_to(algebra, words, degree);
    growth.proved = completion.is_complete() || algebra.is_graded();
    growth.nonzero = completion.nonzero();
    if (!completion.is_complete()) {
      if (maps_onto_polynomials(algebra)) growth.dimension.finite = Truth::no;
      return;
    }
    growth.dimension = dimension_from(total_dimension(algebra, words));
    if (!completion.order().levels().empty() && !algebra.is_graded()) {
      detail::note("these count normal words, which with 'levels:' need not be the shortest words for their elements");
    }
    // In an elimination order, rewriting may lengthen words without bound, and normal words then grow too slowly.
    if (completion.order().eliminated() == 0 || algebra.is_graded() || words.growth().value_or(0) == 0) {
      growth.gk_dimension = dimension_from(words.growth());
    }
    try {
      growth.series = series_of(algebra, words);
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
    listed = list_words(algebra, words, dimensions_up_to(algebra, words, degree).back(), degree, degree);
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
    const std::optional<Integer> total = total_dimension(algebra, words);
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
