// `lozenge run` links this around a script's main, so that the script obeys Ctrl-C and the limits on the command
// line, and ends as a command would when the library throws.
#include <unistd.h>

#include <cstdlib>
#include <iostream>
#include <new>

#include "cli/framework/exit_status.hpp"
#include "cli/framework/note_opening.hpp"
#include "cli/framework/watchdog.hpp"

extern "C" int __real_main(int count, char** arguments, char** environment);

extern "C" int __wrap_main(int count, char** arguments, char** environment) {
  using namespace lozenge;
  RunOptions options{.notes = [](std::string_view text) { std::cerr << cli::note_opening << text << '\n'; }};
  if (const char* value = std::getenv("LOZENGE_TIME_LIMIT")) options.seconds = std::strtod(value, nullptr);
  if (const char* value = std::getenv("LOZENGE_MEMORY_LIMIT")) options.megabytes = std::strtoull(value, nullptr, 10);
  if (const char* value = std::getenv("LOZENGE_THREADS")) options.threads = std::strtoul(value, nullptr, 10);
  const auto fail = [](const char* reason, cli::ExitStatus status) {
    std::cout.flush();
    std::cerr << "lozenge: " << reason << '\n';
    return status;
  };
  try {
    const cli::Watchdog watchdog(options, [&](const Stopped& stop) { _exit(fail(stop.what(), cli::stopped)); });
    const int status = __real_main(count, arguments, environment);
    if (!std::cout.flush()) throw SystemError("cannot write the output");
    return status;
  } catch (const Stopped& error) {
    return fail(error.what(), cli::stopped);
  } catch (const Undecided& error) {
    return fail(error.what(), cli::stopped);
  } catch (const SystemError& error) {
    return fail(error.what(), cli::system_error);
  } catch (const Error& error) {
    return fail(error.what(), cli::bad_input);
  } catch (const std::bad_alloc&) {
    return fail("out of memory", cli::stopped);
  }
}
