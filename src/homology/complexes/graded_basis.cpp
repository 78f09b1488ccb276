#include "homology/complexes/graded_basis.hpp"

#include <fmt/core.h>

#include "lozenge/support/run.hpp"

namespace lozenge::homology {

template <class Field>
Piece& GradedBasis<Field>::piece_at(Piece::Key key, Degree degree) {
  const auto found = pieces_.try_emplace(std::move(key), Piece{.number = pieces_.size(), .degree = degree}).first;
  found->second.key = &found->first;
  return found->second;
}

template <class Field>
void GradedBasis<Field>::find_actions(Side side, const Piece& piece) const {
  const std::lock_guard lock(mutex_);
  auto& known = known_[2 * piece.number + static_cast<std::size_t>(side)];
  if (known.load(std::memory_order_acquire) != nullptr) return;
  progress([&] { return fmt::format("products with the basis of degree {}", piece.degree); });

  const detail::PathEnds& ends = space_.ends();
  const std::size_t letter_count = space_.algebra().alphabet().size();
  const auto& [multidegree, end, start] = *piece.key;
  const bool is_left = side == Side::left;
  Actions found;
  for (Letter letter = 0; letter < static_cast<Letter>(letter_count); ++letter) {
    const WordView factor(&letter, 1);
    if (is_left ? ends.target(factor) != start : ends.source(factor) != end) continue;
    const auto target = pieces_.find({space_.grading().combine(multidegree, space_.of_path(factor).multidegree, 1),
                                      is_left ? end : ends.target(factor), is_left ? ends.source(factor) : start});
    if (target != pieces_.end()) found.emplace_back(letter, Action(target->second, piece.elements.size()));
  }
  fill(side, piece, found);
  std::vector<const Action*>& by_letter = lists_.emplace_back(letter_count);
  for (auto& [letter, action] : found) by_letter[letter] = &actions_.emplace_back(std::move(action));
  known.store(by_letter.data(), std::memory_order_release);
}

template class GradedBasis<detail::PrimeField>;
template class GradedBasis<detail::PackedField>;
template class GradedBasis<detail::ExactField>;
template class GradedBasis<linalg::SharedFractions>;

}  // namespace lozenge::homology
