#include "cli/scripts/script_cache.hpp"

#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdlib>
#include <ctime>
#include <iostream>
#include <map>
#include <set>
#include <sstream>
#include <vector>

#include "cli/framework/installation.hpp"
#include "lozenge/support/error.hpp"
#include "support/files.hpp"
#include "support/hash.hpp"
#include "support/subprocess.hpp"

namespace lozenge::cli {
namespace {

namespace fs = std::filesystem;

std::string environment_or(const char* variable, const std::string& fallback) {
  const char* value = std::getenv(variable);
  return value != nullptr && *value != '\0' ? value : fallback;
}

fs::path script_cache_folder() {
  const std::string base = environment_or("XDG_CACHE_HOME", environment_or("HOME", "") + "/.cache");
  if (base == "/.cache") throw SystemError("there is no folder for compiled scripts: set HOME or XDG_CACHE_HOME");
  fs::path folder = fs::absolute(base) / "lozenge";
  fs::create_directories(folder);
  return folder;
}

/// The compiler and its arguments. The build writes them one a line, with @HERE@ for the folder of that file.
std::vector<std::string> compile_command(const fs::path& script) {
  const fs::path folder = helper_folder();
  std::vector<std::string> command;
  std::istringstream lines(detail::read_bytes(folder / "compile-command"));
  for (std::string line; std::getline(lines, line);) {
    if (const auto at = line.find("@HERE@"); at != std::string::npos) line.replace(at, 6, folder.string());
    command.push_back(line == "@SCRIPT@" ? script.string() : line);
  }
  if (!detail::find_program(command.at(0))) command[0] = "c++";
  command[0] = environment_or("LOZENGE_CXX", command[0]);
  return command;
}

/// The files in a rule that the compiler wrote for make.
std::vector<std::string> prerequisites(const std::string& rule) {
  std::vector<std::string> files{""};
  for (std::size_t i = rule.find(':') + 1; i < rule.size(); ++i) {
    const std::string_view pair = std::string_view(rule).substr(i, 2);
    if (pair == "\\ " || pair == "\\#" || pair == "$$") {
      files.back() += rule[++i];
    } else if (rule[i] == ' ' || rule[i] == '\n' || pair == "\\\n") {
      files.emplace_back();
    } else {
      files.back() += rule[i];
    }
  }
  std::erase(files, "");
  return files;
}

std::size_t with_text(std::size_t seed, const std::string& text) {
  return detail::hash_combine(seed, std::hash<std::string>{}(text));
}

/// The folders in a variable such as CPATH. An empty entry is the current folder.
std::vector<fs::path> folders_in(const char* variable) {
  std::vector<fs::path> folders;
  const std::string value = environment_or(variable, "");
  std::istringstream entries(value.empty() ? "" : value + ":");
  for (std::string entry; std::getline(entries, entry, ':');) {
    std::error_code unreadable;
    folders.push_back(fs::weakly_canonical(fs::absolute(entry.empty() ? "." : entry), unreadable));
  }
  return folders;
}

constexpr std::array header_variables{"CPATH", "CPLUS_INCLUDE_PATH"};
constexpr std::array tool_variables{"LIBRARY_PATH", "COMPILER_PATH", "GCC_EXEC_PREFIX"};

/// The compiler and the libraries are too large to read on every run, so they count by their size and date.
std::size_t command_hash(const std::vector<std::string>& command) {
  std::size_t hash = 0;
  const auto add_stamp = [&](const std::string& file) {
    hash = detail::hash_combine(hash, fs::file_size(file));
    hash = detail::hash_combine(hash, fs::last_write_time(file).time_since_epoch().count());
  };
  if (const auto compiler = detail::find_program(command.front())) add_stamp(*compiler);
  for (const std::string& argument : command) {
    hash = with_text(hash, argument);
    if (argument.ends_with(".a") && detail::is_file(argument)) add_stamp(argument);
  }
  const auto add_variable = [&](const char* variable) {
    hash = with_text(hash, variable);
    for (const fs::path& folder : folders_in(variable)) hash = with_text(hash, folder);
  };
  std::ranges::for_each(header_variables, add_variable);
  std::ranges::for_each(tool_variables, add_variable);
  return hash;
}

/// The files that the compiler read, and those that it might now find in their place: a new header hides one of the
/// same name further along the search path.
std::set<std::string> sources_in(const fs::path& rule) {
  std::set<std::string> sources;
  std::set<std::string> folders;
  std::map<std::string, std::set<std::string>> names_by_first_step;
  for (const std::string& file : prerequisites(detail::read_bytes(rule))) {
    sources.insert(file);
    folders.insert(fs::path(file).parent_path());
    for (std::string name = "/" + file; name.find('/') != std::string::npos;) {
      name.erase(0, name.find('/') + 1);
      names_by_first_step[name.substr(0, name.find('/'))].insert(name);
    }
  }
  for (const char* variable : header_variables) {
    for (const fs::path& folder : folders_in(variable)) folders.insert(folder);
  }
  for (const std::string& folder : folders) {
    std::error_code unreadable;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, unreadable)) {
      const auto names = names_by_first_step.find(entry.path().filename());
      if (names == names_by_first_step.end()) continue;
      for (const std::string& name : names->second) {
        const fs::path rival = fs::path(folder) / name;
        if (fs::is_regular_file(rival, unreadable) && access(rival.c_str(), R_OK) == 0) sources.insert(rival);
      }
    }
  }
  return sources;
}

std::size_t with_contents(std::size_t hash, const std::set<std::string>& files) {
  for (const std::string& file : files) {
    hash = with_text(hash, file);
    if (detail::is_file(file)) hash = with_text(hash, detail::read_bytes(file, false));
  }
  return hash;
}

/// When a file last changed in any way. Unlike its date, this cannot be set back. A missing file has only just changed.
std::chrono::nanoseconds change_time(const std::string& file) {
  struct stat about {};
  if (stat(file.c_str(), &about) != 0) return std::chrono::nanoseconds::max();
  // Some file systems round down to whole seconds.
  const std::chrono::nanoseconds fraction(about.st_ctim.tv_nsec != 0 ? about.st_ctim.tv_nsec : 999'999'999);
  return std::chrono::seconds(about.st_ctim.tv_sec) + fraction;
}

/// The time by the clock that stamps files, which lags behind the precise one.
std::chrono::nanoseconds file_clock_now() {
  timespec now{};
  clock_gettime(CLOCK_REALTIME_COARSE, &now);
  return std::chrono::seconds(now.tv_sec) + std::chrono::nanoseconds(now.tv_nsec);
}

/// A folder that no other run uses, removed at the end of the scope.
struct ScratchFolder {
  explicit ScratchFolder(const fs::path& parent) {
    std::string name = parent / "partial-XXXXXX";
    if (mkdtemp(name.data()) == nullptr) throw SystemError("cannot write in " + parent.string());
    path = name;
  }
  ~ScratchFolder() {
    std::error_code ignored;
    fs::remove_all(path, ignored);
  }

  fs::path path;
};

}  // namespace

std::string compiled_script(const std::string& script) try {
  const std::string source = detail::read_bytes(script);
  // An absolute path cannot be taken for an option. It is not tidied, since `link/..` need not be the current folder.
  std::vector<std::string> command = compile_command(fs::absolute(script));
  const std::size_t hash = with_text(command_hash(command), source);
  const fs::path cache = script_cache_folder();
  const fs::path rule = cache / fmt::format("{:016x}.d", hash);
  const auto program = [&](const std::set<std::string>& sources) {
    return cache / fmt::format("{:016x}", with_contents(hash, sources));
  };
  if (fs::exists(rule)) {
    if (const fs::path known = program(sources_in(rule)); fs::exists(known)) return known;
  }

  const ScratchFolder scratch(cache);
  command.insert(command.end(), {"-MD", "-MT", "script", "-MF", scratch.path / "rule", "-o", scratch.path / "program"});
  constexpr int most_attempts = 4;
  std::map<std::string, std::chrono::nanoseconds> earlier_changes;
  for (int attempt = 0; attempt < most_attempts; ++attempt) {
    const auto start = file_clock_now();
    const detail::ProcessResult compiler = detail::run_process(command);
    if (compiler.status != 0) throw InputError(script + " does not compile:\n" + compiler.errors);

    // The contents are read before the times, so that they are what the compiler saw if the times show no change.
    const std::set<std::string> sources = sources_in(scratch.path / "rule");
    const fs::path made = program(sources);
    std::map<std::string, std::chrono::nanoseconds> changes;
    for (const std::string& file : sources) changes[file] = change_time(file);
    // A file server's clock may run ahead, so it is also enough that nothing changed since the previous attempt.
    if (changes == earlier_changes ||
        std::ranges::all_of(changes, [&](const auto& file) { return file.second < start; })) {
      std::cerr << compiler.errors;
      fs::rename(scratch.path / "rule", rule);
      fs::rename(scratch.path / "program", made);
      return made;
    }
    earlier_changes = std::move(changes);
  }
  throw SystemError(script + " or a header of it keeps changing while it is compiled");
} catch (const fs::filesystem_error& error) {
  throw SystemError("cannot use " + error.path1().string() + ": " + error.code().message());
}

}  // namespace lozenge::cli
