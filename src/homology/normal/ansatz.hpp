#pragma once

#include <vector>

#include "homology/normal/polynomial_system.hpp"
#include "lozenge/algebras/algebra.hpp"

namespace lozenge::homology {

/// The words that may occur in a normal element a of one degree, and in the y with a*x = y*a for each generator x.
///
/// In a domain that Z^n grades, y has the multidegree of x, as one sees from the extreme terms of both sides in any
/// total order of Z^n. The homogeneous parts of a are then normal, so each multidegree is searched alone.
struct NormalAnsatz {
  NormalAnsatz(const Algebra& source, Degree degree);

  /// The equations a*x = y*a. The unknowns are the coefficients of `block` in a, and then those of each list of
  /// `images`.
  PolynomialSystem equations(const std::vector<Polynomial>& block) const;

  Algebra algebra;
  /// The words of the degree if the algebra is graded, and otherwise those up to it.
  std::vector<Polynomial> words;
  /// The same words, split into those that may occur together. Each list ascends.
  std::vector<std::vector<Polynomial>> blocks;
  std::vector<std::vector<Polynomial>> images;
  /// Whether it is proved that no normal element is missed.
  bool is_exhaustive = false;
};

}  // namespace lozenge::homology
