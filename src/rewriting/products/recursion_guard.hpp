#pragma once

namespace lozenge::rewriting {

/// Adds one to a count of the depth of a recursion, for as long as the guard lives.
class RecursionGuard {
 public:
  /// This many levels fit on any thread's stack.
  static constexpr unsigned deepest = 400;

  explicit RecursionGuard(unsigned& depth) : depth_(++depth) {}
  RecursionGuard(const RecursionGuard&) = delete;
  RecursionGuard& operator=(const RecursionGuard&) = delete;
  ~RecursionGuard() { --depth_; }

 private:
  unsigned& depth_;
};

}  // namespace lozenge::rewriting
