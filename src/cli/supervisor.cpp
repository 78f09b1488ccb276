#include "cli/supervisor.hpp"

#include <fmt/core.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <atomic>
#include <charconv>
#include <chrono>
#include <condition_variable>
#include <csignal>
#include <iostream>
#include <mutex>
#include <thread>
#include <utility>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/out_of_memory.hpp"
#include "support/uninterruptible.hpp"

namespace lozenge::cli {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::chrono::milliseconds signal_poll_interval{20};
constexpr std::chrono::milliseconds grace_period{600};

std::atomic<int> signals_received = 0;

/// The one result that the process prints, whichever thread gets to do it.
struct Outcome {
  std::recursive_mutex mutex;
  Report published = Report::record();
  Format format = Format::text;
  bool printing = false;
  bool progress_shown = false;

  void clear_progress() {
    if (std::exchange(progress_shown, false)) std::cerr << "\r\033[K" << std::flush;
  }

  void print(const Report& result) {
    {
      const std::lock_guard lock(mutex);
      clear_progress();
      printing = true;
    }
    write(std::cout, result, format, isatty(STDOUT_FILENO) != 0);
    std::cout.flush();
  }

  void print_incomplete(Report result, const std::string& reason) {
    const detail::Uninterruptible whole;
    print(result.set("complete", false));
    std::cerr << "lozenge: " << reason << '\n';
  }
};

Outcome& outcome() {
  static Outcome only;
  return only;
}

/// Ends the process from inside work that cannot be unwound, unless the result is already being printed.
void abandon(const std::string& reason) {
  const std::lock_guard lock(outcome().mutex);
  if (outcome().printing) return;
  try {
    outcome().print_incomplete(outcome().published, reason);
  } catch (const std::exception&) {
    _exit(system_error);
  }
  _exit(stopped);
}

void handle_signals() {
  struct sigaction action {};
  action.sa_flags = SA_RESTART;
  action.sa_handler = [](int /*signal*/) { ++signals_received; };
  sigaction(SIGINT, &action, nullptr);
  sigaction(SIGTERM, &action, nullptr);
  // With a handler, a closed pipe or a file size limit is a failed write; ignoring them would pass on to children.
  action.sa_handler = [](int /*signal*/) {};
  sigaction(SIGPIPE, &action, nullptr);
  sigaction(SIGXFSZ, &action, nullptr);
}

void watch(const std::stop_token& finished, const RunScope& scope, const std::stop_source& interrupt) {
  std::mutex mutex;
  std::condition_variable_any alarm;
  std::unique_lock lock(mutex);
  const auto wait = [&](std::chrono::milliseconds time) {
    alarm.wait_for(lock, finished, time, [] { return false; });
    return !finished.stop_requested();
  };
  while (wait(signal_poll_interval)) {
    if (signals_received > 0) interrupt.request_stop();
    if (!scope.stopped() || !wait(grace_period)) continue;
    abandon(signals_received > 0 ? "stopped on request" : "stopped at the limit");
    if (signals_received > 0 && wait(grace_period / 2)) {
      std::cerr << "\nlozenge: stopped on request; the output is cut short\n";
      _exit(stopped);
    }
  }
}

void show_progress(std::string_view status, Clock::time_point start) {
  const std::lock_guard lock(outcome().mutex);
  if (outcome().printing) return;
  winsize window{};
  const std::size_t columns = ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0 ? window.ws_col : 80;
  const auto seconds = std::chrono::duration_cast<std::chrono::seconds>(Clock::now() - start).count();
  std::cerr << "\r" << fmt::format("[{} s] {}", seconds, status).substr(0, columns - 1) << "\033[K" << std::flush;
  outcome().progress_shown = true;
}

RunOptions run_options(const Arguments& arguments) {
  constexpr std::int64_t most_threads = 4096;
  constexpr std::int64_t most_megabytes = std::int64_t{1} << 40;
  RunOptions options;
  if (const auto threads = arguments.integer("--threads", 1, most_threads)) options.threads = *threads;
  if (const auto megabytes = arguments.integer("--memory-limit", 1, most_megabytes)) options.megabytes = *megabytes;
  if (arguments.has("--time-limit")) {
    const std::string& text = arguments.text("--time-limit");
    double seconds = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), seconds);
    if (error != std::errc() || end != text.data() + text.size() || !(seconds > 0)) {
      arguments.span("--time-limit").fail("the time limit is a positive number of seconds");
    }
    options.seconds = seconds;
  }
  if (isatty(STDERR_FILENO) != 0) {
    options.progress = [start = Clock::now()](std::string_view status) { show_progress(status, start); };
  }
  return options;
}

}  // namespace

void publish(const Report& result) {
  const std::lock_guard lock(outcome().mutex);
  outcome().published = result;
}

ExitStatus run_supervised(const Command& command, const Arguments& arguments) {
  outcome().format = arguments.format();
  handle_signals();
  detail::on_out_of_memory([] {
    abandon("out of memory");
    std::cerr << "\nlozenge: out of memory; the output is cut short\n";
    _exit(stopped);
  });

  const std::stop_source interrupt;
  RunOptions options = run_options(arguments);
  options.stop = interrupt.get_token();
  const RunScope scope(std::move(options));
  const std::jthread watcher([&](const std::stop_token& finished) { watch(finished, scope, interrupt); });

  Report result = Report::record();
  const auto give_up = [&](const std::string& reason) {
    if (outcome().printing) {
      std::cout.flush();
      std::cerr << "lozenge: " << reason << '\n';
    } else {
      outcome().print_incomplete(result, reason);
    }
    return stopped;
  };
  try {
    command.run(arguments, result);
    outcome().print(result);
    return done;
  } catch (const Stopped& stop) {
    return give_up(stop.what());
  } catch (const Undecided& undecided) {
    return give_up(undecided.what());
  } catch (const std::bad_alloc&) {
    return give_up("out of memory");
  } catch (...) {
    const std::lock_guard lock(outcome().mutex);
    outcome().clear_progress();
    throw;
  }
}

}  // namespace lozenge::cli
