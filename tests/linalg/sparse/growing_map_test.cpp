#include "linalg/sparse/growing_map.hpp"

#include <gtest/gtest.h>

#include <random>

#include "linalg/sparse/echelon.hpp"

namespace lozenge::linalg {
namespace {

using ResidueRow = SparseRow<std::uint64_t>;
using ResidueRows = std::vector<ResidueRow>;

/// About one column in `spacing` has an entry.
ResidueRows scattered_rows(std::size_t count, std::size_t width, std::size_t spacing, std::uint64_t prime,
                           std::mt19937& source) {
  ResidueRows rows(count);
  for (ResidueRow& row : rows) {
    for (auto column = static_cast<Column>(source() % width); column < width; ++column) {
      if (source() % spacing == 0) row.push_back(column, 1 + source() % (prime - 1));
    }
  }
  return rows;
}

ResidueRow plain_combination(const ResidueRow& weights, const ResidueRows& rows, std::size_t width,
                             std::uint64_t prime) {
  std::vector<std::uint64_t> sum(width);
  for (std::size_t i = 0; i < weights.size(); ++i) {
    const ResidueRow& row = rows[weights.columns[i]];
    for (std::size_t k = 0; k < row.size(); ++k) sum[row.columns[k]] += weights.values[i] * row.values[k];
  }
  ResidueRow result;
  for (Column column = 0; column < width; ++column) {
    if (sum[column] % prime != 0) result.push_back(column, sum[column] % prime);
  }
  return result;
}

TEST(GrowingMap, AgreesWithTheEchelonFormAndInverts) {
  std::mt19937 source(1);
  for (const std::uint64_t prime : {2, 3, 101}) {
    for (const std::size_t width : {1, 64, 257, 600}) {
      const detail::PrimeField field(prime);
      const ResidueRows rows = scattered_rows(width + 20, width, 2 + width / 50, prime, source);
      GrowingMap map(field, width);
      map.append(std::span(rows).first(7));
      map.append(std::span(rows).subspan(7));
      Echelon echelon(field, width);
      std::vector<Column> independent;
      for (Column i = 0; i < rows.size(); ++i) {
        if (echelon.insert(rows[i])) independent.push_back(i);
      }
      EXPECT_EQ(map.independent(), independent);
      EXPECT_EQ(map.source_dimension(), rows.size());
      for (Column column = 0; column < width; ++column) {
        ASSERT_EQ(map.is_pivot(column), echelon.is_pivot(column));
        if (!map.is_pivot(column)) {
          EXPECT_FALSE(map.preimage({{column}, {1}}));
        }
      }
      for (const ResidueRow& weights : scattered_rows(5, rows.size(), 3, prime, source)) {
        const ResidueRow target = plain_combination(weights, rows, width, prime);
        EXPECT_EQ(plain_combination(map.preimage(target).value(), rows, width, prime), target);
      }
    }
  }
}

TEST(RowStore, CombinesDenseAndSparseRows) {
  std::mt19937 source(2);
  constexpr std::size_t width = 2000;
  for (const std::uint64_t prime : {2, 7}) {
    ResidueRows rows = scattered_rows(20, width, 2, prime, source);
    for (ResidueRow& row : scattered_rows(20, width, 300, prime, source)) rows.push_back(std::move(row));
    RowStore store{detail::PrimeField(prime)};
    for (const ResidueRow& row : rows) store.add(row);
    for (const ResidueRow& weights : scattered_rows(20, rows.size(), 2, prime, source)) {
      EXPECT_EQ(store.combine(weights), plain_combination(weights, rows, width, prime));
    }
  }
}

TEST(DiagonalBlocks, ActAsTheBlockDiagonalMatrix) {
  std::mt19937 source(3);
  for (const std::uint64_t prime : {2, 5}) {
    const std::vector<ResidueRows> blocks{scattered_rows(70, 70, 4, prime, source),
                                          scattered_rows(3, 3, 1, prime, source)};
    ResidueRows whole;
    std::vector<DiagonalBlocks<detail::PrimeField>::Piece> pieces;
    for (const std::size_t block : {0, 1, 1, 0}) {
      const auto start = static_cast<Column>(whole.size());
      for (ResidueRow row : blocks[block]) {
        for (Column& column : row.columns) column += start;
        whole.push_back(std::move(row));
        pieces.push_back({start, block});
      }
    }
    DiagonalBlocks matrix(detail::PrimeField(prime), blocks);
    for (const ResidueRow& row : scattered_rows(20, whole.size(), 2, prime, source)) {
      EXPECT_EQ(matrix.times(row, [&](Column column) { return pieces[column]; }),
                plain_combination(row, whole, whole.size(), prime));
    }
  }
}

}  // namespace
}  // namespace lozenge::linalg
