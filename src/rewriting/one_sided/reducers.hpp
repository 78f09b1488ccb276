#pragma once

#include <cstdint>
#include <deque>
#include <memory>
#include <vector>

#include "rewriting/one_sided/row_arithmetic.hpp"

namespace lozenge::rewriting::one_sided {

/// The elements of a basis, and one row for each reducible term that has been met, which has that as its leading term.
/// A row is a letter times the row of a smaller term. So it costs one product with a letter, and gains from all that
/// was done to shorten the other row.
template <class Scalars>
class Reducers {
 public:
  using Element = typename Scalars::Element;
  using Row = linalg::SparseRow<Element>;

  Reducers(Monomials& monomials, Terms& terms);

  const Scalars& scalars() const { return scalars_; }
  Terms& terms() { return terms_; }
  /// The leading monomials at a generator of the ambient module.
  Leads& leads(std::uint32_t generator);
  bool is_reducible(TermId term);
  /// Adds a normalized row, whose leading term is first and not reducible, to the basis. Appends its overlaps. Returns
  /// the elements whose leading terms it divides, which leave the basis.
  std::vector<Row> insert(Row row, std::vector<Overlap>& overlaps);
  /// The sum of the leading terms of the basis.
  Row leading_terms() const;

  /// The row of a reducible term: normalized, with that term first. It may be replaced by one that is further reduced.
  Row& row(TermId term);
  /// A letter times the row of a reducible term at this generator.
  Row multiple(std::uint32_t generator, Step step);
  /// Makes such a multiple the row of its leading term.
  void choose_row(TermId term, Step step);
  /// If the rows take much memory, frees those that are not in the basis, and were not asked for since the last call.
  void forget_unused();
  /// Frees all rows that are not in the basis.
  void forget_multiples();

  /// The number of terms in the products so far.
  std::uint64_t work() const { return work_; }
  const detail::NonzeroConditions& divisors() const { return divisors_; }

 private:
  static constexpr std::uint32_t none = ~std::uint32_t{0};

  struct Stored {
    TermId term;
    bool is_element = false;
    bool is_used = false;
    Row row{};
  };

  Stored* find(TermId term) { return term < slots_.size() && slots_[term] != none ? &stored_[slots_[term]] : nullptr; }
  Stored& find_or_add(TermId term);
  Stored& build(TermId term);

  Scalars scalars_;
  Monomials& monomials_;
  Terms& terms_;
  RowArithmetic<Scalars> arithmetic_;
  std::vector<std::unique_ptr<Leads>> leads_;  // by generator
  std::deque<Stored> stored_;
  std::vector<std::uint32_t> slots_;  // by term: its position in `stored_`
  detail::NonzeroConditions divisors_;
  std::uint64_t work_ = 0;
};

extern template class Reducers<detail::PrimeField>;
extern template class Reducers<detail::ExactField>;
extern template class Reducers<linalg::IntegerRows>;

}  // namespace lozenge::rewriting::one_sided
