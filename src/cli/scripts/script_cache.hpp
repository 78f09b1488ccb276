#pragma once

#include <string>

namespace lozenge::cli {

/// The path of the program that a C++ script compiles to. It is compiled only if the cache has none for the present
/// contents of the script and of the headers that it includes. Throws `InputError` with what the compiler said.
std::string compiled_script(const std::string& script);

}  // namespace lozenge::cli
