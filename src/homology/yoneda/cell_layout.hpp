#pragma once

#include <cstddef>
#include <map>
#include <utility>
#include <vector>

#include "linalg/sparse/sparse_row.hpp"

namespace lozenge::homology {

/// Numbers the pairs of a generator and a basis vector that lie at the same vertex, by generator and then by vector.
class CellLayout {
 public:
  struct Pair {
    std::size_t generator;
    std::size_t vector;
  };

  /// Both are lists of things with a `vertex`.
  template <class Generators, class Vectors>
  CellLayout(const Generators& generators, const Vectors& vectors) {
    std::map<std::size_t, std::vector<std::size_t>> by_vertex;
    for (const auto& vector : vectors) {
      std::vector<std::size_t>& alike = by_vertex[vector.vertex];
      alike.push_back(positions_.size());
      positions_.push_back(alike.size() - 1);
    }
    for (const auto& generator : generators) {
      for (const std::size_t vector : by_vertex[generator.vertex]) pairs_.push_back({starts_.size() - 1, vector});
      starts_.push_back(pairs_.size());
    }
  }

  const std::vector<Pair>& pairs() const { return pairs_; }
  /// The numbers of the pairs of a generator are from the first up to the second.
  std::pair<std::size_t, std::size_t> range(std::size_t generator) const {
    return {starts_[generator], starts_[generator + 1]};
  }
  linalg::Column number(std::size_t generator, std::size_t vector) const {
    return static_cast<linalg::Column>(starts_[generator] + positions_[vector]);
  }

 private:
  std::vector<Pair> pairs_;
  std::vector<std::size_t> starts_{0};
  std::vector<std::size_t> positions_;  // of each vector, among those at its vertex
};

}  // namespace lozenge::homology
