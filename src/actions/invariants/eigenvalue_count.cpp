#include "actions/invariants/eigenvalue_count.hpp"

#include <algorithm>
#include <utility>

#include "actions/invariants/power_series.hpp"
#include "algebras/quotient/algebra_state.hpp"
#include "lozenge/algebras/homomorphism.hpp"
#include "lozenge/linalg/matrix.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/finite_fields.hpp"

namespace lozenge::actions {
namespace {

using rewriting::Automaton;

/// Generators on which an automorphism is diagonal. In characteristic p the eigenvalues are lifted to complex roots
/// of unity, as for Brauer characters.
struct Eigenbasis {
  Algebra algebra;
  std::vector<Coefficient> eigenvalues;
};

/// The matrix whose columns are the images, or nothing if one of them is not linear in the generators.
std::optional<Matrix> linear_part(const std::vector<Polynomial>& images) {
  Matrix matrix(images.size(), images.size());
  for (std::size_t j = 0; j < images.size(); ++j) {
    for (const auto& term : images[j].terms()) {
      if (term.word.size() != 1) return std::nullopt;
      matrix(term.word.front(), j) = term.coefficient;
    }
  }
  return matrix;
}

/// The same algebra on new generators, which are the columns of `basis`. Each must combine old generators of one
/// degree.
Algebra on_generators(const Algebra& algebra, const Matrix& basis) {
  std::vector<std::uint32_t> weights(basis.columns());
  for (std::size_t i = 0; i < basis.rows(); ++i) {
    for (std::size_t k = 0; k < basis.columns(); ++k) {
      if (!basis(i, k).is_zero()) weights[k] = static_cast<std::uint32_t>(algebra.grading()[i]);
    }
  }
  Presentation presentation{.characteristic = algebra.characteristic(),
                            .generators = Alphabet(algebra.alphabet().names(), WordOrder(std::move(weights))),
                            .extension = algebra.field().extension};
  const Matrix inverse = basis.inverse();
  std::vector<Polynomial> old_generators;
  for (std::size_t j = 0; j < inverse.columns(); ++j) {
    Polynomial::Terms terms;
    for (std::size_t k = 0; k < inverse.rows(); ++k) terms.push_back({Word(1, static_cast<Letter>(k)), inverse(k, j)});
    old_generators.emplace_back(presentation.generators, std::move(terms));
  }
  const Homomorphism substitute(Algebra(presentation), old_generators);
  for (const Relation& each : algebra.relations())
    presentation.relations.push_back(equation(substitute(each.polynomial())));
  return Algebra(std::move(presentation));
}

std::optional<Eigenbasis> find_eigenbasis(const Algebra& algebra, const std::vector<Polynomial>& images,
                                          std::uint64_t order) {
  const std::optional<Matrix> matrix = linear_part(images);
  if (!matrix || !detail::has_root_of_unity(algebra.field(), order)) return std::nullopt;
  const std::size_t n = images.size();
  const bool keep_generators = is_diagonal(images);
  // A number field may hold a root of unity under another name, and then it does not mix with `zeta`.
  const auto has_generator = [](const Coefficient& entry) { return entry.extension().has_value(); };
  if (algebra.characteristic() == 0 && order > 2 &&
      (algebra.field().extension || std::ranges::any_of(matrix->entries(), has_generator))) {
    if (!keep_generators) return std::nullopt;
    Eigenbasis own{algebra, {}};
    for (std::size_t i = 0; i < n; ++i) own.eigenvalues.push_back((*matrix)(i, i));
    return own;
  }
  Matrix basis(n, n);
  std::vector<Coefficient> eigenvalues(n);
  std::size_t found = 0;
  for (std::uint64_t k = 0; k < order && found < n; ++k) {
    checkpoint();
    const Coefficient root = zeta(static_cast<std::int64_t>(order), static_cast<std::int64_t>(k));
    const Coefficient image = algebra.field().image(root);
    const Matrix space = (*matrix - Matrix::identity(n) * image).kernel();
    basis.set_block(0, found, space);
    for (std::size_t i = 0; i < n; ++i) {
      if (keep_generators ? (*matrix)(i, i) == image : i >= found) eigenvalues[i] = root;
    }
    found += space.columns();
  }
  if (found < n) return std::nullopt;
  return Eigenbasis{keep_generators ? algebra : on_generators(algebra, basis), std::move(eigenvalues)};
}

/// For each degree below `count`, the sum over the normal words of the products of their letters' eigenvalues.
Coefficients weighted_paths(const Automaton& automaton, const Eigenbasis& basis, std::size_t count) {
  std::vector<Coefficients> arriving(count, Coefficients(automaton.state_count()));
  arriving[0][Automaton::start()] = 1;
  Coefficients totals(count);
  for (std::size_t degree = 0; degree < count; ++degree) {
    const Coefficients here = std::move(arriving[degree]);
    for (Automaton::State state = 0; state < here.size(); ++state) {
      checkpoint();
      if (here[state].is_zero() || automaton.match(state)) continue;
      totals[degree] += here[state];
      for (std::size_t letter = 0; letter < automaton.letter_count(); ++letter) {
        const std::size_t higher = degree + static_cast<std::size_t>(basis.algebra.grading()[letter]);
        if (higher >= count) continue;
        arriving[higher][automaton.next(state, static_cast<Letter>(letter))].add_product(here[state],
                                                                                         basis.eigenvalues[letter]);
      }
    }
  }
  return totals;
}

}  // namespace

bool is_diagonal(const std::vector<Polynomial>& images) {
  for (std::size_t i = 0; i < images.size(); ++i) {
    if (images[i].size() != 1 || images[i].terms().front().word != Word(1, static_cast<Letter>(i))) return false;
  }
  return true;
}

std::optional<TraceSeries> count_eigenvalues(const Algebra& algebra, const std::vector<Polynomial>& images,
                                             std::uint64_t order) {
  const std::optional<Eigenbasis> basis = find_eigenbasis(algebra, images, order);
  if (!basis) return std::nullopt;
  std::optional<Automaton> automaton;
  detail::AlgebraState::of(basis->algebra).with_completion([&](rewriting::Completion& completion) {
    if (completion.try_to_finish()) automaton = completion.automaton();
  });
  if (!automaton) return std::nullopt;

  // By Cramer's rule, the recurrence is no longer than the number of states that match nothing, times the largest
  // degree of a letter. So twice as many terms determine the series. Finding it takes time quadratic in that length, in
  // cyclotomic numbers, which is why the length has a limit.
  constexpr std::size_t longest_recurrence = 500;
  std::size_t length = 0;
  for (Automaton::State state = 0; state < automaton->state_count(); ++state) length += automaton->match(state) ? 0 : 1;
  length *= images.empty() ? 1 : static_cast<std::size_t>(std::ranges::max(algebra.grading()));
  if (length > longest_recurrence) return std::nullopt;
  return simplest_series(weighted_paths(*automaton, *basis, 2 * length + 1));
}

}  // namespace lozenge::actions
