#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/algebras/homomorphism.hpp"
#include "lozenge/linalg/matrix.hpp"
#include "lozenge/scalars/validity.hpp"

// Linear algebra on the elements of an algebra. The degree of an element is that of its normal form, in the grading.
namespace lozenge {

/// A subspace of an algebra, of finite dimension.
class LinearSpan {
 public:
  /// The span of any elements.
  LinearSpan(Algebra algebra, const std::vector<Polynomial>& elements);
  /// The span of the normal words of one degree, which are then its basis, in the order of `normal_words`.
  static LinearSpan of_degree(const Algebra& algebra, Degree degree);
  /// The span of those of degree at most `degree`.
  static LinearSpan up_to_degree(const Algebra& algebra, Degree degree);

  const Algebra& algebra() const { return algebra_; }
  std::size_t dimension() const { return basis_.size(); }
  /// The reduced echelon basis. Words are compared by degree and then in the algebra's order. The largest word of each
  /// element has coefficient 1 and occurs in no other element, and these words increase along the list.
  const std::vector<Polynomial>& basis() const { return basis_; }

  bool contains(const Polynomial& element) const;
  /// The coefficients on `basis()`. Throws `DomainError` if the element lies outside the span.
  std::vector<Coefficient> coordinates(const Polynomial& element) const;
  /// The element with these coordinates. Throws `DomainError` unless there are `dimension()` of them.
  Polynomial element(const std::vector<Coefficient>& coordinates) const;

  /// What was divided by to find the span and its basis.
  Validity validity() const;

  /// The sum and the intersection. They throw `DomainError` unless both spans lie in one algebra.
  friend LinearSpan operator+(const LinearSpan& a, const LinearSpan& b);
  friend LinearSpan intersection(const LinearSpan& a, const LinearSpan& b);
  friend bool operator==(const LinearSpan& a, const LinearSpan& b) {
    return a.algebra_ == b.algebra_ && a.basis_ == b.basis_;
  }

 private:
  friend class LinearMap;
  LinearSpan(Algebra algebra, const std::vector<Polynomial>& elements, std::vector<Coefficient> nonzero);
  std::optional<std::vector<Coefficient>> find_coordinates(const Polynomial& element) const;

  Algebra algebra_;
  std::vector<Polynomial> basis_;
  std::vector<Word> leading_words_;
  std::vector<Coefficient> nonzero_;
};

/// A linear map from a span to an algebra.
class LinearMap {
 public:
  using Function = std::function<Polynomial(const Polynomial&)>;

  /// Calls `function` once on each basis element, reduces the values in `target`, and extends linearly.
  LinearMap(LinearSpan source, Algebra target, const Function& function);
  /// The same with values in the algebra of `source`.
  LinearMap(const LinearSpan& source, const Function& function) : LinearMap(source, source.algebra(), function) {}
  /// The restriction of a homomorphism. Throws `DomainError` unless the span lies in its source.
  LinearMap(LinearSpan source, const Homomorphism& map);

  const LinearSpan& source() const { return source_; }
  const Algebra& target() const { return target_; }
  /// The image of each basis element, in normal form.
  const std::vector<Polynomial>& images() const { return images_; }
  /// Throws `DomainError` if the element lies outside the source.
  Polynomial operator()(const Polynomial& element) const;

  /// Column j has the coordinates of the image of basis element j. Throws `DomainError` if one is outside `codomain`.
  Matrix matrix(const LinearSpan& codomain) const;
  LinearSpan kernel() const;
  LinearSpan image() const;
  /// The preimage with the least leading word, or nothing if `element` is not in the image.
  std::optional<Polynomial> preimage(const Polynomial& element) const;

 private:
  LinearSpan source_;
  Algebra target_;
  std::vector<Polynomial> images_;
};

/// The elements up to some degree of a subalgebra or an ideal.
struct Truncation {
  Degree degree = 0;
  /// Whether the algebra has nothing of higher degree. Otherwise more generators may lie beyond.
  bool is_whole = false;
  /// For each d up to `degree`, the dimension in degree d, or of the part in F_d modulo the part in F_(d-1).
  std::vector<std::size_t> dimensions{};
  /// By increasing degree.
  std::vector<Polynomial> basis{};
  /// Basis elements that generate all the others. In the graded case, with only scalars in degree 0, they are minimal.
  std::vector<Polynomial> generators{};
  /// What was divided by.
  std::vector<Coefficient> nonzero{};
  /// Set for a centre or a centraliser if F_d could not be found, and the span of the normal words stands in for it.
  std::optional<std::string> assumption{};

  Validity validity() const;
};

/// The kernel up to a degree, with generators as a two-sided ideal.
Truncation kernel(const Homomorphism& map, Degree degree);
/// A preimage of degree at most `degree`, if there is one.
std::optional<Polynomial> preimage(const Homomorphism& map, const Polynomial& element, Degree degree);
/// The inverse of an isomorphism. Throws `DomainError` if the map is proved to be none, and `Undecided` if a bounded
/// search finds no preimage of some generator. A graded map is decided if each degree has finite dimension.
Homomorphism inverse(const Homomorphism& map);

/// `span(x, y)`. JSON has the basis.
Formula formula(const LinearSpan& span, Style style);
Report report(const LinearSpan& span);
Report report(const Truncation& truncation);

}  // namespace lozenge
