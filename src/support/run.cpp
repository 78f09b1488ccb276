#include "lozenge/support/run.hpp"

#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <utility>

#include "support/cores.hpp"
#include "support/note.hpp"
#include "support/run_state.hpp"
#include "support/thread_exit.hpp"
#include "support/uninterruptible.hpp"

namespace lozenge {
namespace {

/// A limit is noticed this late at most. Looking more often would cost more readings of the memory in use.
constexpr std::chrono::milliseconds watch_interval{5};
/// Lines of progress come no faster than a person can read them.
constexpr std::chrono::milliseconds progress_interval{250};

std::size_t resident_megabytes() {
  std::size_t total_pages = 0;
  std::size_t resident_pages = 0;
  std::ifstream("/proc/self/statm") >> total_pages >> resident_pages;
  return resident_pages * static_cast<std::size_t>(sysconf(_SC_PAGESIZE)) >> 20U;
}

std::atomic<void (*)()> thread_cleanup = nullptr;

/// Calls the function given to `at_thread_exit` when its thread ends.
struct ThreadExit {
  ThreadExit() = default;
  ThreadExit(const ThreadExit&) = delete;
  ThreadExit& operator=(const ThreadExit&) = delete;
  ~ThreadExit() {
    const auto cleanup = thread_cleanup.load();
    if (cleanup != nullptr && gettid() != getpid()) cleanup();
  }
};

const char* stop_message(StopReason reason) {
  switch (reason) {
    case StopReason::time_limit:
      return "stopped at the time limit";
    case StopReason::memory_limit:
      return "stopped at the memory limit";
    case StopReason::request:
      break;
  }
  return "stopped on request";
}

}  // namespace

namespace detail {

RunState::RunState(RunOptions run_options, RunState* enclosing) : options(std::move(run_options)), outer(enclosing) {
  if (options.threads == 0U) throw DomainError("the number of threads must be at least 1");
  if (options.seconds && *options.seconds <= 0) out_of_time = true;
  if (options.seconds || options.megabytes) {
    watchdog = std::jthread([this](const std::stop_token& finished) { watch(finished); });
  }
}

std::optional<StopReason> RunState::stop_reason() const {
  for (const RunState* scope = this; scope != nullptr; scope = scope->outer) {
    if (scope->out_of_time.load(std::memory_order_relaxed)) return StopReason::time_limit;
    if (scope->out_of_memory.load(std::memory_order_relaxed)) return StopReason::memory_limit;
    if (scope->options.stop.stop_requested()) return StopReason::request;
  }
  return std::nullopt;
}

void RunState::watch(const std::stop_token& finished) {
  std::mutex mutex;
  std::condition_variable_any alarm;
  std::unique_lock lock(mutex);
  while (!finished.stop_requested() && !out_of_time && !out_of_memory) {
    const std::chrono::duration<double> elapsed = Clock::now() - start;
    if (options.seconds && elapsed.count() >= *options.seconds) out_of_time = true;
    if (options.megabytes && resident_megabytes() >= *options.megabytes) out_of_memory = true;
    alarm.wait_for(lock, finished, watch_interval, [] { return false; });
  }
}

RunState*& current_run() {
  thread_local RunState* current = nullptr;
  return current;
}

void note(const std::string& text) {
  RunState* scope = current_run();
  while (scope != nullptr && !scope->options.notes) scope = scope->outer;
  if (scope == nullptr) return;
  const std::lock_guard lock(scope->notes_mutex);
  if (scope->noted.insert(text).second) scope->options.notes(text);
}

void at_thread_exit(void (*cleanup)()) { thread_cleanup = cleanup; }

Uninterruptible::Uninterruptible() : scope_(std::exchange(current_run(), nullptr)) {}

Uninterruptible::~Uninterruptible() { current_run() = scope_; }

}  // namespace detail

Stopped::Stopped(StopReason reason) : Error(stop_message(reason)), reason_(reason) {}

RunScope::RunScope(RunOptions options)
    : state_(std::make_unique<detail::RunState>(std::move(options), detail::current_run())) {
  detail::current_run() = state_.get();
}

RunScope::~RunScope() { detail::current_run() = state_->outer; }

bool RunScope::stopped() const { return state_->stop_reason().has_value(); }

void checkpoint() {
  thread_local const ThreadExit at_exit;
  const detail::RunState* scope = detail::current_run();
  if (scope == nullptr) return;
  if (const auto reason = scope->stop_reason()) throw Stopped(*reason);
}

void progress(const std::function<std::string()>& describe) {
  detail::RunState* scope = detail::current_run();
  while (scope != nullptr && !scope->options.progress) scope = scope->outer;
  if (scope == nullptr) return;
  const std::unique_lock lock(scope->progress_mutex, std::try_to_lock);
  const auto now = detail::RunState::Clock::now();
  if (!lock || now - scope->last_progress < progress_interval) return;
  scope->last_progress = now;
  scope->options.progress(describe());
}

unsigned thread_count() {
  for (const detail::RunState* scope = detail::current_run(); scope != nullptr; scope = scope->outer) {
    if (scope->options.threads) return *scope->options.threads;
  }
  static const unsigned cores = detail::available_cores();
  return cores;
}

}  // namespace lozenge
