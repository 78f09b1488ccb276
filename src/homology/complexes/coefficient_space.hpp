#pragma once

#include <memory>
#include <optional>
#include <utility>
#include <variant>

#include "homology/complexes/grading.hpp"
#include "homology/complexes/quotient.hpp"
#include "homology/complexes/scalars.hpp"

namespace lozenge::homology {

template <class Field>
class GradedBasis;
template <class Field>
using SharedBasis = std::shared_ptr<const GradedBasis<Field>>;

/// One of `Over<Field>`, for the fields that a complex is computed over.
template <template <class> class Over>
using OverAnyField = std::variant<Over<detail::PrimeField>, Over<detail::PackedField>, Over<linalg::SharedFractions>,
                                  Over<detail::ExactField>>;
using AnyScalars = OverAnyField<Scalars>;
using AnyBasis = OverAnyField<SharedBasis>;

struct Degrees {
  Degree degree;
  Multidegree multidegree;
};

/// The coefficients of a complex: a graded vector space on which the letters of an algebra act from the left and from
/// the right. The algebra itself is one, and so is a bimodule, or a module whose other side is never used.
///
/// Each basis element is named by a word, so that an element is a list of `Terms`.
class CoefficientSpace {
 public:
  CoefficientSpace(Algebra algebra, Grading grading)
      : algebra_(std::move(algebra)), ends_(algebra_.presentation()), grading_(std::move(grading)) {}
  CoefficientSpace(const CoefficientSpace&) = delete;
  CoefficientSpace& operator=(const CoefficientSpace&) = delete;
  virtual ~CoefficientSpace() = default;

  const Algebra& algebra() const { return algebra_; }
  const detail::PathEnds& ends() const { return ends_; }
  /// The group in which the multidegrees lie.
  const Grading& grading() const { return grading_; }

  /// A field that holds the matrices of the letters.
  virtual const GroundField& field() const = 0;
  /// Whether the letters respect the degree, as they always do the multidegree.
  virtual bool is_graded() const = 0;
  /// What acting by a path adds to the degrees of an element.
  virtual Degrees of_path(WordView path) const = 0;
  virtual Degrees of_element(WordView name) const = 0;
  /// Whether, over Q, the matrices of the letters are known to have integer entries up to this degree, or in all.
  virtual bool has_integer_actions(std::optional<Degree> up_to) const = 0;

  /// The basis in a range of degrees, over the field of `scalars`. With no range it is the whole basis, which must be
  /// finite. It refers to this space. Throws `PoleAtPrime` if the scalars cannot take a matrix of a letter in that
  /// range.
  virtual AnyBasis basis(const AnyScalars& scalars, std::optional<DegreeRange> range) const = 0;

 private:
  Algebra algebra_;
  detail::PathEnds ends_;
  Grading grading_;
};

using SharedCoefficients = std::shared_ptr<const CoefficientSpace>;

}  // namespace lozenge::homology
