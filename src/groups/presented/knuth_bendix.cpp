#include "groups/presented/knuth_bendix.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>

#include "lozenge/rewriting/normal_words.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::groups {
namespace {

using rewriting::Automaton;

// Differences of words stay differences of words over any field, so the completion runs over the cheapest, GF(2).
rewriting::Completion start_completion(const RelatorTable& relators) {
  const rewriting::WordOrder order(relators.columns());
  std::vector<rewriting::Combination<Coefficient>> binomials;
  for (const auto& [left, right] : relators.monoid_relations()) {
    binomials.push_back(rewriting::collect({{as_word(left), 1}, {as_word(right), -1}}, order));
  }
  return {order, std::move(binomials), 2};
}

}  // namespace

KnuthBendix::KnuthBendix(std::shared_ptr<const RelatorTable> relators)
    : relators_(std::move(relators)), completion_(start_completion(*relators_)) {}

bool KnuthBendix::try_to_finish(std::uint64_t effort) {
  rules_.clear();
  return completion_.try_to_finish(effort);
}

const std::pair<KnuthBendix::Word, KnuthBendix::Word>& KnuthBendix::rule(std::size_t index) const {
  const auto found = rules_.find(index);
  if (found != rules_.end()) return found->second;
  const rewriting::Combination<Coefficient> binomial = completion_.rule(index);
  return rules_[index] = {binomial.front().word, binomial.back().word};
}

std::vector<std::pair<SyllableWord, SyllableWord>> KnuthBendix::rules() const {
  std::vector<std::pair<SyllableWord, SyllableWord>> all;
  for (std::size_t i = 0; i < completion_.size(); ++i) {
    const auto& [left, right] = rule(i);
    // A letter times its inverse cancels in the free group already.
    if (!to_syllables(left).is_identity()) all.emplace_back(to_syllables(left), to_syllables(right));
  }
  return all;
}

KnuthBendix::Word KnuthBendix::to_word(const SyllableWord& word) const { return as_word(relators_->columns_of(word)); }

// The reduced part keeps the automaton's state at each letter, so that nothing is scanned again after a replacement.
KnuthBendix::Word KnuthBendix::reduce(Word word) const {
  const Automaton& matcher = automaton();
  Word reduced;
  std::vector<Automaton::State> states{Automaton::start()};
  std::reverse(word.begin(), word.end());
  while (!word.empty()) {
    states.push_back(matcher.next(states.back(), word.back()));
    reduced.push_back(word.back());
    word.pop_back();
    if (const std::optional<std::size_t> match = matcher.match(states.back())) {
      checkpoint();
      const auto& [left, right] = rule(*match);
      reduced.resize(reduced.size() - left.size());
      states.resize(reduced.size() + 1);
      word.append(right.rbegin(), right.rend());
    }
  }
  return reduced;
}

GroupOrder KnuthBendix::order() const {
  const std::optional<Integer> count = rewriting::NormalWords(automaton(), completion_.order()).total();
  return {count, fmt::format("a complete rewriting system of {} rules has {} many normal words", completion_.size(),
                             count ? "that" : "infinitely")};
}

std::vector<Permutation> KnuthBendix::regular_action() const {
  std::vector<Word> elements{Word()};
  std::unordered_map<Word, Point> points{{Word(), 0}};
  std::vector<std::vector<Point>> images(relators_->rank());
  for (std::size_t i = 0; i < elements.size(); ++i) {
    checkpoint();
    for (std::size_t g = 0; g < images.size(); ++g) {
      const Word product = reduce(elements[i] + static_cast<rewriting::Letter>(relators_->column_of(g)));
      const auto [entry, is_new] = points.try_emplace(product, static_cast<Point>(elements.size()));
      if (is_new) elements.push_back(product);
      images[g].push_back(entry->second);
    }
  }
  std::vector<Permutation> action;
  action.reserve(images.size());
  for (std::vector<Point>& list : images) action.emplace_back(std::move(list));
  return action;
}

bool KnuthBendix::has_irreducible_powers(const Word& word) const {
  // Each rotation costs a reduction. Trying too few only leaves the order to other methods.
  constexpr std::size_t rotations_tried = 100;
  Word conjugate = word;
  for (std::size_t rotation = 0; rotation < rotations_tried && !conjugate.empty(); ++rotation) {
    // Once the state after a whole copy repeats, it goes on repeating.
    for (Automaton::State state = Automaton::start(), before = 1; !automaton().match(state);) {
      checkpoint();
      if (state == before) return true;
      before = state;
      for (std::size_t i = 0; i < conjugate.size() && !automaton().match(state); ++i) {
        state = automaton().next(state, conjugate[i]);
      }
    }
    conjugate = reduce(conjugate.substr(1) + conjugate.front());
  }
  return false;
}

}  // namespace lozenge::groups
