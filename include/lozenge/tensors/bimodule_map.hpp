#pragma once

#include <concepts>
#include <functional>
#include <type_traits>
#include <utility>
#include <vector>

#include "lozenge/tensors/tensor_algebra.hpp"

namespace lozenge {

/// A map of bimodules from A | ... | B to an `Algebra` or a `TensorAlgebra`.
template <class Codomain>
class BimoduleMap {
 public:
  using Value = std::conditional_t<std::same_as<Codomain, Algebra>, Polynomial, Tensor>;
  using Function = std::function<Value(const PureTensor&)>;

  /// See `bimodule_map`.
  BimoduleMap(TensorAlgebra domain, Codomain codomain, Function on_generators);

  const TensorAlgebra& domain() const { return domain_; }
  const Codomain& codomain() const { return codomain_; }

  Value operator()(const Tensor& element) const;
  /// The values on each of `elements`.
  std::vector<Value> values(const std::vector<Tensor>& elements) const;
  /// For a domain A | W | B with a subspace W, the values on 1 | w | 1 for each w in its basis.
  std::vector<Value> values() const;

 private:
  TensorAlgebra domain_;
  Codomain codomain_;
  Function on_generators_;
};

extern template class BimoduleMap<Algebra>;
extern template class BimoduleMap<TensorAlgebra>;

/// Makes a bimodule map of a function of pure tensors. The function is called only on reduced tensors 1 | ... | 1 with
/// coefficient 1; it is extended linearly and over the outer factors, and its values are reduced in the codomain.
template <class Codomain>
BimoduleMap<Codomain> bimodule_map(TensorAlgebra domain, Codomain codomain,
                                   typename BimoduleMap<Codomain>::Function on_generators) {
  return {std::move(domain), std::move(codomain), std::move(on_generators)};
}

/// The map from A | W | B, for a subspace W, with these values on its basis: a cochain, as a vector.
BimoduleMap<Algebra> bimodule_map(TensorAlgebra domain, Algebra codomain, std::vector<Polynomial> values);

namespace detail {
void require_composable(const TensorAlgebra& codomain, const TensorAlgebra& domain);
}

/// The composite map, which applies `inner` and then `outer`.
template <class Codomain>
BimoduleMap<Codomain> compose(const BimoduleMap<Codomain>& outer, const BimoduleMap<TensorAlgebra>& inner) {
  detail::require_composable(inner.codomain(), outer.domain());
  return {inner.domain(), outer.codomain(), [outer, inner](const PureTensor& t) { return outer(inner(t)); }};
}

/// Hom(f, A): it takes a map on the codomain of f to its composite with f.
class DualMap {
 public:
  explicit DualMap(BimoduleMap<TensorAlgebra> map) : map_(std::move(map)) {}

  BimoduleMap<Algebra> operator()(const BimoduleMap<Algebra>& cochain) const { return compose(cochain, map_); }

 private:
  BimoduleMap<TensorAlgebra> map_;
};

inline DualMap dual(BimoduleMap<TensorAlgebra> map) { return DualMap(std::move(map)); }

/// A map is printed by its domain and codomain.
template <class Codomain>
Formula formula(const BimoduleMap<Codomain>& map, Style style) {
  return notation::arrow(formula(map.domain(), style), formula(map.codomain(), style), style);
}

}  // namespace lozenge
