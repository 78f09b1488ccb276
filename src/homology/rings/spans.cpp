#include "homology/rings/spans.hpp"

#include <algorithm>

#include "linalg/sparse/echelon.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::homology {

linalg::Dependencies Spans::dependencies(ExactRows vectors, linalg::Want want) {
  linalg::ExactMatrix matrix{field_, 0, std::move(vectors)};
  for (const ExactRow& row : matrix.rows) {
    if (!row.empty()) matrix.column_count = std::max<std::size_t>(matrix.column_count, row.columns.back() + 1);
  }
  linalg::Dependencies found = linalg::dependencies(matrix, want);
  note(found.nonzero);
  return found;
}

ChosenBasis Spans::first_basis(ExactRows vectors) {
  ChosenBasis chosen{{}, ExactRows(vectors.size())};
  const ExactRows relations = kernel(std::move(vectors));
  auto relation = relations.begin();
  for (std::size_t i = 0; i < chosen.coordinates.size(); ++i) {
    if (relation == relations.end() || relation->columns.back() != i) {
      chosen.coordinates[i] = unit(chosen.members.size());
      chosen.members.push_back(i);
      continue;
    }
    for (std::size_t k = 0; k + 1 < relation->size(); ++k) {
      chosen.coordinates[i].push_back(chosen.coordinates[relation->columns[k]].columns.front(), -relation->values[k]);
    }
    ++relation;
  }
  return chosen;
}

// The coordinates are the linear forms that vanish on the vectors. They are the kernel of the transposed matrix, whose
// rows are put in reverse so that each form has its 1 at the first unit vector that it involves.
ChosenBasis Spans::first_basis_modulo(const ExactRows& vectors, std::size_t dimension) {
  const auto reversed = [dimension](std::size_t index) { return dimension - 1 - index; };
  ExactRows transposed(dimension);
  for (Column i = 0; i < vectors.size(); ++i) {
    for (std::size_t k = 0; k < vectors[i].size(); ++k) {
      transposed[reversed(vectors[i].columns[k])].push_back(i, vectors[i].values[k]);
    }
  }
  const ExactRows forms = kernel(std::move(transposed));
  ChosenBasis chosen{{}, ExactRows(dimension)};
  for (auto form = forms.rbegin(); form != forms.rend(); ++form) {
    for (std::size_t k = 0; k < form->size(); ++k) {
      chosen.coordinates[reversed(form->columns[k])].push_back(chosen.members.size(), form->values[k]);
    }
    chosen.members.push_back(reversed(form->columns.back()));
  }
  return chosen;
}

ExactRows Spans::basis(const ExactRows& vectors) {
  ExactRows chosen;
  for (const std::size_t i : first_basis(vectors).members) chosen.push_back(vectors[i]);
  return chosen;
}

ExactRows Spans::kernel(ExactRows vectors) {
  return dependencies(std::move(vectors), linalg::Want::echelon_kernel).relations;
}

std::vector<Column> Spans::pivots(ExactRows vectors) {
  return dependencies(std::move(vectors), linalg::Want::rank).pivots;
}

std::vector<std::size_t> Spans::irredundant(const std::vector<ExactRows>& modules, std::size_t dimension) {
  std::vector<std::size_t> kept;
  linalg::Echelon<detail::ExactField> all(field_, dimension);
  for (std::size_t i = 0; i < modules.size(); ++i) {
    if (all.reduce(modules[i].front()).empty()) continue;
    all.insert(modules[i]);
    kept.push_back(i);
  }
  note(all.divisors());

  for (std::size_t place = kept.size(); place-- > 0;) {
    checkpoint();
    linalg::Echelon<detail::ExactField> others(field_, dimension);
    for (const std::size_t i : kept) {
      if (i != kept[place]) others.insert(modules[i]);
    }
    const bool is_redundant = others.rank() == all.rank();
    note(others.divisors());
    if (is_redundant) kept.erase(kept.begin() + static_cast<std::ptrdiff_t>(place));
  }
  return kept;
}

}  // namespace lozenge::homology
