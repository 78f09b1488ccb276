#include "cli/resolutions/save_ring.hpp"

#include <optional>
#include <ostream>

#include "cli/framework/command.hpp"
#include "support/files.hpp"

namespace lozenge::cli {

void save_ring(const std::string& path, Presentation presentation, const Report& result) {
  const std::optional<std::string> assumed = assumptions(result);
  if (assumed && presentation.name.find(*assumed) == std::string::npos) presentation.name += ", if " + *assumed;
  const std::string contents = alg_file(presentation);
  detail::write_atomically(path, [&](std::ostream& out) { out << contents; });
}

}  // namespace lozenge::cli
