#pragma once

namespace lozenge::rewriting {

/// Counts one level of a recursion while it lives.
class Descent {
 public:
  /// This many levels fit on any thread's stack.
  static constexpr unsigned deepest = 400;

  explicit Descent(unsigned& depth) : depth_(++depth) {}
  Descent(const Descent&) = delete;
  Descent& operator=(const Descent&) = delete;
  ~Descent() { --depth_; }

 private:
  unsigned& depth_;
};

}  // namespace lozenge::rewriting
