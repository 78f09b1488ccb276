#include "homology/graded_words.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lozenge/support/run.hpp"

namespace lozenge::homology {

GradedWords::GradedWords(Quotient& quotient, const Grading& grading, std::optional<DegreeRange> range, Sides sides)
    : table_(quotient.table(range ? std::optional(range->highest) : std::nullopt)),
      letter_count_(quotient.algebra().alphabet().size()) {
  const Algebra& algebra = quotient.algebra();
  std::uint32_t count = 0;
  const auto add = [&](const Word& word) {
    checkpoint();
    const WordId id = table_->encode(word).value();
    const Degree degree = algebra.degree(word);
    Piece& piece = pieces_.try_emplace(grading.of(word), Piece{degree}).first->second;
    if (id >= places_.size()) places_.resize(2 * table_->word_count());
    places_[id] = {count++, static_cast<std::uint32_t>(piece.words.size())};
    piece.words.push_back(id);

    progress([degree] { return fmt::format("products in degree {}", degree); });
    for (std::size_t i = 0; i < letter_count_; ++i) {
      const auto letter = static_cast<Letter>(i);
      const bool in_range = !range || degree + algebra.grading()[i] <= range->highest;
      if (sides.left) left_.push_back(in_range ? table_->times(letter, id) : ProductTable::View());
      if (sides.right) right_.push_back(in_range ? table_->times(id, letter) : ProductTable::View());
    }
  };

  if (!range) {
    for (const Word& word : quotient.words(std::nullopt)) add(word);
    return;
  }
  for (Degree degree = std::max<Degree>(range->lowest, 0); degree <= range->highest; ++degree) {
    for (const Word& word : quotient.words(degree)) add(word);
  }
}

std::span<const WordId> GradedWords::with(const Multidegree& multidegree) const {
  const auto found = pieces_.find(multidegree);
  return found == pieces_.end() ? std::span<const WordId>() : found->second.words;
}

}  // namespace lozenge::homology
