#include "support/files.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <filesystem>
#include <fstream>
#include <system_error>

#include <iostream>
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "support/descriptor.hpp"

namespace lozenge::detail {
namespace {

std::string errno_message() { return std::generic_category().message(errno); }

[[noreturn]] void fail_to_write(const std::string& path) { fail_system_call("write " + path); }

void write_in_place(const std::string& file, const std::string& shown,
                    const std::function<void(std::ostream&)>& write) {
  std::ofstream out(file, std::ios::binary);
  if (!out) fail_to_write(shown);
  write(out);
  out.close();
  if (!out) fail_to_write(shown);
}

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
  // A device or a pipe must be written to, not replaced.
  if (fs::exists(status) && !fs::is_regular_file(status)) return write_in_place(path, path, write);

  static std::atomic<unsigned> serial = 0;
  const fs::path resolved = fs::canonical(path, ignored);
  const std::string target = resolved.empty() ? path : resolved.string();
  const std::string draft = target + ".part-" + std::to_string(::getpid()) + "-" + std::to_string(serial++);
  try {
    write_in_place(draft, path, write);
    if (!reaches_disk(draft)) fail_to_write(path);
    if (fs::exists(status)) fs::permissions(draft, status.permissions(), ignored);
    if (std::rename(draft.c_str(), target.c_str()) != 0) fail_to_write(path);
  } catch (...) {
    fs::remove(draft, ignored);
    throw;
  }
}

bool is_file(const std::string& path) {
  std::error_code ignored;
  const auto status = std::filesystem::status(path, ignored);
  return std::filesystem::exists(status) && !std::filesystem::is_directory(status);
}

}  // namespace lozenge::detail
