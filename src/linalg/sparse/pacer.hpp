#pragma once

#include <cstddef>

#include "lozenge/support/run.hpp"

namespace lozenge::linalg {

/// Calls `checkpoint` now and then, in a loop whose steps can be quicker than that call.
class Pacer {
 public:
  void advance(std::size_t work) {
    since_ += work;
    if (since_ < work_between_checkpoints) return;
    since_ = 0;
    checkpoint();
  }

 private:
  /// This many multiplications hide the cost of the call, and still take only microseconds.
  static constexpr std::size_t work_between_checkpoints = 4096;

  std::size_t since_ = 0;
};

}  // namespace lozenge::linalg
