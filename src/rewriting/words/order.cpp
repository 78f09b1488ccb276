#include "lozenge/rewriting/order.hpp"

#include <algorithm>
#include <cstring>

#include "lozenge/support/error.hpp"

namespace lozenge::rewriting {

WordOrder::WordOrder(std::size_t letter_count) : weights_(letter_count, 1) {}

WordOrder::WordOrder(std::vector<std::uint32_t> weights, std::size_t eliminated)
    : weights_(std::move(weights)),
      eliminated_(eliminated),
      unweighted_(std::all_of(weights_.begin(), weights_.end(), [](std::uint32_t weight) { return weight == 1; })) {
  if (std::find(weights_.begin(), weights_.end(), 0U) != weights_.end()) throw DomainError("weights must be positive");
  if (eliminated_ > weights_.size()) throw DomainError("more letters are to be eliminated than there are");
}

WordOrder WordOrder::wreath(std::vector<std::uint32_t> weights, std::vector<std::uint32_t> levels) {
  if (levels.size() != weights.size()) throw DomainError("there must be one level for each generator");
  if (!std::ranges::is_sorted(levels)) throw DomainError("the generators must be listed from the lowest level up");
  if (levels.empty() || levels.front() == levels.back()) return WordOrder(std::move(weights));
  WordOrder order(std::move(weights), static_cast<std::size_t>(std::ranges::count(levels, levels.back())));
  order.levels_ = std::move(levels);
  return order;
}

std::strong_ordering WordOrder::compare_by_levels(WordView a, WordView b) const {
  for (;;) {
    const auto same = static_cast<std::size_t>(std::ranges::mismatch(a, b).in1 - a.begin());
    a.remove_prefix(same);
    b.remove_prefix(same);
    if (a.empty() || b.empty()) return a.size() <=> b.size();
    const std::uint32_t level = levels_[std::max(std::ranges::max(a), std::ranges::max(b))];
    const auto first = static_cast<std::size_t>(std::ranges::lower_bound(levels_, level) - levels_.begin());
    if (const auto top = degree_from(first, a) <=> degree_from(first, b); std::is_neq(top)) return top;
    const auto next_top = [first](auto from, WordView word) {
      return std::find_if(from, word.end(), [first](Letter letter) { return letter >= first; });
    };
    const auto top_of_a = next_top(a.begin(), a);
    const auto top_of_b = next_top(b.begin(), b);
    for (auto x = top_of_a, y = top_of_b; x != a.end(); x = next_top(x + 1, a), y = next_top(y + 1, b)) {
      if (*x != *y) return *x <=> *y;
    }
    // The words start with different letters, so their first pieces differ.
    a = WordView(a.begin(), top_of_a);
    b = WordView(b.begin(), top_of_b);
  }
}

Degree WordOrder::degree_from(std::size_t first_letter, WordView word) const {
  Degree total = 0;
  for (const Letter letter : word) total += letter >= first_letter ? weights_[letter] : 0;
  return total;
}

std::strong_ordering WordOrder::compare(WordView a, WordView b) const {
  if (eliminated_ > 0) {
    if (!levels_.empty()) return compare_by_levels(a, b);
    const std::size_t first = letter_count() - eliminated_;
    if (const auto block = degree_from(first, a) <=> degree_from(first, b); std::is_neq(block)) return block;
  }
  if (const auto whole = degree(a) <=> degree(b); std::is_neq(whole)) return whole;
  // The standard library compares wide strings letter by letter, so the common prefix is skipped four letters at a
  // time.
  constexpr std::size_t stride = 4;
  std::size_t same = 0;
  while (same + stride <= std::min(a.size(), b.size()) &&
         std::memcmp(&a[same], &b[same], stride * sizeof(Letter)) == 0) {
    same += stride;
  }
  return a.substr(same).compare(b.substr(same)) <=> 0;
}

}  // namespace lozenge::rewriting
