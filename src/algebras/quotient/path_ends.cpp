#include "algebras/quotient/path_ends.hpp"

namespace lozenge::detail {

PathEnds::PathEnds(const Presentation& presentation)
    : has_quiver_(presentation.quiver.has_value()),
      sources_(presentation.generators.size()),
      targets_(presentation.generators.size()) {
  if (!presentation.quiver) return;
  idempotents_ = presentation.quiver->vertices().size();
  for (Vertex vertex = 0; vertex < idempotents_; ++vertex) sources_[vertex] = targets_[vertex] = vertex;
  for (const Quiver::Arrow& arrow : presentation.quiver->arrows()) {
    const Letter letter = presentation.generators.find(arrow.name).value();
    sources_[letter] = static_cast<Vertex>(arrow.source);
    targets_[letter] = static_cast<Vertex>(arrow.target);
  }
}

std::size_t PathEnds::find_gap(WordView word) const {
  for (std::size_t i = 1; has_quiver_ && i < word.size(); ++i) {
    if (targets_[word[i - 1]] != sources_[word[i]]) return i - 1;
  }
  return Word::npos;
}

Word PathEnds::shortened(WordView path) const {
  Word arrows(path);
  std::erase_if(arrows, [&](Letter letter) { return is_idempotent(letter); });
  return arrows.empty() ? Word(path.substr(0, 1)) : arrows;
}

std::size_t PathEnds::find(WordView path, WordView part) const {
  if (!has_quiver_ || !is_trivial(part) || is_trivial(path)) return path.find(part);
  for (std::size_t i = 0; i < path.size(); ++i) {
    if (sources_[path[i]] == source(part)) return i;
  }
  return target(path) == source(part) ? path.size() : Word::npos;
}

}  // namespace lozenge::detail
