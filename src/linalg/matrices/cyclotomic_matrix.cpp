#include "linalg/matrices/cyclotomic_matrix.hpp"

#include <algorithm>
#include <numeric>

#include "linalg/matrices/dense_row.hpp"
#include "linalg/sparse/echelon.hpp"
#include "linalg/sparse/multimodular.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/expansion.hpp"

namespace lozenge::linalg {
namespace {

/// The shortcuts do some work for each root of unity in the field. Past this order, that outweighs what they save.
constexpr std::uint32_t largest_shortcut_conductor = 1024;
/// A matrix that is smaller, or has fewer nonzero entries in an average row, does not repay its conversion.
constexpr std::size_t smallest_shortcut_size = 5;
constexpr std::size_t fewest_entries_per_row = 3;
/// Each prime costs an elimination for every embedding, so the primes are large and few. If the entries need more of
/// them, the caller eliminates in the field itself.
constexpr std::uint64_t shortcut_prime_bound = std::uint64_t{1} << 61U;
constexpr std::size_t most_shortcut_primes = 16;

/// The least multiple of `conductor` whose field holds all the entries. Gives nothing if there is no small one.
std::optional<std::uint32_t> common_conductor(const Matrix& matrix, std::uint32_t conductor = 1) {
  for (const Coefficient& entry : matrix.entries()) {
    if (entry.is_rational()) continue;
    conductor = std::lcm(conductor, entry.conductor());
    if (entry.characteristic() != 0 || !entry.is_constant() || entry.extension() ||
        conductor > largest_shortcut_conductor)
      return std::nullopt;
  }
  return conductor;
}

/// A matrix times its common denominator, as integer multiples of roots of unity.
struct IntegerTerms {
  struct Term {
    std::uint32_t column;
    std::uint32_t exponent;
    std::int64_t value;
  };
  std::vector<std::vector<Term>> rows;
  Integer denominator = 1;
  Integer largest_row_sum;  // of absolute values
};

/// Gives nothing if the denominator or the sum of a row overflows a machine word.
std::optional<IntegerTerms> integer_terms(const Matrix& matrix, std::uint32_t conductor) {
  IntegerTerms result;
  for (const Coefficient& entry : matrix.entries()) {
    if (entry.is_rational() && entry.rational().is_integer()) continue;
    result.denominator = lcm(result.denominator, entry.denominator().rational().numerator());
    if (!result.denominator.to_int64()) return std::nullopt;
  }
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    auto& row = result.rows.emplace_back();
    Integer sum;
    for (std::uint32_t j = 0; j < matrix.columns(); ++j) {
      if (matrix(i, j).is_zero()) continue;
      const std::uint32_t step = conductor / matrix(i, j).conductor();
      for (const detail::RootTerm& term : detail::root_terms(matrix(i, j))) {
        const Rational& factor = term.coefficient.rational();
        const Integer value = factor.numerator() * (result.denominator / factor.denominator());
        if (!(sum += abs(value)).to_int64()) return std::nullopt;
        row.push_back({j, term.exponent * step, *value.to_int64()});
      }
    }
    result.largest_row_sum = std::max(result.largest_row_sum, sum);
  }
  return result;
}

bool has_many_entries(const Matrix& matrix) {
  const auto entries = matrix.entries();
  const auto zeros = std::count_if(entries.begin(), entries.end(), [](const auto& entry) { return entry.is_zero(); });
  return entries.size() - zeros >= fewest_entries_per_row * std::max(matrix.rows(), matrix.columns());
}

/// The reduced echelon form of the image of the matrix in which zeta(conductor) goes to `root`.
ResidueRows reduced_form_at(const IntegerTerms& terms, std::size_t columns, std::uint32_t conductor,
                            const detail::PrimeField& field, std::uint64_t root) {
  std::vector<std::uint64_t> powers{1};
  while (powers.size() < conductor) powers.push_back(field.multiply(powers.back(), root));
  ResidueRows rows;
  for (const auto& row : terms.rows) {
    std::vector<std::uint64_t> residues(columns);
    for (const IntegerTerms::Term& term : row) {
      field.add_product(residues[term.column], Integer(term.value).residue(field.characteristic()),
                        powers[term.exponent]);
    }
    rows.push_back(sparse_row(residues));
  }
  return echelon_form(field, std::move(rows), columns).rows;
}

}  // namespace

std::optional<Matrix> cyclotomic_product(const Matrix& a, const Matrix& b) {
  if (a.columns() < smallest_shortcut_size || !has_many_entries(a) || !has_many_entries(b)) return std::nullopt;
  auto conductor = common_conductor(a);
  if (conductor) conductor = common_conductor(b, *conductor);
  const auto left = conductor ? integer_terms(a, *conductor) : std::nullopt;
  const auto right = left ? integer_terms(b, *conductor) : std::nullopt;
  if (!right || !(left->largest_row_sum * right->largest_row_sum).to_int64()) return std::nullopt;

  const std::uint32_t order = *conductor;
  const Coefficient scale = Rational(1, left->denominator * right->denominator);
  Matrix product(a.rows(), b.columns());
  std::vector<std::int64_t> sums;
  for (std::size_t i = 0; i < a.rows(); ++i) {
    sums.assign(b.columns() * order, 0);
    for (const IntegerTerms::Term& x : left->rows[i]) {
      checkpoint();
      for (const IntegerTerms::Term& y : right->rows[x.column]) {
        const std::uint32_t exponent = x.exponent + y.exponent;
        sums[std::size_t{y.column} * order + (exponent < order ? exponent : exponent - order)] += x.value * y.value;
      }
    }
    for (std::size_t j = 0; j < b.columns(); ++j) {
      const std::int64_t* first = sums.data() + j * order;
      const bool is_rational = std::all_of(first + 1, first + order, [](std::int64_t sum) { return sum == 0; });
      product(i, j) = is_rational ? *first : cyclotomic(std::vector<Rational>(first, first + order));
      if (!scale.is_one()) product(i, j) *= scale;
    }
  }
  return product;
}

// One product shows that the rows of the matrix lie in the span of a candidate. The matrix has at least the rank of the
// candidate, so the two have the same row space.
std::optional<Matrix> cyclotomic_echelon_form(const Matrix& matrix) {
  if (matrix.rows() < smallest_shortcut_size || !has_many_entries(matrix)) return std::nullopt;
  const auto conductor = common_conductor(matrix);
  const auto terms = conductor > 1 ? integer_terms(matrix, *conductor) : std::nullopt;
  if (!terms) return std::nullopt;

  const auto form_at = [&](const detail::PrimeField& field, const FieldReduction& reduction) {
    return reduced_form_at(*terms, matrix.columns(), *conductor, field, reduction.root);
  };
  std::optional<Matrix> proved;
  const auto prove = [&](std::vector<SparseRow<Coefficient>> candidate) {
    Matrix at_pivots(matrix.rows(), candidate.size());
    for (std::size_t i = 0; i < candidate.size(); ++i) {
      at_pivots.set_block(0, i, matrix.block(0, candidate[i].columns.front(), matrix.rows(), 1));
    }
    Matrix reduced = dense_matrix(std::move(candidate), matrix.columns());
    if (at_pivots * reduced == matrix) proved = std::move(reduced);
    return proved.has_value();
  };
  const GroundField ground{.conductor = *conductor};
  lift_candidates(ground, SplitPrimes(ground, shortcut_prime_bound), {.most_primes = most_shortcut_primes}, form_at,
                  prove);
  return proved;
}

}  // namespace lozenge::linalg
