#include "lozenge/algebras/relation.hpp"

namespace lozenge {

Relation relation(const Polynomial& left, const Polynomial& right) {
  return {left, right, left.size() == 1 && !left.is_scalar()};
}

Relation equation(const Polynomial& left, const Polynomial& right) { return {left, right, false}; }

Formula formula(const Relation& relation, Style style) {
  const Formula left = formula(relation.left, style);
  const Formula right = formula(relation.right, style);
  // In print a rule is an equation like any other; where it may be read back, it keeps its direction.
  return relation.directed && style != Style::latex ? notation::arrow(left, right, style)
                                                    : notation::equation(left, right);
}

}  // namespace lozenge
