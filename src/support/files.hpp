#pragma once

#include <functional>
#include <iosfwd>
#include <string>

namespace lozenge::detail {

/// The bytes of a file. Throws `InputError` if it cannot be read, or is past `limits::file_bytes` and `limited` is set.
std::string read_bytes(const std::string& path, bool limited = true);

/// Replaces a file by what `write` produces, all at once: a kill or a full disk leaves the previous contents.
/// A device, a pipe or redirected output is added to instead.
void write_atomically(const std::string& path, const std::function<void(std::ostream&)>& write);

/// Puts the name of a new or renamed file on the disk, so that a power cut cannot lose it.
void sync_folder_of(const std::string& path);

/// Whether `path` is an ordinary file that takes this process's standard output or error.
bool is_redirected_output(const std::string& path);

/// Whether `path` stands for an open descriptor, as /dev/fd/3 does.
bool names_descriptor(const std::string& path);

/// Whether `path` names something other than a folder.
bool is_file(const std::string& path);

}  // namespace lozenge::detail
