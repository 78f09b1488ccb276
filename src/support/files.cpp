#include "support/files.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <filesystem>
#include <fstream>
#include <system_error>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"

namespace lozenge::detail {
namespace {

std::string errno_message() { return std::generic_category().message(errno); }

[[noreturn]] void fail_to_write(const std::string& path) {
  throw SystemError("cannot write " + path + ": " + errno_message());
}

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
  std::ifstream in(path, std::ios::binary);
  if (!in) throw InputError(path + ": " + errno_message());

  std::string bytes;
  std::array<char, 1U << 16U> chunk{};
  while (in.read(chunk.data(), chunk.size()) || in.gcount() > 0) {
    const auto count = static_cast<std::size_t>(in.gcount());
    if (limited && bytes.size() + count > limits::file_bytes) {
      throw InputError(path + ": the file is larger than the limit of " + std::to_string(limits::file_bytes >> 20U) +
                       " MB");
    }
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
