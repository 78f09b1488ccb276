#include "lozenge/representations/double_group.hpp"

#include <algorithm>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "representations/crystals/herring.hpp"
#include "representations/crystals/mulliken_label.hpp"

namespace lozenge {

std::vector<Matrix> spin_matrices(const PointGroup& group) {
  std::vector<Matrix> matrices;
  matrices.reserve(group.cartesian_matrices().size());
  for (const Matrix& rotation : group.cartesian_matrices()) {
    checkpoint();
    matrices.push_back(spin_matrix(rotation));
  }
  return matrices;
}

FactorSystem factor_system(const PointGroup& group, Spin spin) {
  GroupNaming naming = group.group().naming();
  naming.tabulated = true;
  const FiniteGroup table(group.group().action(), std::move(naming));
  if (spin == Spin::half) return spin_factor_system(table, spin_matrices(group));
  const std::size_t size = table.elements().size();
  return {table, 1, std::vector<std::uint32_t>(size * size)};
}

std::vector<SymmetryLabel> mulliken_labels(const PointGroup& group, const std::vector<Irrep>& irreps, Spin spin) {
  const representations::MullikenRules rules(group);
  const GroupElements& elements = group.group().elements();
  std::vector<SymmetryLabel> labels;
  for (const Irrep& irrep : irreps) {
    if (irrep.matrices.size() != elements.size()) throw DomainError("a label needs a matrix for every element");
    labels.push_back(
        rules.label([&](const Permutation& g) { return irrep.matrices[elements.index_of(g)].trace(); }, spin));
  }
  return labels;
}

std::vector<Corepresentation> corepresentations(const PointGroup& group, Spin spin, bool with_matrices) {
  const FactorSystem factors = factor_system(group, spin);
  const GroupElements& elements = factors.group().elements();
  const std::size_t size = elements.size();
  const auto product = [&](std::size_t a, std::size_t b) {
    const bool reversed_twice = spin == Spin::half && a >= size && b >= size;
    return std::pair(elements.product(a % size, b % size) + ((a < size) == (b < size) ? 0 : size),
                     Rational(factors.exponent(a % size, b % size) + (reversed_twice ? 1 : 0), 2));
  };
  const std::vector<Irrep> found = irreps(factors, {.unitary = with_matrices});
  if (std::ranges::any_of(found, [](const Irrep& irrep) { return irrep.hermitian_form.has_value(); })) {
    throw Undecided("co-representations need unitary matrices, and none were found over a cyclotomic field");
  }
  return representations::corepresentations_from(found, product, with_matrices);
}

}  // namespace lozenge
