#pragma once

#include "cli/framework/command.hpp"
#include "cli/framework/exit_status.hpp"

namespace lozenge::cli {

/// Runs a command within its limits and prints its result, or what there is of it after a limit, Ctrl-C or SIGTERM.
/// Errors other than those are left to the caller.
ExitStatus run_supervised(const Command& command, const Arguments& arguments);

/// Prints a note on standard error, clear of the line of progress.
void show_note(std::string_view text);

}  // namespace lozenge::cli
