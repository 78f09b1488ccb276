#pragma once

#include <deque>
#include <map>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "homology/complexes/quotient.hpp"
#include "linalg/kernels/dependencies.hpp"

namespace lozenge::actions {

using linalg::Column;
using linalg::ExactRow;

/// A connected graded algebra as a sequence of vector spaces, each with its normal words as a basis, smallest first.
/// It is for one thread at a time, and the references that it gives last as long as it does.
class GradedPieces {
 public:
  explicit GradedPieces(const Algebra& algebra) : quotient_(algebra) {}

  const Algebra& algebra() const { return quotient_.algebra(); }
  homology::Quotient& quotient() { return quotient_; }
  const std::vector<Word>& words(Degree degree) { return piece(degree).words; }
  std::size_t dimension(Degree degree) { return words(degree).size(); }
  /// For each word of this degree, the column of the word without its last letter, in the piece of lower degree.
  const std::vector<Column>& prefixes(Degree degree) { return numbered(degree).prefixes; }
  Polynomial polynomial(Degree degree, const ExactRow& row);

  /// An element of this degree times a homogeneous polynomial of positive degree, which need not be normal.
  ExactRow times(Degree degree, const ExactRow& row, const Polynomial& factor);

 private:
  using Entries = std::vector<std::pair<Column, Coefficient>>;
  struct Piece {
    std::vector<Word> words{};
    std::vector<Column> prefixes{};
    std::vector<rewriting::WordId> ids{};  // in `table_`, for the pieces up to `numbered_`
  };

  Piece& piece(Degree degree);
  /// Makes the table, and the ids and columns of the words, right up to this degree.
  Piece& numbered(Degree degree);
  void number_words(Piece& next);
  /// Appends the terms of `scale * row * letter` to `entries`, where `row` is an element of this degree.
  void append_product(const Coefficient& scale, Degree degree, const ExactRow& row, Letter letter, Entries& entries);

  homology::Quotient quotient_;
  std::map<Degree, Piece> pieces_;
  std::shared_ptr<homology::ProductTable> table_;
  Degree numbered_ = -1;
  std::vector<Column> columns_;  // by id
};

/// A graded automorphism, by its matrix on each piece.
class GradedMap {
 public:
  GradedMap(GradedPieces& pieces, std::vector<Polynomial> images) : pieces_(pieces), images_(std::move(images)) {}

  const std::vector<Polynomial>& images() const { return images_; }
  /// The matrix on one piece. Its rows are the images of the basis words.
  const linalg::ExactMatrix& matrix(Degree degree);
  /// The matrix on one piece, minus `eigenvalue` times the identity.
  linalg::ExactMatrix shifted(Degree degree, const Coefficient& eigenvalue);
  Coefficient trace(Degree degree);

 private:
  GradedPieces& pieces_;
  std::vector<Polynomial> images_;
  std::deque<linalg::ExactMatrix> matrices_;
};

/// The elements of each degree that some automorphisms all fix.
class FixedSpaces {
 public:
  FixedSpaces(const Algebra& algebra, std::vector<std::vector<Polynomial>> automorphisms);
  FixedSpaces(const FixedSpaces&) = delete;
  FixedSpaces& operator=(const FixedSpaces&) = delete;

  GradedPieces& pieces() { return pieces_; }
  /// The reduced echelon basis: each element is monic, and its leading word occurs in no other.
  const std::vector<ExactRow>& basis(Degree degree);
  /// Elements of `basis(degree)` that span a complement to the products a f, where a is any invariant and f is one of
  /// `invariants`. If those generate the invariants of lower degree, these are the new generators of this degree.
  std::vector<Polynomial> indecomposables(const std::vector<Polynomial>& invariants, Degree degree);
  const detail::NonzeroConditions& nonzero() const { return nonzero_; }

 private:
  std::optional<std::vector<ExactRow>> orbit_sums(Degree degree);
  std::vector<ExactRow> common_kernel(Degree degree);

  GradedPieces pieces_;
  std::vector<GradedMap> maps_;
  std::map<Degree, std::vector<ExactRow>> bases_;
  detail::NonzeroConditions nonzero_;
};

}  // namespace lozenge::actions
