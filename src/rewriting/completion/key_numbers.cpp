#include "rewriting/completion/key_numbers.hpp"

#include <bit>

namespace lozenge::rewriting {

void KeyNumbers::make_room(std::size_t count) {
  const std::size_t slots = std::bit_ceil(3 * (keys_.size() + count) + 64);
  if (slots <= slots_.size()) return;
  slots_ = std::vector<Column>();
  slots_.resize(slots);
  last_slot_ = slots - 1;
  shift_ = std::countl_zero(last_slot_);
  for (Column number = 0; number < keys_.size(); ++number) {
    if (number + prefetch_distance < keys_.size()) prefetch_slot(keys_[number + prefetch_distance]);
    std::size_t index = home(keys_[number]);
    while (slots_[index] != 0) index = (index + 1) & last_slot_;
    slots_[index] = number + 1;
  }
}

}  // namespace lozenge::rewriting
