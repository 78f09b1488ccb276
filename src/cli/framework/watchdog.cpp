#include "cli/framework/watchdog.hpp"

#include <unistd.h>

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <csignal>
#include <iostream>
#include <mutex>
#include <utility>

#include "cli/framework/exit_status.hpp"
#include "support/run_state.hpp"
#include "support/signals.hpp"

namespace lozenge::cli {
namespace {

constexpr std::chrono::milliseconds signal_poll_interval{20};
constexpr std::chrono::milliseconds time_to_unwind{500};
constexpr std::chrono::milliseconds time_to_print{850};

std::atomic<int> signals_received = 0;
std::atomic<int> reprieves = 0;

RunOptions stopped_by_signals(RunOptions options, const std::stop_source& interrupt) {
  // The last resort, for when even the watching thread is stuck in a write. Not sooner, as launchers repeat signals.
  const auto count_signal = [](int /*signal*/) {
    if (++signals_received > 3) _exit(stopped);
  };
  for (const int number : {SIGINT, SIGTERM}) detail::handle_unless_ignored(number, count_signal);
  options.stop = interrupt.get_token();
  return options;
}

void watch(const std::stop_token& finished, const detail::RunState* run, const std::stop_source& interrupt,
           const std::function<void(const Stopped&)>& abandon) {
  using Clock = std::chrono::steady_clock;
  std::mutex mutex;
  std::condition_variable_any alarm;
  std::unique_lock lock(mutex);
  Clock::time_point last_calm = Clock::now();
  Clock::time_point last_unsignalled = last_calm;
  while (!alarm.wait_for(lock, finished, signal_poll_interval, [&] { return finished.stop_requested(); })) {
    // A signal handler may not request the stop itself.
    if (signals_received > 0) interrupt.request_stop();
    const std::optional<StopReason> reason = run->stop_reason();
    const bool is_calm = !reason || reprieves > 0;
    const Clock::time_point now = Clock::now();
    if (is_calm) last_calm = now;
    if (is_calm || signals_received == 0) last_unsignalled = now;
    if (reason && now - last_calm >= time_to_unwind) abandon(Stopped(*reason));
    if (now - last_unsignalled >= time_to_print) {
      std::cerr << "\nlozenge: stopped on request; the output is cut short\n";
      _exit(stopped);
    }
  }
}

}  // namespace

Watchdog::Watchdog(RunOptions options, std::function<void(const Stopped&)> abandon)
    : scope_(stopped_by_signals(std::move(options), interrupt_)),
      watcher_(watch, detail::current_run(), interrupt_, std::move(abandon)) {}

Watchdog::Reprieve::Reprieve() { ++reprieves; }

Watchdog::Reprieve::~Reprieve() { --reprieves; }

}  // namespace lozenge::cli
