#include "linalg/sparse/lifting.hpp"

#include <algorithm>
#include <optional>

#include "linalg/sparse/chinese_remainder.hpp"
#include "linalg/sparse/flat_entries.hpp"
#include "linalg/sparse/multimodular.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::linalg {

namespace {

/// The reduced echelon form modulo one prime.
struct ModularImage {
  std::uint64_t prime = 0;
  std::vector<Column> pivots;
  std::vector<std::size_t> sources;
  std::vector<SparseRow<std::uint32_t>> rows;
};

class EchelonLifter {
 public:
  EchelonLifter(std::vector<SparseRow<Integer>> rows, std::size_t column_count)
      : entries_(std::move(rows)), column_count_(column_count), norm_bits_(entries_.norm_bits()) {}

  EchelonForm<Integer> run() {
    const PrimeSchedule schedule{.first_round = (norm_bits_ + spare_bits) / prime_bits + 1,
                                 .growth_divisor = growth_divisor,
                                 .least_parallel_round = least_parallel_entries / (entries_.size() + 1) + 1};
    std::optional<EchelonForm<Integer>> form;
    gather_images<ModularImage>(
        SplitPrimes(GroundField{}), schedule, [&](const SplitPrime& prime) { return image(prime.front().prime); },
        [&](std::vector<ModularImage>& images) { return (form = proved_form(images)).has_value(); });
    return std::move(form).value();
  }

 private:
  static constexpr std::size_t prime_bits = 31;
  /// A residue this many bits shorter than the modulus is taken for an integer. The proof does not rest on that guess.
  static constexpr std::size_t spare_bits = 16;
  /// Rounds grow slowly, because an attempt that fails ends at the first hard row and so costs little.
  static constexpr std::size_t growth_divisor = 6;

  ModularImage image(std::uint64_t prime) const {
    const detail::PrimeField field(prime);
    Echelon<detail::PrimeField> echelon(field, column_count_);
    entries_.insert_into(echelon, field);
    echelon.back_substitute();
    EchelonForm<std::uint64_t> form = std::move(echelon).release();
    ModularImage result{.prime = prime, .pivots = pivots_of(form.rows), .sources = std::move(form.sources)};
    for (auto& row : form.rows) result.rows.push_back({std::move(row.columns), {row.values.begin(), row.values.end()}});
    return result;
  }

  /// An integer multiple of one row of the echelon form. Its first entry starts as `pivot`, and is multiplied by each
  /// denominator that is met. Gives nothing if an entry would need more than `bits` bits.
  std::optional<SparseRow<Integer>> reconstruct_row(const std::vector<ModularImage>& images, std::size_t index,
                                                    Integer pivot, std::size_t bits,
                                                    ChineseRemainder& remainders) const {
    std::vector<std::size_t> cursors(images.size(), 1);
    std::vector<std::uint64_t> scales(images.size());
    std::vector<std::uint64_t> residues(images.size());
    const auto scale_by = [&](const Integer& scale) {
      for (std::size_t i = 0; i < images.size(); ++i) scales[i] = scale.residue(images[i].prime);
    };
    scale_by(pivot);
    SparseRow<Integer> row{{images.front().pivots[index]}, {std::move(pivot)}};
    while (true) {
      checkpoint();
      // An entry may vanish modulo some of the primes, so the images need not have the same columns.
      std::size_t column = column_count_;
      for (std::size_t i = 0; i < images.size(); ++i) {
        const auto& columns = images[i].rows[index].columns;
        if (cursors[i] < columns.size()) column = std::min<std::size_t>(column, columns[cursors[i]]);
      }
      if (column == column_count_) return row;
      for (std::size_t i = 0; i < images.size(); ++i) {
        const auto& image = images[i].rows[index];
        const bool present = cursors[i] < image.size() && image.columns[cursors[i]] == column;
        residues[i] = present ? image.values[cursors[i]++] * scales[i] % images[i].prime : 0;
      }
      Integer value = remainders.lift(residues);
      if (value.bits() > bits) {
        const std::optional<Rational> fraction = reconstruct_rational(value, remainders.modulus());
        if (!fraction || fraction->is_integer()) return std::nullopt;
        for (Integer& earlier : row.values) earlier *= fraction->denominator();
        if (row.values.front().bits() > bits) return std::nullopt;
        scale_by(row.values.front());
        value = fraction->numerator();
      }
      if (!value.is_zero()) row.push_back(static_cast<Column>(column), std::move(value));
    }
  }

  /// Gives nothing until the product of the primes is large enough for the proof.
  std::optional<EchelonForm<Integer>> proved_form(std::vector<ModularImage>& images) {
    std::vector<std::uint64_t> primes;
    primes.reserve(images.size());
    for (const ModularImage& image : images) primes.push_back(image.prime);
    ChineseRemainder remainders(primes);
    const std::size_t modulus_bits = remainders.modulus().bits();
    const std::size_t margin = std::max(norm_bits_ + 2, spare_bits);
    if (modulus_bits <= margin) return std::nullopt;

    const std::size_t rank = images.front().rows.size();
    std::vector<SparseRow<Integer>> rows(rank);
    Integer denominator = 1;
    // Begin with the row that failed last time, so that a hopeless attempt ends soon.
    for (std::size_t step = 0; step < rank; ++step) {
      const std::size_t index = (hardest_ + step) % rank;
      auto row = reconstruct_row(images, index, denominator, modulus_bits - margin, remainders);
      if (!row) {
        hardest_ = index;
        return std::nullopt;
      }
      denominator = row->values.front();
      rows[index] = std::move(*row);
    }

    // An entry of D (M - M[pivots] R) is at most the 1-norm of a row of M, times the largest of D and the entries of
    // DR.
    if (denominator.bits() + norm_bits_ >= modulus_bits) return std::nullopt;
    for (auto& row : rows) {
      checkpoint();
      const Integer growth = denominator / row.values.front();
      const std::size_t growth_bits = growth.is_one() ? 0 : growth.bits();
      for (const Integer& value : row.values) {
        if (value.bits() + growth_bits + norm_bits_ >= modulus_bits) return std::nullopt;
      }
      normalize(IntegerRows{}, row);
    }
    return EchelonForm<Integer>{std::move(rows), std::move(images.front().sources)};
  }

  FlatEntries entries_;
  std::size_t column_count_;
  std::size_t norm_bits_ = 0;  // the 1-norm of every row is below 2 to this power
  std::size_t hardest_ = 0;    // the row at which the last attempt failed
};

}  // namespace

EchelonForm<Integer> lifted_echelon_form(std::vector<SparseRow<Integer>> rows, std::size_t column_count) {
  return EchelonLifter(std::move(rows), column_count).run();
}

}  // namespace lozenge::linalg
