#pragma once

#include <string>

#include "cli/framework/command.hpp"

namespace lozenge::cli {

/// `lozenge reduce FILE EXPR [options]`
std::string usage(const Command& command);

std::string program_help();
std::string command_help(const Command& command);

}  // namespace lozenge::cli
