#pragma once

#include <atomic>
#include <compare>
#include <cstdint>
#include <deque>
#include <map>
#include <mutex>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "homology/complexes/coefficient_space.hpp"

namespace lozenge::homology {

/// The basis elements of one multidegree and one pair of ends.
struct Piece {
  struct Key {
    Multidegree multidegree;
    Vertex target = 0;
    Vertex source = 0;

    // NOLINTNEXTLINE(modernize-use-nullptr): the check takes the 0 of a generated comparison for a pointer.
    friend auto operator<=>(const Key& a, const Key& b) = default;
  };

  const Key* key = nullptr;
  std::size_t number = 0;
  Degree degree = 0;                      ///< of its elements, if the coefficients are graded
  std::vector<std::uint32_t> elements{};  ///< as their `GradedBasis` numbers them
};
using Pieces = std::map<Piece::Key, Piece>;

/// A multiple of the basis element at one position of a piece.
template <class Element>
struct PieceTerm {
  std::uint32_t position;
  Element coefficient;
};

/// The matrix of multiplication by one letter, on one side, from one piece to another.
template <class Element>
class LetterAction {
 public:
  /// The matrix starts with no rows, and with room for `row_count`.
  LetterAction(const Piece& target, std::size_t row_count) : target_(&target) { rows_.reserve(row_count); }

  /// These append a row. `product` has pairs of an element's number and a coefficient, and `positions` gives the
  /// position in the target for each number.
  void push_zero() { rows_.push_back(sum_bit); }
  void push_element(std::uint32_t position) { rows_.push_back(position); }
  template <class Entries>
  void push_sum(const Entries& product, const std::vector<std::uint32_t>& positions) {
    rows_.push_back(sum_bit + static_cast<std::uint32_t>(product.empty() ? 0 : starts_.size() - 1));
    for (const auto& [number, coefficient] : product) terms_.push_back({positions[number], coefficient});
    if (!product.empty()) starts_.push_back(terms_.size());
  }

  const Piece* target() const { return target_; }
  /// The position of the product, if that is one element with the coefficient 1. Otherwise `as_sum` gives the product.
  std::optional<std::uint32_t> as_element(std::uint32_t position) const {
    return rows_[position] < sum_bit ? std::optional(rows_[position]) : std::nullopt;
  }
  std::span<const PieceTerm<Element>> as_sum(std::uint32_t position) const {
    const std::uint32_t sum = rows_[position] - sum_bit;
    return {terms_.data() + starts_[sum], terms_.data() + starts_[sum + 1]};
  }

 private:
  static constexpr std::uint32_t sum_bit = std::uint32_t{1} << 31U;

  const Piece* target_;
  std::vector<std::uint32_t> rows_;        // a position in the target, or `sum_bit` and an index into `starts_`
  std::vector<std::size_t> starts_{0, 0};  // in `terms_`; the first sum is zero
  std::vector<PieceTerm<Element>> terms_;
};

/// A basis of a `CoefficientSpace` in a range of degrees, sorted into pieces, and its products with letters over one
/// field. Threads can share it. The products of a piece are found when they are first asked for, by one thread at a
/// time.
template <class Field>
class GradedBasis {
 public:
  using Action = LetterAction<typename Field::Element>;

  GradedBasis(const GradedBasis&) = delete;
  GradedBasis& operator=(const GradedBasis&) = delete;
  virtual ~GradedBasis() = default;

  const Pieces& pieces() const { return pieces_; }
  /// It is null if the products vanish for want of a piece to lie in, or lie beyond the range. Where a piece has
  /// elements of several degrees, a product that may lie beyond the range is given as 0.
  const Action* action(Side side, const Piece& piece, Letter letter) const {
    const auto& known = known_[2 * piece.number + static_cast<std::size_t>(side)];
    if (known.load(std::memory_order_acquire) == nullptr) find_actions(side, piece);
    return known.load(std::memory_order_acquire)[letter];
  }

  /// Finds the products of all pieces on one side now, and not when they are asked for.
  void find_all_actions(Side side) const {
    for (const auto& [key, piece] : pieces_) find_actions(side, piece);
  }

  virtual Degree degree(const Piece& piece, std::uint32_t /*position*/) const { return piece.degree; }
  virtual Word name(const Piece& piece, std::uint32_t position) const = 0;
  /// The place in its piece of the element with this name, which must lie in the range.
  virtual std::uint32_t position(WordView name) const = 0;

 protected:
  using Actions = std::vector<std::pair<Letter, Action>>;

  explicit GradedBasis(const CoefficientSpace& space) : space_(space) {}

  /// The piece with this key, which is added if it is new. Call `finish_pieces` after the last.
  Piece& piece_at(Piece::Key key, Degree degree);
  void finish_pieces() { known_ = decltype(known_)(2 * pieces_.size()); }
  /// Gives each of `actions` a row for each element of the piece. It is called with `mutex_` held.
  virtual void fill(Side side, const Piece& piece, Actions& actions) const = 0;

  Pieces pieces_;
  mutable std::mutex mutex_;

 private:
  void find_actions(Side side, const Piece& piece) const;

  const CoefficientSpace& space_;
  mutable std::deque<Action> actions_;
  mutable std::deque<std::vector<const Action*>> lists_;          // each by letter
  mutable std::vector<std::atomic<const Action* const*>> known_;  // the list for each piece and side, once it is found
};

}  // namespace lozenge::homology
