#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "cli/batch/job.hpp"
#include "support/descriptor.hpp"

namespace lozenge::cli {

/// Runs a job in a process of its own, so that its failure touches no other, and gives its line of JSON. Each of
/// `defaults`, an option and its value, is passed unless the job has that option itself.
std::string run_job(const Job& job, const std::map<std::string, std::string>& defaults);

/// The file of results: one line for each job that is done, only ever appended to, and by one process at a time.
class ResultsFile {
 public:
  /// Waits until no other batch has the file, and removes a last line that a kill cut short.
  explicit ResultsFile(std::string path);

  /// The exit status of a job that is done.
  std::optional<int> status(const Job& job) const;
  /// Returns the status in the line, once that is on the disk.
  int append(const std::string& line);

 private:
  void lock();
  void recover();
  /// Keeps the status in a line of results, and passes on its notes.
  int take_in(const std::string& line);
  void write(std::string_view bytes);

  std::string path_;
  detail::Descriptor file_;
  std::map<std::vector<std::string>, int> statuses_;
};

}  // namespace lozenge::cli
