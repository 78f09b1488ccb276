#pragma once

#include <concepts>
#include <optional>
#include <vector>

#include "linalg/sparse/vector_sum.hpp"
#include "rewriting/one_sided/exponent_monomials.hpp"
#include "scalars/rings/integer_ring.hpp"
#include "scalars/rings/specialization.hpp"

namespace lozenge::rewriting::one_sided {

template <class Scalars>
inline constexpr bool is_fraction_free = std::same_as<Scalars, linalg::IntegerRows>;

/// An element of a free module, in which the terms at one generator are next to each other.
template <class Element>
struct FrameVector {
  std::vector<Place> places{};
  std::vector<Element> values{};

  std::size_t size() const { return places.size(); }
  void push_back(Place place, Element value) {
    places.push_back(place);
    values.push_back(std::move(value));
  }
  void pop_back() {
    places.pop_back();
    values.pop_back();
  }
  void clear() {
    places.clear();
    values.clear();
  }
};

/// Multiplies vectors by letters, through the products that `Monomials` caches. `Scalars` is that of the monomials,
/// or else it is the `PrimeField` of a reduction.
template <class Scalars>
class LetterAction {
 public:
  using Element = typename Scalars::Element;
  using Vector = FrameVector<Element>;

  /// No product may have a pole under `reduction`, and the monomials may serve only one reduction.
  LetterAction(ExponentMonomials& monomials, Scalars scalars, std::optional<detail::Specialization> reduction = {});

  ExponentMonomials& monomials() const { return monomials_; }
  const Scalars& scalars() const { return scalars_; }
  Element one() const;
  /// The vector in these scalars. Over the integers its denominator is dropped.
  Vector convert(const PackedVector& vector) const;

  /// Sets `product`. Over the integers, that and `scale` are multiplied by what it takes to clear the denominators.
  void multiply(Letter letter, const Vector& vector, Vector& product, Element& scale);
  /// The same in place, where a letter permutes the monomials.
  void move_terms(Letter letter, Vector& vector, Element& scale);

 private:
  using Ring = std::conditional_t<is_fraction_free<Scalars>, detail::IntegerRing, Scalars>;

  void learn_product(Step step);
  const LetterProducts<Element>& products_for(Letter letter, const Vector& vector);
  void clear_denominators(const LetterProducts<Element>& products, Vector& vector, Element& scale) const;
  void add_products(const LetterProducts<Element>& products, const Vector& vector, Vector& product);

  ExponentMonomials& monomials_;
  Scalars scalars_;
  std::optional<detail::Specialization> reduction_;
  linalg::VectorSum<Ring> sum_;
};

extern template class LetterAction<detail::PrimeField>;
extern template class LetterAction<detail::ExactField>;
extern template class LetterAction<linalg::IntegerRows>;

}  // namespace lozenge::rewriting::one_sided
