#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>
#include <optional>
#include <set>
#include <stop_token>
#include <string>
#include <thread>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::detail {

/// One `RunScope`. A watchdog thread turns its limits into a flag, so that a checkpoint only reads memory.
struct RunState {
  using Clock = std::chrono::steady_clock;

  RunState(RunOptions run_options, RunState* enclosing);

  std::optional<StopReason> stop_reason() const;
  void watch(const std::stop_token& finished);

  RunOptions options;
  RunState* outer;
  Clock::time_point start = Clock::now();
  std::atomic<bool> out_of_time = false;
  std::atomic<bool> out_of_memory = false;

  std::mutex progress_mutex;
  Clock::time_point last_progress = start;

  std::mutex notes_mutex;
  std::set<std::string> noted;

  std::jthread watchdog;  // declared last, so that it is joined before the members that it reads are destroyed
};

/// The innermost scope of this thread, if any.
RunState*& current_run();

}  // namespace lozenge::detail
