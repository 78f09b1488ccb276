#pragma once

#include <cstddef>
#include <iterator>
#include <memory>
#include <vector>

#include "lozenge/algebras/algebra.hpp"

namespace lozenge {

/// Bergman's reduction function: the linear map that rewrites the one word `left * w * right`, where w leads the
/// relation, and fixes every other word.
class ReductionFunction {
 public:
  /// `relation` is a position in `algebra.relations()`, counted from 0.
  ReductionFunction(const Algebra& algebra, const Monomial& left, std::size_t relation, const Monomial& right);

  Polynomial operator()(const Polynomial& element) const;

 private:
  Polynomial multiple_;  // left * relation * right, monic
};

/// One step of rewriting. It subtracts `coefficient * left * r * right`, where r is the relation as lhs - rhs.
struct Reduction {
  Monomial left;
  std::size_t relation = 0;  ///< counted from 0, and printed from 1
  Monomial right;
  Coefficient coefficient;

  ReductionFunction function(const Algebra& algebra) const { return {algebra, left, relation, right}; }
  friend bool operator==(const Reduction& a, const Reduction& b) = default;
};

/// The steps by which the relations, as given, rewrite an element until none applies, each found when it is asked for.
/// A step takes the largest word that can be rewritten, the first relation that applies to it, and its leftmost place.
class Reductions {
 public:
  class Iterator {
   public:
    using value_type = Reduction;
    using difference_type = std::ptrdiff_t;

    const Reduction& operator*() const;
    const Reduction* operator->() const { return &**this; }
    Iterator& operator++();
    void operator++(int) { ++*this; }
    bool operator==(std::default_sentinel_t /*end*/) const;
    /// The element after the current step; at the end, what no relation rewrites.
    Polynomial result() const;

   private:
    friend class Reductions;
    struct State;
    std::shared_ptr<State> state_;
  };

  Reductions(Algebra algebra, const Polynomial& element);

  Iterator begin() const;
  static std::default_sentinel_t end() { return {}; }

 private:
  Algebra algebra_;
  Polynomial element_;
};

/// The steps as a lazy range.
inline Reductions reductions(const Algebra& algebra, const Polynomial& element) { return {algebra, element}; }

/// The steps as a list.
std::vector<Reduction> reduction_sequence(const Algebra& algebra, const Polynomial& element);

/// `c (u, r_1, v)`
Formula formula(const Reduction& step, Style style);
Report report(const Reduction& step);

}  // namespace lozenge
