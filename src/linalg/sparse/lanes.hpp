#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "linalg/sparse/eliminator.hpp"
#include "linalg/sparse/frontier.hpp"

namespace lozenge::linalg {

/// Modulo a prime below this, products fit in 62 bits, so they can be added up before a remainder is taken.
inline constexpr std::uint64_t small_prime_bound = std::uint64_t{1} << 31U;

/// The largest multiple of `prime` up to 2^63. Subtracting it keeps a sum of products from overflowing.
constexpr std::uint64_t largest_multiple(std::uint64_t prime) { return (std::uint64_t{1} << 63U) / prime * prime; }

enum class InstructionSet { portable, avx2, avx512 };

/// The instruction sets that this processor has, with the widest last.
const std::vector<InstructionSet>& instruction_sets();

/// How many entries of pivot rows a group of rows needed. The ratio of the two counts says whether the lanes pay.
struct Sharing {
  std::uint64_t used = 0;      ///< counted once for each row that needed them
  std::uint64_t distinct = 0;  ///< counted once for the whole group
};

/// Eliminates `lane_count` rows side by side modulo a small prime, or over an extension of low degree. Each entry of a
/// pivot row is read once for all of them, and costs a few vector instructions.
class Lanes {
 public:
  /// One column of all the rows. Over GF(p^n) a column has n cells, one for each digit.
  struct alignas(64) Cell {
    std::array<std::uint64_t, lane_count> lanes;
  };

  /// An entry costs the square of the degree, so beyond this the lanes gain nothing on a single row.
  static constexpr std::size_t largest_degree = 4;

  static bool suit(const detail::PrimeField& field) { return field.characteristic() < small_prime_bound; }
  static bool suit(const detail::PackedField& field) { return field.degree() <= largest_degree; }

  Lanes(const detail::PrimeField& field, std::size_t column_count,
        InstructionSet instructions = instruction_sets().back());
  Lanes(const detail::PackedField& field, std::size_t column_count,
        InstructionSet instructions = instruction_sets().back());

  /// Appends what is left of each of `rows`, at most `lane_count` of them, to `results`.
  Sharing reduce(const Pivots<std::uint64_t>& pivots, std::span<const RowView<std::uint64_t>> rows, Lead lead,
                 std::vector<SparseRow<std::uint64_t>>& results);

 private:
  void add(Column column, std::size_t lane, std::uint64_t value);

  std::uint64_t prime_;
  std::optional<detail::PackedField> extension_;
  InstructionSet instructions_;
  std::vector<Cell> cells_;
  Frontier frontier_;
  std::array<SparseRow<std::uint64_t>, lane_count> scratch_;
};

}  // namespace lozenge::linalg
