#pragma once

#include <algorithm>
#include <bit>
#include <utility>
#include <vector>

#include "linalg/echelon.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::linalg {

/// `sum / 2^64` modulo an odd prime, where `inverse * prime` is 1 modulo 2^64.
inline std::uint64_t montgomery_reduce(__uint128_t sum, std::uint64_t prime, std::uint64_t inverse) {
  const auto carried =
      static_cast<std::uint64_t>(__uint128_t{static_cast<std::uint64_t>(sum) * inverse} * prime >> 64U);
  return (static_cast<std::uint64_t>(sum >> 64U) + prime - carried) % prime;
}

/// The entries of an integer matrix, with the limbs of each row in one array, to be read again for each prime.
class FlatEntries {
 public:
  explicit FlatEntries(std::vector<SparseRow<Integer>> rows) {
    for (auto& row : rows) {
      checkpoint();
      Row& flat = rows_.emplace_back(Row{std::move(row.columns)});
      std::size_t bits = 0;
      std::size_t limbs = 0;
      for (const Integer& value : row.values) {
        const auto size = static_cast<std::int32_t>(fmpz_size(detail::as_fmpz(value)));
        flat.sizes.push_back(value.sign() * size);
        bits = std::max(bits, value.bits());
        limbs += size;
      }
      flat.limbs.resize(limbs);
      mp_limb_t* next = flat.limbs.data();
      for (Integer& value : std::exchange(row.values, {})) {
        fmpz_abs(detail::as_fmpz(value), detail::as_fmpz(value));
        const auto size = static_cast<slong>(fmpz_size(detail::as_fmpz(value)));
        fmpz_get_ui_array(std::exchange(next, next + size), size, detail::as_fmpz(value));
      }
      norm_bits_ = std::max(norm_bits_, bits + std::bit_width(flat.sizes.size()));
      size_ += flat.sizes.size();
    }
  }

  /// The 1-norm of every row is below 2 to this power.
  std::size_t norm_bits() const { return norm_bits_; }
  std::size_t size() const { return size_; }

  /// Inserts the matrix modulo a prime below 2^31, at one multiplication for each limb. It goes a few rows at a time,
  /// so that they are still in the cache when they are eliminated.
  void insert_into(Echelon<detail::PrimeField>& echelon, const detail::PrimeField& field) const {
    const std::uint64_t prime = field.characteristic();
    std::uint64_t inverse = prime;  // modulo 2^64, by Newton's method
    while (inverse * prime != 1) inverse *= 2 - inverse * prime;
    const std::uint64_t base = field.power(2, GMP_NUMB_BITS);
    std::vector<std::uint64_t> powers{base};
    while (powers.size() * GMP_NUMB_BITS < norm_bits_) powers.push_back(field.multiply(powers.back(), base));

    std::vector<SparseRow<std::uint64_t>> images(std::min(4 * lane_count * thread_count(), rows_.size()));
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

 private:
  struct Row {
    std::vector<Column> columns;
    std::vector<std::int32_t> sizes{};  // in limbs; negative for a negative entry
    std::vector<mp_limb_t> limbs{};
  };

  std::vector<Row> rows_;
  std::size_t norm_bits_ = 0;
  std::size_t size_ = 0;
};

}  // namespace lozenge::linalg
