#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "lozenge/algebras/presentation.hpp"

namespace lozenge::detail {

using Vertex = std::uint32_t;

/// Where the words of an algebra begin and end. An algebra with no quiver has one vertex, whose path is the empty word.
/// With a quiver, the path that stays at vertex v is the letter v.
class PathEnds {
 public:
  explicit PathEnds(const Presentation& presentation);

  std::size_t vertex_count() const { return has_quiver() ? idempotents_ : 1; }
  bool has_quiver() const { return has_quiver_; }
  bool is_idempotent(Letter letter) const { return letter < idempotents_; }
  /// Whether a normal word has no arrow in it.
  bool is_trivial(WordView word) const { return word.empty() || is_idempotent(word.front()); }
  Word trivial_path(Vertex vertex) const { return has_quiver() ? Word(1, static_cast<Letter>(vertex)) : Word(); }

  Vertex source(WordView path) const { return path.empty() ? 0 : sources_[path.front()]; }
  Vertex target(WordView path) const { return path.empty() ? 0 : targets_[path.back()]; }

  /// The position of the first letter that does not end where the next one starts, or `npos`.
  std::size_t find_gap(WordView word) const;
  bool is_path(WordView word) const { return find_gap(word) == Word::npos; }
  /// A path without the idempotents in it, unless it has no arrow.
  Word shortened(WordView path) const;
  /// Where `part` first occurs in `path`, or `npos`. A vertex occurs wherever the path passes through it.
  std::size_t find(WordView path, WordView part) const;
  /// Whether this leading word is that of a rule of the path algebra itself, and not of the relations.
  bool is_structural(WordView lead) const {
    return lead.size() == 2 && (is_idempotent(lead[0]) || is_idempotent(lead[1]) || !is_path(lead));
  }

 private:
  bool has_quiver_;
  std::size_t idempotents_ = 0;
  std::vector<Vertex> sources_;  // by letter
  std::vector<Vertex> targets_;
};

}  // namespace lozenge::detail
