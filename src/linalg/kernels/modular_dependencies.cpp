#include "linalg/kernels/modular_dependencies.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "linalg/sparse/chinese_remainder.hpp"
#include "linalg/sparse/echelon.hpp"
#include "linalg/sparse/lanes.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::linalg {
namespace {

using detail::PrimeField;
using detail::Specialization;
using ResidueRow = SparseRow<std::uint64_t>;
using ResidueRows = std::vector<ResidueRow>;

/// Nothing if the prime divides a denominator.
std::optional<ResidueRows> residues_of(const ExactMatrix& matrix, const Specialization& image) {
  ResidueRows rows(matrix.rows.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    checkpoint();
    const ExactRow& row = matrix.rows[i];
    rows[i].columns.reserve(row.size());
    rows[i].values.reserve(row.size());
    for (std::size_t k = 0; k < row.size(); ++k) {
      const std::optional<std::uint64_t> value = image(row.values[k]);
      if (!value) return std::nullopt;
      if (*value != 0) rows[i].push_back(row.columns[k], *value);
    }
  }
  return rows;
}

std::vector<Column> pivot_columns(const PrimeField& field, ResidueRows rows, std::size_t column_count) {
  std::vector<Column> pivots;
  for (const ResidueRow& row : echelon_form(field, std::move(rows), column_count, Shape::triangular).rows) {
    pivots.push_back(row.columns.front());
  }
  return pivots;
}

/// The echelon basis of the relations that hold on some columns, read off the reduced form of their transpose.
ResidueRows relations_on(const PrimeField& field, const ResidueRows& rows, const std::vector<Column>& columns,
                         std::size_t column_count) {
  constexpr std::size_t unused = ~std::size_t{0};
  std::vector<std::size_t> places(column_count, unused);
  for (std::size_t i = 0; i < columns.size(); ++i) places[columns[i]] = i;
  ResidueRows transpose(columns.size());
  for (Column i = 0; i < rows.size(); ++i) {
    for (std::size_t k = 0; k < rows[i].size(); ++k) {
      const std::size_t place = places[rows[i].columns[k]];
      if (place != unused) transpose[place].push_back(i, rows[i].values[k]);
    }
  }

  ResidueRows by_last_row(rows.size());
  std::vector<bool> independent(rows.size());
  for (const ResidueRow& row : echelon_form(field, std::move(transpose), rows.size()).rows) {
    independent[row.columns.front()] = true;
    for (std::size_t k = 1; k < row.size(); ++k) {
      by_last_row[row.columns[k]].push_back(row.columns.front(), field.negative(row.values[k]));
    }
  }
  ResidueRows relations;
  for (Column i = 0; i < rows.size(); ++i) {
    if (independent[i]) continue;
    by_last_row[i].push_back(i, 1);
    relations.push_back(std::move(by_last_row[i]));
  }
  return relations;
}

Dependencies prime_field_dependencies(const ExactMatrix& matrix, const GroundField& ground, Want want) {
  const PrimeField field(ground.characteristic);
  const ResidueRows rows = residues_of(matrix, Specialization(field, ground)).value();
  Dependencies result;
  result.pivots = pivot_columns(field, rows, matrix.column_count);
  if (want == Want::rank || result.rank() == rows.size()) return result;
  for (ResidueRow& relation : relations_on(field, rows, result.pivots, matrix.column_count)) {
    ExactRow& exact = result.relations.emplace_back();
    exact.columns = std::move(relation.columns);
    for (const std::uint64_t value : relation.values) exact.values.push_back(field.to_coefficient(value));
  }
  return result;
}

/// The relations on fixed columns, gathered modulo primes until they can be reconstructed. An entry is a polynomial in
/// zeta, interpolated from its values at all the primitive roots modulo each prime.
class RelationLifter {
 public:
  RelationLifter(const ExactMatrix& matrix, const GroundField& ground, std::vector<Column> pivots)
      : matrix_(matrix), ground_(ground), pivots_(std::move(pivots)) {
    for (std::uint32_t k = 1; k <= ground.conductor; ++k) {
      if (std::gcd(k, ground.conductor) == 1) embeddings_.push_back(k);
    }
  }

  const std::vector<Column>& pivots() const { return pivots_; }

  /// Ignores a prime that shows itself to be unlucky.
  void add_prime(const PrimeField& field) {
    std::vector<ResidueRows> conjugates;
    for (const std::uint32_t embedding : embeddings_) {
      const std::optional<ResidueRows> rows = residues_of(matrix_, Specialization(field, ground_, {}, embedding));
      if (!rows) return;
      conjugates.push_back(relations_on(field, *rows, pivots_, matrix_.column_count));
      if (last_rows(conjugates.back()) != last_rows(conjugates.front())) return;
    }
    // Modulo an unlucky prime there are more relations, or they end sooner.
    std::vector<Column> ends = last_rows(conjugates.front());
    if (ends.size() + pivots_.size() != matrix_.rows.size() || ends < ends_) return;
    if (ends != ends_) {
      primes_.clear();
      residues_.assign(ends.size(), {});
      ends_ = std::move(ends);
    }
    primes_.push_back(field.characteristic());
    for (std::size_t k = 0; k < conjugates.size(); ++k) record(field, conjugates[k], k);
  }

  /// The relations, if what has been gathered reconstructs to ones that hold exactly on all columns.
  std::optional<std::vector<ExactRow>> verified() const {
    if (primes_.empty()) return std::nullopt;
    ChineseRemainder remainders(primes_);
    std::vector<ExactRow> relations(residues_.size());
    for (std::size_t i = 0; i < relations.size(); ++i) {
      for (const auto& [row, residues] : residues_[i]) {
        std::optional<Coefficient> value = reconstruct(residues, remainders);
        if (!value) return std::nullopt;
        relations[i].push_back(row, std::move(*value));
      }
      if (!combine(relations[i], matrix_).empty()) return std::nullopt;
    }
    return relations;
  }

 private:
  static std::vector<Column> last_rows(const ResidueRows& relations) {
    std::vector<Column> ends;
    for (const ResidueRow& relation : relations) ends.push_back(relation.columns.back());
    return ends;
  }

  /// The polynomial that is 1 at the primitive root with this index, and 0 at the others.
  std::vector<std::uint64_t> lagrange_polynomial(const PrimeField& field, std::size_t index) const {
    std::vector<std::uint64_t> polynomial{1};
    if (embeddings_.size() == 1) return polynomial;
    const std::uint64_t root = field.root_of_unity(ground_.conductor);
    const std::uint64_t node = field.power(root, embeddings_[index]);
    for (std::size_t other = 0; other < embeddings_.size(); ++other) {
      if (other == index) continue;
      const std::uint64_t zero = field.power(root, embeddings_[other]);
      const std::uint64_t scale = field.inverse(field.subtract(node, zero));
      polynomial.push_back(0);
      for (std::size_t k = polynomial.size(); k-- > 0;) {
        const std::uint64_t shifted = k == 0 ? 0 : polynomial[k - 1];
        polynomial[k] = field.multiply(scale, field.subtract(shifted, field.multiply(zero, polynomial[k])));
      }
    }
    return polynomial;
  }

  void record(const PrimeField& field, const ResidueRows& relations, std::size_t embedding) {
    const std::vector<std::uint64_t> lagrange = lagrange_polynomial(field, embedding);
    const std::size_t start = (primes_.size() - 1) * lagrange.size();
    for (std::size_t i = 0; i < relations.size(); ++i) {
      checkpoint();
      for (std::size_t k = 0; k < relations[i].size(); ++k) {
        std::vector<std::uint64_t>& residues = residues_[i][relations[i].columns[k]];
        residues.resize(start + lagrange.size());
        for (std::size_t power = 0; power < lagrange.size(); ++power) {
          field.add_product(residues[start + power], relations[i].values[k], lagrange[power]);
        }
      }
    }
  }

  std::optional<Coefficient> reconstruct(const std::vector<std::uint64_t>& residues,
                                         ChineseRemainder& remainders) const {
    checkpoint();
    const std::size_t degree = embeddings_.size();
    std::vector<Rational> by_power(ground_.conductor);
    std::vector<std::uint64_t> by_prime(primes_.size());
    for (std::size_t power = 0; power < degree; ++power) {
      for (std::size_t i = 0; i < primes_.size(); ++i) {
        by_prime[i] = i * degree < residues.size() ? residues[i * degree + power] : 0;
      }
      std::optional<Rational> value = reconstruct_rational(remainders.lift(by_prime), remainders.modulus());
      if (!value) return std::nullopt;
      by_power[power] = std::move(*value);
    }
    return degree == 1 ? Coefficient(by_power.front()) : cyclotomic(by_power);
  }

  const ExactMatrix& matrix_;
  const GroundField& ground_;
  std::vector<Column> pivots_;
  std::vector<std::uint32_t> embeddings_;
  std::vector<Column> ends_;
  std::vector<std::uint64_t> primes_;
  // For each relation and row, the residues by prime and then by power of zeta. Zeros at the end are left out.
  std::vector<std::map<Column, std::vector<std::uint64_t>>> residues_;
};

}  // namespace

Dependencies modular_dependencies(const ExactMatrix& matrix, const GroundField& ground, Want want) {
  if (ground.characteristic != 0) return prime_field_dependencies(matrix, ground, want);

  std::uint64_t prime = small_prime_bound;
  std::size_t primes_used = 0;
  const auto next_field = [&] {
    prime = ground.conductor == 1 ? lifting_prime(primes_used) : detail::prime_below(prime, ground.conductor);
    ++primes_used;
    return PrimeField(prime);
  };

  std::optional<RelationLifter> lifter;
  while (true) {
    // Each round looks at the rank afresh, in case all the primes before it were unlucky.
    const PrimeField field = next_field();
    std::optional<ResidueRows> rows = residues_of(matrix, Specialization(field, ground));
    if (!rows) continue;
    std::vector<Column> pivots = pivot_columns(field, std::move(*rows), matrix.column_count);
    if (pivots.size() == matrix.rows.size() || (want == Want::rank && pivots.size() == matrix.column_count)) {
      return {std::move(pivots), {}, {}};
    }
    if (!lifter || pivots.size() > lifter->pivots().size()) lifter.emplace(matrix, ground, std::move(pivots));

    lifter->add_prime(field);
    for (std::size_t more = primes_used / 2; more > 0; --more) lifter->add_prime(next_field());
    if (std::optional<std::vector<ExactRow>> relations = lifter->verified()) {
      return {lifter->pivots(), std::move(*relations), {}};
    }
  }
}

}  // namespace lozenge::linalg
