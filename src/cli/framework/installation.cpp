#include "cli/framework/installation.hpp"

namespace lozenge::cli {

std::filesystem::path program_path() { return std::filesystem::read_symlink("/proc/self/exe"); }

// Paths are relative to the program, so that an installation may be moved.
std::filesystem::path helper_folder() {
  const std::filesystem::path folder = program_path().parent_path();
  const std::filesystem::path built = folder / "lib" / "lozenge";
  return std::filesystem::exists(built) ? built : (folder / LOZENGE_HELPERS_FROM_PROGRAM).lexically_normal();
}

}  // namespace lozenge::cli
