#pragma once

#include <memory>
#include <string>
#include <vector>

#include "lozenge/scalars/integer.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {

/// An element of a group as a tree of products and powers of symbols. It belongs to no group: it denotes an element of
/// each one whose generators include its symbols. Nothing is cancelled, so `(a*b)^1000000000000` stays small.
class GroupExpression {
 public:
  enum class Kind { unit, symbol, product, power, commutator };

  /// The unit.
  GroupExpression();
  static GroupExpression symbol(std::string name);
  static GroupExpression product(const std::vector<GroupExpression>& factors);

  Kind kind() const;
  /// The name, if this is a symbol.
  const std::string& name() const;
  /// The factors of a product, the base of a power, or the two sides of a commutator.
  const std::vector<GroupExpression>& operands() const;
  /// The exponent, if this is a power.
  const Integer& exponent() const;
  /// The names that occur, sorted.
  std::vector<std::string> symbols() const;

  GroupExpression inverse() const { return pow(*this, -1); }
  friend GroupExpression operator*(const GroupExpression& a, const GroupExpression& b) { return product({a, b}); }
  friend GroupExpression pow(const GroupExpression& base, const Integer& exponent);
  friend GroupExpression commutator(const GroupExpression& a, const GroupExpression& b);
  /// Whether the trees are the same. To compare the elements, convert them to words.
  friend bool operator==(const GroupExpression& a, const GroupExpression& b);

  /// The value in any type with `*=` and `pow(value, Integer)`, where `value_of(name)` gives that of a symbol.
  template <class T, class ValueOf>
  T evaluate(const T& one, const ValueOf& value_of) const {
    checkpoint();
    if (kind() == Kind::symbol) return value_of(name());
    if (kind() == Kind::power) return pow(operands()[0].evaluate(one, value_of), exponent());
    T result = one;
    if (kind() == Kind::commutator) {
      const T a = operands()[0].evaluate(one, value_of);
      const T b = operands()[1].evaluate(one, value_of);
      for (const T& factor : {pow(a, Integer(-1)), pow(b, Integer(-1)), a, b}) result *= factor;
    } else {
      for (const GroupExpression& factor : operands()) result *= factor.evaluate(one, value_of);
    }
    return result;
  }

 private:
  struct Node;
  explicit GroupExpression(Node node);

  std::shared_ptr<const Node> node_;
};

GroupExpression pow(const GroupExpression& base, const Integer& exponent);

/// `a^-1 * b^-1 * a * b`
GroupExpression commutator(const GroupExpression& a, const GroupExpression& b);

Formula formula(const GroupExpression& value, Style style);

}  // namespace lozenge
