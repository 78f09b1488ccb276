#include <gtest/gtest.h>

#include <filesystem>
#include <map>
#include <sstream>

#include "readers.hpp"
#include "support/files.hpp"

namespace lozenge::fuzz {
namespace {

/// No input comes near this CPU time, even under the sanitizers. It only turns a hang into a failure.
constexpr int patience_milliseconds = 120'000;

/// The entries of expected.txt, whose format is described at its top, by the name of the input.
std::map<std::string, std::string> expectations() {
  std::map<std::string, std::string> entries;
  std::istringstream file(detail::read_bytes("tests/fuzz/expected.txt"));
  std::string name;
  for (std::string line; std::getline(file, line);) {
    if (line.starts_with("  ")) {
      entries.at(name) += line + '\n';
    } else if (!line.empty() && !line.starts_with('#')) {
      name = line;
      EXPECT_TRUE(entries.emplace(name, "").second) << name << " has two entries";
    }
  }
  return entries;
}

/// A line that is too long to read is given by its ends and its length.
std::string abridged(const std::string& line) {
  if (line.size() <= 200) return line;
  return line.substr(0, 40) + " ... " + line.substr(line.size() - 60) + " (" + std::to_string(line.size()) + " bytes)";
}

std::string entry_for(const Reading& reading) {
  std::istringstream lines(reading.print ? reading.print() : "refused: " + reading.refusal);
  std::string entry;
  for (std::string line; std::getline(lines, line);) {
    if (!line.empty()) entry += "  " + abridged(line) + '\n';
  }
  for (const std::string& note : reading.notes) entry += "  note: " + note + '\n';
  return entry;
}

// A file named valid-* is a starting point for the fuzzer; any other once made a reader crash, hang or misread.
TEST(FuzzCorpus, EachInputGivesWhatIsExpected) {
  auto expected = expectations();
  std::map<std::string, int> seeds;
  for (const auto& file : std::filesystem::recursive_directory_iterator("tests/fuzz/corpus")) {
    if (file.is_directory()) continue;
    const std::string reader = file.path().parent_path().filename();
    const std::string name = reader + '/' + file.path().filename().string();
    SCOPED_TRACE(name);
    const Reading reading = read(reader, detail::read_bytes(file.path()), patience_milliseconds);
    if (name.starts_with(reader + "/valid-")) {
      EXPECT_EQ(reading.refusal, "");
      ++seeds[reader];
    }
    if (const auto entry = expected.extract(name)) {
      EXPECT_EQ(entry_for(reading), entry.mapped());
    } else {
      ADD_FAILURE() << "If this is right, add it to tests/fuzz/expected.txt:\n" << name << '\n' << entry_for(reading);
    }
  }
  for (const auto& entry : expected) ADD_FAILURE() << entry.first << " is not in the corpus";
  for (const std::string& reader : reader_names()) EXPECT_GT(seeds[reader], 0) << reader;
}

}  // namespace
}  // namespace lozenge::fuzz
