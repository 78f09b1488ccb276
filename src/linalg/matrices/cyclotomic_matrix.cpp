#include "linalg/matrices/cyclotomic_matrix.hpp"

#include <algorithm>
#include <numeric>

#include "linalg/matrices/dense_row.hpp"
#include "linalg/sparse/chinese_remainder.hpp"
#include "linalg/sparse/echelon.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/expansion.hpp"
#include "scalars/rings/specialization.hpp"
// After scalars/flint.hpp.
#include <flint/nmod_vec.h>

namespace lozenge::linalg {
namespace {

/// Past this, the work for each root of unity outweighs what is saved.
constexpr std::uint32_t largest_shortcut_conductor = 1024;
constexpr std::size_t smallest_shortcut_size = 5;
constexpr std::size_t most_shortcut_primes = 16;

/// Nothing unless all entries are cyclotomic, in a small field.
std::optional<std::uint32_t> common_conductor(const Matrix& matrix, std::uint32_t conductor = 1) {
  for (const Coefficient& entry : matrix.entries()) {
    if (entry.is_rational()) continue;
    conductor = std::lcm(conductor, entry.conductor());
    if (entry.characteristic() != 0 || !entry.is_constant() || conductor > largest_shortcut_conductor)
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
  return entries.size() - zeros >= 3 * std::max(matrix.rows(), matrix.columns());
}

/// An echelon form modulo a prime. Each entry x is held as the traces of x zeta^-j, for x is their mean with zeta^j.
struct TracedEchelonForm {
  std::vector<Column> pivots;
  std::vector<std::vector<std::uint64_t>> traces;  // by row and column; none for a zero
};

/// Nothing if the embeddings disagree on the pivots.
std::optional<TracedEchelonForm> traced_echelon_form(const IntegerTerms& terms, std::size_t columns,
                                                     std::uint32_t conductor, const detail::PrimeField& field) {
  std::vector<std::uint64_t> roots{1};
  const std::uint64_t root = field.root_of_unity(conductor);
  while (roots.size() < conductor) roots.push_back(field.multiply(roots.back(), root));
  TracedEchelonForm form;
  for (std::uint64_t unit = 1; unit < conductor; ++unit) {
    if (std::gcd(unit, conductor) != 1) continue;
    std::vector<SparseRow<std::uint64_t>> rows;
    for (const auto& row : terms.rows) {
      std::vector<std::uint64_t> residues(columns);
      for (const IntegerTerms::Term& term : row) {
        field.add_product(residues[term.column], Integer(term.value).residue(field.characteristic()),
                          roots[term.exponent * unit % conductor]);
      }
      rows.push_back(sparse_row(residues));
    }
    rows = echelon_form(field, std::move(rows), columns).rows;
    std::vector<Column> pivots;
    pivots.reserve(rows.size());
    for (const auto& row : rows) pivots.push_back(row.columns.front());
    if (unit != 1 && pivots != form.pivots) return std::nullopt;
    form.pivots = std::move(pivots);
    form.traces.resize(rows.size() * columns);
    std::vector<std::uint64_t> weights;
    for (std::uint64_t j = conductor; j > 0; --j) weights.push_back(roots[j * unit % conductor]);
    for (std::size_t i = 0; i < rows.size(); ++i) {
      checkpoint();
      for (std::size_t k = 0; k < rows[i].size(); ++k) {
        std::vector<std::uint64_t>& traces = form.traces[i * columns + rows[i].columns[k]];
        traces.resize(conductor);
        _nmod_vec_scalar_addmul_nmod(traces.data(), weights.data(), conductor, rows[i].values[k], field.modulus());
      }
    }
  }
  return form;
}

/// A guess at the matrix with these images. Its entries tend to share their denominator, which is found only once.
std::optional<Matrix> lift_traces(const std::vector<TracedEchelonForm>& forms, const std::vector<std::uint64_t>& primes,
                                  std::size_t columns, std::uint32_t conductor) {
  ChineseRemainder remainder(primes);
  Matrix matrix(forms.front().pivots.size(), columns);
  Integer denominator = 1;
  std::vector<std::uint64_t> residues(primes.size());
  for (std::size_t place = 0; place < matrix.entries().size(); ++place) {
    if (std::all_of(forms.begin(), forms.end(), [&](const auto& form) { return form.traces[place].empty(); })) continue;
    checkpoint();
    std::vector<Rational> numerators;
    for (std::uint32_t j = 0; j < conductor; ++j) {
      for (std::size_t n = 0; n < primes.size(); ++n) {
        const std::vector<std::uint64_t>& traces = forms[n].traces[place];
        residues[n] = traces.empty() ? 0 : n_mulmod2(traces[j], denominator.residue(primes[n]), primes[n]);
      }
      Integer numerator = remainder.lift(residues);
      if (2 * numerator.bits() + 2 > remainder.modulus().bits()) {
        const auto fraction = reconstruct_rational(numerator % remainder.modulus(), remainder.modulus());
        if (!fraction) return std::nullopt;
        denominator *= fraction->denominator();
        if (2 * denominator.bits() > remainder.modulus().bits()) return std::nullopt;
        for (Rational& earlier : numerators) earlier *= fraction->denominator();
        numerator = fraction->numerator();
      }
      numerators.emplace_back(std::move(numerator));
    }
    matrix(place / columns, place % columns) = cyclotomic(numerators) / (denominator * conductor);
  }
  return matrix;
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

// The rank modulo the prime is at most the true one, so rows that span the matrix are a basis of its row space.
std::optional<Matrix> cyclotomic_echelon_form(const Matrix& matrix) {
  if (matrix.rows() < smallest_shortcut_size || !has_many_entries(matrix)) return std::nullopt;
  const auto conductor = common_conductor(matrix);
  const auto terms = conductor > 1 ? integer_terms(matrix, *conductor) : std::nullopt;
  if (!terms) return std::nullopt;

  std::vector<TracedEchelonForm> forms;
  std::vector<std::uint64_t> primes;
  for (std::size_t wanted = 1; wanted <= most_shortcut_primes; wanted *= 2) {
    while (primes.size() < wanted) {
      primes.push_back(detail::prime_below(primes.empty() ? std::uint64_t{1} << 61U : primes.back(), *conductor));
      auto form = traced_echelon_form(*terms, matrix.columns(), *conductor, detail::PrimeField(primes.back()));
      if (!form || (!forms.empty() && form->pivots != forms.front().pivots)) return std::nullopt;
      forms.push_back(std::move(*form));
    }
    auto reduced = lift_traces(forms, primes, matrix.columns(), *conductor);
    if (!reduced) continue;
    Matrix at_pivots(matrix.rows(), reduced->rows());
    for (std::size_t i = 0; i < reduced->rows(); ++i) {
      at_pivots.set_block(0, i, matrix.block(0, forms.front().pivots[i], matrix.rows(), 1));
    }
    if (at_pivots * *reduced == matrix) return reduced;
  }
  return std::nullopt;
}

}  // namespace lozenge::linalg
