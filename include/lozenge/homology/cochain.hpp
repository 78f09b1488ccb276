#pragma once

#include <concepts>
#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "lozenge/algebras/homomorphism.hpp"
#include "lozenge/algebras/named_images.hpp"
#include "lozenge/homology/resolution.hpp"
#include "lozenge/text/source_text.hpp"

namespace lozenge {

/// An automorphism g that respects the grading or filtration, by the images of the generators, which names the bimodule
/// A_g: A with a.m.b = a m g(b). With no images it is the identity, and the bimodule is A. Write `Twist{g}` for a
/// `Homomorphism`, or `Twist{by_name({{x, -x}, {y, y}})}`. With a quiver, g must permute the idempotents of the
/// vertices.
struct Twist {
  /// The list of the images of `algebra.generators()`. Images by name have no order until they meet an algebra, so they
  /// wait beside an empty list; the twist of a cochain always has them listed.
  class Images : public std::vector<Polynomial> {
   public:
    using std::vector<Polynomial>::vector;
    Images() = default;
    Images(std::vector<Polynomial> listed) : std::vector<Polynomial>(std::move(listed)) {}
    Images(NamedImages named) : named_(std::move(named)) {}
    Images(Homomorphism map) : std::vector<Polynomial>(map.images()), map_(std::move(map)) {}

    const std::optional<NamedImages>& named() const { return named_; }
    /// The map that the list came from, if any. Its relations need no second check.
    const std::optional<Homomorphism>& map() const { return map_; }

    template <std::same_as<Images> T>
    friend bool operator==(const T& a, const T& b) {
      return static_cast<const std::vector<Polynomial>&>(a) == static_cast<const std::vector<Polynomial>&>(b) &&
             a.named() == b.named();
    }

   private:
    std::optional<NamedImages> named_;
    std::optional<Homomorphism> map_;
  };

  Images images{};

  friend bool operator==(const Twist& a, const Twist& b) = default;
};

/// A Hochschild cochain: a bimodule map from one term of a resolution to A, or to A_g.
class Cochain {
 public:
  /// With these values on `resolution.basis(degree)`, which are reduced. Throws `DomainError` if their number is wrong.
  /// With a quiver, each must be a sum of paths with the ends of its basis element, of which a twist moves the second.
  /// A 0-cochain may then also be given as one element, the sum of its values on the vertices.
  Cochain(Resolution resolution, std::size_t degree, std::vector<Polynomial> values, Twist twist = {});

  static Cochain zero(const Resolution& resolution, std::size_t degree, const Twist& twist = {});
  /// The 1-cochain with these values on the generators, and 0 on those that are not named.
  static Cochain from_generators(const Resolution& resolution, const NamedImages& values, const Twist& twist = {});
  /// The 2-cochain with these values on the relations as given, each as lhs - rhs. Where the resolution has more
  /// generators than that, it is the cocycle with these values. Throws `DomainError` if there is none.
  static Cochain from_relations(const Resolution& resolution, const std::vector<Polynomial>& values,
                                const Twist& twist = {});
  /// Reads values separated by commas: on the relations in degree 2, and on the basis otherwise.
  static Cochain parse(const Resolution& resolution, std::size_t degree, std::string_view values);

  const Resolution& resolution() const { return resolution_; }
  const Algebra& algebra() const { return resolution_.algebra(); }
  std::size_t degree() const { return degree_; }
  const Twist& twist() const { return twist_; }
  /// The values on `resolution().basis(degree())`, in normal form.
  const std::vector<Polynomial>& values() const { return values_; }
  /// The values of a 2-cochain on the relations as given.
  std::vector<Polynomial> on_relations() const;

  /// That of the resolution, far enough to say whether this is a cocycle, and the denominators in the values.
  Validity validity() const;

  bool is_zero() const;
  /// The amounts by which its homogeneous parts raise the degree, ascending.
  std::vector<Degree> weights() const;

  /// The value on a_1 | ... | a_n of its pull-back to the bar complex along m_n.
  Polynomial operator()(const std::vector<Polynomial>& arguments) const;

  friend bool operator==(const Cochain& a, const Cochain& b) = default;

 private:
  Resolution resolution_;
  std::size_t degree_;
  std::vector<Polynomial> values_;
  Twist twist_;
};

/// `Cochain::parse`, for text that comes with a name.
Cochain parse_cochain(const Resolution& resolution, std::size_t degree, const SourceText& values);

Cochain operator-(const Cochain& f);
Cochain operator+(const Cochain& f, const Cochain& g);
Cochain operator-(const Cochain& f, const Cochain& g);
/// The scalar may have parameters that the algebra has not.
Cochain operator*(const Coefficient& scalar, const Cochain& f);
inline Cochain operator*(const Cochain& f, const Coefficient& scalar) { return scalar * f; }
inline Cochain operator/(const Cochain& f, const Coefficient& divisor) {
  return divisor.modulo(f.algebra().characteristic()).inverse() * f;
}

/// f composed with the differential of the resolution.
Cochain coboundary(const Cochain& f);
bool is_cocycle(const Cochain& f);

/// A cochain with a given coboundary, if one was found. If not, `validity` says whether that proves that there is none:
/// for an algebra that is only filtered, the search may have been cut off.
struct PrimitiveSearch {
  std::optional<Cochain> primitive{};
  Validity validity{};
};
/// The degree of `f` must be positive.
PrimitiveSearch find_primitive(const Cochain& f);
/// A cochain whose coboundary is `f`, if there is one. `nonzero` is set to polynomials in the parameters, off whose
/// zeros the answer specialises. This and `is_coboundary` throw `Undecided` if a search was cut off without success.
std::optional<Cochain> primitive(const Cochain& f, std::vector<Coefficient>* nonzero = nullptr);
bool is_coboundary(const Cochain& f);

/// (f cup g)(a, b) = f(a) g(b) on the bar complex. `f` must have values in A. On the minimal resolution, a cocycle `f`
/// is lifted to a chain map instead, which gives the same product of classes.
Cochain cup(const Cochain& f, const Cochain& g);
/// Gerstenhaber's composition, the sum of (-1)^((i-1)(|g|-1)) f(..., g(a_i, ...), ...). `g` must have values in A.
Cochain circle(const Cochain& f, const Cochain& g);
/// Gerstenhaber's bracket, f o g - (-1)^((|f|-1)(|g|-1)) g o f. The degrees must not both be 0.
Cochain bracket(const Cochain& f, const Cochain& g);

/// The action s f s^-1 of the graded automorphism s with these images of the generators. It takes values in A_g to
/// values in A_(s g s^-1). On Anick's resolution it is a group action on classes, though not always on cochains.
std::vector<Cochain> act(const Homomorphism& automorphism, const std::vector<Cochain>& cochains);
std::vector<Cochain> act(const NamedImages& automorphism, const std::vector<Cochain>& cochains);
/// By the images of `algebra.generators()`, whose order may not be the one in which they were declared.
std::vector<Cochain> act(const std::vector<Polynomial>& automorphism, const std::vector<Cochain>& cochains);
/// By the images of a twist, which may be of either kind.
template <std::same_as<Twist::Images> Images>
std::vector<Cochain> act(const Images& automorphism, const std::vector<Cochain>& cochains) {
  if (const auto& named = automorphism.named()) return act(*named, cochains);
  return act(static_cast<const std::vector<Polynomial>&>(automorphism), cochains);
}

/// The cochain on another resolution of the same algebra: `f` composed with a chain map that lifts the identity. A
/// cocycle keeps its class.
Cochain transport(const Cochain& f, const Resolution& resolution);
/// For many cochains on one resolution, at about the cost of one.
std::vector<Cochain> transport(const std::vector<Cochain>& cochains, const Resolution& resolution);

/// The tuple of its values: on the relations in degree 2, and on the basis otherwise. JSON has them as a list. A
/// 0-cochain is one element: the sum of its values on the vertices.
Formula formula(const Cochain& f, Style style);
Report report(const Cochain& f);

}  // namespace lozenge
