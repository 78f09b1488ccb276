// benchmark_plain_loop THREADS: multiply-adds in the cache, shared out perfectly. No work can gain more from threads.

#include <fmt/core.h>

#include <atomic>
#include <cstdint>
#include <string>
#include <vector>

#include "lozenge/support/run.hpp"
#include "support/parallel.hpp"

int main(int count, char** words) {
  constexpr std::size_t tasks = 256;
  constexpr std::size_t passes = 3000;
  constexpr std::size_t size = 4096;
  const lozenge::RunScope scope({.threads = count > 1 ? std::stoi(words[1]) : 1});
  std::atomic<std::uint64_t> total = 0;
  lozenge::detail::parallel_for(tasks, [&](std::size_t task, unsigned /*worker*/) {
    std::vector<std::uint64_t> cells(size, task);
    for (std::size_t pass = 0; pass < passes; ++pass) {
      for (std::size_t i = 0; i < size; ++i) cells[i] += cells[(i + pass) % size] * pass + i;
    }
    total += cells.back();
  });
  fmt::print("{}\n", total.load());
}
