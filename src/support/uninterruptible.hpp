#pragma once

namespace lozenge::detail {

struct RunState;

/// While it lives, this thread is outside every `RunScope`, so that checkpoints pass.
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
