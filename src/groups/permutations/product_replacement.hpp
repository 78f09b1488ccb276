#pragma once

#include <random>
#include <vector>

#include "lozenge/groups/permutation.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::groups {

/// Random elements of a group with at least one generator, by product replacement (Celler, Leedham-Green, Murray,
/// Niemeyer and O'Brien 1995) with an accumulator. They are the same on every platform.
class ProductReplacement {
 public:
  explicit ProductReplacement(const std::vector<Permutation>& generators) {
    // More slots and more steps of mixing make the first elements more nearly uniform. No proof depends on that.
    constexpr std::size_t slots = 8;
    constexpr std::size_t mixing_steps_per_slot = 5;
    while (slots_.size() < slots) slots_.insert(slots_.end(), generators.begin(), generators.end());
    for (std::size_t i = 0; i < mixing_steps_per_slot * slots_.size(); ++i) next();
  }

  const Permutation& next() {
    checkpoint();
    const std::size_t i = random_() % slots_.size();
    const std::size_t j = (i + 1 + random_() % (slots_.size() - 1)) % slots_.size();
    return accumulator_ *= slots_[i] *= slots_[j];
  }

 private:
  std::vector<Permutation> slots_;
  Permutation accumulator_;
  std::minstd_rand random_;  // NOLINT(cert-msc32-c,cert-msc51-cpp): results must be reproducible
};

}  // namespace lozenge::groups
