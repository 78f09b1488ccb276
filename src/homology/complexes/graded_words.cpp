#include "homology/complexes/graded_words.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lozenge/support/run.hpp"

namespace lozenge::homology {

GradedWords::GradedWords(Quotient& quotient, const Grading& grading, std::optional<DegreeRange> range, Sides sides)
    : table_(quotient.table(range ? std::optional(range->highest) : std::nullopt)),
      letter_count_(quotient.algebra().alphabet().size()) {
  const std::vector<std::pair<WordId, Degree>> words = list(quotient, grading, range);
  // The words were listed as in a dictionary. For words of one length and letters of weight 1, that is the word order.
  const WordOrder& order = quotient.order();
  const auto differ_in_length = [&](WordId a, WordId b) { return table_->length(a) != table_->length(b); };
  for (auto& [key, piece] : pieces_) {
    if (!order.is_unweighted() || order.eliminated() != 0 ||
        std::ranges::adjacent_find(piece.words, differ_in_length) != piece.words.end()) {
      sort(piece, order);
    }
  }

  const auto& letter_degrees = quotient.algebra().grading();
  left_.reserve(sides.left ? words.size() * letter_count_ : 0);
  right_.reserve(sides.right ? words.size() * letter_count_ : 0);
  for (std::size_t index = 0; index < words.size(); ++index) {
    checkpoint();
    progress([&] { return fmt::format("products of word {} of {}", index + 1, words.size()); });
    const auto [id, degree] = words[index];
    for (Letter letter = 0; letter < static_cast<Letter>(letter_count_); ++letter) {
      const bool in_range = !range || degree + letter_degrees[letter] <= range->highest;
      if (sides.left) left_.push_back(in_range ? table_->times(letter, id) : ProductTable::View());
      if (sides.right) right_.push_back(in_range ? table_->times(id, letter) : ProductTable::View());
    }
  }
}

std::vector<std::pair<WordId, Degree>> GradedWords::list(Quotient& quotient, const Grading& grading,
                                                         std::optional<DegreeRange> range) {
  std::vector<std::pair<WordId, Degree>> words;
  // A word shares all but its last few letters with the one before, so only those are looked up.
  Word previous;
  std::vector<WordId> prefixes{0};
  quotient.for_each_word(range, [&](WordView word, Degree degree) {
    const auto shared = static_cast<std::size_t>(std::ranges::mismatch(word, previous).in1 - word.begin());
    prefixes.resize(shared + 1);
    for (const Letter letter : word.substr(shared)) prefixes.push_back(table_->extend(prefixes.back(), letter));
    previous = word;

    const WordId id = prefixes.back();
    const Key key{grading.of(word), quotient.ends().target(word)};
    const Vertex source = quotient.ends().source(word);
    const auto [first, last] = pieces_.equal_range(key);
    const auto found = std::find_if(first, last, [&](const auto& entry) { return entry.second.source == source; });
    Piece& piece = (found != last ? found : pieces_.emplace_hint(last, key, Piece{degree, source}))->second;
    if (id >= places_.size()) places_.resize(2 * table_->word_count());
    places_[id] = {static_cast<std::uint32_t>(words.size()), static_cast<std::uint32_t>(piece.words.size())};
    piece.words.push_back(id);
    words.emplace_back(id, degree);
  });
  return words;
}

void GradedWords::sort(Piece& piece, const WordOrder& order) {
  checkpoint();
  std::vector<std::pair<Word, WordId>> spelt;
  spelt.reserve(piece.words.size());
  for (const WordId id : piece.words) spelt.emplace_back(table_->word(id), id);
  std::ranges::sort(spelt, [&](const auto& a, const auto& b) { return order.less(a.first, b.first); });
  for (std::uint32_t position = 0; position < spelt.size(); ++position) {
    piece.words[position] = spelt[position].second;
    places_[piece.words[position]].position = position;
  }
}

std::span<const WordId> GradedWords::with(const Key& key, std::optional<Vertex> source) const {
  for (auto [piece, last] = pieces_.equal_range(key); piece != last; ++piece) {
    if (!source || *source == piece->second.source) return piece->second.words;
  }
  return {};
}

}  // namespace lozenge::homology
