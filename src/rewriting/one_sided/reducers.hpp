#pragma once

#include <cstdint>
#include <deque>
#include <memory>
#include <vector>

#include "linalg/sparse/eliminator.hpp"
#include "rewriting/one_sided/row_arithmetic.hpp"

namespace lozenge::rewriting::one_sided {

/// Rows in which no term is reducible, with the columns numbered by decreasing term.
template <class Element>
struct Remainders {
  std::vector<linalg::SparseRow<Element>> rows;
  std::vector<TermId> terms;  ///< of each column
};

/// The elements of a basis, and one row for each reducible term that has been met, which has that as its leading term.
/// A row is a letter times the row of a smaller term, and so gains from all that has been done to shorten that one.
template <class Scalars>
class Reducers {
 public:
  using Element = typename Scalars::Element;
  using Row = linalg::SparseRow<Element>;

  Reducers(Monomials& monomials, Terms& terms);

  /// The leading monomials at a generator of the ambient module.
  Leads& leads(std::uint32_t generator);
  bool is_reducible(TermId term);
  /// Adds a normalized row, whose leading term is first and not reducible, to the basis. Appends its overlaps. Returns
  /// the elements whose leading terms it divides, which leave the basis.
  std::vector<Row> insert(Row row, std::vector<Overlap>& overlaps);
  /// The leading terms of the basis.
  std::vector<TermId> leading_terms() const;
  const Row& row(TermId term);

  /// A letter times the row of a reducible term at this generator.
  Row multiple(std::uint32_t generator, Step step) { return arithmetic_.times(step.letter, row_at(generator, step)); }
  /// Makes such a multiple the row of its leading term.
  void choose_row(TermId term, Step step);
  /// Frees the rows of the terms of less than this degree, apart from the basis.
  void forget_below(Degree degree);

  /// Symbolic preprocessing and elimination (Faugère 1999). With `IntegerRows`, each result is a multiple of the
  /// remainder.
  Remainders<Element> reduce(std::vector<Row> rows, linalg::Lead lead = linalg::Lead::eliminate);

  std::uint64_t work() const { return work_; }
  detail::NonzeroConditions& divisors() { return divisors_; }

 private:
  static constexpr std::uint32_t none = ~std::uint32_t{0};

  struct Stored {
    TermId term;
    bool is_element;
    Row row;
  };

  const Row& row_at(std::uint32_t generator, Step step) { return row(terms_.term({generator, step.from})); }
  Stored* find(TermId term) { return term < slots_.size() && slots_[term] != none ? &stored_[slots_[term]] : nullptr; }
  void store(TermId term, Row row, bool is_element);
  Step best_step_to(TermId term);
  std::vector<TermId> collect_terms(const std::vector<Row>& rows, linalg::Lead lead);
  void reduce_tails(linalg::Eliminators<Scalars>& eliminators, linalg::Pivots<Element>& pivots,
                    const std::vector<TermId>& terms);

  Scalars scalars_;
  Monomials& monomials_;
  Terms& terms_;
  RowArithmetic<Scalars> arithmetic_;
  std::vector<std::unique_ptr<Leads>> leads_;  // by generator
  std::deque<Stored> stored_;
  std::vector<std::uint32_t> slots_;     // by term: its position in `stored_`
  std::vector<linalg::Column> columns_;  // by term: its column in the current matrix
  std::vector<Step> steps_;
  detail::NonzeroConditions divisors_;
  std::uint64_t work_ = 0;
};

extern template class Reducers<detail::PrimeField>;
extern template class Reducers<detail::ExactField>;
extern template class Reducers<linalg::IntegerRows>;

}  // namespace lozenge::rewriting::one_sided
