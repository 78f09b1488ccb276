#pragma once

#include <functional>
#include <iosfwd>
#include <string>

namespace lozenge::detail {

/// The bytes of a file. Throws `InputError` if it cannot be read, or is past `limits::file_bytes` and `limited` is set.
std::string read_bytes(const std::string& path, bool limited = true);

/// Replaces a file by what `write` produces, all at once: a kill or a full disk leaves the previous contents.
void write_atomically(const std::string& path, const std::function<void(std::ostream&)>& write);

/// Whether `path` names something other than a folder.
bool is_file(const std::string& path);

}  // namespace lozenge::detail
