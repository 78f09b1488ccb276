#pragma once

#include <string>

#include "lozenge/algebras/presentation.hpp"
#include "lozenge/text/report.hpp"

namespace lozenge::cli {

/// Writes the presentation of a cohomology ring as an `.alg` file, whose name says whatever `result` assumes.
void save_ring(const std::string& path, Presentation presentation, const Report& result);

}  // namespace lozenge::cli
