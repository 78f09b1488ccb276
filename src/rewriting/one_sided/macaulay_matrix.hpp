#pragma once

#include <cstdint>
#include <vector>

#include "linalg/sparse/eliminator.hpp"
#include "rewriting/one_sided/reducers.hpp"

namespace lozenge::rewriting::one_sided {

/// Reduces rows by a basis. It lays them out in a matrix with every reducer that they need, which is the symbolic
/// preprocessing of Faugère (1999). Rows come and go with terms as their columns; in a result these decrease.
template <class Scalars>
class MacaulayMatrix {
 public:
  using Element = typename Scalars::Element;
  using Row = linalg::SparseRow<Element>;

  explicit MacaulayMatrix(Reducers<Scalars>& reducers) : reducers_(reducers) {}

  /// The remainder of each row. With `IntegerRows` it is found only up to a factor.
  std::vector<Row> remainders(std::vector<Row> rows, linalg::Lead lead = linalg::Lead::eliminate);
  /// The reduced echelon form of the remainders, by decreasing leading term. They are first cut off after `last_part`.
  std::vector<Row> echelon_form(std::vector<Row> rows, Part last_part = Part::source);

  /// Lets `echelon_form` drop the rows of integers that depend on others modulo a prime, which may lose rank.
  void trust_a_prime() { trusts_a_prime_ = true; }

  /// The number of multiplications so far.
  std::uint64_t work() const { return work_; }
  const detail::NonzeroConditions& divisors() const { return divisors_; }

 private:
  void lay_out(std::vector<Row> rows);
  std::vector<Row> eliminate(linalg::Lead lead);
  bool sift_modulo_a_prime();
  /// Ends the matrix, and gives these rows of it with their terms.
  std::vector<Row> release(std::vector<Row> results);

  Reducers<Scalars>& reducers_;
  std::vector<Row> rows_;
  std::vector<TermId> terms_;            // by column
  std::vector<Row*> pivots_;             // by column: the reducer, if the term has one
  std::vector<linalg::Column> columns_;  // by term
  detail::NonzeroConditions divisors_;
  std::uint64_t work_ = 0;
  bool trusts_a_prime_ = false;
};

extern template class MacaulayMatrix<detail::PrimeField>;
extern template class MacaulayMatrix<detail::ExactField>;
extern template class MacaulayMatrix<linalg::IntegerRows>;

}  // namespace lozenge::rewriting::one_sided
