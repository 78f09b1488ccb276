#pragma once

#include <cstdint>
#include <vector>

#include "homology/complexes/block.hpp"
#include "linalg/sparse/vector_sum.hpp"

namespace lozenge::homology {

/// The map a -> coefficient * left * a * right, from a copy of the coefficients to the copy numbered `target`.
struct Sandwich {
  std::uint32_t target;
  Word left;
  Word right;
  Coefficient coefficient;
};

/// A sum of sandwiches, arranged so that a letter is multiplied in once for all the words that share it: Horner's rule
/// on the left, and a tree of prefixes on the right.
class SandwichSum {
 public:
  /// The sum of no terms.
  SandwichSum() = default;
  explicit SandwichSum(const std::vector<Sandwich>& sandwiches);

  const std::vector<Coefficient>& coefficients() const { return coefficients_; }

 private:
  template <class Field>
  friend class SandwichEvaluator;

  struct Step {
    std::uint32_t node;
    Letter letter;
  };
  struct Multiple {
    std::uint32_t right;
    std::uint32_t coefficient;  // its index
  };
  /// A node of Horner's rule. Its value at a is the sum of `coefficient * a * right` over its multiples, and of
  /// `letter` times the value of `node` over its steps.
  struct LeftNode {
    std::vector<Multiple> multiples;
    std::vector<Step> steps;  // to later nodes
    bool is_root = false;
  };
  struct Root {
    std::uint32_t target;
    std::uint32_t node;
  };

  std::vector<Step> rights_{{0, 0}};  // each is an earlier one times a letter; the first is the empty word
  std::vector<LeftNode> lefts_;
  std::vector<Root> roots_;  // by increasing target
  std::vector<Coefficient> coefficients_;
};

/// The map of a sum of copies of the coefficients that has these sandwiches on each copy.
std::vector<SandwichSum> map_from(std::vector<std::vector<Sandwich>> sandwiches);

/// Scratch space for one thread to apply sums of sandwiches to basis elements.
template <class Field>
class SandwichEvaluator {
 public:
  using Element = typename Field::Element;

  SandwichEvaluator(const GradedBasis<Field>& basis, const Field& field)
      : basis_(basis), one_(field.one()), sum_(field) {}

  /// The coordinates in `target` of the value at one cell. `coefficients` are those of `sum`, taken into the field.
  linalg::SparseRow<Element> apply(const SandwichSum& sum, const std::vector<Element>& coefficients,
                                   const Block::Cell& cell, const Block& target);

 private:
  /// An element of one piece.
  struct Value {
    const Piece* piece = nullptr;
    std::vector<PieceTerm<Element>> terms;
  };

  void add_product(Side side, const Value& value, Letter letter);
  void add_node(const SandwichSum::LeftNode& node, const std::vector<Element>& coefficients);
  /// Replaces `value` by the sum so far, and begins a new sum.
  void move_sum_to(Value& value);

  const GradedBasis<Field>& basis_;
  Element one_;
  linalg::VectorSum<Field> sum_;  // by position in `piece_`
  const Piece* piece_ = nullptr;
  std::vector<Value> rights_;
  std::vector<Value> lefts_;
  linalg::SparseRow<Element> row_;
};

}  // namespace lozenge::homology
