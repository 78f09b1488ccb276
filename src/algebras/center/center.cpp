#include "lozenge/algebras/center.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "algebras/center/blocks.hpp"
#include "algebras/linear/rows.hpp"
#include "algebras/linear/truncation.hpp"
#include "algebras/quotient/algebra_state.hpp"
#include "lozenge/algebras/groebner.hpp"
#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {
namespace {

/// A degree that is reached in a few seconds at most.
Degree default_center_degree(const Algebra& algebra) {
  constexpr Degree usual_length = 6;
  constexpr Degree length_with_endless_parametric_basis = 3;
  constexpr Degree least_degree = 2;
  const int most_words = algebra.parameters().empty() ? 5000 : 500;
  const Growth growth = hilbert(algebra, 0);
  const std::optional<Degree> top = detail::known_top_degree(algebra);
  if (top && growth.dimension.value <= Integer(most_words)) return *top;
  const bool is_slow = !algebra.parameters().empty() && !known_summary(algebra).complete;
  const Degree wanted =
      (is_slow ? length_with_endless_parametric_basis : usual_length) * std::ranges::max(algebra.grading());
  Integer words = 0;
  for (Degree degree = 0; degree <= wanted; ++degree) {
    complete_up_to(algebra, degree);
    words += known_growth(algebra, degree).dimensions.back();
    if (words > most_words && degree > least_degree) return degree - 1;
  }
  return wanted;
}

/// Whether the element only scales each generator y, as h does by [h, y] = cy, or K by Ky = cyK. Its commutator with a
/// word is then cheap, and seldom zero.
bool acts_diagonally(const Algebra& algebra, const Polynomial& element) {
  return element.size() == 1 && std::ranges::all_of(algebra.generators(), [&](const Monomial& y) {
           const Polynomial bracket = detail::commutator_in(algebra, element, y);
           if (bracket.size() != 1) return bracket.is_zero();
           const Word& word = bracket.terms().front().word;
           return word == y.word() || std::ranges::is_permutation(word, element.terms().front().word + y.word());
         });
}

/// The elements in the groups whose commutators are imposed at once: each diagonal one alone, and then the others.
std::vector<std::vector<Polynomial>> commutation_stages(const Algebra& algebra,
                                                        const std::vector<Polynomial>& elements) {
  std::vector<std::vector<Polynomial>> stages;
  std::vector<Polynomial> others;
  for (const Polynomial& element : elements) {
    checkpoint();
    (acts_diagonally(algebra, element) ? stages.emplace_back() : others).push_back(element);
  }
  stages.push_back(std::move(others));
  return stages;
}

/// The combinations of `words`, which end at `degree`, that commute with the elements.
Truncation commuting_part(const Algebra& algebra, std::vector<Polynomial> words, Degree degree,
                          const std::vector<Polynomial>& elements) {
  const std::vector<std::vector<Polynomial>> stages = commutation_stages(algebra, elements);
  detail::NonzeroConditions nonzero;
  std::vector<Polynomial> found;
  for (std::vector<Polynomial>& block : detail::homogeneous_blocks(algebra, std::move(words), elements)) {
    for (const std::vector<Polynomial>& stage : stages) {
      const auto commutators = [&](std::size_t i) {
        std::vector<Polynomial> values;
        values.reserve(stage.size());
        for (const Polynomial& element : stage) values.push_back(detail::commutator_in(algebra, element, block[i]));
        return values;
      };
      block = detail::kernel_on(algebra.field(), block, commutators, nonzero);
    }
    std::ranges::move(block, std::back_inserter(found));
  }
  for (const Polynomial& element : elements) {
    for (const auto& term : element.terms()) nonzero.add_denominator(term.coefficient);
  }
  Truncation result = detail::truncation_of({algebra, found}, degree, detail::GeneratedAs::subalgebra, nonzero);
  result.assumption = detail::filtration_assumption(algebra);
  return result;
}

Truncation written_in(const Alphabet& alphabet, Truncation found) {
  for (Polynomial& element : found.basis) element = element.in(alphabet);
  for (Polynomial& element : found.generators) element = element.in(alphabet);
  return found;
}

}  // namespace

// What commutes with a letter commutes with its inverse, and the idempotents commute just with the cycles.
Truncation center(const Algebra& algebra, std::optional<Degree> degree) {
  const Algebra ordered = detail::ordered_by_degree(algebra);
  const detail::PathEnds& ends = detail::AlgebraState::of(ordered).ends();
  std::vector<Polynomial> letters;
  for (const Monomial& generator : ordered.generators()) {
    const Letter letter = generator.word().front();
    if (!ends.is_idempotent(letter) && !ordered.alphabet().is_inverse(letter)) letters.emplace_back(generator);
  }
  if (!degree) degree = default_center_degree(ordered);
  std::vector<Polynomial> cycles = detail::words_up_to(ordered, *degree);
  std::erase_if(cycles, [&](const Polynomial& path) {
    return ends.source(path.terms().front().word) != ends.target(path.terms().front().word);
  });
  return written_in(algebra.alphabet(), commuting_part(ordered, std::move(cycles), *degree, letters));
}

Truncation centralizer(const Algebra& algebra, const std::vector<Polynomial>& elements, std::optional<Degree> degree) {
  const Algebra ordered = detail::ordered_by_degree(algebra);
  std::vector<Polynomial> reduced;
  reduced.reserve(elements.size());
  for (const Polynomial& element : elements) reduced.push_back(ordered.reduce(element));
  if (!degree) degree = default_center_degree(ordered);
  return written_in(algebra.alphabet(),
                    commuting_part(ordered, detail::words_up_to(ordered, *degree), *degree, reduced));
}

bool is_central(const Algebra& algebra, const Polynomial& element) {
  return std::ranges::all_of(algebra.generators(), [&](const Monomial& generator) {
    return algebra.reduce(commutator(element, generator)).is_zero();
  });
}

}  // namespace lozenge
