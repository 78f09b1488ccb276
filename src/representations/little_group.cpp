#include <algorithm>
#include <map>

#include "lozenge/representations/space_group.hpp"
#include "representations/factor_values.hpp"
#include "representations/representation_access.hpp"

namespace lozenge {
namespace {

std::vector<SymmetryOperation> operations_fixing(const SpaceGroup& group, const Coordinates& k) {
  std::vector<SymmetryOperation> kept;
  for (const SymmetryOperation& operation : group.operations()) {
    Coordinates change = k;
    for (std::size_t i = 0; i < 3; ++i) {
      for (std::size_t j = 0; j < 3; ++j) change[j].add_product(k[i], -operation.rotation[i][j]);
    }
    if (group.is_reciprocal_lattice_vector(change)) kept.push_back(operation);
  }
  return kept;
}

/// The little co-group as a table, from the permutation that multiplying by each element on the right is.
FiniteGroup cogroup_of(const std::vector<SymmetryOperation>& operations,
                       const std::vector<std::vector<Point>>& columns) {
  StabilizerChain chain(operations.size(), {}, {{0}, true, operations.size()});
  for (const std::vector<Point>& column : columns) chain.add_generator(Permutation(column));
  GroupNaming naming;
  naming.element = [operations](const Permutation& g) { return formula(operations[g[0]], Style::text).str(); };
  naming.position = [](const Permutation& g) { return g[0]; };
  naming.tabulated = true;
  return FiniteGroup(PermutationGroup(std::move(chain)), std::move(naming));
}

/// Where a * b is the lattice translation t after c, mu(a, b) = exp(-2 pi i k.t).
FactorSystem factor_system_at(const std::vector<SymmetryOperation>& operations, const Coordinates& k) {
  const auto along_k = [&](const Coordinates& t) { return k[0] * t[0] + k[1] * t[1] + k[2] * t[2]; };
  std::map<decltype(SymmetryOperation::rotation), Point> numbers;
  std::vector<Rational> offsets;
  for (const SymmetryOperation& operation : operations) {
    numbers.emplace(operation.rotation, numbers.size());
    offsets.push_back(along_k(operation.translation));
  }
  std::vector<std::vector<Point>> columns(operations.size());
  std::vector<Rational> turns;
  std::vector<std::uint32_t> choices;
  for (const SymmetryOperation& a : operations) {
    for (std::size_t b = 0; b < operations.size(); ++b) {
      const SymmetryOperation product = a * operations[b];
      columns[b].push_back(numbers.at(product.rotation));
      choices.push_back(static_cast<std::uint32_t>(turns.size()));
      turns.push_back(offsets[columns[b].back()] - along_k(product.translation));
    }
  }
  return representations::factor_system_of_turns(cogroup_of(operations, columns), turns, std::move(choices));
}

}  // namespace

LittleGroup::LittleGroup(const SpaceGroup& group, const Coordinates& k)
    : k_(k),
      operations_(operations_fixing(group, k)),
      factors_(factor_system_at(operations_, k)),
      self_conjugate_(group.is_reciprocal_lattice_vector({2 * k[0], 2 * k[1], 2 * k[2]})) {}

std::vector<Irrep> irreps(const LittleGroup& group, const IrrepOptions& options) {
  // Point groups are solvable, so the complex matrices are unitary as they come.
  if (group.is_self_conjugate()) return irreps(group.factor_system(), {options.real, options.real});
  std::vector<Irrep> result = irreps(group.factor_system());
  for (Irrep& irrep : result) {
    irrep.indicator.reset();
    if (!options.real) continue;
    irrep.degree *= 2;
    for (Matrix& matrix : irrep.matrices) matrix = representations::realification(matrix);
  }
  return result;
}

}  // namespace lozenge
