#pragma once

#include <array>
#include <cstddef>
#include <initializer_list>
#include <vector>

#include "algebras/quotient/path_ends.hpp"
#include "algebras/structure/vectors.hpp"
#include "lozenge/algebras/algebra.hpp"
#include "lozenge/support/side.hpp"

namespace lozenge::structure {

/// A finite-dimensional algebra, as the matrices by which its letters multiply its normal words on either side.
///
/// The words are listed from the largest down. So an echelon form of an ideal has its pivots at leading words, and the
/// other words are the normal words of the quotient.
template <class Field>
class RegularBimodule {
 public:
  using Element = typename Field::Element;
  struct Factor;

  /// Throws as `normal_words` does.
  RegularBimodule(const Algebra& algebra, Linear<Field>& linear);
  /// The quotient by the ideal that these vectors span.
  Factor modulo(const Vectors<Field>& ideal) const;

  Linear<Field>& linear() const { return *linear_; }
  const Field& field() const { return linear_->field(); }
  const detail::PathEnds& ends() const { return ends_; }
  std::size_t dimension() const { return words_.size(); }
  const std::vector<Word>& words() const { return words_; }
  Letter letter_count() const { return static_cast<Letter>(actions_[0].size()); }

  const Vector<Field>& one() const { return one_; }
  Vector<Field> idempotent(detail::Vertex vertex) const;
  /// Row w is w times the letter, with the letter on the given side.
  const Vectors<Field>& action(Side side, Letter letter) const { return actions_[index(side)][letter]; }
  /// The place of a word without its letter on the given side, or `dimension()` if that leaves no word of the basis.
  std::size_t stem(Side side, std::size_t word) const { return stems_[index(side)][word]; }
  /// The same as `action`, for any element.
  Vectors<Field> multiplication(Side side, const Vector<Field>& element) const;
  Vector<Field> product(const Vector<Field>& a, const Vector<Field>& b) const;
  /// Row w is the commutator of w and the letter.
  Vectors<Field> commutators(Letter letter) const;

  /// A basis of the sum of `subspace` and the multiples of `elements` by anything on the given side.
  Vectors<Field> with_multiples(Vectors<Field> subspace, const Vectors<Field>& elements, Side side) const;
  /// A few elements that generate the ideal with this basis on each of the given sides, taken alone.
  Vectors<Field> generators(const Vectors<Field>& basis, std::initializer_list<Side> sides) const;
  /// A basis of the elements that become zero when multiplied on the given side by any of `factors`.
  Vectors<Field> annihilator(Side side, const Vectors<Field>& factors) const;
  Vectors<Field> center() const;
  /// The monic minimal polynomial, from its constant term up, of an element of the subalgebra whose identity is `unit`.
  /// `powers` gets those powers of the element that are independent.
  std::vector<Coefficient> minimal_polynomial(const Vector<Field>& element, const Vector<Field>& unit,
                                              Vectors<Field>& powers) const;

 private:
  RegularBimodule(Linear<Field>& linear, detail::PathEnds ends) : linear_(&linear), ends_(std::move(ends)) {}
  static std::size_t index(Side side) { return side == Side::left ? 0 : 1; }
  void find_stems();

  Linear<Field>* linear_;
  detail::PathEnds ends_;
  std::vector<Word> words_;
  Vector<Field> one_;
  std::array<std::vector<Vectors<Field>>, 2> actions_;
  std::array<std::vector<std::size_t>, 2> stems_;
};

template <class Field>
struct RegularBimodule<Field>::Factor {
  RegularBimodule algebra;
  Vectors<Field> projection;  ///< the matrix of the map onto it
  Vectors<Field> section;     ///< the matrix that takes each of its words to the same word
};

}  // namespace lozenge::structure
