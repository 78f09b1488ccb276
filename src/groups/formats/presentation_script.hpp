#pragma once

#include <string>
#include <utility>
#include <vector>

#include "text/characters/source.hpp"

namespace lozenge::groups {

/// The parts of a presentation, before any word is parsed.
struct PresentationText {
  std::vector<std::string> generators{};
  std::vector<std::pair<detail::Span, detail::Span>> abbreviations{};  ///< each name with its word, as in `a := F.1`
  detail::Span relations{};
  bool counts_from_zero = false;  ///< whether `F.0` is the first generator, as in Sage
  bool in_math_mode = false;      ///< whether the relations stand in a formula of LaTeX
};

/// Reads the statements with which GAP, Magma or Sage make one `FreeGroup` and at most one quotient of it.
PresentationText read_presentation_script(const detail::Span& text);

}  // namespace lozenge::groups
