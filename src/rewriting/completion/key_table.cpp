#include "rewriting/completion/key_table.hpp"

#include <bit>

namespace lozenge::rewriting {

void KeyTable::make_room(std::size_t count) {
  // More slots take memory, and make probes shorter.
  constexpr std::size_t slots_per_key = 3;
  constexpr std::size_t spare_slots = 64;
  const std::size_t slots = std::bit_ceil(slots_per_key * (keys_.size() + count) + spare_slots);
  if (slots <= slots_.size()) return;
  slots_ = std::vector<Column>();  // frees the old slots before the new are allocated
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
