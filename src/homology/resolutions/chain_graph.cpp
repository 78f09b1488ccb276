#include "homology/resolutions/chain_graph.hpp"

#include <algorithm>
#include <utility>

#include "lozenge/support/run.hpp"

namespace lozenge::homology {

ChainGraph::ChainGraph(Algebra algebra, const std::vector<Word>& obstructions)
    : algebra_(std::move(algebra)),
      ends_(algebra_.presentation()),
      by_last_letter_(algebra_.alphabet().size()),
      automaton_(algebra_.alphabet().size(), obstructions) {
  for (const Word& word : obstructions) {
    if (!ends_.is_trivial(word) && !ends_.is_structural(word)) by_last_letter_[word.back()].push_back(word);
  }
}

const std::vector<Word>& ChainGraph::extensions(const Word& head) {
  if (const auto found = extensions_.find(head); found != extensions_.end()) return found->second;
  std::vector<Word> words;
  for (std::size_t overlap = 1; overlap <= head.size(); ++overlap) {
    const WordView shared = WordView(head).substr(0, overlap);
    for (const Word& obstruction : by_last_letter_[shared.back()]) {
      checkpoint();
      if (obstruction.size() <= overlap || !obstruction.ends_with(shared)) continue;
      Word extension = obstruction.substr(0, obstruction.size() - overlap);
      if (!automaton_.find(extension.substr(1) + head)) words.push_back(std::move(extension));
    }
  }
  return extensions_[head] = std::move(words);
}

ChainGraph::Heads ChainGraph::letters() const {
  Heads heads;
  for (std::size_t i = 0; i < by_last_letter_.size(); ++i) {
    const Word letter(1, static_cast<Letter>(i));
    if (!ends_.is_trivial(letter) && !automaton_.find(letter)) heads[letter] = algebra_.degree(letter);
  }
  return heads;
}

ChainGraph::Heads ChainGraph::extend(const Heads& heads) {
  Heads next;
  for (const auto& [head, degree] : heads) {
    checkpoint();
    for (const Word& word : extensions(head)) {
      Degree& top = next[word];
      top = std::max(top, degree + algebra_.degree(word));
    }
  }
  return next;
}

Degree ChainGraph::top_degree(std::size_t n) {
  Degree top = 0;
  Heads heads = letters();
  for (std::size_t level = 1; level <= n && !heads.empty(); ++level, heads = extend(heads)) {
    for (const auto& [head, degree] : heads) top = std::max(top, degree);
  }
  return top;
}

std::optional<std::size_t> ChainGraph::length() {
  std::size_t level = 0;
  for (Heads heads = letters(); !heads.empty(); ++level) {
    heads = extend(heads);
    // A path with more heads than have been seen goes round a cycle.
    if (level > extensions_.size()) return std::nullopt;
  }
  return level;
}

}  // namespace lozenge::homology
