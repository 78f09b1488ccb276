#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lozenge::fuzz {

/// The name of each reader, which is also that of its folder in corpus/.
std::vector<std::string> reader_names();

/// Whether the reader accepts these bytes within the CPU time. A refusal must be a `lozenge::Error`: any other
/// exception passes through, and so does `std::logic_error` if what was accepted does not read back equal once it is
/// printed.
bool accepts(const std::string& reader, std::string_view bytes, int milliseconds);

}  // namespace lozenge::fuzz
