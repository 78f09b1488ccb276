#include "linalg/kernels/dependencies.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "linalg/kernels/modular_dependencies.hpp"
#include "linalg/kernels/parametric_dependencies.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/rings/specialization.hpp"

namespace lozenge::linalg {

Dependencies dependencies(const ExactMatrix& matrix, Want want) {
  GroundField ground{.characteristic = matrix.field.characteristic()};
  for (const ExactRow& row : matrix.rows) {
    checkpoint();
    for (const Coefficient& value : row.values) {
      if (!value.is_rational()) ground.include(value);
    }
  }
  if (!ground.parameters.empty()) return parametric_dependencies(matrix, want);
  return modular_dependencies(matrix, ground, want);
}

std::vector<std::optional<ExactRow>> solve(ExactMatrix matrix, std::vector<ExactRow> targets,
                                           detail::NonzeroConditions* nonzero) {
  const std::size_t row_count = matrix.rows.size();
  std::vector<std::optional<ExactRow>> solutions(targets.size());
  std::move(targets.begin(), targets.end(), std::back_inserter(matrix.rows));
  Dependencies found = dependencies(matrix, Want::echelon_kernel);
  if (nonzero != nullptr) nonzero->merge(found.nonzero);
  for (ExactRow& relation : found.relations) {
    const Column last = relation.columns.back();
    relation.columns.pop_back();
    relation.values.pop_back();
    // A target that needs an earlier target is outside the row space, as that one is.
    if (last < row_count || (!relation.empty() && relation.columns.back() >= row_count)) continue;
    for (Coefficient& value : relation.values) value = -value;
    solutions[last - row_count] = std::move(relation);
  }
  return solutions;
}

ExactRow combine(const ExactRow& combination, const ExactMatrix& matrix) {
  std::vector<std::pair<Column, Coefficient>> entries;
  for (std::size_t i = 0; i < combination.size(); ++i) {
    checkpoint();
    const ExactRow& row = matrix.rows[combination.columns[i]];
    for (std::size_t k = 0; k < row.size(); ++k) {
      entries.emplace_back(row.columns[k], combination.values[i] * row.values[k]);
    }
  }
  return collect_row(entries);
}

ExactRow collect_row(std::vector<std::pair<Column, Coefficient>>& entries) {
  // Sorting keys is cheaper than moving coefficients.
  std::vector<std::uint64_t> keys(entries.size());
  for (std::size_t i = 0; i < entries.size(); ++i) keys[i] = std::uint64_t{entries[i].first} << 32U | i;
  std::sort(keys.begin(), keys.end());
  const auto entry = [&](std::size_t i) -> auto& { return entries[static_cast<std::uint32_t>(keys[i])]; };

  ExactRow row;
  for (std::size_t i = 0; i < keys.size();) {
    auto [column, sum] = std::move(entry(i));
    for (++i; i < keys.size() && entry(i).first == column; ++i) sum += entry(i).second;
    if (!sum.is_zero()) row.push_back(column, std::move(sum));
  }
  entries.clear();
  return row;
}

}  // namespace lozenge::linalg
