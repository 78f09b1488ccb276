#include "lozenge/support/run.hpp"

#include <gtest/gtest.h>

#include <atomic>
#include <vector>

#include "lozenge/support/error.hpp"
#include "support/parallel.hpp"

namespace lozenge {
namespace {

StopReason reason_for_stopping(RunOptions options) {
  const RunScope scope(std::move(options));
  try {
    for (;;) checkpoint();
  } catch (const Stopped& stop) {
    return stop.reason();
  }
}

TEST(RunScope, StopsAtEachKindOfLimit) {
  EXPECT_EQ(reason_for_stopping({.seconds = 0.01}), StopReason::time_limit);
  EXPECT_EQ(reason_for_stopping({.megabytes = 1}), StopReason::memory_limit);
  const std::stop_source source;
  source.request_stop();
  EXPECT_EQ(reason_for_stopping({.stop = source.get_token()}), StopReason::request);
  EXPECT_NO_THROW(checkpoint());
}

TEST(RunScope, AnInnerScopeInheritsWhatItLeavesUnset) {
  const std::stop_source source;
  const RunScope outer({.stop = source.get_token(), .threads = 3});
  const RunScope inner({.seconds = 1000});
  EXPECT_EQ(thread_count(), 3U);
  EXPECT_FALSE(inner.stopped());
  source.request_stop();
  EXPECT_THROW(checkpoint(), Stopped);
}

TEST(ParallelFor, VisitsEachIndexOnceAndKeepsWorkersApart) {
  const RunScope scope({.threads = 4});
  std::vector<int> visits(1000);
  std::vector<std::atomic<int>> busy(4);
  detail::parallel_for(visits.size(), [&](std::size_t index, unsigned worker) {
    EXPECT_EQ(++busy.at(worker), 1);
    EXPECT_EQ(thread_count(), 1U);
    ++visits[index];
    --busy[worker];
  });
  EXPECT_EQ(visits, std::vector<int>(1000, 1));
}

TEST(ParallelFor, RethrowsTheFailureOfTheLowestIndex) {
  const RunScope scope({.threads = 4});
  try {
    detail::parallel_for(100, [](std::size_t index, unsigned /*worker*/) {
      if (index >= 7) throw DomainError(std::to_string(index));
    });
    FAIL();
  } catch (const DomainError& error) {
    EXPECT_STREQ(error.what(), "7");
  }
}

}  // namespace
}  // namespace lozenge
