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
void LetterAction<Scalars>::learn_product(Step step) {
  LetterProducts<Element>& products = monomials_.cache<Element>()[step.letter];
  if (const std::optional<MonomialId> plain = monomials_.plain_product(step))
    return products.remember(step.from, *plain);
  PackedVector product = monomials_.product(step);
  if (reduction_) product = specialized(monomials_.scalars(), product, *reduction_);
  products.remember(step.from, std::move(product));
}

template <class Scalars>
auto LetterAction<Scalars>::products_for(Letter letter, const Vector& vector) -> const LetterProducts<Element>& {
  const LetterProducts<Element>& products = monomials_.cache<Element>()[letter];
  for (const Place place : vector.places) {
    if (!products.knows(place.monomial)) learn_product({letter, place.monomial});
  }
  return products;
}

template <class Scalars>
void LetterAction<Scalars>::clear_denominators(const LetterProducts<Element>& products, Vector& vector,
                                               Element& scale) const {
  if constexpr (is_fraction_free<Scalars>) {
    Integer common = 1;
    for (const Place place : vector.places) common = lcm(common, products.denominator(place.monomial));
    for (std::size_t k = 0; k < vector.size(); ++k) {
      vector.values[k] *= common / products.denominator(vector.places[k].monomial);
    }
    scale *= common;
  }
}

template <class Scalars>
void LetterAction<Scalars>::move_terms(Letter letter, Vector& vector, Element& scale) {
  const LetterProducts<Element>& products = products_for(letter, vector);
  if (products.has_denominators()) clear_denominators(products, vector, scale);
  std::size_t size = 0;
  for (std::size_t k = 0; k < vector.size(); ++k) {
    const Place from = vector.places[k];
    const auto move_to = [&](MonomialId to) {
      if (size != k) vector.values[size] = std::move(vector.values[k]);
      vector.places[size++] = {from.generator, to};
    };
    products.visit(from.monomial, move_to, [&](MonomialId to, const Element& factor) {
      vector.values[k] = sum_.product(vector.values[k], factor);
      move_to(to);
    });
  }
  vector.places.resize(size);
  vector.values.resize(size);
}

template <class Scalars>
void LetterAction<Scalars>::add_products(const LetterProducts<Element>& products, const Vector& vector,
                                         Vector& product) {
  const auto& [places, values] = vector;
  const Element unit = one();
  product.clear();
  for (std::size_t k = 0; k < places.size(); ++k) {
    const Element& factor = values[k];
    const std::uint32_t generator = places[k].generator;
    products.visit(
        places[k].monomial, [&](MonomialId to) { sum_.add_term(to, factor, unit); },
        [&](MonomialId to, const Element& value) { sum_.add_term(to, factor, value); });
    if (k + 1 < places.size() && places[k + 1].generator == generator) continue;
    sum_.drain(linalg::SumOrder::as_touched, [&](MonomialId to, Element&& value) {
      product.push_back({generator, to}, std::move(value));
    });
  }
}

template <class Scalars>
void LetterAction<Scalars>::multiply(Letter letter, const Vector& vector, Vector& product, Element& scale) {
  const LetterProducts<Element>& products = products_for(letter, vector);
  if (!products.has_denominators()) return add_products(products, vector, product);
  Vector cleared = vector;
  clear_denominators(products, cleared, scale);
  add_products(products, cleared, product);
}

template class LetterAction<detail::PrimeField>;
template class LetterAction<detail::ExactField>;
template class LetterAction<linalg::IntegerRows>;

}  // namespace lozenge::rewriting::one_sided
