#pragma once

#include <algorithm>
#include <functional>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "linalg/kernels/dependencies.hpp"
#include "linalg/sparse/vector_sum.hpp"
#include "lozenge/rewriting/word.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::homology {

/// A filtered map in the normal form of Barannikov (1994). After adding multiples of earlier rows, each row either
/// vanishes, or has its highest weight at a pivot of its own.
struct Persistence {
  /// A row that does not vanish, and a pivot of the weight of its image.
  struct Pair {
    linalg::Column row;
    linalg::Column pivot;
  };
  /// A row that vanishes, and if it was asked for, the combination of rows up to that one which does.
  struct Cycle {
    linalg::Column row;
    linalg::ExactRow combination;
  };

  std::vector<Pair> pairs;
  std::vector<Cycle> cycles;  ///< by increasing row
  detail::NonzeroConditions nonzero;
};

/// Finds that normal form a weight at a time, from the top, as a spectral sequence does. The rows whose highest weight
/// is w are compared in that weight alone, and each relation between them gives a row of lower weight. So all the
/// eliminations are small, and are those of `linalg::dependencies`, which proves them over every field.
template <class Field>
class PersistenceReduction {
 public:
  /// The rows must come by increasing weight. `weights` are those of the columns. The cycles get their combinations
  /// if `one` is given, which is the 1 of the field.
  PersistenceReduction(linalg::RowMatrix<Field> matrix, const std::vector<rewriting::Degree>& weights,
                       const std::optional<Coefficient>& one)
      : matrix_(std::move(matrix)), weights_(weights), sum_(matrix_.field), combinations_{{}, matrix_.rows.size()} {
    for (linalg::Column i = 0; i < matrix_.rows.size(); ++i) {
      if (one) combinations_.rows.push_back({{i}, {*one}});
      file(i);
    }
  }

  Persistence run() && {
    while (!waiting_.empty()) {
      auto highest = waiting_.extract(waiting_.begin());
      std::ranges::sort(highest.mapped());
      reduce(highest.key(), highest.mapped());
    }
    std::ranges::sort(result_.cycles, {}, &Persistence::Cycle::row);
    return std::move(result_);
  }

 private:
  using Row = linalg::SparseRow<typename Field::Element>;

  /// Puts a row with the others of its highest weight, or with the cycles.
  void file(linalg::Column i) {
    const Row& row = matrix_.rows[i];
    if (row.empty()) {
      result_.cycles.push_back({i, combinations_.rows.empty() ? linalg::ExactRow{} : combinations_.rows[i]});
    } else {
      waiting_[weights_[std::ranges::max(row.columns, {}, [&](linalg::Column j) { return weights_[j]; })]].push_back(i);
    }
  }

  void reduce(rewriting::Degree weight, const std::vector<linalg::Column>& rows) {
    linalg::RowMatrix<Field> leading{matrix_.field, matrix_.column_count};
    for (const linalg::Column i : rows) {
      const Row& row = matrix_.rows[i];
      Row& part = leading.rows.emplace_back();
      for (std::size_t k = 0; k < row.size(); ++k) {
        if (weights_[row.columns[k]] == weight) part.push_back(row.columns[k], row.values[k]);
      }
    }
    linalg::Dependencies found = linalg::dependencies(std::move(leading), linalg::Want::echelon_kernel);
    result_.nonzero.merge(found.nonzero);
    auto relation = found.relations.begin();
    auto pivot = found.pivots.begin();
    for (std::size_t k = 0; k < rows.size(); ++k) {
      if (relation == found.relations.end() || relation->columns.back() != k) {
        result_.pairs.push_back({rows[k], *pivot++});
        continue;
      }
      for (linalg::Column& index : relation->columns) index = rows[index];
      replace(rows[k], *relation++);
    }
  }

  /// Replaces a row by a combination that ends with it.
  void replace(linalg::Column i, const linalg::ExactRow& relation) {
    const auto scales = linalg::from_coefficients(matrix_.field, relation.values);
    for (std::size_t term = 0; term < scales.size(); ++term) {
      checkpoint();
      const Row& row = matrix_.rows[relation.columns[term]];
      for (std::size_t k = 0; k < row.size(); ++k) sum_.add_term(row.columns[k], scales[term], row.values[k]);
    }
    Row lower;
    sum_.drain(linalg::SumOrder::by_index, [&](linalg::Column column, typename Field::Element&& value) {
      lower.push_back(column, std::move(value));
    });
    matrix_.rows[i] = std::move(lower);
    if (!combinations_.rows.empty()) combinations_.rows[i] = linalg::combine(relation, combinations_);
    file(i);
  }

  linalg::RowMatrix<Field> matrix_;
  const std::vector<rewriting::Degree>& weights_;
  linalg::VectorSum<Field> sum_;
  linalg::ExactMatrix combinations_;  // each row in terms of the given ones; none if they are not wanted
  std::map<rewriting::Degree, std::vector<linalg::Column>, std::greater<>> waiting_;
  Persistence result_;
};

}  // namespace lozenge::homology
