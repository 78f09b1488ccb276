#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <vector>

#include "linalg/kernels/dependencies.hpp"
#include "lozenge/algebras/algebra.hpp"
#include "lozenge/support/side.hpp"

// Homogeneous commutative polynomials, with as much linear algebra as the geometry of the relations needs.
namespace lozenge::homology {

/// A monomial is a word whose letters ascend. No coefficient is zero.
using Form = std::map<Word, Coefficient>;
using FormMatrix = std::vector<std::vector<Form>>;

/// The matrix whose entry (i, x) is what stands beside the letter x, where that is the end of a word of relation i on
/// the given side. With n generators, the letter y in place k of what is left becomes the variable kn + y.
FormMatrix relation_matrix(const std::vector<Polynomial>& relations, std::size_t generator_count, Side side);

/// The exterior product of some rows: their nonzero minors, by the ascending list of the columns.
using RowProduct = std::map<Word, Form>;
/// Visits each nonzero product of `size` rows, until `visit` says false. Throws `LimitError` if they are too many.
void for_each_row_product(const FormMatrix& matrix, std::size_t size,
                          const std::function<bool(const RowProduct&)>& visit);
/// The nonzero minors of one size.
std::vector<Form> minors_of(const FormMatrix& matrix, std::size_t size);

/// The monomials of one degree in the variables from `first` on, `count` in number.
std::vector<Word> commutative_monomials(std::size_t first, std::size_t count, std::size_t degree);
/// Each form times each monomial.
std::vector<Form> multiples_of(const std::vector<Form>& forms, const std::vector<Word>& monomials);

/// Those forms that are no combination of the earlier ones. What is divided by is added to `nonzero`.
std::vector<Form> independent_forms(const std::vector<Form>& forms, const GroundField& field,
                                    detail::NonzeroConditions& nonzero);
/// The dimension of the span.
std::size_t rank_of_forms(const std::vector<Form>& forms, const GroundField& field, detail::NonzeroConditions& nonzero);
/// The remainder of each of `forms` modulo the span of `span`.
std::vector<Form> remainders_of(std::vector<Form> forms, std::vector<Form> span, const GroundField& field);

}  // namespace lozenge::homology
