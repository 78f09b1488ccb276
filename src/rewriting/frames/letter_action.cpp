#include "rewriting/frames/letter_action.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace lozenge::rewriting::one_sided {
namespace {

template <class Scalars>
auto ring_for_sums(const Scalars& scalars) {
  if constexpr (is_fraction_free<Scalars>) {
    return detail::IntegerRing();
  } else {
    return scalars;
  }
}

PackedVector specialized(const AnyScalars& scalars, const PackedVector& vector, const detail::Specialization& image) {
  std::vector<std::uint64_t> values;
  for (const Coefficient& value : coefficients(scalars, vector)) values.push_back(image(value).value());
  return {vector.places, std::move(values)};
}

}  // namespace

template <class Scalars>
LetterAction<Scalars>::LetterAction(ExponentMonomials& monomials, Scalars scalars,
                                    std::optional<detail::Specialization> reduction)
    : monomials_(monomials),
      scalars_(std::move(scalars)),
      reduction_(std::move(reduction)),
      sum_(ring_for_sums(scalars_)) {
  monomials_.cache<Element>().resize(monomials_.letter_degrees().size());
}

template <class Scalars>
auto LetterAction<Scalars>::one() const -> Element {
  return ring_for_sums(scalars_).one();
}

template <class Scalars>
auto LetterAction<Scalars>::convert(const PackedVector& vector) const -> Vector {
  if (vector.empty()) return {};
  auto values = std::get<std::vector<Element>>(
      reduction_ ? specialized(monomials_.scalars(), vector, *reduction_).values : vector.values);
  std::vector<std::size_t> order(values.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::size_t k) { return vector.places[k].generator; });
  Vector converted;
  for (const std::size_t k : order) converted.push_back(vector.places[k], std::move(values[k]));
  return converted;
}

template <class Scalars>
auto LetterAction<Scalars>::products_for(Letter letter, const Vector& vector) -> const LetterProducts<Element>& {
  LetterProducts<Element>& products = monomials_.cache<Element>()[letter];
  for (const Place place : vector.places) {
    if (products.knows(place.monomial)) continue;
    PackedVector product = monomials_.product({letter, place.monomial});
    if (reduction_) product = specialized(monomials_.scalars(), product, *reduction_);
    products.remember(place.monomial, std::move(product));
  }
  return products;
}

template <class Scalars>
void LetterAction<Scalars>::move_terms(const LetterProducts<Element>& products, const std::vector<Place>& places,
                                       const std::vector<Element>& values, Vector& product) const {
  const auto ring = ring_for_sums(scalars_);
  const Element unit = ring.one();
  for (std::size_t k = 0; k < places.size(); ++k) {
    const auto plain = [&](MonomialId to) { product.push_back({places[k].generator, to}, values[k]); };
    products.visit(places[k].monomial, plain, [&](MonomialId to, const Element& value) {
      if (value == unit) return plain(to);
      product.places.push_back({places[k].generator, to});
      ring.add_product(product.values.emplace_back(), value, values[k]);
    });
  }
}

template <class Scalars>
void LetterAction<Scalars>::add_products(const LetterProducts<Element>& products, const std::vector<Place>& places,
                                         const std::vector<Element>& values, Vector& product) {
  for (std::size_t k = 0; k < places.size(); ++k) {
    products.visit(
        places[k].monomial, [&](MonomialId to) { sum_.add_term(to, values[k], one()); },
        [&](MonomialId to, const Element& value) { sum_.add_term(to, values[k], value); });
    if (k + 1 < places.size() && places[k + 1].generator == places[k].generator) continue;
    sum_.drain(linalg::SumOrder::as_touched, [&](MonomialId monomial, Element&& value) {
      product.push_back({places[k].generator, monomial}, std::move(value));
    });
  }
}

template <class Scalars>
void LetterAction<Scalars>::multiply(Letter letter, const Vector& vector, Vector& product, Element& scale) {
  const LetterProducts<Element>& products = products_for(letter, vector);
  std::vector<Element> cleared;
  if constexpr (is_fraction_free<Scalars>) {
    if (products.has_denominators()) {
      Integer common = 1;
      for (const Place place : vector.places) common = lcm(common, products.denominator(place.monomial));
      for (std::size_t k = 0; k < vector.size(); ++k) {
        cleared.push_back(vector.values[k] * (common / products.denominator(vector.places[k].monomial)));
      }
      scale *= common;
    }
  }
  const std::vector<Element>& values = cleared.empty() ? vector.values : cleared;
  product.clear();
  if (monomials_.permutes_monomials()) return move_terms(products, vector.places, values, product);
  add_products(products, vector.places, values, product);
}

template class LetterAction<detail::PrimeField>;
template class LetterAction<detail::ExactField>;
template class LetterAction<linalg::IntegerRows>;

}  // namespace lozenge::rewriting::one_sided
