#include "linalg/sparse/packed_rows.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "lozenge/support/run.hpp"

namespace lozenge::linalg {
namespace {

constexpr std::size_t bits_in_word = 64;
/// Rows begin and end at multiples of this many words, so that the compiler adds them with vector instructions alone.
constexpr std::size_t words_in_block = 4;

void add_blocks(std::uint64_t* __restrict target, const std::uint64_t* __restrict source, std::size_t words) {
  for (std::size_t start = 0; start < words; start += words_in_block) {
    for (std::size_t i = 0; i < words_in_block; ++i) target[start + i] ^= source[start + i];
  }
}

}  // namespace

PackedRow::PackedRow(std::span<const Column> columns) {
  // The last column goes first, so that the row is allocated once.
  for (auto column = columns.rbegin(); column != columns.rend(); ++column) flip(*column);
}

void PackedRow::flip(Column column) {
  const std::size_t word = column / bits_in_word;
  if (word >= words_.size()) words_.resize((word / words_in_block + 1) * words_in_block);
  words_[word] ^= std::uint64_t{1} << column % bits_in_word;
}

void PackedRow::add(const PackedRow& other) {
  const std::size_t end = other.skipped_ + other.words_.size();
  if (end > words_.size()) words_.resize(end);
  add_blocks(words_.data() + other.skipped_, other.words_.data(), other.words_.size());
}

std::optional<Column> PackedRow::first_entry(Column start) const {
  for (std::size_t word = std::max(start / bits_in_word, skipped_); word < skipped_ + words_.size(); ++word) {
    const std::uint64_t bits = words_[word - skipped_];
    if (bits != 0) return static_cast<Column>(word * bits_in_word + std::countr_zero(bits));
  }
  return std::nullopt;
}

SparseRow<std::uint64_t> PackedRow::unpacked() const {
  SparseRow<std::uint64_t> row;
  std::size_t size = 0;
  for (const std::uint64_t word : words_) size += std::popcount(word);
  row.columns.reserve(size);
  for (std::size_t word = 0; word < words_.size(); ++word) {
    for (std::uint64_t bits = words_[word]; bits != 0; bits &= bits - 1) {
      row.columns.push_back(static_cast<Column>((skipped_ + word) * bits_in_word + std::countr_zero(bits)));
    }
  }
  row.values.assign(row.columns.size(), 1);
  return row;
}

void PackedRow::trim() {
  const auto is_used = [](std::uint64_t word) { return word != 0; };
  const std::size_t first = std::ranges::find_if(words_, is_used) - words_.begin();
  const std::size_t zeros = first / words_in_block * words_in_block;
  words_ = std::vector(words_.begin() + static_cast<std::ptrdiff_t>(zeros), words_.end());
  skipped_ += zeros;
}

std::optional<Column> PackedEchelon::reduce(PackedRow& row, std::vector<std::uint32_t>& used) const {
  checkpoint();
  std::optional<Column> first = row.first_entry(0);
  for (; first && is_pivot(*first); first = row.first_entry(*first)) {
    used.push_back(pivots_[*first]);
    row.add(rows_[used.back()]);
  }
  return first;
}

PackedRow PackedEchelon::origin_of(const std::vector<std::uint32_t>& used) const {
  PackedRow origin;
  for (const std::uint32_t row : used) origin.add(origins_[row]);
  return origin;
}

bool PackedEchelon::insert(std::span<const Column> columns) {
  PackedRow row(columns);
  std::vector<std::uint32_t> used;
  const std::optional<Column> pivot = reduce(row, used);
  if (!pivot) return false;
  const auto number = static_cast<std::uint32_t>(rows_.size());
  PackedRow origin = origin_of(used);
  origin.flip(number);
  origin.trim();
  row.trim();
  origins_.push_back(std::move(origin));
  rows_.push_back(std::move(row));
  pivots_[*pivot] = number;
  return true;
}

std::optional<SparseRow<std::uint64_t>> PackedEchelon::express(std::span<const Column> columns) const {
  PackedRow row(columns);
  std::vector<std::uint32_t> used;
  if (reduce(row, used)) return std::nullopt;
  return origin_of(used).unpacked();
}

}  // namespace lozenge::linalg
