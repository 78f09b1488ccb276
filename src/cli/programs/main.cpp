#include <fcntl.h>
#include <malloc.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <iostream>
#include <system_error>

#include "cli/framework/command_line.hpp"
#include "cli/framework/help.hpp"
#include "cli/framework/supervisor.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/version.hpp"

namespace lozenge::cli {
namespace {

void refuse_saving_over_input(const Command& command, const Arguments& arguments) {
  for (const Parameter& parameter : command.parameters) {
    if (parameter.is_option()) continue;
    for (const std::string& input : arguments.all(parameter.name)) {
      for (const std::string& output : arguments.all("--save")) {
        std::error_code ignored;
        if (std::filesystem::is_regular_file(input, ignored) && std::filesystem::equivalent(input, output, ignored)) {
          throw InputError(output + ": this is the input, so it is left alone; save under another name");
        }
      }
    }
  }
}

int dispatch(const std::vector<std::string>& words) {
  if (words.empty()) {
    std::cerr << program_help();
    return bad_input;
  }
  if (words[0] == "--version") {
    std::cout << "lozenge " << version() << '\n';
  } else if (words[0] == "--help" || words[0] == "-h" || words[0] == "help") {
    std::cout << (words.size() > 1 ? command_help(find_command(words[1])) : program_help());
  } else {
    const Command& command = find_command(words[0]);
    const Arguments arguments = read_arguments(command, {words.begin() + 1, words.end()});
    refuse_saving_over_input(command, arguments);
    try {
      if (!arguments.has("--help")) return run_supervised(command, arguments);
    } catch (const Exit& exit) {
      return exit.status;
    }
    std::cout << command_help(command);
  }
  return done;
}

// Batches of a computation free and take back large blocks; returning each to the system costs a fifth of a Gröbner
// run.
void keep_freed_memory() {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 256 << 20);
  mallopt(M_TOP_PAD, 1 << 20);
#endif
}

// The next file to be opened would take the number of a closed stream, and get its messages. Each stand-in is opened
// in the wrong direction, so that using it still fails.
void reserve_standard_streams() {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(stream, F_GETFD) < 0) open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

int complain(const std::string& message, ExitStatus status) {
  std::cout.exceptions(std::ios::goodbit);
  std::cerr << "lozenge: " << message << '\n';
  return status;
}

}  // namespace
}  // namespace lozenge::cli

int main(int count, char** words) {
  using namespace lozenge;
  try {
    cli::reserve_standard_streams();
    cli::keep_freed_memory();
    std::cerr.tie(nullptr);
    std::cout.exceptions(std::ios::badbit | std::ios::failbit);
    const int status = cli::dispatch({words + 1, words + count});
    std::cout.flush();
    return status;
  } catch (const std::ios::failure&) {
    return cli::complain("cannot write the output: " + std::generic_category().message(errno), cli::system_error);
  } catch (const SystemError& error) {
    return cli::complain(error.what(), cli::system_error);
  } catch (const Error& error) {
    return cli::complain(error.what(), cli::bad_input);
  } catch (const std::exception& error) {
    return cli::complain(std::string("internal error: ") + error.what(), cli::system_error);
  }
}
