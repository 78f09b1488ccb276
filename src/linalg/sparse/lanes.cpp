#include "linalg/sparse/lanes.hpp"

#ifdef __x86_64__
#include <immintrin.h>
#endif

#include <cstring>

#include "linalg/sparse/pacer.hpp"

namespace lozenge::linalg {

namespace {

// An instruction set is a vector of 64-bit lanes, and the product of their low halves. Vectors pass by reference, since
// the code that is common to all sets is compiled for none in particular until it is inlined. Clang does not
// flatten calls within calls, so the larger steps are marked to be inlined always.

struct Portable {
  static constexpr std::size_t width = 1;
  using Vector = std::uint64_t;
  static void multiply(Vector& product, const Vector& a, const Vector& b) {
    product = Vector{static_cast<std::uint32_t>(a)} * static_cast<std::uint32_t>(b);
  }
};

#ifdef __x86_64__
struct Avx2 {
  static constexpr std::size_t width = 4;
  using Vector [[gnu::vector_size(32)]] = std::uint64_t;
  [[gnu::target("avx2")]] static void multiply(Vector& product, const Vector& a, const Vector& b) {
    product = reinterpret_cast<Vector>(_mm256_mul_epu32(reinterpret_cast<__m256i>(a), reinterpret_cast<__m256i>(b)));
  }
};

struct Avx512 {
  static constexpr std::size_t width = 8;
  using Vector [[gnu::vector_size(64)]] = std::uint64_t;
  [[gnu::target("avx512f")]] static void multiply(Vector& product, const Vector& a, const Vector& b) {
    product = reinterpret_cast<Vector>(
        _mm512_maskz_mul_epu32(0xff, reinterpret_cast<__m512i>(a), reinterpret_cast<__m512i>(b)));
  }
};
#endif

struct LaneJob {
  std::uint64_t prime;
  const detail::PackedField* extension;  // null for GF(p)
  const Pivots<std::uint64_t>& pivots;
  Lanes::Cell* cells;
  Frontier& frontier;
  SparseRow<std::uint64_t>* results;
};

/// Over GF(p^n), multiplying by a factor is a linear map on the n digits. Its matrix is found once for each pivot row.
template <class Set, std::size_t degree>
class LaneSweep {
 public:
  explicit LaneSweep(const LaneJob& job)
      : job_(job),
        wrap_((std::uint64_t{1} << 32U) % job.prime),
        wrap_quotient_((wrap_ << 32U) / job.prime),
        unit_quotient_((std::uint64_t{1} << 32U) / job.prime),
        excess_(largest_multiple(job.prime)) {
    if constexpr (degree > 1) {
      digit_bits_ = job.extension->digit_bits();
      for (std::size_t i = 0; i < degree; ++i) {
        top_power_[i] = job.extension->top_power()[i];
        top_quotients_[i] = (top_power_[i] << 32U) / job.prime;
      }
    }
  }

  Sharing run() {
    Sharing sharing;
    Pacer pacer;
    job_.frontier.drain([&](Column column) {
      Digits digits;
      for (std::size_t i = 0; i < degree; ++i) digits[i] = take(column * degree + i);
      const Lanes::Cell cell = packed(digits);
      unsigned active = 0;
#pragma GCC unroll 16
      for (std::size_t lane = 0; lane < lane_count; ++lane) active |= unsigned{cell.lanes[lane] != 0} << lane;
      if (active == 0) return;
      const RowView<std::uint64_t> pivot = job_.pivots[column];
      if (pivot.size == 0) {
        for (; active != 0; active &= active - 1) {
          const int lane = std::countr_zero(active);
          job_.results[lane].push_back(column, cell.lanes[lane]);
        }
        return;
      }
      pacer.advance(pivot.size);
      sharing.used += pivot.size * std::popcount(active);
      sharing.distinct += pivot.size;
      // For a prime below 2^16, even a sum of 2^31 products of residues cannot overflow a cell.
      if (job_.prime < (1U << 16U)) {
        subtract<false>(digits, pivot);
      } else {
        subtract<true>(digits, pivot);
      }
    });
    return sharing;
  }

 private:
  using Vector = typename Set::Vector;
  static constexpr std::size_t width = Set::width;
  static constexpr std::size_t parts = lane_count / width;
  using Digits = std::array<Lanes::Cell, degree>;
  /// For each lane, digit i of a factor times the j-th power of the generator is at `[j][i]`.
  struct Factors {
    Vector entries[degree][degree];  // NOLINT(*-avoid-c-arrays): a template argument would lose the vector's alignment
  };

  static void load(Vector& x, const Lanes::Cell& cell, std::size_t part) {
    std::memcpy(&x, &cell.lanes[part * width], sizeof x);
  }
  static void store(const Vector& x, Lanes::Cell& cell, std::size_t part) {
    std::memcpy(&cell.lanes[part * width], &x, sizeof x);
  }

  /// Shoup's multiplication (see Harvey, 2014) of the low halves of `x` by a constant, where `quotient` is the floor of
  /// 2^32 constant / prime. The result is below twice the prime.
  void multiply_modulo(Vector& x, std::uint64_t constant, std::uint64_t quotient) const {
    Vector multiple;
    Set::multiply(multiple, x, Vector{} + quotient);
    Set::multiply(multiple, multiple >> 32U, Vector{} + job_.prime);
    Set::multiply(x, x, Vector{} + constant);
    x -= multiple;
  }

  static void subtract_if_possible(Vector& x, std::uint64_t amount) {
    x -= amount;
    x += -(x >> 63U) & amount;
  }

  /// Clears a cell, and gives its least residues.
  [[gnu::always_inline]] Lanes::Cell take(std::size_t index) const {
    Lanes::Cell residues;
#pragma GCC unroll 16
    for (std::size_t part = 0; part < parts; ++part) {
      Vector low;
      load(low, job_.cells[index], part);
      store(Vector{}, job_.cells[index], part);
      Vector high = low >> 32U;
      multiply_modulo(high, wrap_, wrap_quotient_);
      multiply_modulo(low, 1, unit_quotient_);
      low += high;
      subtract_if_possible(low, 2 * job_.prime);
      subtract_if_possible(low, job_.prime);
      store(low, residues, part);
    }
    return residues;
  }

  Lanes::Cell packed(const Digits& digits) const {
    Lanes::Cell words = digits[0];
    for (std::size_t i = 1; i < degree; ++i) {
      for (std::size_t lane = 0; lane < lane_count; ++lane)
        words.lanes[lane] |= digits[i].lanes[lane] << (i * digit_bits_);
    }
    return words;
  }

  /// The matrices of multiplication by minus `multiples`. No entry exceeds the prime.
  [[gnu::always_inline]] void find_factors(Factors& factors, const Digits& multiples, std::size_t part) const {
    auto& entries = factors.entries;
    for (std::size_t i = 0; i < degree; ++i) {
      load(entries[0][i], multiples[i], part);
      entries[0][i] = job_.prime - entries[0][i];
    }
    for (std::size_t j = 1; j < degree; ++j) {
      for (std::size_t i = 0; i < degree; ++i) {
        Vector entry = entries[j - 1][degree - 1];
        multiply_modulo(entry, top_power_[i], top_quotients_[i]);
        subtract_if_possible(entry, job_.prime);
        if (i > 0) entry += entries[j - 1][i - 1];
        subtract_if_possible(entry, job_.prime);
        entries[j][i] = entry;
      }
    }
  }

  // A cell is below 2^63, and so is what one entry adds to it: two products below 2^62, or more of far smaller ones.
  template <bool may_overflow>
  [[gnu::always_inline]] void subtract(const Digits& multiples, const RowView<std::uint64_t> pivot) const {
    Lanes::Cell* const cells = job_.cells;
    const Frontier::Marker marker = job_.frontier.marker();
    const Vector excess = Vector{} + excess_;
    const unsigned digit_bits = digit_bits_;
    const std::uint64_t digit_mask = degree == 1 ? ~std::uint64_t{0} : (std::uint64_t{1} << digit_bits) - 1;
    std::array<Factors, parts> factors;
#pragma GCC unroll 16
    for (std::size_t part = 0; part < parts; ++part) find_factors(factors[part], multiples, part);
    for (std::size_t k = 1; k < pivot.size; ++k) {
      const Column column = pivot.columns[k];
      const std::uint64_t word = pivot.values[k];
#pragma GCC unroll 4
      for (std::size_t i = 0; i < degree; ++i) {
        Lanes::Cell& cell = cells[column * degree + i];
#pragma GCC unroll 16
        for (std::size_t part = 0; part < parts; ++part) {
          Vector sum;
          load(sum, cell, part);
#pragma GCC unroll 4
          for (std::size_t j = 0; j < degree; ++j) {
            const Vector value = Vector{} + (word >> (j * digit_bits) & digit_mask);
            Vector product;
            Set::multiply(product, factors[part].entries[j][i], value);
            sum += product;
          }
          if constexpr (may_overflow) sum -= -(sum >> 63U) & excess;
          store(sum, cell, part);
        }
      }
      marker.add(column);
    }
  }

  LaneJob job_;
  std::uint64_t wrap_;  // 2^32 modulo the prime
  std::uint64_t wrap_quotient_;
  std::uint64_t unit_quotient_;
  std::uint64_t excess_;
  unsigned digit_bits_ = 0;
  std::array<std::uint64_t, degree> top_power_{};
  std::array<std::uint64_t, degree> top_quotients_{};
};

#ifdef __x86_64__
template <std::size_t degree>
[[gnu::target("avx2"), gnu::flatten]] Sharing sweep_avx2(const LaneJob& job) {
  return LaneSweep<Avx2, degree>(job).run();
}
template <std::size_t degree>
[[gnu::target("avx512f"), gnu::flatten]] Sharing sweep_avx512(const LaneJob& job) {
  return LaneSweep<Avx512, degree>(job).run();
}
#endif

template <std::size_t degree = 1>
Sharing sweep_with([[maybe_unused]] InstructionSet instructions, const LaneJob& job) {
  if constexpr (degree < Lanes::largest_degree) {
    if (job.extension != nullptr && job.extension->degree() > degree) return sweep_with<degree + 1>(instructions, job);
  }
#ifdef __x86_64__
  if (instructions == InstructionSet::avx512) return sweep_avx512<degree>(job);
  if (instructions == InstructionSet::avx2) return sweep_avx2<degree>(job);
#endif
  return LaneSweep<Portable, degree>(job).run();
}

}  // namespace

const std::vector<InstructionSet>& instruction_sets() {
  static const std::vector<InstructionSet> sets = [] {
    std::vector<InstructionSet> found{InstructionSet::portable};
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2")) found.push_back(InstructionSet::avx2);
    if (__builtin_cpu_supports("avx512f")) found.push_back(InstructionSet::avx512);
#endif
    return found;
  }();
  return sets;
}

Lanes::Lanes(const detail::PrimeField& field, std::size_t column_count, InstructionSet instructions)
    : prime_(field.characteristic()), instructions_(instructions), cells_(column_count), frontier_(column_count) {}

Lanes::Lanes(const detail::PackedField& field, std::size_t column_count, InstructionSet instructions)
    : prime_(field.characteristic()),
      extension_(field),
      instructions_(instructions),
      cells_(column_count * field.degree()),
      frontier_(column_count) {}

void Lanes::add(Column column, std::size_t lane, std::uint64_t value) {
  frontier_.add(column);
  if (!extension_) {
    cells_[column].lanes[lane] += value;
    return;
  }
  const std::size_t degree = extension_->degree();
  for (std::size_t i = 0; i < degree; ++i) cells_[column * degree + i].lanes[lane] += extension_->digit(value, i);
}

Sharing Lanes::reduce(const Pivots<std::uint64_t>& pivots, std::span<const RowView<std::uint64_t>> rows, Lead lead,
                      std::vector<SparseRow<std::uint64_t>>& results) {
  for (std::size_t lane = 0; lane < rows.size(); ++lane) {
    const RowView<std::uint64_t> row = rows[lane];
    for (std::size_t k = 0; k < row.size; ++k) {
      if (k == 0 && lead == Lead::keep) {
        scratch_[lane].push_back(row.columns[k], row.values[k]);
      } else {
        add(row.columns[k], lane, row.values[k]);
      }
    }
  }
  const LaneJob job{prime_, extension_ ? &*extension_ : nullptr, pivots, cells_.data(), frontier_, scratch_.data()};
  const Sharing sharing = sweep_with(instructions_, job);
  for (std::size_t lane = 0; lane < rows.size(); ++lane) results.push_back(scratch_[lane].take());
  return sharing;
}

}  // namespace lozenge::linalg
