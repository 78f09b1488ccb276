#include "lozenge/rewriting/automaton.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

#include "lozenge/support/error.hpp"

namespace lozenge::rewriting {

namespace {

/// The tree of all prefixes of some words. The children of a node form a linked list.
struct PrefixTree {
  struct Node {
    std::uint32_t first_child = 0;
    std::uint32_t sibling = 0;
    std::uint32_t word = ~std::uint32_t{0};
    Letter letter = 0;
  };

  explicit PrefixTree(const std::vector<WordView>& words) {
    // In sorted order, a word can share a child only with the word before it, and that child heads its list.
    std::vector<std::uint32_t> order(words.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, [&](std::uint32_t a, std::uint32_t b) { return words[a] < words[b]; });
    for (const std::uint32_t index : order) {
      std::uint32_t node = 0;
      for (const Letter letter : words[index]) {
        const std::uint32_t child = nodes[node].first_child;
        if (child == 0 || nodes[child].letter != letter) {
          nodes[node].first_child = static_cast<std::uint32_t>(nodes.size());
          nodes.push_back({.sibling = child, .letter = letter});
        }
        node = nodes[node].first_child;
      }
      nodes[node].word = std::min(nodes[node].word, index);
    }
  }

  std::vector<Node> nodes{1};
};

}  // namespace

Automaton::Automaton(std::size_t letter_count, const std::vector<WordView>& words) : letter_count_(letter_count) {
  if (letter_count > std::numeric_limits<Letter>::max()) throw LimitError("there may be at most 65535 letters");
  const std::vector<PrefixTree::Node> nodes = PrefixTree(words).nodes;
  for (const WordView word : words) lengths_.push_back(static_cast<std::uint32_t>(word.size()));
  State branching = 1;
  for (std::size_t node = 1; node < nodes.size(); ++node) {
    if (nodes[node].letter >= letter_count) throw InputError("a word has a letter outside the alphabet");
    branching += nodes[node].first_child != 0 ? 1 : 0;
  }
  if (branching * letter_count >> 32U != 0) throw LimitError("an automaton would have 2^32 transitions or more");
  table_.resize(branching * letter_count);
  rows_.resize(nodes.size());
  matches_.resize(nodes.size(), nodes.front().word);
  depths_.resize(nodes.size());
  fallbacks_.resize(nodes.size());

  // The tree is walked breadth first, so that the fallback of a state is finished before the state. The states whose
  // nodes have children are numbered first, and `queue[s]` is the node of such a state s.
  std::vector<std::uint32_t> queue{0};
  State next_leaf = branching;
  for (State state = 0; state < queue.size(); ++state) {
    State* const row = table_.data() + state * letter_count;
    if (state != start()) std::copy_n(table_.data() + rows_[fallbacks_[state]], letter_count, row);
    for (std::uint32_t node = nodes[queue[state]].first_child; node != 0; node = nodes[node].sibling) {
      const bool branches = nodes[node].first_child != 0;
      const State child = branches ? static_cast<State>(queue.size()) : next_leaf++;
      const State suffix = std::exchange(row[nodes[node].letter], child);
      if (branches) queue.push_back(node);
      rows_[child] = branches ? static_cast<std::uint32_t>(child * letter_count) : rows_[suffix];
      fallbacks_[child] = suffix;
      depths_[child] = depths_[state] + 1;
      matches_[child] = nodes[node].word != none ? nodes[node].word : matches_[suffix];
    }
  }
}

std::optional<Automaton::Occurrence> Automaton::find(WordView text) const {
  State state = start();
  for (std::size_t end = 0;; ++end) {
    if (const auto word = match(state)) return Occurrence{*word, end - lengths_[*word]};
    if (end == text.size()) return std::nullopt;
    state = next(state, text[end]);
  }
}

}  // namespace lozenge::rewriting
