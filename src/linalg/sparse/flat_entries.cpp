#include "linalg/sparse/flat_entries.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "lozenge/support/run.hpp"
#include "support/shares.hpp"

namespace lozenge::linalg {

namespace {

/// `sum / 2^64` modulo an odd prime, where `inverse * prime` is 1 modulo 2^64 (Montgomery, 1985).
std::uint64_t montgomery_reduce(__uint128_t sum, std::uint64_t prime, std::uint64_t inverse) {
  const auto carried =
      static_cast<std::uint64_t>(__uint128_t{static_cast<std::uint64_t>(sum) * inverse} * prime >> 64U);
  return (static_cast<std::uint64_t>(sum >> 64U) + prime - carried) % prime;
}

}  // namespace

FlatEntries::Row::Row(SparseRow<Integer> row) {
  using detail::as_fmpz;
  normalize(IntegerRows{}, row);
  columns = std::move(row.columns);
  std::size_t limb_count = 0;
  for (const Integer& value : row.values) {
    const auto size = static_cast<std::int32_t>(fmpz_size(as_fmpz(value)));
    sizes.push_back(value.sign() * size);
    norm_bits = std::max(norm_bits, value.bits() + std::bit_width(columns.size()));
    limb_count += size;
  }
  limbs.resize(limb_count);
  mp_limb_t* next = limbs.data();
  for (Integer& value : row.values) {
    fmpz_abs(as_fmpz(value), as_fmpz(value));
    const auto size = static_cast<slong>(fmpz_size(as_fmpz(value)));
    fmpz_get_ui_array(std::exchange(next, next + size), size, as_fmpz(value));
  }
}

FlatEntries::FlatEntries(std::vector<SparseRow<Integer>> rows) : rows_(rows.size()) {
  for (const auto& row : rows) size_ += row.size();
  detail::for_each_index(rows.size(), size_ > least_parallel_entries,
                         [&](std::size_t i) { rows_[i] = Row(std::move(rows[i])); });
  for (const Row& row : rows_) norm_bits_ = std::max(norm_bits_, row.norm_bits);
}

void FlatEntries::insert_into(Echelon<detail::PrimeField>& echelon, const detail::PrimeField& field) const {
  const std::uint64_t prime = field.characteristic();
  std::uint64_t inverse = prime;  // modulo 2^64, by Newton's method
  while (inverse * prime != 1) inverse *= 2 - inverse * prime;
  // Limb j is weighted by 2^(64 (j + 1)), because the reduction divides by 2^64.
  const std::uint64_t base = field.power(2, GMP_NUMB_BITS);
  std::vector<std::uint64_t> powers{base};
  while (powers.size() * GMP_NUMB_BITS < norm_bits_) powers.push_back(field.multiply(powers.back(), base));

  std::vector<SparseRow<std::uint64_t>> images(std::min(batch_rows_per_thread * thread_count(), rows_.size()));
  for (std::size_t first = 0; first < rows_.size(); first += images.size()) {
    images.resize(std::min(images.size(), rows_.size() - first));
    for (std::size_t i = 0; i < images.size(); ++i) {
      const Row& row = rows_[first + i];
      auto& image = images[i];
      image.columns.resize(row.columns.size());
      image.values.resize(row.columns.size());
      const mp_limb_t* limbs = row.limbs.data();
      std::size_t kept = 0;
      for (std::size_t k = 0; k < row.columns.size(); ++k) {
        __uint128_t sum = 0;
        for (std::int32_t j = 0; j < std::abs(row.sizes[k]); ++j) sum += __uint128_t{*limbs++} * powers[j];
        const std::uint64_t residue = montgomery_reduce(sum, prime, inverse);
        image.columns[kept] = row.columns[k];
        image.values[kept] = row.sizes[k] < 0 ? prime - residue : residue;
        kept += residue != 0 ? 1 : 0;
      }
      image.columns.resize(kept);
      image.values.resize(kept);
    }
    echelon.insert(images);
  }
}

}  // namespace lozenge::linalg
