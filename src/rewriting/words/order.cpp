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

Degree WordOrder::degree_from(std::size_t first_letter, WordView word) const {
  Degree total = 0;
  for (const Letter letter : word) total += letter >= first_letter ? weights_[letter] : 0;
  return total;
}

std::strong_ordering WordOrder::compare(WordView a, WordView b) const {
  if (eliminated_ > 0) {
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
