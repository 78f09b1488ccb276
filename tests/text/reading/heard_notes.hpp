#pragma once

#include <string>
#include <string_view>

#include "lozenge/support/run.hpp"

namespace lozenge {

/// All the notes that are made while `read` runs.
template <class Read>
std::string heard_notes(const Read& read) {
  std::string heard;
  const RunScope scope({.notes = [&](std::string_view note) { heard += note; }});
  read();
  return heard;
}

}  // namespace lozenge
