#pragma once

#include "cli/command.hpp"

namespace lozenge::cli {

enum ExitStatus { done = 0, system_error = 1, bad_input = 2, stopped = 3 };

/// Runs a command within its limits and prints its result, or what there is of it after a limit, Ctrl-C or SIGTERM.
/// Errors other than those are left to the caller.
ExitStatus run_supervised(const Command& command, const Arguments& arguments);

}  // namespace lozenge::cli
