#include "cli/script_cache.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cstdlib>
#include <iostream>
#include <sstream>
#include <vector>

#include "cli/installation.hpp"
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

/// The libraries are too large to read on every run, so they count by their size and date.
std::size_t command_hash(const std::vector<std::string>& command) {
  std::size_t hash = 0;
  for (const std::string& argument : command) {
    hash = with_text(hash, argument);
    if (argument.ends_with(".a") && detail::is_file(argument)) {
      hash = detail::hash_combine(hash, fs::file_size(argument));
      hash = detail::hash_combine(hash, fs::last_write_time(argument).time_since_epoch().count());
    }
  }
  return hash;
}

std::size_t with_contents(std::size_t hash, const fs::path& rule) {
  for (const std::string& file : prerequisites(detail::read_bytes(rule))) {
    hash = with_text(hash, detail::is_file(file) ? detail::read_bytes(file) : "");
  }
  return hash;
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
  // An absolute path cannot be taken for an option.
  std::vector<std::string> command = compile_command(fs::absolute(script).lexically_normal());
  const std::size_t hash = with_text(command_hash(command), source);
  const fs::path cache = script_cache_folder();
  const fs::path rule = cache / fmt::format("{:016x}.d", hash);
  const auto program = [&] { return cache / fmt::format("{:016x}", with_contents(hash, rule)); };
  if (fs::exists(rule)) {
    if (const fs::path known = program(); fs::exists(known)) return known;
  }

  const ScratchFolder scratch(cache);
  command.insert(command.end(),
                 {"-MMD", "-MT", "script", "-MF", scratch.path / "rule", "-o", scratch.path / "program"});
  const detail::ProcessResult compiler = detail::run_process(command);
  if (compiler.status != 0) throw InputError(script + " does not compile:\n" + compiler.errors);
  std::cerr << compiler.errors;
  fs::rename(scratch.path / "rule", rule);
  const fs::path made = program();
  fs::rename(scratch.path / "program", made);
  return made;
} catch (const fs::filesystem_error& error) {
  throw SystemError("cannot use " + error.path1().string() + ": " + error.code().message());
}

}  // namespace lozenge::cli
