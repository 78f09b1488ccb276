#pragma once

#include <string>

#include "lozenge/text/report.hpp"

namespace lozenge::groups {

/// The name of an element, which may be any text. LaTeX sets words, cycles and numbers as mathematics, and escapes the
/// rest.
Report element_name(const std::string& name);

}  // namespace lozenge::groups
