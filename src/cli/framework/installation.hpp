#pragma once

#include <filesystem>

namespace lozenge::cli {

/// The file of the running program.
std::filesystem::path program_path();

/// Where the parts that the program loads on demand are, whether it is installed or still in its build folder.
std::filesystem::path helper_folder();

}  // namespace lozenge::cli
