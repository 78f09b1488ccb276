#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "homology/complexes/grading.hpp"
#include "homology/complexes/quotient.hpp"

namespace lozenge::homology {

using rewriting::WordId;

/// On which sides words are multiplied.
struct Sides {
  bool left = false;
  bool right = false;
};

/// The normal words in a range of degrees, sorted by multidegree, and all their products with letters that stay in the
/// range. All of it is computed by the constructor, so threads can share it.
class GradedWords {
 public:
  /// A multidegree and a target vertex. The two determine the source, unless the grading is that of a twist which
  /// moves vertices: then there is a piece for each source.
  using Key = std::pair<Multidegree, Vertex>;
  /// The words of one key and source, smallest first.
  struct Piece {
    Degree degree = 0;
    Vertex source = 0;
    std::vector<WordId> words{};
  };

  /// With no range it takes all the normal words, and the algebra must have finite dimension.
  GradedWords(Quotient& quotient, const Grading& grading, std::optional<DegreeRange> range, Sides sides);

  const std::multimap<Key, Piece>& pieces() const { return pieces_; }
  /// The words of this key, smallest first; none if `source` is given and is not theirs.
  std::span<const WordId> with(const Key& key, std::optional<Vertex> source) const;
  /// The place of a word in its piece.
  std::uint32_t position(WordId word) const { return places_[word].position; }

  /// The normal form of a product on one of the `Sides` that were asked for. It is empty if it lies beyond the range.
  ProductTable::View times(Letter letter, WordId word) const { return left_[slot(word, letter)]; }
  ProductTable::View times(WordId word, Letter letter) const { return right_[slot(word, letter)]; }

  Word word(WordId id) const { return table_->word(id); }
  /// The id of a normal word in the range. This function alone must not be called from several threads.
  WordId id(WordView word) const { return table_->encode(word).value(); }

 private:
  struct Place {
    std::uint32_t index = 0;     // among all the words here
    std::uint32_t position = 0;  // within its piece
  };

  /// Puts the words into pieces, and gives them with their degrees, by index.
  std::vector<std::pair<WordId, Degree>> list(Quotient& quotient, const Grading& grading,
                                              std::optional<DegreeRange> range);
  void sort(Piece& piece, const WordOrder& order);
  std::size_t slot(WordId word, Letter letter) const { return places_[word].index * letter_count_ + letter; }

  std::shared_ptr<ProductTable> table_;
  std::size_t letter_count_;
  std::multimap<Key, Piece> pieces_;
  std::vector<Place> places_;  // by id
  std::vector<ProductTable::View> left_;
  std::vector<ProductTable::View> right_;
};

}  // namespace lozenge::homology
