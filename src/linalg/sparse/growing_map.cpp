#include "linalg/sparse/growing_map.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace lozenge::linalg {
namespace {

template <class Field>
constexpr bool has_residues = std::same_as<Field, detail::PrimeField>;

/// A row over GF(2) with an entry in one of this many columns, or more, is no larger when it is packed.
constexpr std::size_t columns_per_sparse_entry = 96;

constexpr std::size_t support_bits = 64;

std::size_t support_words(std::size_t column_count) { return (column_count + support_bits - 1) / support_bits; }

}  // namespace

template <class Field>
GrowingMap<Field>::GrowingMap(const Field& field, std::size_t target_dimension)
    : field_(field), width_(static_cast<Column>(target_dimension)) {
  if (has_residues<Field> && field.characteristic() == 2) {
    packed_.emplace(width_);
  } else {
    pivots_.resize(2 * target_dimension);
  }
}

template <class Field>
auto GrowingMap<Field>::reduce(std::span<const Row> rows) -> std::vector<Row> {
  std::vector<RowView<Element>> views;
  views.reserve(rows.size());
  for (const Row& row : rows) views.push_back(row.view());
  if (!eliminators_) eliminators_.emplace(field_, pivots_.size());
  try {
    return eliminators_->reduce(pivots_, views, Lead::eliminate, lane_count);
  } catch (...) {
    eliminators_.reset();  // They may hold half a row.
    throw;
  }
}

template <class Field>
bool GrowingMap<Field>::adopt(Row remainder) {
  if (std::ranges::any_of(remainder.columns, [&](Column column) { return is_pivot(column); })) {
    remainder = std::move(reduce({&remainder, 1}).front());
  }
  if (remainder.empty() || remainder.columns.front() >= width_) return false;
  if constexpr (std::same_as<Field, detail::ExactField>) divisors_.add(remainder.values.front());
  remainder.push_back(static_cast<Column>(width_ + rows_.size()), field_.one());
  normalize(field_, remainder);
  const Column pivot = remainder.columns.front();
  pivots_[pivot] = rows_.emplace_back(remainder.take()).view();
  return true;
}

template <class Field>
void GrowingMap<Field>::append(std::span<const Row> images) {
  const auto record = [&](bool is_independent) {
    if (is_independent) independent_.push_back(static_cast<Column>(source_dimension_));
    ++source_dimension_;
  };
  while (!images.empty() && independent_.size() < width_) {
    const std::span<const Row> group = images.first(std::min(lane_count, images.size()));
    images = images.subspan(group.size());
    if (packed_) {
      for (const Row& image : group) record(packed_->insert(image.columns));
    } else {
      for (Row& remainder : reduce(group)) record(adopt(std::move(remainder)));
    }
  }
  source_dimension_ += images.size();
}

template <class Field>
auto GrowingMap<Field>::preimages(std::span<const Row> targets) -> std::vector<std::optional<Row>> {
  std::vector<std::optional<Row>> found;
  if (!packed_) {
    for (Row& remainder : reduce(targets)) {
      std::optional<Row>& preimage = found.emplace_back();
      if (!remainder.empty() && remainder.columns.front() < width_) continue;
      for (Column& column : remainder.columns) column -= width_;
      for (Element& value : remainder.values) value = field_.negative(value);
      preimage = std::move(remainder);
    }
  } else if constexpr (has_residues<Field>) {
    for (const Row& target : targets) found.push_back(packed_->express(target.columns));
  }
  for (std::optional<Row>& preimage : found) {
    if (!preimage) continue;
    for (Column& column : preimage->columns) column = independent_[column];
  }
  return found;
}

template <class Field>
Column RowStore<Field>::add(const Row& row) {
  const bool is_dense = has_residues<Field> && field_.characteristic() == 2 && !row.empty() &&
                        row.size() * columns_per_sparse_entry > row.columns.back() - row.columns.front();
  packed_.push_back(is_dense ? PackedRow(row.columns) : PackedRow());
  packed_.back().trim();
  sparse_.push_back(is_dense ? Row() : row);
  return static_cast<Column>(sparse_.size() - 1);
}

template <class Field>
auto RowStore<Field>::combine(const Row& weights) -> Row {
  checkpoint();
  if constexpr (has_residues<Field>) {
    if (field_.characteristic() == 2) {
      PackedRow sum;
      for (const Column i : weights.columns) {
        sum.add(packed_[i]);
        for (const Column column : sparse_[i].columns) sum.flip(column);
      }
      return sum.unpacked();
    }
  }
  for (std::size_t i = 0; i < weights.size(); ++i) {
    const Row& row = sparse_[weights.columns[i]];
    for (std::size_t k = 0; k < row.size(); ++k) {
      field_.add_product(sum_.at(row.columns[k]), weights.values[i], row.values[k]);
    }
  }
  Row result;
  sum_.drain_sorted([&](Column column, Element& value) {
    if (!field_.is_zero(value)) result.push_back(column, std::move(value));
  });
  return result;
}

template <class Field>
DiagonalBlocks<Field>::DiagonalBlocks(const Field& field, std::vector<std::vector<Row>> matrices)
    : field_(field), matrices_(std::move(matrices)) {
  for (const std::vector<Row>& matrix : matrices_) {
    const std::size_t words = support_words(matrix.size());
    std::vector<std::uint64_t>& support = supports_.emplace_back(matrix.size() * words);
    for (std::size_t i = 0; i < matrix.size(); ++i) {
      for (const Column column : matrix[i].columns) {
        support[i * words + column / support_bits] |= std::uint64_t{1} << column % support_bits;
      }
    }
    sums_.resize(std::max(sums_.size(), matrix.size()));
  }
  touched_.resize(support_words(sums_.size()));
}

template <class Field>
std::size_t DiagonalBlocks<Field>::add_piece(const Row& row, std::size_t first, Piece piece) {
  const std::vector<Row>& matrix = matrices_[piece.matrix];
  const std::size_t words = support_words(matrix.size());
  // Over GF(2) the sum of the supports is the product itself.
  const bool is_binary = has_residues<Field> && field_.characteristic() == 2;
  std::size_t k = first;
  for (; k < row.size() && row.columns[k] - piece.start < matrix.size(); ++k) {
    const std::size_t i = row.columns[k] - piece.start;
    const std::uint64_t* const support = &supports_[piece.matrix][i * words];
    if (is_binary) {
      for (std::size_t word = 0; word < words; ++word) touched_[word] ^= support[word];
      continue;
    }
    for (std::size_t word = 0; word < words; ++word) touched_[word] |= support[word];
    for (std::size_t j = 0; j < matrix[i].size(); ++j) {
      field_.add_product(sums_[matrix[i].columns[j]], row.values[k], matrix[i].values[j]);
    }
  }
  for (std::size_t word = 0; word < words; ++word) {
    for (std::uint64_t bits = std::exchange(touched_[word], 0); bits != 0; bits &= bits - 1) {
      const auto column = static_cast<Column>(word * support_bits + std::countr_zero(bits));
      Element value = is_binary ? field_.one() : std::exchange(sums_[column], {});
      if (field_.is_zero(value)) continue;
      product_.columns.push_back(piece.start + column);
      product_.values.push_back(std::move(value));
    }
  }
  return k;
}

template class DiagonalBlocks<detail::PrimeField>;
template class DiagonalBlocks<detail::PackedField>;
template class DiagonalBlocks<detail::ExactField>;
template class GrowingMap<detail::PrimeField>;
template class GrowingMap<detail::PackedField>;
template class GrowingMap<detail::ExactField>;
template class RowStore<detail::PrimeField>;
template class RowStore<detail::PackedField>;
template class RowStore<detail::ExactField>;

}  // namespace lozenge::linalg
