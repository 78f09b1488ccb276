#include "lozenge/tensors/tensor_algebra.hpp"

#include <functional>
#include <unordered_map>

#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

PureTensor with_factor(const PureTensor& term, std::size_t position, const Monomial& factor, const Coefficient& scale) {
  std::vector<Monomial> factors = term.factors();
  factors[position] = factor;
  return PureTensor(std::move(factors), scale);
}

PureTensor with_factor(const PureTensor& term, std::size_t position, const PureTensor& part, const Coefficient& scale) {
  std::vector<Monomial> factors = term.factors();
  const auto place = factors.erase(factors.begin() + static_cast<std::ptrdiff_t>(position));
  factors.insert(place, part.factors().begin(), part.factors().end());
  return PureTensor(std::move(factors), scale * part.coefficient());
}

/// Applies a linear map to one factor. The map sees whole polynomials, gathered from terms whose other factors agree,
/// since a single word of a relation is not in the space of relations.
template <class Map>
Tensor map_factor(const Tensor& element, std::size_t position, const Map& map) {
  std::vector<std::pair<PureTensor, Polynomial::Terms>> groups;
  std::unordered_map<PureTensor, std::size_t> group_of;
  for (const PureTensor& term : element) {
    const auto [group, is_new] = group_of.emplace(with_factor(term, position, 1, 1), groups.size());
    if (is_new) groups.emplace_back(group->first, Polynomial::Terms());
    groups[group->second].second.push_back({term.factors()[position].word(), term.coefficient()});
  }
  std::vector<PureTensor> terms;
  for (auto& [others, words] : groups) {
    for (const auto& image : map(Polynomial(element.term(0).factors()[position].alphabet(), std::move(words)))) {
      terms.push_back(with_factor(others, position, image, 1));
    }
  }
  return Tensor(std::move(terms));
}

void require_factor_count(const Tensor& element, std::size_t count) {
  if (!element.is_zero() && element.factor_count() != count) {
    throw DomainError("a tensor with " + std::to_string(element.factor_count()) + " factors is not in a product of " +
                      std::to_string(count));
  }
}

}  // namespace

Tensor TensorAlgebra::reduce(const Tensor& element) const {
  require_factor_count(element, factor_count());
  Tensor result = element;
  // The factors that are algebras are reduced first, since terms may have to agree in them before their other factors
  // add up to an element of a subspace.
  for (std::size_t i = 0; i < factor_count(); ++i) {
    if (const auto* algebra = std::get_if<Algebra>(&factors_[i])) {
      result = map_factor(result, i, [algebra](const Polynomial& factor) { return algebra->reduce(factor); });
    }
  }
  for (std::size_t i = 0; i < factor_count(); ++i) {
    if (const auto* space = std::get_if<Subspace>(&factors_[i])) {
      result = map_factor(result, i, [space](const Polynomial& factor) { return space->express(factor); });
    }
  }
  return result;
}

Tensor TensorAlgebra::expand(const Tensor& element) const {
  require_factor_count(element, factor_count());
  Tensor result = element;
  for (std::size_t i = 0; i < factor_count(); ++i) {
    if (const auto* space = std::get_if<Subspace>(&factors_[i])) {
      result = map_factor(result, i, [space](const Polynomial& factor) { return space->expand(factor); });
    }
  }
  return result;
}

TensorAlgebra tensor_power(const Algebra& algebra, std::size_t count) {
  return TensorAlgebra(std::vector<TensorAlgebra::Factor>(count, algebra));
}

Tensor detail::on_factor(std::size_t position, const std::function<Tensor(const Polynomial&)>& map,
                         const Tensor& element) {
  if (!element.is_zero() && position >= element.factor_count()) {
    throw DomainError("a tensor with " + std::to_string(element.factor_count()) + " factors has none at position " +
                      std::to_string(position) + ", counted from 0");
  }
  return map_factor(element, position, map);
}

Polynomial multiply_factors(const Algebra& algebra, const Tensor& element) {
  std::vector<Polynomial> products;
  for (const PureTensor& term : element) {
    Polynomial& product = products.emplace_back(term.coefficient());
    for (const Monomial& factor : term.factors()) product = algebra.multiply(product, factor);
  }
  return sum(products);
}

Formula formula(const TensorAlgebra& product, Style style) {
  std::vector<Formula> factors;
  for (const TensorAlgebra::Factor& factor : product.factors()) {
    factors.push_back(std::visit([style](const auto& space) { return formula(space, style); }, factor));
  }
  return notation::tensor(factors, style);
}

}  // namespace lozenge
