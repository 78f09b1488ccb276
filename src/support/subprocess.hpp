#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lozenge::detail {

struct ProcessResult {
  int status = 0;  ///< the exit status, or 128 plus the number of the signal that ended it
  std::string output;
  std::string errors;
};

/// The path of a program: `name` itself if it has a slash, and otherwise the first match on PATH.
std::optional<std::string> find_program(const std::string& name);

/// Runs a program with these arguments and no shell, gives it `input`, and waits for it. Throws `SystemError` if it
/// cannot be started. When the current `RunScope` stops, the program and all that it started are killed.
ProcessResult run_process(const std::vector<std::string>& command, std::string_view input = {});

/// Replaces this process by a program. Throws `SystemError` if it cannot be started.
[[noreturn]] void become_process(const std::vector<std::string>& command);

}  // namespace lozenge::detail
