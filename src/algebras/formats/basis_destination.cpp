#include <filesystem>
#include <fstream>
#include <string_view>

#include "lozenge/algebras/groebner.hpp"
#include "lozenge/support/error.hpp"
#include "support/files.hpp"

namespace lozenge {
namespace {

// Only the opening is read, because a basis may be huge and is saved again and again. Spacing is skipped.
bool opens_as_saved_basis(const std::string& path) {
  std::ifstream in(path, std::ios::binary);
  for (const char expected : std::string_view(R"({"format":"lozengebasis")")) {
    char found = 0;
    if (!(in >> found) || found != expected) return false;
  }
  return true;
}

}  // namespace

void check_basis_destination(const std::string& path) {
  namespace fs = std::filesystem;
  std::error_code ignored;
  if (path.empty()) throw InputError("the file for the basis needs a name");
  if (fs::is_directory(path, ignored)) throw InputError(path + ": this is a folder, not a file");
  if (detail::is_redirected_output(path) || (fs::is_regular_file(path, ignored) && detail::names_descriptor(path))) {
    throw InputError(path + ": other output goes to this file; save the basis in a file of its own");
  }
  if (fs::is_regular_file(path, ignored) && fs::file_size(path, ignored) != 0 && !opens_as_saved_basis(path)) {
    throw InputError(path + ": this is not a saved basis, so it is left alone; save under another name");
  }
}

}  // namespace lozenge
