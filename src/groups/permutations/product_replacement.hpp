#pragma once

#include <random>
#include <vector>

#include "lozenge/groups/permutation.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::groups {

/// Random elements of a group with at least one generator, by product replacement. They are the same on every platform.
class ProductReplacement {
 public:
  explicit ProductReplacement(const std::vector<Permutation>& generators) {
    constexpr std::size_t slots = 8;
    while (slots_.size() < slots) slots_.insert(slots_.end(), generators.begin(), generators.end());
    for (std::size_t i = 0; i < 5 * slots_.size(); ++i) next();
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
