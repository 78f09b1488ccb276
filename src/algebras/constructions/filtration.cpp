#include <algorithm>
#include <utility>

#include "algebras/constructions/building.hpp"
#include "algebras/quotient/algebra_state.hpp"
#include "algebras/quotient/finishing.hpp"
#include "lozenge/algebras/constructions.hpp"
#include "lozenge/algebras/groebner.hpp"
#include "lozenge/algebras/inverses.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/support/error.hpp"

// If no word of a Gröbner basis has a higher degree than its leading word, then no reduction raises a degree. So the
// normal words of degree at most d are a basis of F_d, and the top parts of the basis are one of the associated graded
// algebra. The top parts of other relations may fail to generate its ideal.
namespace lozenge {
namespace {

/// For an algebra whose Gröbner basis is finished.
bool has_leads_on_top(const Algebra& algebra) {
  bool leads_are_on_top = true;
  for_each_known_rule(algebra, std::nullopt, [&](const Polynomial& rule) {
    leads_are_on_top = leads_are_on_top && algebra.degree(rule.terms().front().word) == algebra.degree(rule);
  });
  return leads_are_on_top;
}

/// The weights of the arrows, plus `scale` times their degrees.
std::vector<Degree> weights_plus_degrees(const Presentation& presentation, Degree scale) {
  std::vector<Degree> weights = detail::arrow_weights(presentation);
  const std::vector<Degree> degrees = detail::arrow_degrees(presentation);
  for (std::size_t i = 0; i < weights.size(); ++i) weights[i] += scale * degrees[i];
  return weights;
}

/// Weights to try: the degrees, and then some that compare short words by degree first and by the old weights next.
std::vector<std::vector<Degree>> weights_led_by_degree(const Presentation& presentation) {
  const std::vector<Degree> degrees = detail::arrow_degrees(presentation);
  const std::vector<Degree> weights = detail::arrow_weights(presentation);
  if (degrees == weights && presentation.generators.order().eliminated() == 0) return {};
  std::vector<std::vector<Degree>> trials;
  if (std::ranges::count(degrees, 0) == 0) trials.push_back(degrees);
  if (degrees == weights) return trials;
  for (const Degree length : {4, 64})
    trials.push_back(weights_plus_degrees(presentation, length * std::ranges::max(weights)));
  return trials;
}

/// The presentation without its relations, and with a plain name for each K^-1 such that K*K^-1 has positive degree.
Presentation generators_of_graded(const Algebra& algebra) {
  Presentation graded = algebra.presentation();
  const Alphabet& alphabet = algebra.alphabet();
  std::vector<std::string> names = plain_alphabet(graded).names();
  for (std::size_t i = 0; i < names.size(); ++i) {
    const auto letter = static_cast<Letter>(i);
    if (algebra.degree(Word{letter, alphabet.inverse(letter).value_or(letter)}) == 0) names[i] = alphabet.name(letter);
  }
  graded.generators = Alphabet(std::move(names), alphabet.order());
  for (auto& definition : graded.definitions)
    definition.second = Polynomial(graded.generators, definition.second.terms());
  graded.relations.clear();
  return graded;
}

/// The element in `letters`, with a power of t before each word that is below its degree.
Polynomial homogenized(const Algebra& algebra, const Polynomial& element, const Alphabet& letters,
                       const std::vector<Monomial>& t) {
  const detail::PathEnds& ends = detail::AlgebraState::of(algebra).ends();
  const Degree top = algebra.degree(element);
  std::vector<Polynomial> terms;
  for (const auto& [word, coefficient] : element.terms()) {
    const Degree lacking = top - algebra.degree(word);
    const Monomial rest(letters, lacking > 0 && ends.is_trivial(word) ? Word() : word, coefficient);
    terms.emplace_back(pow(t[ends.source(word)], lacking) * rest);
  }
  return sum(terms);
}

}  // namespace

Algebra with_filtered_basis(const Algebra& algebra) {
  constexpr std::uint64_t effort = rewriting::Completion::serious_effort;
  if (detail::finishes_within(algebra, effort) && has_leads_on_top(algebra)) return algebra;
  // Levels are chosen where an order by degree has no finite basis in sight, so such an order gets only a short look.
  const std::uint64_t trial_effort = algebra.alphabet().order().levels().empty() ? effort : effort / 25;
  for (const std::vector<Degree>& weights : weights_led_by_degree(algebra.presentation())) {
    Presentation presentation = algebra.presentation();
    presentation.generators = Alphabet(algebra.alphabet().names());
    detail::set_arrow_weights(presentation, weights);
    Algebra reordered(std::move(presentation));
    if (detail::finishes_within(reordered, trial_effort) && has_leads_on_top(reordered)) return reordered;
  }
  throw Undecided(
      "the filtration is not known: no finite Gröbner basis was found in an order that compares degrees first. Another "
      "order of the generators may have one, and so may other degrees for them");
}

Algebra associated_graded(const Algebra& algebra) {
  if (algebra.is_graded()) return algebra;
  const Algebra filtered = with_filtered_basis(algebra);
  Presentation graded = generators_of_graded(filtered);
  for_each_known_rule(filtered, std::nullopt, [&](const Polynomial& rule) {
    Polynomial::Terms top = rule.terms();
    const Degree degree = filtered.degree(rule);
    std::erase_if(top, [&](const auto& term) { return filtered.degree(term.word) < degree; });
    graded.relations.push_back(detail::solved_for_lead({graded.generators, std::move(top)}));
  });
  return detail::constructed(std::move(graded), "-graded");
}

// t is the smallest letter and stands on the left. Adding the degrees to the weights adds the same to every word of a
// homogeneous element, so each keeps its leading word, and the Gröbner basis gains only the rules x*t -> t*x.
Algebra homogenization(const Algebra& algebra, const std::string& name) {
  const Algebra filtered = algebra.is_graded() ? algebra : with_filtered_basis(algebra);
  Presentation rees = generators_of_graded(filtered);
  const Alphabet letters = rees.generators;
  if (!algebra.is_graded() && detail::arrow_weights(rees) != detail::arrow_degrees(rees))
    detail::set_arrow_weights(rees, weights_plus_degrees(rees, 1));
  const std::vector<Monomial> t = detail::adjoin(rees, {.name = name, .is_smallest = true});

  const detail::AlgebraState& state = detail::AlgebraState::of(filtered);
  for (const Polynomial& each : algebra.is_graded() ? state.relations() : known_basis(filtered).elements) {
    if (each.is_zero()) continue;
    rees.relations.push_back(detail::solved_for_lead(homogenized(filtered, each, letters, t).in(rees.generators)));
  }
  for (const Monomial& x : generators(letters)) {
    if (state.ends().is_trivial(x.word())) continue;
    rees.relations.push_back(equation(x * t[state.ends().target(x.word())], t[state.ends().source(x.word())] * x));
  }
  return detail::constructed(std::move(rees), "-homogenized");
}

}  // namespace lozenge
