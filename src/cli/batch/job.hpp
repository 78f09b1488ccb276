#pragma once

#include <string>
#include <vector>

#include "text/characters/source.hpp"

namespace lozenge::cli {

/// One command line of a job file.
struct Job {
  std::string text;                ///< as written, without a comment
  std::vector<std::string> words;  ///< unquoted, without a leading "lozenge"
  std::string fault;               ///< why the line cannot be run, if it cannot

  /// Equal for two lines that differ only in spacing and quoting.
  std::vector<std::string> identity() const { return fault.empty() ? words : std::vector<std::string>{"", text}; }
};

/// Splits a line into words. Quotes group and `#` starts a comment, as in a shell, but nothing is expanded.
Job read_job(const detail::Span& line);

/// The distinct jobs of a file, in order.
std::vector<Job> read_jobs(const detail::Span& file);

}  // namespace lozenge::cli
