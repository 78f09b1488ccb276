#include <numeric>

#include "algebras/quotient/termination.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::detail {
namespace {

/// Maximises c . x subject to A x <= b and x >= 0, where b >= 0 and the maximum is finite. Bland's rule rules out
/// cycles.
class Simplex {
 public:
  /// The rows are (A | b), and then (-c | 0).
  explicit Simplex(std::vector<std::vector<Rational>> rows)
      : rows_(std::move(rows)), free_(rows_.front().size() - 1), basic_(rows_.size() - 1) {
    std::iota(free_.begin(), free_.end(), 0);
    std::iota(basic_.begin(), basic_.end(), free_.size());
  }

  std::vector<Rational> solve() {
    while (const auto column = entering()) pivot(leaving(*column), *column);
    std::vector<Rational> solution(free_.size());
    for (std::size_t i = 0; i < basic_.size(); ++i) {
      if (basic_[i] < solution.size()) solution[basic_[i]] = rows_[i].back();
    }
    return solution;
  }

 private:
  std::optional<std::size_t> entering() const {
    std::optional<std::size_t> best;
    for (std::size_t j = 0; j < free_.size(); ++j) {
      if (rows_.back()[j].sign() < 0 && (!best || free_[j] < free_[*best])) best = j;
    }
    return best;
  }

  std::size_t leaving(std::size_t column) const {
    const auto rank = [&](std::size_t i) { return std::pair(rows_[i].back() / rows_[i][column], basic_[i]); };
    std::optional<std::size_t> best;
    for (std::size_t i = 0; i < basic_.size(); ++i) {
      if (rows_[i][column].sign() > 0 && (!best || rank(i) < rank(*best))) best = i;
    }
    return best.value();
  }

  void pivot(std::size_t row, std::size_t column) {
    std::vector<Rational>& chosen = rows_[row];
    const Rational inverse = chosen[column].inverse();
    chosen[column] = 1;
    for (Rational& entry : chosen) entry *= inverse;
    for (std::vector<Rational>& other : rows_) {
      checkpoint();
      if (&other == &chosen || other[column].is_zero()) continue;
      const Rational factor = -other[column];
      other[column] = 0;
      for (std::size_t j = 0; j < other.size(); ++j) other[j].add_product(factor, chosen[j]);
    }
    std::swap(basic_[row], free_[column]);
  }

  std::vector<std::vector<Rational>> rows_;
  std::vector<std::size_t> free_;   // the variable of each column
  std::vector<std::size_t> basic_;  // the variable of each row
};

}  // namespace

// Each inequality gets a margin of at most 1, and their sum is maximised. The weights form a cone, so every margin that
// can be positive comes out as 1.
std::vector<Rational> interior_weights(const std::vector<std::vector<Degree>>& differences, std::size_t letter_count) {
  const std::size_t margins = differences.size() + letter_count;
  std::vector<std::vector<Rational>> rows(2 * margins + 1, std::vector<Rational>(letter_count + margins + 1));
  for (std::size_t i = 0; i < margins; ++i) {
    for (std::size_t j = 0; j < letter_count; ++j) {
      rows[i][j] = i < letter_count ? -static_cast<Degree>(i == j) : -differences[i - letter_count][j];
    }
    rows[i][letter_count + i] = 1;
    rows[margins + i][letter_count + i] = 1;
    rows[margins + i].back() = 1;
    rows.back()[letter_count + i] = -1;
  }
  std::vector<Rational> weights = Simplex(std::move(rows)).solve();
  weights.resize(letter_count);
  return weights;
}

}  // namespace lozenge::detail
