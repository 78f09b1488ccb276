#include "cli/framework/supervisor.hpp"

#include <fmt/core.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <iostream>
#include <mutex>
#include <utility>

#include "cli/framework/note_opening.hpp"
#include "cli/framework/watchdog.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "lozenge/text/print.hpp"
#include "support/out_of_memory.hpp"
#include "support/signals.hpp"
#include "support/uninterruptible.hpp"

namespace lozenge::cli {
namespace {

using Clock = std::chrono::steady_clock;

/// The one result that the process prints, whichever thread gets to do it.
struct Outcome {
  std::recursive_mutex mutex;
  Report published = Report::record();
  Format format = Format::text;
  bool states_proof = false;  // whether JSON has `proved` even if nothing was assumed
  bool printing = false;
  bool progress_shown = false;

  void clear_progress() {
    if (std::exchange(progress_shown, false)) std::cerr << "\r\033[K" << std::flush;
  }

  bool is_printing() {
    const std::lock_guard lock(mutex);
    return printing;
  }

  void print(Report result) {
    {
      const std::lock_guard lock(mutex);
      clear_progress();
      printing = true;
    }
    if (states_proof && result.find("proved") == nullptr) result.set_data("proved", true);
    write(std::cout, result, format, isatty(STDOUT_FILENO) != 0);
    std::cout.flush();
  }

  void print_incomplete(Report result, const std::string& reason) {
    const detail::Uninterruptible whole;
    // A result that is already marked has its own way of telling people.
    const Report* complete = result.find("complete");
    if (complete == nullptr || json(*complete) != "false") result.set("complete", false);
    print(std::move(result));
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

// With a handler, a closed pipe or a file size limit is a failed write; ignoring them would pass on to children.
void let_writes_fail() {
  for (const int number : {SIGPIPE, SIGXFSZ}) detail::handle_unless_ignored(number, [](int /*signal*/) {});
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
  RunOptions options{.notes = show_note};
  if (const auto threads = arguments.integer("--threads", 1, most_threads)) options.threads = *threads;
  if (const auto megabytes = arguments.integer("--memory-limit", 1, most_megabytes)) options.megabytes = *megabytes;
  options.seconds = arguments.seconds("--time-limit");
  if (isatty(STDERR_FILENO) != 0) {
    options.progress = [start = Clock::now()](std::string_view status) { show_progress(status, start); };
  }
  return options;
}

}  // namespace

void show_note(std::string_view text) {
  const std::lock_guard lock(outcome().mutex);
  outcome().clear_progress();
  std::cerr << note_opening << text << '\n';
}

void publish(const Report& result) {
  const std::lock_guard lock(outcome().mutex);
  outcome().published = result;
}

ExitStatus run_supervised(const Command& command, const Arguments& arguments) {
  outcome().format = arguments.format();
  outcome().states_proof = command.topic == Command::Topic::algebras;
  let_writes_fail();
  detail::on_out_of_memory([] {
    abandon("out of memory");
    std::cerr << "\nlozenge: out of memory; the output is cut short\n";
    _exit(stopped);
  });

  const Watchdog watchdog(run_options(arguments), [](const Stopped& stop) { abandon(stop.what()); });

  Report result = Report::record();
  const auto give_up = [&](const std::string& reason) {
    if (outcome().is_printing()) {
      std::cout.flush();
      std::cerr << "lozenge: " << reason << "; the output is cut short\n";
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
