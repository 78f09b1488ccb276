// FLINT's dense rank modulo a word-sized prime, on random matrices: `benchmark_dense_ranks N0 N1 N2 ...` takes the
// shapes N0 by N1, N1 by N2, and so on.

#include <flint/nmod_mat.h>

#include <ctime>
#include <iostream>
#include <random>
#include <string>

int main(int argc, char** argv) {
  constexpr std::uint64_t prime = (std::uint64_t{1} << 31U) - 1;
  std::mt19937_64 random;
  std::clock_t ticks = 0;
  for (int i = 1; i + 1 < argc; ++i) {
    const long rows = std::stol(argv[i]);
    const long columns = std::stol(argv[i + 1]);
    nmod_mat_t matrix;
    nmod_mat_init(matrix, rows, columns, prime);
    for (long row = 0; row < rows; ++row) {
      for (long column = 0; column < columns; ++column) nmod_mat_entry(matrix, row, column) = random() % prime;
    }
    ticks -= std::clock();
    nmod_mat_rank(matrix);
    ticks += std::clock();
    nmod_mat_clear(matrix);
  }
  std::cout << R"({"seconds": )" << static_cast<double>(ticks) / CLOCKS_PER_SEC << "}\n";
}
