// `lozenge run` links this around a script's main, so that the script obeys the limits on the command line, and ends
// as a command would when the library throws.
#include <cstdlib>
#include <iostream>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

extern "C" int __real_main(int count, char** arguments, char** environment);

extern "C" int __wrap_main(int count, char** arguments, char** environment) {
  lozenge::RunOptions options;
  if (const char* value = std::getenv("LOZENGE_TIME_LIMIT")) options.seconds = std::strtod(value, nullptr);
  if (const char* value = std::getenv("LOZENGE_MEMORY_LIMIT")) options.megabytes = std::strtoull(value, nullptr, 10);
  if (const char* value = std::getenv("LOZENGE_THREADS")) options.threads = std::strtoul(value, nullptr, 10);
  const auto fail = [](const std::exception& error, int status) {
    std::cerr << "lozenge: " << error.what() << '\n';
    return status;
  };
  try {
    const lozenge::RunScope scope(options);
    const int status = __real_main(count, arguments, environment);
    if (!std::cout.flush()) throw lozenge::SystemError("cannot write the output");
    return status;
  } catch (const lozenge::Stopped& error) {
    return fail(error, 3);
  } catch (const lozenge::Undecided& error) {
    return fail(error, 3);
  } catch (const lozenge::SystemError& error) {
    return fail(error, 1);
  } catch (const lozenge::Error& error) {
    return fail(error, 2);
  }
}
