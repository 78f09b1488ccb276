#include "homology/complexes/piece_bounds.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <set>
#include <utility>

#include "algebras/quotient/termination.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::homology {
namespace {

using rewriting::Automaton;
using LetterSet = std::uint32_t;
using LetterCounts = std::vector<Degree>;

// The bounds only prove what a search has found, so they are not sought where that would take long.
constexpr std::size_t most_bounded_letters = 24;
constexpr std::size_t most_bounded_states = 500;
constexpr std::size_t most_letter_sets = 256;

/// Calls `visit(letter, next)` for each letter that keeps a word normal.
template <class Visit>
void for_each_step(const Automaton& automaton, Automaton::State state, const Visit& visit) {
  for (std::size_t letter = 0; letter < automaton.letter_count(); ++letter) {
    const Automaton::State next = automaton.next(state, static_cast<Letter>(letter));
    if (!automaton.match(next)) visit(letter, next);
  }
}

/// For each state, the letters on the closed paths through it.
std::vector<LetterSet> recurring_letters(const Automaton& automaton) {
  const std::size_t count = automaton.state_count();
  std::vector<std::vector<bool>> reaches(count, std::vector<bool>(count));
  for (Automaton::State from = 0; from < count; ++from) {
    for (std::vector<Automaton::State> pending{from}; !pending.empty();) {
      const Automaton::State state = pending.back();
      pending.pop_back();
      if (reaches[from][state]) continue;
      reaches[from][state] = true;
      for_each_step(automaton, state, [&](std::size_t /*letter*/, Automaton::State next) { pending.push_back(next); });
    }
  }
  std::vector<LetterSet> letters(count);
  for (Automaton::State from = 0; from < count; ++from) {
    for (Automaton::State state = 0; state < count; ++state) {
      if (!reaches[from][state]) continue;
      for_each_step(automaton, state, [&](std::size_t letter, Automaton::State next) {
        if (reaches[next][from]) letters[from] |= LetterSet{1} << letter;
      });
    }
  }
  return letters;
}

/// The largest unions of the recurring letters along one path. There are none if they are too many.
std::vector<LetterSet> letter_sets(const Automaton& automaton, const std::vector<LetterSet>& recurring) {
  std::set<std::pair<Automaton::State, LetterSet>> seen;
  std::set<LetterSet, std::greater<>> unions;
  for (std::vector pending{std::pair(Automaton::start(), recurring[Automaton::start()])}; !pending.empty();) {
    const auto [state, letters] = pending.back();
    pending.pop_back();
    if (!seen.emplace(state, letters).second) continue;
    unions.insert(letters);
    if (unions.size() > most_letter_sets) return {};
    for_each_step(automaton, state, [&, met = letters](std::size_t /*letter*/, Automaton::State next) {
      pending.emplace_back(next, met | recurring[next]);
    });
  }
  std::vector<LetterSet> largest;
  for (const LetterSet letters : unions) {
    if (std::ranges::none_of(largest, [&](LetterSet other) { return (letters & ~other) == 0; })) {
      largest.push_back(letters);
    }
  }
  return largest;
}

/// Inequalities on u and v which say that u - v gives the words of each relation, and a letter and its image, one
/// value.
std::set<LetterCounts> homogeneity(const Quotient& quotient, const std::vector<Polynomial>& twist) {
  const std::size_t count = quotient.algebra().alphabet().size();
  std::set<LetterCounts> inequalities;
  const auto at_least = [&](WordView larger, WordView smaller) {
    LetterCounts row(2 * count);
    for (const Letter letter : larger) ++row[letter];
    for (const Letter letter : smaller) --row[letter];
    for (std::size_t i = 0; i < count; ++i) row[count + i] = -row[i];
    inequalities.insert(std::move(row));
  };
  const auto equate = [&](WordView word, const Polynomial& sum) {
    for (const auto& term : sum.terms()) {
      at_least(word, term.word);
      at_least(term.word, word);
    }
  };
  for (const Polynomial& relation : quotient.relations()) {
    if (!relation.is_zero()) equate(relation.terms().front().word, relation);
  }
  for (std::size_t i = 0; i < twist.size(); ++i) equate(Word(1, static_cast<Letter>(i)), twist[i]);
  for (Vertex vertex = 0; vertex < quotient.ends().vertex_count(); ++vertex) {
    equate({}, quotient.polynomial({{quotient.ends().trivial_path(vertex), 1}}));
  }
  return inequalities;
}

/// The values on all letters of a linear function of the multidegree that is at least the degree on these.
std::optional<std::vector<Rational>> slopes_for(LetterSet letters, const std::vector<Degree>& degrees,
                                                const std::set<LetterCounts>& homogeneous) {
  const std::size_t count = degrees.size();
  std::vector<LetterCounts> inequalities(homogeneous.begin(), homogeneous.end());
  for (std::size_t i = 0; i < count; ++i) {
    if ((letters >> i & 1U) == 0) continue;
    LetterCounts& row = inequalities.emplace_back(2 * count);
    row[i] = 1;
    row[count + i] = -1;
  }
  std::vector<Rational> slopes = detail::interior_weights(inequalities, 2 * count);
  Rational scale;
  for (std::size_t i = 0; i < count; ++i) {
    slopes[i] -= slopes[count + i];
    if ((letters >> i & 1U) == 0 || degrees[i] == 0) continue;
    if (slopes[i].is_zero()) return std::nullopt;
    scale = std::max(scale, Rational(degrees[i]) / slopes[i]);
  }
  slopes.resize(count);
  for (Rational& slope : slopes) slope *= scale;
  return slopes;
}

/// The largest sum of `gains` along a path that keeps to the states that `may_enter`. No cycle there may gain.
template <class Allowed>
Rational longest_path(const Automaton& automaton, const std::vector<Rational>& gains, const Allowed& may_enter) {
  std::map<Automaton::State, Rational> best{{Automaton::start(), 0}};
  Rational most;
  for (std::set<Automaton::State> changed{Automaton::start()}; !changed.empty();) {
    checkpoint();
    const Automaton::State state = changed.extract(changed.begin()).value();
    most = std::max(most, best[state]);
    for_each_step(automaton, state, [&](std::size_t letter, Automaton::State next) {
      Rational sum = best[state] + gains[letter];
      if (!may_enter(next) || (best.contains(next) && best[next] >= sum)) return;
      best[next] = std::move(sum);
      changed.insert(next);
    });
  }
  return most;
}

}  // namespace

PieceBounds::PieceBounds(Quotient& quotient, const std::vector<Polynomial>& twist) {
  const std::vector<Degree>& degrees = quotient.algebra().grading();
  if (quotient.is_finite_dimensional()) {
    Degree top = 0;
    quotient.for_each_word(std::nullopt, [&](WordView /*word*/, Degree degree) { top = std::max(top, degree); });
    bounds_.push_back({std::vector<Rational>(degrees.size()), top});
    return;
  }
  const Automaton automaton(degrees.size(), quotient.obstructions(std::nullopt));
  if (degrees.size() > most_bounded_letters || automaton.state_count() > most_bounded_states) return;
  const std::vector<LetterSet> recurring = recurring_letters(automaton);
  const std::set<LetterCounts> homogeneous = homogeneity(quotient, twist);
  for (const LetterSet letters : letter_sets(automaton, recurring)) {
    std::optional<std::vector<Rational>> slopes = slopes_for(letters, degrees, homogeneous);
    if (!slopes) {
      bounds_.clear();
      return;
    }
    std::vector<Rational> gains(degrees.begin(), degrees.end());
    for (std::size_t i = 0; i < gains.size(); ++i) gains[i] -= (*slopes)[i];
    const auto may_enter = [&](Automaton::State state) { return (recurring[state] & ~letters) == 0; };
    bounds_.push_back({std::move(*slopes), longest_path(automaton, gains, may_enter)});
  }
}

// A multidegree is a list of the counts of the letters in some word that has it, and some of those may be negative.
std::optional<Degree> PieceBounds::top_degree(const Multidegree& multidegree) const {
  if (bounds_.empty()) return std::nullopt;
  Rational most = -1;
  for (const Bound& bound : bounds_) {
    Rational value = bound.constant;
    for (std::size_t i = 0; i < multidegree.size(); ++i) value.add_product(bound.slopes[i], multidegree[i]);
    most = std::max(most, value);
  }
  return most.floor().to_int64();
}

}  // namespace lozenge::homology
