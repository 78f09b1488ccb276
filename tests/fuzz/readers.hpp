#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace lozenge::fuzz {

/// The name of each reader, which is also that of its folder in corpus/.
std::vector<std::string> reader_names();

/// What a reader made of its input.
struct Reading {
  std::function<std::string()> print;  ///< gives the value as text; empty if the input was refused
  std::string refusal;                 ///< the place and the cause
  std::vector<std::string> notes;
};

/// Gives the bytes to the reader, for at most this CPU time. A refusal must be a `lozenge::Error`: any other exception
/// passes through, and so does `std::logic_error` if what was accepted does not read back equal once it is printed.
Reading read(const std::string& reader, std::string_view bytes, int milliseconds);

}  // namespace lozenge::fuzz
