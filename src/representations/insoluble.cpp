// If a character occurs once in an induced module, its central idempotent projects onto an irreducible submodule.
// With the rows of W as a basis of that, W M(g) = D(g) W defines the representation, and checking this proves it.

#include "representations/insoluble.hpp"

#include <fmt/core.h>

#include <numeric>

#include "linalg/dense_row.hpp"
#include "linalg/echelon.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "representations/induced_module.hpp"
#include "representations/small_basis.hpp"
#include "scalars/specialization.hpp"
#include "support/parallel.hpp"

namespace lozenge::representations {
namespace {

/// A vector that generates the submodule: the first basis vector times the idempotent of each character in turn.
InducedModule::Vector generating_vector(const InducedModule& module, const Source& source, const ModularTable& table,
                                        std::size_t character) {
  InducedModule::Vector vector = module.projection(table, character);
  for (std::size_t step = source.size(); step-- > 1;) {
    const InducedModule::Vector weights = module.projection(*source[step].table, source[step].character);
    InducedModule::Vector sum(vector.size());
    for (std::size_t coset = 0; coset < weights.size(); ++coset) {
      if (weights[coset].is_zero()) continue;
      const InducedModule::Vector term = module.apply(vector, module.action(module.representative(coset)));
      for (std::size_t j = 0; j < sum.size(); ++j) sum[j].add_product(weights[coset], term[j]);
    }
    vector = std::move(sum);
  }
  return vector;
}

/// Images of `vector` under short words, chosen modulo the prime to be independent.
Matrix spin(const InducedModule& module, InducedModule::Vector vector, std::size_t degree,
            const SplittingField& field) {
  detail::Domain domain;
  domain.include(module.root_of_unity());
  for (const Coefficient& entry : vector) domain.include(entry);
  const detail::Specialization reduce(field, domain);
  linalg::Echelon<detail::PrimeField> span(field, module.dimension());
  std::vector<InducedModule::Vector> basis;
  const auto keep_if_new = [&](InducedModule::Vector candidate) {
    Residues residues;
    for (const Coefficient& entry : candidate) residues.push_back(reduce(entry).value());
    if (span.insert(linalg::sparse_row(residues))) basis.push_back(std::move(candidate));
  };
  keep_if_new(std::move(vector));
  for (std::size_t next = 0; next < basis.size(); ++next) {
    for (const InducedModule::Action& action : module.generator_actions()) {
      if (basis.size() < degree) keep_if_new(module.apply(basis[next], action));
    }
  }
  return Matrix(basis);
}

/// A submodule, by a basis whose columns at `pivots` are the identity.
class Submodule {
 public:
  Submodule(const InducedModule& module, const Matrix& spanning) : module_(module), basis_(spanning.echelon_form()) {
    pivots_ = choose_small_basis(basis_);
  }

  /// Nothing if the submodule is not invariant.
  std::optional<Matrix> restriction(const InducedModule::Action& action) const {
    std::vector<InducedModule::Vector> images;
    Matrix matrix(pivots_.size(), pivots_.size());
    for (std::size_t i = 0; i < pivots_.size(); ++i) {
      images.push_back(module_.apply(basis_.row(i), action));
      for (std::size_t j = 0; j < pivots_.size(); ++j) matrix(i, j) = images[i][pivots_[j]];
    }
    if (matrix * basis_ != Matrix(images)) return std::nullopt;
    return matrix;
  }

  Coefficient trace(const Permutation& element) const {
    const Permutation inverse = element.inverse();
    Coefficient sum;
    for (std::size_t i = 0; i < pivots_.size(); ++i) {
      const InducedModule::Image from = module_.image(pivots_[i], inverse);
      sum.add_product(basis_(i, from.coset), module_.root(from.phase).conjugate());
    }
    return sum;
  }

 private:
  const InducedModule& module_;
  Matrix basis_;
  std::vector<std::size_t> pivots_;
};

std::vector<Matrix> cut_out(const CharacterTable& table, std::size_t character, const Source& source) {
  const InducedModule module(table.group().action(), source.front());
  const std::size_t degree = table.degree(character);
  const Submodule submodule(module, module.dimension() == degree
                                        ? Matrix::identity(degree)
                                        : spin(module, generating_vector(module, source, table.modular(), character),
                                               degree, table.modular().field()));
  bool holds = true;
  for (std::size_t c = 0; c < table.size(); ++c) {
    holds = holds && submodule.trace(table.classes().representative(c)) == table[character][c];
  }
  std::vector<Matrix> matrices;
  for (const InducedModule::Action& action : module.generator_actions()) {
    if (auto matrix = submodule.restriction(action)) matrices.push_back(std::move(*matrix));
  }
  if (holds && matrices.size() == module.generator_actions().size()) return matrices;
  throw Error(fmt::format("the matrices for chi{} fail their verification", character + 1));
}

}  // namespace

std::vector<std::vector<Matrix>> project_induced_modules(const CharacterTable& table,
                                                         const std::vector<std::size_t>& characters,
                                                         const IrrepOptions& options) {
  const std::vector<Source> sources = find_sources(table.modular(), characters, options);
  std::vector<std::vector<Matrix>> result(characters.size());
  detail::parallel_for(characters.size(), [&](std::size_t i, unsigned) {
    progress([&] { return fmt::format("representation {} of {}", i + 1, characters.size()); });
    result[i] = cut_out(table, characters[i], sources[i]);
  });
  return result;
}

}  // namespace lozenge::representations
