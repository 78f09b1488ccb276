#include "homology/graded_words.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lozenge/support/run.hpp"

namespace lozenge::homology {

GradedWords::GradedWords(Quotient& quotient, const Grading& grading, std::optional<DegreeRange> range, Sides sides)
    : table_(quotient.table(range ? std::optional(range->highest) : std::nullopt)),
      letter_count_(quotient.algebra().alphabet().size()) {
  const Algebra& algebra = quotient.algebra();
  const std::vector<Word> words = range ? quotient.words(range->lowest, range->highest) : quotient.words(std::nullopt);
  left_.reserve(sides.left ? words.size() * letter_count_ : 0);
  right_.reserve(sides.right ? words.size() * letter_count_ : 0);
  for (std::uint32_t index = 0; index < words.size(); ++index) {
    checkpoint();
    const WordId id = table_->encode(words[index]).value();
    const Degree degree = algebra.degree(words[index]);
    Piece& piece = pieces_.try_emplace(grading.of(words[index]), Piece{degree}).first->second;
    if (id >= places_.size()) places_.resize(2 * table_->word_count());
    places_[id] = {index, static_cast<std::uint32_t>(piece.words.size())};
    piece.words.push_back(id);

    progress([degree] { return fmt::format("products in degree {}", degree); });
    for (Letter letter = 0; letter < static_cast<Letter>(letter_count_); ++letter) {
      const bool in_range = !range || degree + algebra.grading()[letter] <= range->highest;
      if (sides.left) left_.push_back(in_range ? table_->times(letter, id) : ProductTable::View());
      if (sides.right) right_.push_back(in_range ? table_->times(id, letter) : ProductTable::View());
    }
  }
}

std::span<const WordId> GradedWords::with(const Multidegree& multidegree) const {
  const auto found = pieces_.find(multidegree);
  return found == pieces_.end() ? std::span<const WordId>() : found->second.words;
}

}  // namespace lozenge::homology
