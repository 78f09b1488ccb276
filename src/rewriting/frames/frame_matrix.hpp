#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <unordered_map>
#include <vector>

#include "linalg/sparse/eliminator.hpp"
#include "rewriting/completion/key_table.hpp"
#include "rewriting/frames/letter_action.hpp"
#include "scalars/coefficients/nonzero.hpp"

namespace lozenge::rewriting::one_sided {

/// Divides many vectors at once by some divisors, in one matrix as in F4 (Faugère 1999). A multiple of a divisor is
/// named by a `Place`. The columns are sorted only so that each multiple has its leading term first, so no monomials
/// are compared. A matrix serves for one call.
template <class Scalars>
class FrameMatrix {
 public:
  using Element = typename Scalars::Element;
  using Vector = FrameVector<Element>;
  /// The multiple that has a term as its leading term, if there is one.
  using Reducer = std::function<std::optional<Place>(Place term)>;

  FrameMatrix(LetterAction<Scalars>& action, const std::vector<Vector>& divisors, Reducer reducer,
              detail::NonzeroConditions& nonzero);

  /// For multiples that are known to reduce to zero, the syzygies that say how. The terms that nothing reduces must
  /// cancel by themselves, so they are left out of the matrix (Eröcal, Motsak, Schreyer and Steenpaß 2016).
  /// Nothing reduces a term at a generator that is not marked as reducible.
  std::vector<Vector> syzygies(const std::vector<Place>& multiples, const std::vector<char>& is_reducible);
  /// Over the integers, each remainder is known up to a factor.
  std::vector<Vector> remainders(std::vector<Vector> vectors);

 private:
  using Column = linalg::Column;
  using Row = linalg::SparseRow<Element>;
  static constexpr Column no_column = ~Column{0};

  /// `scale` times a multiple of a divisor.
  struct Multiple {
    Vector vector;
    Element scale;
  };

  bool wants_syzygies() const { return is_reducible_ != nullptr; }
  // These set `current_`. A divisor comes without the terms that no multiple of it needs.
  void load_divisor(std::uint32_t index);
  void load_by_letters(Place name);
  void load_multiple(Place name);
  Column add_column(Place term);
  /// Moves the values of a vector to a row, which has room for `spare` more.
  Row take_row(Vector& vector, std::size_t spare);
  Row row_of_multiple(Place name);
  void add_pivot_rows();
  /// The new position of each column, such that a pivot row has its other columns after its own.
  std::vector<Column> triangular_order() const;
  std::vector<Vector> reduce(std::vector<Row> rows);

  LetterAction<Scalars>& action_;
  const std::vector<Vector>& divisors_;
  Reducer reducer_;
  detail::NonzeroConditions& nonzero_;
  const std::vector<char>* is_reducible_ = nullptr;  // It is set only if syzygies are wanted.

  KeyTable terms_;
  std::vector<Column> column_of_term_;
  /// For a column with a pivot, the name of its multiple. For any other, the place that it has in a result.
  std::vector<Place> places_;
  std::vector<Column> pivot_columns_;
  std::vector<Row> pivot_rows_;

  std::unordered_map<std::uint64_t, Multiple> known_multiples_;
  Multiple current_;
  Multiple spare_;
  std::vector<Column> columns_;
};

extern template class FrameMatrix<detail::PrimeField>;
extern template class FrameMatrix<detail::ExactField>;
extern template class FrameMatrix<linalg::IntegerRows>;

}  // namespace lozenge::rewriting::one_sided
