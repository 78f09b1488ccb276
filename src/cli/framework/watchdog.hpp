#pragma once

#include <functional>
#include <stop_token>
#include <thread>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::cli {

/// The `RunScope` of a whole command or script. Ctrl-C and SIGTERM stop it too, and it ends within a second of a stop
/// even where the work passes no checkpoint.
class Watchdog {
 public:
  /// `abandon` is called on another thread when a stop goes unheeded. It ends the process, or returns if the result is
  /// already being printed; only a signal then cuts the output short.
  Watchdog(RunOptions options, std::function<void(const Stopped&)> abandon);

  /// While one lives, the work is not abandoned. It is for saving what has been found.
  struct Reprieve {
    Reprieve();
    Reprieve(const Reprieve&) = delete;
    Reprieve& operator=(const Reprieve&) = delete;
    ~Reprieve();
  };

 private:
  std::stop_source interrupt_;
  RunScope scope_;
  std::jthread watcher_;
};

}  // namespace lozenge::cli
