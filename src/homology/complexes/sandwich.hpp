#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "homology/complexes/graded_words.hpp"
#include "linalg/sparse/sparse_sum.hpp"

namespace lozenge::homology {

/// The map a -> coefficient * left * a * right, from a copy of the algebra to the copy numbered `target`.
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

  Sides sides() const { return sides_; }

 private:
  friend class SandwichEvaluator;

  struct Step {
    std::uint32_t node;
    Letter letter;
  };
  struct Multiple {
    std::uint32_t right;
    Coefficient coefficient;
  };
  /// A node of Horner's rule. Its value at a is the sum of `coefficient * a * right` over its multiples, and of
  /// `letter` times the value of `node` over its steps.
  struct LeftNode {
    std::vector<Multiple> multiples;
    std::vector<Step> steps;  // to later nodes
  };
  struct Root {
    std::uint32_t target;
    std::uint32_t node;
  };

  std::vector<Step> rights_{{0, 0}};  // each is an earlier one times a letter; the first is the empty word
  std::vector<LeftNode> lefts_;
  std::vector<Root> roots_;
  Sides sides_;
};

/// Scratch space for one thread to apply sums of sandwiches to normal words.
class SandwichEvaluator {
 public:
  using Emit = std::function<void(std::uint32_t target, ProductTable::Vector& value)>;

  SandwichEvaluator(const GradedWords& words, Coefficient one) : words_(words), one_(std::move(one)) {}

  /// Gives the value in each target to `emit`, which may move from it.
  void apply(const SandwichSum& sum, WordId word, const Emit& emit);

 private:
  void add(const Coefficient& scale, ProductTable::View element);
  /// Replaces `value` by the sum so far, and begins a new sum.
  void move_sum_to(ProductTable::Vector& value);

  const GradedWords& words_;
  Coefficient one_;
  // The words of a sum have one multidegree, so their positions in it tell them apart, and are smaller than their ids.
  linalg::SparseSum<ProductTable::Entry> sum_;
  std::vector<ProductTable::Vector> rights_;
  std::vector<ProductTable::Vector> lefts_;
};

}  // namespace lozenge::homology
