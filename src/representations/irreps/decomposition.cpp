#include "lozenge/representations/decomposition.hpp"

#include "linalg/matrices/dense_row.hpp"
#include "linalg/sparse/echelon.hpp"
#include "lozenge/support/error.hpp"
#include "representations/irreps/selected_irreps.hpp"
#include "representations/modules/representation_access.hpp"

namespace lozenge {
namespace {

using linalg::SparseMatrix;
using representations::RepresentationAccess;

/// Independent matrices T with R(g) T = T D(g), as sums of R(g) X D(g)^-1. By Schur's lemma they are independent as
/// soon as their first columns are.
std::vector<Matrix> embeddings(const Representation& whole, const Representation& part, const Integer& multiplicity) {
  const Representation dual = RepresentationAccess::sibling(whole, part.degree(), part.dual().matrices());
  linalg::Echelon first_columns(detail::ExactField(), whole.degree());
  std::vector<Matrix> found;
  for (std::size_t row = 0; row < whole.degree() && multiplicity > found.size(); ++row) {
    const linalg::SparseMatrix unit = linalg::SparseMatrix::unit(whole.degree(), part.degree(), row, 0);
    const Matrix embedding = RepresentationAccess::average(whole, unit, dual).dense();
    const auto column = linalg::sparse_row(embedding.block(0, 0, whole.degree(), 1).entries());
    if (first_columns.insert(column)) found.push_back(embedding / column.values.front());
  }
  return found;
}

}  // namespace

Decomposition decompose(const Representation& representation, const CharacterTable& table) {
  const std::size_t degree = representation.degree();
  Decomposition result{table.multiplicities(representation.character(table.classes())), {}, Matrix(degree, degree)};
  std::vector<std::size_t> characters;
  for (std::size_t i = 0; i < table.size(); ++i) {
    if (!result.multiplicities[i].is_zero()) characters.push_back(i);
  }
  const std::vector<Representation> parts = representations::selected_representations(table, characters);
  const std::vector<linalg::SparseMatrix> generators(representation.matrices().begin(),
                                                     representation.matrices().end());
  std::size_t filled = 0;
  bool holds = true;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    for (const Matrix& embedding : embeddings(representation, parts[i], result.multiplicities[characters[i]])) {
      for (std::size_t s = 0; s < generators.size(); ++s) {
        holds =
            holds && (generators[s] * linalg::SparseMatrix(embedding)).dense() == embedding * parts[i].matrices()[s];
      }
      result.basis.set_block(0, filled, embedding);
      result.blocks.push_back(parts[i]);
      filled += parts[i].degree();
    }
  }
  if (!holds || filled != degree) throw Error("a change of basis fails its verification");
  return result;
}

std::vector<Irrep> distinct_irreps(const Decomposition& parts, const CharacterTable& table) {
  std::vector<Irrep> found;
  for (std::size_t i = 0, first = 0; i < table.size(); ++i) {
    if (parts.multiplicities.at(i).is_zero()) continue;
    const Representation& block = parts.blocks.at(first);
    Irrep& irrep = found.emplace_back(Irrep{block.degree(), table.indicator(i)});
    for (const Permutation& g : table.group().given_elements()) irrep.matrices.push_back(block(g));
    first += static_cast<std::size_t>(parts.multiplicities[i].to_int64().value());
  }
  return found;
}

RepresentationProduct& RepresentationProduct::append(const ClassFunction& character,
                                                     std::function<Representation()> make) {
  for (std::size_t c = 0; c < character_.size(); ++c) character_[c] *= character[c];
  factors_.push_back(std::move(make));
  return *this;
}

RepresentationProduct& RepresentationProduct::times(const Representation& factor) {
  return append(factor.character(table_.classes()), [factor] { return factor; });
}

RepresentationProduct& RepresentationProduct::times_irreducible(std::size_t character) {
  return append(table_[character],
                [table = table_, character] { return irreducible_representation(table, character); });
}

RepresentationProduct& RepresentationProduct::times_regular() {
  return append(table_.regular_character(), [group = table_.group()] { return Representation::regular(group); });
}

Representation RepresentationProduct::representation() const {
  if (factors_.empty()) return RepresentationAccess::trivial(table_.group());
  Representation product = factors_.front()();
  for (std::size_t i = 1; i < factors_.size(); ++i) product = tensor_product(product, factors_[i]());
  return product;
}

}  // namespace lozenge
