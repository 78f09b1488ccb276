#pragma once

namespace lozenge::detail {

struct RunState;

/// While it lives, this thread is outside every `RunScope`, so that `checkpoint` never throws.
class Uninterruptible {
 public:
  Uninterruptible();
  Uninterruptible(const Uninterruptible&) = delete;
  Uninterruptible& operator=(const Uninterruptible&) = delete;
  ~Uninterruptible();

 private:
  RunState* scope_;
};

}  // namespace lozenge::detail
