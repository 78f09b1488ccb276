#pragma once

#include <optional>
#include <vector>

#include "homology/complexes/grading.hpp"
#include "homology/complexes/quotient.hpp"

namespace lozenge::homology {

/// Bounds the degrees of the normal words of one multidegree, for an algebra with a finite Gröbner basis.
///
/// A normal word is a path in the automaton of the leading words. Only the letters on cycles of the automaton can occur
/// in it without limit. Suppose that for each set of such letters that one path can meet, some linear function of the
/// multidegree is at least the degree on each of them. The degree of the word is then at most the value of that
/// function, plus a constant. This holds for finite-dimensional algebras, for those with some positive grading, and for
/// quantum tori.
class PieceBounds {
 public:
  /// The multidegrees are those that the relations and `twist`, the images of the letters, respect.
  PieceBounds(Quotient& quotient, const std::vector<Polynomial>& twist);

  /// There is none if such functions were not found.
  std::optional<Degree> top_degree(const Multidegree& multidegree) const;

 private:
  struct Bound {
    std::vector<Rational> slopes;  ///< by letter
    Rational constant;
  };

  std::vector<Bound> bounds_;
};

}  // namespace lozenge::homology
