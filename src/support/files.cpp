#include "support/files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <system_error>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "support/descriptor.hpp"

namespace lozenge::detail {
namespace {

std::string errno_message() { return std::generic_category().message(errno); }

[[noreturn]] void fail_to_write(const std::string& path) { fail_system_call("write " + path); }

void write_and_flush(std::ostream& out, const std::string& shown, const std::function<void(std::ostream&)>& write) {
  if (!out) fail_to_write(shown);
  write(out);
  if (!out.flush()) fail_to_write(shown);
}

void write_in_place(const std::string& file, std::ios::openmode mode, const std::string& shown,
                    const std::function<void(std::ostream&)>& write) {
  std::ofstream out(file, std::ios::binary | mode);
  write_and_flush(out, shown, write);
  out.close();
  if (!out) fail_to_write(shown);
}

bool is_open_as(const std::string& path, int descriptor) {
  struct stat named {};
  struct stat opened {};
  return stat(path.c_str(), &named) == 0 && fstat(descriptor, &opened) == 0 && S_ISREG(named.st_mode) &&
         named.st_dev == opened.st_dev && named.st_ino == opened.st_ino;
}

/// Where the links from `path` lead, even if nothing is there yet. A link in /proc is not followed, because it stands
/// for an open descriptor and not for a name.
std::filesystem::path end_of_links(const std::string& path) {
  namespace fs = std::filesystem;
  constexpr int most_links = 40;  // as many as Linux follows
  std::error_code error;
  fs::path place = fs::absolute(path, error);
  for (int links = 0; links < most_links; ++links) {
    const fs::path folder = fs::canonical(place.parent_path(), error);
    if (error) return place;
    place = folder / place.filename();
    if (place.string().starts_with("/proc/") || !fs::is_symlink(place, error)) return place;
    place = folder / fs::read_symlink(place, error);
  }
  fail_system_call("write " + path, ELOOP);
}

/// Forces the contents of a file onto the disk, and says whether that worked.
bool reaches_disk(const std::string& path) {
  const int descriptor = ::open(path.c_str(), O_WRONLY | O_CLOEXEC);
  if (descriptor < 0) return false;
  const bool flushed = ::fsync(descriptor) == 0;
  return ::close(descriptor) == 0 && flushed;
}

}  // namespace

std::string read_bytes(const std::string& path, bool limited) {
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored)) throw InputError(path + ": this is a folder, not a file");
  // Standard input may be a socket, which cannot be opened by its name.
  std::ifstream file;
  if (path != "/dev/stdin") file.open(path, std::ios::binary);
  std::istream& in = path == "/dev/stdin" ? std::cin : file;
  if (!in) throw InputError(path + ": " + errno_message());

  const auto check_size = [&](std::uintmax_t size) {
    if (!limited || size <= limits::file_bytes) return;
    throw InputError(path + ": the file is larger than the limit of " + std::to_string(limits::file_bytes >> 20U) +
                     " MB");
  };
  std::error_code has_no_size;
  if (const auto size = std::filesystem::file_size(path, has_no_size); !has_no_size) check_size(size);

  std::string bytes;
  std::array<char, 1U << 16U> chunk{};
  while (in.read(chunk.data(), chunk.size()) || in.gcount() > 0) {
    const auto count = static_cast<std::size_t>(in.gcount());
    check_size(bytes.size() + count);
    bytes.append(chunk.data(), count);
  }
  if (in.bad()) throw InputError(path + ": " + errno_message());
  return bytes;
}

void write_atomically(const std::string& path, const std::function<void(std::ostream&)>& write) {
  namespace fs = std::filesystem;
  std::error_code ignored;
  const fs::file_status status = fs::status(path, ignored);
  if (is_open_as(path, STDOUT_FILENO)) return write_and_flush(std::cout, path, write);
  if (is_open_as(path, STDERR_FILENO)) return write_and_flush(std::cerr, path, write);
  // A device, a pipe or an open descriptor must be written to, not replaced.
  if (fs::exists(status) && !fs::is_regular_file(status)) return write_in_place(path, std::ios::trunc, path, write);
  if (names_descriptor(path)) return write_in_place(path, std::ios::app, path, write);

  static std::atomic<unsigned> serial = 0;
  const std::string target = end_of_links(path);
  const std::string draft = target + ".part-" + std::to_string(::getpid()) + "-" + std::to_string(serial++);
  try {
    write_in_place(draft, std::ios::trunc, path, write);
    if (!reaches_disk(draft)) fail_to_write(path);
    if (fs::exists(status)) fs::permissions(draft, status.permissions(), ignored);
    if (std::rename(draft.c_str(), target.c_str()) != 0) fail_to_write(path);
  } catch (...) {
    fs::remove(draft, ignored);
    throw;
  }
  sync_folder_of(target);
}

void sync_folder_of(const std::string& path) {
  const Descriptor folder(::open(end_of_links(path).parent_path().c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  // A folder may be writable but not readable, and some file systems cannot sync one.
  if (folder.is_open() && ::fsync(folder.number()) != 0 && (errno == EIO || errno == ENOSPC)) fail_to_write(path);
}

bool is_redirected_output(const std::string& path) {
  return is_open_as(path, STDOUT_FILENO) || is_open_as(path, STDERR_FILENO);
}

bool names_descriptor(const std::string& path) { return end_of_links(path).string().starts_with("/proc/"); }

bool is_file(const std::string& path) {
  std::error_code ignored;
  const auto status = std::filesystem::status(path, ignored);
  return std::filesystem::exists(status) && !std::filesystem::is_directory(status);
}

}  // namespace lozenge::detail
