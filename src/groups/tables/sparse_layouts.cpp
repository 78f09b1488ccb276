#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <numeric>

#include "lozenge/groups/regular_matrix.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "text/characters/source.hpp"

namespace lozenge::sparse {
namespace {

constexpr std::array<std::string_view, 7> layout_names{"bsr", "coo", "csc", "csr", "dia", "dok", "lil"};

Array counting(std::size_t size) {
  Array numbers(size);
  std::iota(numbers.begin(), numbers.end(), 0);
  return numbers;
}

std::size_t as_index(std::int64_t value) { return static_cast<std::size_t>(value); }

Array slice(const Array& array, std::size_t begin, std::size_t end) {
  return {array.data() + begin, array.data() + end};
}

/// A list of `count` items, each made as it is written.
template <class Item>
Report items(std::size_t count, Item item) {
  return Report::stream([count, item = std::move(item)](const Report::Emit& emit) {
    for (std::size_t i = 0; i < count; ++i) emit(item(i));
  });
}

Report lists(std::vector<Array> arrays) {
  const std::size_t count = arrays.size();
  return items(count, [arrays = std::move(arrays)](std::size_t i) { return Report::integers(arrays[i]); });
}

void set_compressed(Report& record, Compressed layout) {
  record.set("data", Report::integers(std::move(layout.data)));
  record.set("indices", Report::integers(std::move(layout.indices)));
  record.set("indptr", Report::integers(std::move(layout.indptr)));
}

void set_blocks(Report& record, Bsr layout) {
  const std::size_t side = layout.block_size;
  Report blocks = items(layout.indices.size(), [side, data = std::move(layout.data)](std::size_t block) {
    std::vector<Report> rows;
    for (std::size_t row = block * side; row < (block + 1) * side; ++row) {
      rows.push_back(Report::integers(slice(data, row * side, (row + 1) * side)));
    }
    return Report::list(std::move(rows));
  });
  record.set("blocksize", Report::integers(Array(2, static_cast<std::int64_t>(side))));
  record.set("data", std::move(blocks));
  record.set("indices", Report::integers(std::move(layout.indices)));
  record.set("indptr", Report::integers(std::move(layout.indptr)));
}

std::int64_t offset_of(const RegularMatrix& matrix, std::size_t column) {
  return static_cast<std::int64_t>(column) - matrix.rows()[column];
}

Array diagonal_offsets(const RegularMatrix& matrix) {
  Array offsets;
  for (std::size_t column = 0; column < matrix.size(); ++column) offsets.push_back(offset_of(matrix, column));
  std::sort(offsets.begin(), offsets.end());
  offsets.erase(std::unique(offsets.begin(), offsets.end()), offsets.end());
  return offsets;
}

std::vector<std::int8_t> diagonal_entries(const RegularMatrix& matrix, std::int64_t offset) {
  checkpoint();
  std::vector<std::int8_t> entries(matrix.size());
  for (std::size_t column = 0; column < matrix.size(); ++column) {
    entries[column] = offset_of(matrix, column) == offset ? 1 : 0;
  }
  return entries;
}

}  // namespace

Compressed csc(const RegularMatrix& matrix) {
  return {Array(matrix.size(), 1), Array(matrix.rows().begin(), matrix.rows().end()), counting(matrix.size() + 1)};
}

Compressed csr(const RegularMatrix& matrix) {
  Compressed layout{Array(matrix.size(), 1), Array(matrix.size()), Array(matrix.size() + 1)};
  for (const std::uint32_t row : matrix.rows()) ++layout.indptr[row + 1];
  std::partial_sum(layout.indptr.begin(), layout.indptr.end(), layout.indptr.begin());
  Array next = layout.indptr;
  for (std::size_t column = 0; column < matrix.size(); ++column) {
    layout.indices[as_index(next[matrix.rows()[column]]++)] = static_cast<std::int64_t>(column);
  }
  return layout;
}

Coo coo(const RegularMatrix& matrix) {
  Compressed by_rows = csr(matrix);
  Array rows;
  for (const std::int64_t column : by_rows.indices) rows.push_back(matrix.rows()[as_index(column)]);
  return {std::move(by_rows.data), std::move(rows), std::move(by_rows.indices)};
}

Bsr bsr(const RegularMatrix& matrix, std::size_t block_size) {
  if (block_size == 0 || matrix.size() % block_size != 0) {
    throw DomainError(fmt::format("the block size {} does not divide the order {}", block_size, matrix.size()));
  }
  const Compressed by_rows = csr(matrix);
  Bsr layout{{{}, {}, {0}}, block_size};
  for (std::size_t top = 0; top < matrix.size(); top += block_size) {
    Array columns = slice(by_rows.indices, as_index(by_rows.indptr[top]), as_index(by_rows.indptr[top + block_size]));
    std::sort(columns.begin(), columns.end());
    for (const std::int64_t column : columns) {
      const std::int64_t block = column / static_cast<std::int64_t>(block_size);
      if (layout.indices.size() == as_index(layout.indptr.back()) || layout.indices.back() != block) {
        checkpoint();
        layout.indices.push_back(block);
        layout.data.resize(layout.data.size() + block_size * block_size);
      }
      const std::size_t row = (layout.indices.size() - 1) * block_size + matrix.rows()[as_index(column)] - top;
      layout.data[row * block_size + as_index(column) % block_size] = 1;
    }
    layout.indptr.push_back(static_cast<std::int64_t>(layout.indices.size()));
  }
  return layout;
}

Dia dia(const RegularMatrix& matrix) {
  Dia layout{{}, diagonal_offsets(matrix)};
  for (const std::int64_t offset : layout.offsets) layout.data.push_back(diagonal_entries(matrix, offset));
  return layout;
}

Dok dok(const RegularMatrix& matrix) {
  Coo entries = coo(matrix);
  Dok layout{{}, std::move(entries.data)};
  for (std::size_t i = 0; i < matrix.size(); ++i) layout.keys.emplace_back(entries.row[i], entries.col[i]);
  return layout;
}

Lil lil(const RegularMatrix& matrix) {
  Lil layout{std::vector<Array>(matrix.size()), std::vector<Array>(matrix.size())};
  for (std::size_t column = 0; column < matrix.size(); ++column) {
    layout.rows[matrix.rows()[column]].push_back(static_cast<std::int64_t>(column));
    layout.data[matrix.rows()[column]].push_back(1);
  }
  return layout;
}

std::optional<Layout> find_layout(std::string_view name) {
  const auto* const found = std::find(layout_names.begin(), layout_names.end(), detail::lowercase(name));
  return found == layout_names.end() ? std::nullopt : std::optional(static_cast<Layout>(found - layout_names.begin()));
}

Report arrays(const RegularMatrix& matrix, Layout layout, std::size_t block_size) {
  Report record = Report::record();
  record.set_data("format", layout_names.at(static_cast<std::size_t>(layout)));
  record.set_data("shape", Report::integers(Array(2, static_cast<std::int64_t>(matrix.size()))));
  if (layout == Layout::bsr) {
    set_blocks(record, bsr(matrix, block_size));
  } else if (layout == Layout::coo) {
    Coo entries = coo(matrix);
    record.set("data", Report::integers(std::move(entries.data)));
    record.set("row", Report::integers(std::move(entries.row))).set("col", Report::integers(std::move(entries.col)));
  } else if (layout == Layout::dia) {
    const Array offsets = diagonal_offsets(matrix);
    const auto diagonal = [matrix, offsets](std::size_t k) { return Report(diagonal_entries(matrix, offsets[k])); };
    record.set("data", items(offsets.size(), diagonal)).set("offsets", Report::integers(offsets));
  } else if (layout == Layout::dok) {
    Dok entries = dok(matrix);
    record.set("keys", items(matrix.size(), [keys = std::move(entries.keys)](std::size_t i) {
                 return Report::integers({keys[i].first, keys[i].second});
               }));
    record.set("values", Report::integers(std::move(entries.values)));
  } else if (layout == Layout::lil) {
    Lil entries = lil(matrix);
    record.set("rows", lists(std::move(entries.rows))).set("data", lists(std::move(entries.data)));
  } else {
    set_compressed(record, layout == Layout::csr ? csr(matrix) : csc(matrix));
  }
  return record;
}

}  // namespace lozenge::sparse
