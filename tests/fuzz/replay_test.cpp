#include <gtest/gtest.h>

#include <filesystem>

#include "readers.hpp"
#include "support/files.hpp"

namespace lozenge::fuzz {
namespace {

// A file named valid-* is a starting point for the fuzzer; any other once made a reader crash, hang or misread.
TEST(FuzzCorpus, ValidFilesAreAcceptedAndFindingsStayMended) {
  for (const std::string& reader : reader_names()) {
    int valid = 0;
    for (const auto& file : std::filesystem::directory_iterator("tests/fuzz/corpus/" + reader)) {
      SCOPED_TRACE(file.path());
      const std::string bytes = detail::read_bytes(file.path());
      if (file.path().filename().string().starts_with("valid-")) {
        EXPECT_TRUE(accepts(reader, bytes, 60'000));
        ++valid;
      } else {
        EXPECT_NO_THROW(accepts(reader, bytes, 200));
      }
    }
    EXPECT_GT(valid, 0) << reader;
  }
}

}  // namespace
}  // namespace lozenge::fuzz
