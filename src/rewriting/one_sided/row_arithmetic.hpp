#pragma once

#include <concepts>
#include <type_traits>

#include "linalg/sparse/vector_sum.hpp"
#include "rewriting/one_sided/terms.hpp"
#include "scalars/rings/integer_ring.hpp"

namespace lozenge::rewriting::one_sided {

/// Multiplies rows by letters. The columns of a row are terms, in any order. `Scalars` is that of the monomials.
template <class Scalars>
class RowArithmetic {
 public:
  using Element = typename Scalars::Element;
  using Row = linalg::SparseRow<Element>;

  RowArithmetic(Monomials& monomials, Terms& terms);

  /// With `IntegerRows`, the result is a positive multiple of the product.
  Row times(Letter letter, const Row& row);

 private:
  static constexpr bool is_integral = std::same_as<Scalars, linalg::IntegerRows>;
  using Ring = std::conditional_t<is_integral, detail::IntegerRing, Scalars>;

  /// Multiplies by a letter that `only_shifts`. Such letters meet the most monomials, so their products are not cached.
  Row shifted(Letter letter, Row row);
  /// Multiplies a row whose products are all known, and have the denominator 1 unless `values` allow for theirs.
  Row apply(const LetterProducts<Element>& products, const Row& row, const std::vector<Element>& values);

  Monomials& monomials_;
  Terms& terms_;
  ProductCache<Element>& cache_;
  linalg::VectorSum<Ring> sum_;
  Element one_;
};

extern template class RowArithmetic<detail::PrimeField>;
extern template class RowArithmetic<detail::ExactField>;
extern template class RowArithmetic<linalg::IntegerRows>;

}  // namespace lozenge::rewriting::one_sided
