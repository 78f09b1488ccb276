#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "lozenge/algebras/quiver.hpp"

namespace lozenge::detail {

/// The partial order that some arrows generate.
class Poset {
 public:
  /// Throws `DomainError`, naming two elements, if the arrows have an oriented cycle.
  Poset(const std::vector<std::string>& elements, const std::vector<Quiver::Arrow>& arrows);

  bool is_at_most(std::size_t x, std::size_t y) const { return x == y || below_[x][y]; }
  /// The arrows with no element between their ends, in their order, and only the first of any that are parallel.
  const std::vector<Quiver::Arrow>& covers() const { return covers_; }

 private:
  std::vector<std::vector<bool>> below_;
  std::vector<Quiver::Arrow> covers_;
};

}  // namespace lozenge::detail
