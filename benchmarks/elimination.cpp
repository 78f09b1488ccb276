// How near the inner loop of elimination comes to plain loops that multiply and add, in the cache and out of it.

#include <fmt/core.h>

#include <algorithm>
#include <ctime>
#include <functional>
#include <random>
#include <string>
#include <vector>

#include "linalg/sparse/eliminator.hpp"

namespace {

using lozenge::linalg::Column;
using lozenge::linalg::lane_count;

constexpr std::uint64_t prime = 32003;
constexpr std::size_t cell_bytes = 2 * sizeof(std::uint64_t);  // read, then written

/// Repeats `work`, which gives the number of its multiply-adds, for a third of a second.
std::string timed(const std::string& loop, const std::function<std::uint64_t()>& work) {
  work();
  const std::clock_t start = std::clock();
  std::uint64_t products = 0;
  while (std::clock() - start < CLOCKS_PER_SEC / 3) products += work();
  const std::uint64_t nanoseconds = (std::clock() - start) * (1'000'000'000 / CLOCKS_PER_SEC);
  return fmt::format(R"({{"loop": "{}", "products": {}, "bytes": {}, "nanoseconds": {}}})", loop, products,
                     products * cell_bytes, nanoseconds);
}

#ifdef __x86_64__
[[gnu::target_clones("arch=x86-64-v4", "avx2", "default")]]
#endif
void multiply_add(std::uint64_t* __restrict cells, const std::uint64_t* __restrict factors, std::size_t columns) {
  for (std::size_t column = 0; column < columns; ++column) {
#pragma GCC unroll 16
    for (std::size_t lane = 0; lane < lane_count; ++lane) cells[column * lane_count + lane] += factors[lane] * column;
  }
}

std::string plain_loop(const std::string& loop, std::size_t columns) {
  std::vector<std::uint64_t> cells(columns * lane_count);
  const std::vector<std::uint64_t> factors(lane_count, prime - 1);
  const std::size_t passes = 1 + 1'000'000 / columns;
  return timed(loop, [&] {
    for (std::size_t pass = 0; pass < passes; ++pass) multiply_add(cells.data(), factors.data(), columns);
    return passes * cells.size();
  });
}

/// Reduces `at_once` rows by some pivot rows, each with entries in half of the other columns.
std::string elimination(const std::string& loop, Column columns, std::size_t at_once) {
  const Column rank = columns > 100'000 ? 100 : 200;
  std::mt19937_64 random(1);
  std::vector<lozenge::linalg::SparseRow<std::uint64_t>> rows(rank + 1);
  lozenge::linalg::Pivots<std::uint64_t> pivots(rank + columns);
  for (Column pivot = 0; pivot < rank; ++pivot) {
    rows[pivot].push_back(pivot, 1);
    for (Column column = rank; column < rank + columns; ++column) {
      if (random() % 2 == 0) rows[pivot].push_back(column, 1 + random() % (prime - 1));
    }
    pivots[pivot] = rows[pivot].view();
    rows.back().push_back(pivot, 1 + random() % (prime - 1));
  }
  const std::vector views(at_once, rows.back().view());
  lozenge::linalg::Eliminator eliminator(lozenge::detail::PrimeField(prime), pivots.size());
  return timed(loop, [&] {
    const std::uint64_t before = eliminator.work();
    eliminator.reduce(pivots, views);
    return eliminator.work() - before;
  });
}

}  // namespace

int main() {
  fmt::print("[{},\n {},\n {},\n {},\n {}]\n", plain_loop("plain loop, 2,000 columns", 2000),
             elimination("elimination, 16 rows at once, 2,000 columns", 2000, lane_count),
             elimination("elimination, one row, 2,000 columns", 2000, 1),
             plain_loop("plain loop, 300,000 columns", 300'000),
             elimination("elimination, 16 rows at once, 300,000 columns", 300'000, lane_count));
}
