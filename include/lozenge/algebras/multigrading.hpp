#pragma once

#include <map>
#include <optional>
#include <vector>

#include "lozenge/algebras/algebra.hpp"
#include "lozenge/scalars/validity.hpp"
#include "lozenge/text/source_text.hpp"

// Gradings by Z^n, whose degrees may be negative. They split each degree of the grading or filtration of an algebra.
namespace lozenge {

/// An element of Z^n.
using Multidegree = std::vector<Degree>;
/// The multidegree of each of an algebra's generators.
using Multigrading = std::vector<Multidegree>;

/// The grading by Z^n of which every other that keeps the generators and the relations homogeneous is a linear image.
/// Its n coordinates are in Hermite normal form, and n may be 0.
Multigrading finest_multigrading(const Algebra& algebra);
/// The one in the algebra's presentation or, if there is none, the finest. All that follows refers to it.
Multigrading multigrading(const Algebra& algebra);
/// The algebra with this multigrading, from which idempotents and inverses may be left out. Throws `DomainError`,
/// naming the relation, if one is not homogeneous.
Algebra with_multigrading(const Algebra& algebra, Multigrading degrees);

/// The parts of the normal form of an element that are not zero.
std::map<Multidegree, Polynomial> homogeneous_parts(const Algebra& algebra, const Polynomial& element);
/// Throws `DomainError` if the element is zero in the algebra, or not homogeneous.
Multidegree multidegree(const Algebra& algebra, const Polynomial& element);
/// The degree that goes with a multidegree, if the multidegree of a word fixes its degree, and this one is an integer
/// combination of those of the generators.
std::optional<Degree> implied_degree(const Algebra& algebra, const Multidegree& multidegree);

/// Reads `(1, -2)` or `1, -2`, with as many entries as the algebra's multidegrees have.
Multidegree parse_multidegree(const Algebra& algebra, const SourceText& text);

/// The sum of t^degree z^multidegree over the normal words, as a rational function.
struct MultigradedSeries {
  /// The coefficient for each list of exponents: that of t, and then those of z1, z2, ...
  using Terms = std::map<std::vector<Degree>, Integer>;

  Terms numerator{};
  /// The factors of the denominator, some of them repeated. Each has the constant term 1.
  std::vector<Terms> denominator{};
};

/// The size of an algebra, by degree and multidegree.
struct MultigradedGrowth {
  Multigrading multigrading{};
  /// For each degree from 0, the number of normal words in each multidegree that has any.
  std::vector<std::map<Multidegree, Integer>> dimensions{};
  /// It is known if the Gröbner basis is finite, and small.
  std::optional<MultigradedSeries> series{};
  Validity holds{};

  const Validity& validity() const { return holds; }
};

/// As `hilbert`, by multidegree. Throws `LimitError` if the words up to `degree` have millions of multidegrees.
MultigradedGrowth multigraded_hilbert(const Algebra& algebra, Degree degree = 10);

/// `(1, -2)`, or just the number for a grading by Z. JSON always has a list.
Report report_multidegree(const Multidegree& multidegree);
/// Each generator with its multidegree. JSON has the list of multidegrees.
Report report_multigrading(const Algebra& algebra);

Formula formula(const MultigradedSeries& series, Style style);
/// The entries `multigraded_dimensions` and `multigraded_series`.
Report report(const MultigradedGrowth& growth);

}  // namespace lozenge
