#pragma once

#include <cstddef>
#include <functional>
#include <initializer_list>
#include <variant>
#include <vector>

#include "lozenge/algebras/algebra.hpp"
#include "lozenge/tensors/subspace.hpp"
#include "lozenge/tensors/tensor.hpp"

namespace lozenge {

/// A tensor product of algebras and subspaces. `Algebra{}` leaves a factor free: `TensorAlgebra{a, Algebra{}, a}`.
class TensorAlgebra {
 public:
  using Factor = std::variant<Algebra, Subspace>;

  TensorAlgebra(std::initializer_list<Factor> factors) : factors_(factors) {}
  explicit TensorAlgebra(std::vector<Factor> factors) : factors_(std::move(factors)) {}

  const std::vector<Factor>& factors() const { return factors_; }
  std::size_t factor_count() const { return factors_.size(); }

  /// Brings each factor that is an algebra to normal form, and writes each that is a subspace in its symbols.
  Tensor reduce(const Tensor& element) const;
  bool equal(const Tensor& a, const Tensor& b) const { return reduce(a - b).is_zero(); }
  /// Writes out the symbols of the subspaces.
  Tensor expand(const Tensor& element) const;

  friend bool operator==(const TensorAlgebra& a, const TensorAlgebra& b) = default;

 private:
  std::vector<Factor> factors_;
};

/// The tensor product of `count` copies of an algebra.
TensorAlgebra tensor_power(const Algebra& algebra, std::size_t count);

namespace detail {
Tensor on_factor(std::size_t position, const std::function<Tensor(const Polynomial&)>& map, const Tensor& element);
}

/// Applies a linear map to one factor, counted from 0, and the identity to the others. The map takes a polynomial to a
/// scalar, a polynomial or a tensor: `on_factor(0, delta, t)` is (delta | id)(t).
template <class Map>
Tensor on_factor(std::size_t position, const Map& map, const Tensor& element) {
  return detail::on_factor(
      position, [&](const Polynomial& factor) { return Tensor(tensor(map(factor))); }, element);
}

/// The normal form of the image under the map that takes a | b | ... to a*b*...
Polynomial multiply_factors(const Algebra& algebra, const Tensor& element);

Formula formula(const TensorAlgebra& product, Style style);

}  // namespace lozenge
