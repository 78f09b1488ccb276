#include "cli/batch/results.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>

#include <algorithm>
#include <chrono>
#include <fstream>
#include <iostream>
#include <sstream>
#include <thread>
#include <utility>

#include "cli/framework/installation.hpp"
#include "cli/framework/note_opening.hpp"
#include "lozenge/support/run.hpp"
#include "lozenge/support/version.hpp"
#include "lozenge/text/print.hpp"
#include "support/files.hpp"
#include "support/note.hpp"
#include "support/subprocess.hpp"
#include "text/reading/json_reader.hpp"

namespace lozenge::cli {
namespace {

constexpr std::string_view result_opening = "{\"job\": ";

/// In JSON, a line end can only be spacing. The text is otherwise kept, so that no long integer is rounded.
std::optional<std::string> json_on_one_line(const std::string& output) {
  try {
    std::string joined;
    for (const detail::Span& line :
         detail::JsonValue::parse(detail::Span::from_text(output, "output")).span().lines()) {
      if (joined.ends_with(',')) joined += ' ';
      joined += line.trimmed().view();
    }
    return joined;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

std::string json_list(const std::vector<std::string>& texts) {
  std::string items;
  for (const std::string& text : texts) items += (items.empty() ? "" : ", ") + json(text);
  return "[" + items + "]";
}

/// Removes the notes from what a job printed on standard error, and gives them.
std::vector<std::string> take_notes(std::string& errors) {
  std::vector<std::string> notes;
  std::istringstream lines(std::exchange(errors, ""));
  bool in_note = false;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with(note_opening)) {
      notes.push_back(line.substr(note_opening.size()));
      in_note = true;
    } else if (in_note && line.starts_with("  ")) {
      notes.back() += "\n" + line;
    } else {
      errors += lines.eof() ? line : line + "\n";
      in_note = false;
    }
  }
  return notes;
}

void pause_briefly(std::chrono::milliseconds length) {
  std::this_thread::sleep_for(length);
  checkpoint();
}

detail::ProcessResult run_job_process(const Job& job, const std::map<std::string, std::string>& defaults) {
  if (!job.fault.empty()) return {.status = 2, .errors = job.fault};
  std::vector<std::string> command{program_path(), job.words.front()};
  for (const auto& option : defaults) {
    const auto names_it = [&](const std::string& word) { return word.substr(0, word.find('=')) == option.first; };
    if (std::none_of(job.words.begin(), job.words.end(), names_it))
      command.push_back(option.first + "=" + option.second);
  }
  command.insert(command.end(), job.words.begin() + 1, job.words.end());
  detail::ProcessResult result = detail::run_process(command);
  // A scheduler signals all processes at once. If ours is on its way, the job did not fail, and must be run again.
  if (result.status >= 3) pause_briefly(std::chrono::milliseconds(300));
  return result;
}

}  // namespace

std::string run_job(const Job& job, const std::map<std::string, std::string>& defaults) {
  const auto start = std::chrono::steady_clock::now();
  detail::ProcessResult process = run_job_process(job, defaults);
  const auto elapsed = std::chrono::ceil<std::chrono::milliseconds>(std::chrono::steady_clock::now() - start);

  const std::optional<std::string> result = json_on_one_line(process.output);
  std::string line = std::string(result_opening) + json(job.text) + ", \"status\": " + json(process.status) +
                     ", \"version\": " + json(version()) + ", \"milliseconds\": " + json(elapsed.count()) +
                     ", \"result\": " + result.value_or("null");
  if (!result && !process.output.empty()) line += ", \"output\": " + json(process.output);
  if (const auto notes = take_notes(process.errors); !notes.empty()) line += ", \"notes\": " + json_list(notes);
  if (!process.errors.empty()) line += ", \"error\": " + json(process.errors);
  return line + "}";
}

ResultsFile::ResultsFile(std::string path)
    : path_(std::move(path)), file_(open(path_.c_str(), O_RDWR | O_CREAT | O_APPEND | O_CLOEXEC, 0666)) {
  struct stat about {};
  if (!file_.is_open() || fstat(file_.number(), &about) != 0) detail::fail_system_call("open " + path_);
  if (!S_ISREG(about.st_mode)) throw InputError(path_ + ": the results need an ordinary file, to resume from");
  if (detail::is_redirected_output(path_)) {
    throw InputError(path_ + ": other output goes to this file; the results need a file of their own");
  }
  detail::sync_folder_of(path_);
  lock();
  recover();
}

// Some cluster file systems have no locks; there we go on without one.
void ResultsFile::lock() {
  for (int tries = 0; flock(file_.number(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK; ++tries) {
    if (tries == 20) std::cerr << "lozenge: waiting for another batch that writes to " << path_ << '\n';
    pause_briefly(std::chrono::milliseconds(50));
  }
}

void ResultsFile::recover() {
  std::ifstream in(path_, std::ios::binary);
  std::string line;
  for (std::size_t number = 1, start = 0; std::getline(in, line); ++number, start += line.size() + 1) {
    checkpoint();
    try {
      if (line.find_first_not_of(" \t\r") != std::string::npos) take_in(line);
      if (in.eof()) write("\n");
    } catch (const InputError&) {
      // After a power cut, the end of a file may read as zeros.
      const std::string_view written = std::string_view(line).substr(0, line.find('\0'));
      if (!in.eof() || !result_opening.starts_with(written.substr(0, result_opening.size()))) {
        throw InputError(path_ + ":" + std::to_string(number) +
                         ": this is no result of a batch, so the file is left alone");
      }
      if (ftruncate(file_.number(), static_cast<off_t>(start)) != 0) detail::fail_system_call("shorten " + path_);
    }
  }
  if (!in.eof()) detail::fail_system_call("read " + path_);
}

int ResultsFile::take_in(const std::string& line) {
  std::optional<Job> job;
  std::optional<int> status;
  std::vector<detail::JsonValue> notes;
  for (const auto& [key, value] : detail::JsonValue::parse(detail::Span::from_text(line, path_)).members("a result")) {
    if (key == "job") job = read_job(value.contents());
    if (key == "notes") notes = value.items("notes");
    if (key == "status") status = static_cast<int>(value.span().integer("a status", 0, 255));
  }
  if (!job || !status) throw InputError("a result needs a job and a status");
  for (const detail::JsonValue& note : notes) detail::note(job->text + ": " + note.str());
  return statuses_[job->identity()] = *status;
}

void ResultsFile::write(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = TEMP_FAILURE_RETRY(::write(file_.number(), bytes.data(), bytes.size()));
    if (written < 0) detail::fail_system_call("write " + path_);
    bytes.remove_prefix(written);
  }
  if (fdatasync(file_.number()) != 0) detail::fail_system_call("write " + path_);
}

std::optional<int> ResultsFile::status(const Job& job) const {
  const auto found = statuses_.find(job.identity());
  return found == statuses_.end() ? std::nullopt : std::optional(found->second);
}

int ResultsFile::append(const std::string& line) {
  write(line + "\n");
  return take_in(line);
}

}  // namespace lozenge::cli
