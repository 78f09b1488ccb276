#pragma once

#include <string>
#include <vector>

#include "cli/framework/command.hpp"

namespace lozenge::cli {

/// The command with this name. Throws `InputError`, with the nearest name, if there is none.
const Command& find_command(const std::string& name);

/// Sorts the words after a command's name into its parameters. Only a word that starts with `--` is an option, since
/// expressions and point groups start with a minus sign; the usual option libraries refuse those.
Arguments read_arguments(const Command& command, const std::vector<std::string>& words);

}  // namespace lozenge::cli
