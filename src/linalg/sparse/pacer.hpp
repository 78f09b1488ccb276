#pragma once

#include <cstddef>

#include "lozenge/support/run.hpp"

namespace lozenge::linalg {

/// Calls `checkpoint` now and then, in a loop whose steps can be quicker than that call.
class Pacer {
 public:
  void advance(std::size_t work) {
    since_ += work;
    if (since_ < 4096) return;
    since_ = 0;
    checkpoint();
  }

 private:
  std::size_t since_ = 0;
};

}  // namespace lozenge::linalg
