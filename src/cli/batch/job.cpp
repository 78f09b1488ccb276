#include "cli/batch/job.hpp"

#include <array>
#include <set>
#include <string_view>

#include "lozenge/support/error.hpp"

namespace lozenge::cli {
namespace {

struct QuotePair {
  std::string_view open;
  std::string_view close;
};

// Word processors curl the quotes.
constexpr std::array<QuotePair, 4> quote_pairs{{{"'", "'"}, {"\"", "\""}, {"‘", "’"}, {"“", "”"}}};

class JobScanner {
 public:
  explicit JobScanner(const detail::Span& line) : line_(line), text_(line.view()) {}

  std::size_t position() const { return at_; }

  /// Moves to the next word, if there is one.
  bool find_word() {
    while (at_ < text_.size() && is_space()) ++at_;
    return at_ < text_.size() && text_[at_] != '#';
  }

  std::string word() {
    std::string result;
    while (at_ < text_.size() && !is_space()) {
      if (!append_quoted(result)) append_character(result, "'\" \\#");
    }
    return result;
  }

 private:
  bool is_space() const { return text_[at_] == ' ' || text_[at_] == '\t'; }

  bool take(std::string_view piece) {
    const bool found = text_.substr(at_).starts_with(piece);
    if (found) at_ += piece.size();
    return found;
  }

  // Any other backslash stands for itself, so that LaTeX needs no escaping.
  void append_character(std::string& result, std::string_view escapable) {
    if (text_[at_] == '\\' && at_ + 1 < text_.size() && escapable.find(text_[at_ + 1]) != std::string_view::npos) ++at_;
    result += text_[at_++];
  }

  bool append_quoted(std::string& result) {
    const std::size_t start = at_;
    for (const QuotePair& quotes : quote_pairs) {
      if (!take(quotes.open)) continue;
      while (!take(quotes.close)) {
        if (at_ == text_.size()) line_.sub(start, quotes.open.size()).fail("this quote is not closed");
        append_character(result, quotes.open == "\"" ? "\"\\" : "");
      }
      return true;
    }
    return false;
  }

  const detail::Span& line_;
  std::string_view text_;
  std::size_t at_ = 0;
};

}  // namespace

Job read_job(const detail::Span& line) {
  Job job{.text = line.trimmed().str()};
  try {
    JobScanner scanner(line);
    scanner.find_word();
    const std::size_t start = scanner.position();
    std::size_t end = start;
    for (; scanner.find_word(); end = scanner.position()) job.words.push_back(scanner.word());
    job.text = line.sub(start, end - start).str();
    if (job.words.empty()) return job;
    if (job.words.front() == "lozenge" || job.words.front().ends_with("/lozenge")) job.words.erase(job.words.begin());
    if (job.words.empty()) line.fail("a command is missing");
    if (job.words.front() == "batch" || job.words.front() == "shell") line.fail("this command cannot be a job");
  } catch (const InputError& error) {
    job.fault = error.what();
  }
  return job;
}

std::vector<Job> read_jobs(const detail::Span& file) {
  std::vector<Job> jobs;
  std::set<std::vector<std::string>> seen;
  for (const detail::Span& line : file.lines()) {
    Job job = read_job(line);
    if (!job.text.empty() && seen.insert(job.identity()).second) jobs.push_back(std::move(job));
  }
  return jobs;
}

}  // namespace lozenge::cli
