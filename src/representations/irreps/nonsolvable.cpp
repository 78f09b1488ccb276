// If a character occurs once in an induced module, its central idempotent projects onto an irreducible submodule.
// With the rows of W as a basis of that, W M(g) = D(g) W defines the representation, and checking this proves it.

#include "representations/irreps/nonsolvable.hpp"

#include <fmt/core.h>

#include <numeric>

#include "linalg/matrices/dense_row.hpp"
#include "linalg/sparse/echelon.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "representations/bases/small_basis.hpp"
#include "representations/modules/induced_module.hpp"
#include "scalars/coefficients/expansion.hpp"
#include "scalars/rings/specialization.hpp"
#include "support/parallel.hpp"

namespace lozenge::representations {
namespace {

/// Matrices whose entries are no larger than this are kept without trying another starting basis.
constexpr int small_height = 16;
/// Past this degree, close vectors make too ill-conditioned a start.
constexpr std::size_t degree_for_close_starts = 40;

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

/// The span of some vectors W of a module, whose entries at `pivots` form an invertible matrix B.
class Submodule {
 public:
  Submodule(const InducedModule& module, std::vector<InducedModule::Vector> basis, std::vector<std::size_t> pivots)
      : module_(module), basis_(std::move(basis)), pivots_(std::move(pivots)) {}

  /// The D with W M = D W for each generator. Nothing if the span is not invariant.
  std::optional<std::vector<Matrix>> restrictions() const {
    const std::size_t degree = pivots_.size();
    const Matrix basis(basis_);
    std::vector<Matrix> images;
    for (const InducedModule::Action& action : module_.generator_actions()) {
      std::vector<InducedModule::Vector> rows;
      for (const InducedModule::Vector& row : basis_) rows.push_back(module_.apply(row, action));
      images.emplace_back(rows);
    }
    // All the systems B^T D^T = (W M)^T at once.
    Matrix systems(degree, degree * (1 + images.size()));
    for (std::size_t j = 0; j < degree; ++j) {
      for (std::size_t i = 0; i < systems.columns(); ++i) {
        systems(j, i) = (i < degree ? basis : images[i / degree - 1])(i % degree, pivots_[j]);
      }
    }
    const Matrix solutions = systems.echelon_form();
    if (solutions.rows() != degree || !solutions.block(0, 0, degree, degree).is_identity()) return std::nullopt;
    std::vector<Matrix> matrices;
    for (const Matrix& image : images) {
      matrices.push_back(solutions.block(0, degree * (1 + matrices.size()), degree, degree).transpose());
      if (matrices.back() * basis != image) return std::nullopt;
    }
    return matrices;
  }

  /// Compares traces modulo a prime. That is enough, since two characters cannot differ by a multiple of it.
  bool has_character(const CharacterTable& table, std::size_t character) const {
    GroundField ground{0, static_cast<std::uint32_t>(module_.phase_count())};
    for (const Coefficient& value : table[character]) ground.include(value);
    for (const Coefficient& entry : basis_.front()) ground.include(entry);
    for (std::uint64_t prime = std::uint64_t{1} << 31U;;) {
      prime = detail::prime_below(prime, ground.conductor);
      const detail::Specialization reduce(detail::PrimeField(prime), ground);
      const std::optional<std::vector<Residues>> reduced =
          table.group().order().residue(prime) == 0 ? std::nullopt : dual_to_pivots(reduce);
      if (!reduced) continue;
      for (std::size_t c = 0; c < table.size(); ++c) {
        if (trace(*reduced, table.classes().representative(c), reduce) != reduce(table[character][c])) return false;
      }
      return true;
    }
  }

 private:
  /// B^-1 W, unless B is singular modulo the prime.
  std::optional<std::vector<Residues>> dual_to_pivots(const detail::Specialization& reduce) const {
    const std::size_t degree = pivots_.size();
    std::vector<linalg::SparseRow<std::uint64_t>> rows;
    for (const InducedModule::Vector& vector : basis_) {
      Residues residues(degree);
      for (const Coefficient& entry : vector) residues.push_back(reduce(entry).value());
      for (std::size_t j = 0; j < degree; ++j) residues[j] = residues[degree + pivots_[j]];
      rows.push_back(linalg::sparse_row(residues));
    }
    rows = linalg::echelon_form(reduce.field(), std::move(rows), degree + module_.dimension()).rows;
    if (rows.size() != degree || rows.back().columns.front() >= degree) return std::nullopt;
    std::vector<Residues> reduced(degree, Residues(module_.dimension()));
    for (std::size_t i = 0; i < degree; ++i) {
      for (std::size_t k = 1; k < rows[i].size(); ++k) reduced[i][rows[i].columns[k] - degree] = rows[i].values[k];
    }
    return reduced;
  }

  std::uint64_t trace(const std::vector<Residues>& reduced, const Permutation& element,
                      const detail::Specialization& reduce) const {
    const Permutation inverse = element.inverse();
    std::uint64_t sum = 0;
    for (std::size_t i = 0; i < pivots_.size(); ++i) {
      const InducedModule::Image from = module_.image(pivots_[i], inverse);
      const std::uint64_t phase = (module_.phase_count() - from.phase) % module_.phase_count();
      reduce.field().add_product(sum, reduced[i][from.coset], reduce(module_.root(phase)).value());
    }
    return sum;
  }

  const InducedModule& module_;
  std::vector<InducedModule::Vector> basis_;
  std::vector<std::size_t> pivots_;
};

/// The largest numerator times the largest denominator, in the integral basis.
Integer height_of(const std::vector<Matrix>& matrices) {
  Integer numerator = 1;
  Integer denominator = 1;
  for (const Matrix& matrix : matrices) {
    for (const Coefficient& entry : matrix.entries()) {
      for (const detail::RootTerm& term : detail::root_terms(entry)) {
        numerator = std::max(numerator, abs(term.coefficient.rational().numerator()));
        denominator = std::max(denominator, term.coefficient.rational().denominator());
      }
    }
  }
  return numerator * denominator;
}

std::optional<std::vector<Matrix>> whole_module(const InducedModule& module, const CharacterTable& table,
                                                std::size_t character) {
  std::vector<std::size_t> pivots(module.dimension());
  std::iota(pivots.begin(), pivots.end(), 0);
  std::vector<InducedModule::Vector> basis;
  for (const std::size_t pivot : pivots) basis.emplace_back(pivots.size())[pivot] = 1;
  const Submodule whole(module, std::move(basis), std::move(pivots));
  return whole.has_character(table, character) ? whole.restrictions() : std::nullopt;
}

std::optional<std::vector<Matrix>> smallest_matrices(const InducedModule& module, const InducedModule::Vector& vector,
                                                     const CharacterTable& table, std::size_t character) {
  std::optional<std::vector<Matrix>> best;
  for (const BasisStart start : {BasisStart::far_apart, BasisStart::close, BasisStart::very_close}) {
    if (best && (table.degree(character) > degree_for_close_starts || height_of(*best) <= small_height)) break;
    const SmallBasis choice = choose_small_basis(module, vector, table[character], table.degree(character), start);
    std::vector<InducedModule::Vector> basis;
    for (const std::size_t coset : choice.cosets)
      basis.push_back(module.apply(vector, module.action(module.representative(coset))));
    const Submodule submodule(module, std::move(basis), choice.cosets);
    std::optional<std::vector<Matrix>> matrices = submodule.restrictions();
    if (!matrices || !submodule.has_character(table, character)) continue;
    for (Matrix& matrix : *matrices) choice.apply_shears(matrix);
    if (!best || height_of(*matrices) < height_of(*best)) best = std::move(matrices);
  }
  return best;
}

std::vector<Matrix> cut_out(const CharacterTable& table, std::size_t character, const Source& source) {
  const InducedModule module(table.group().action(), source.front());
  if (module.dimension() * table.degree(character) > limits::induced_module_entries) {
    throw LimitError(fmt::format("chi{} needs {} vectors of length {}, and the limit is {} entries in all",
                                 character + 1, table.degree(character), module.dimension(),
                                 limits::induced_module_entries));
  }
  auto matrices = module.dimension() == table.degree(character)
                      ? whole_module(module, table, character)
                      : smallest_matrices(module, generating_vector(module, source, ModularTable::of(table), character),
                                          table, character);
  if (!matrices) throw Error(fmt::format("the matrices for chi{} fail their verification", character + 1));
  return std::move(*matrices);
}

}  // namespace

std::vector<std::vector<Matrix>> project_induced_modules(const CharacterTable& table,
                                                         const std::vector<std::size_t>& characters,
                                                         const IrrepOptions& options) {
  const std::vector<Source> sources = find_sources(ModularTable::of(table), characters, options);
  std::vector<std::vector<Matrix>> result(characters.size());
  detail::parallel_for(characters.size(), [&](std::size_t i, unsigned) {
    progress([&] { return fmt::format("representation {} of {}", i + 1, characters.size()); });
    result[i] = cut_out(table, characters[i], sources[i]);
  });
  return result;
}

}  // namespace lozenge::representations
