#pragma once

#include <concepts>
#include <cstddef>
#include <vector>

#include "lozenge/algebras/relation.hpp"
#include "lozenge/tensors/pure_tensor.hpp"

namespace lozenge {

/// A sum of pure tensors, all with the same number of factors. It knows no relations: a `TensorAlgebra` reduces it.
class Tensor {
 public:
  /// The zero tensor, which can be added to a tensor with any number of factors.
  Tensor() = default;
  Tensor(const PureTensor& term);
  /// The sum of `terms`, which may repeat and come in any order. This is quicker than adding them one by one.
  explicit Tensor(std::vector<PureTensor> terms);

  /// The number of factors in each term; 0 for the zero tensor.
  std::size_t factor_count() const { return is_zero() ? 0 : terms_.front().factor_count(); }
  bool is_zero() const { return terms_.empty(); }
  /// The largest degree of a term; -1 for zero.
  Degree degree() const;

  std::size_t size() const { return terms_.size(); }
  const PureTensor* begin() const { return terms_.data(); }
  const PureTensor* end() const { return terms_.data() + size(); }
  const PureTensor& term(std::size_t index) const;

  /// Gives values to parameters, as `Polynomial::substitute` does.
  Tensor substitute(const Substitution& values) const;

  std::size_t hash() const;

  Tensor& operator+=(const Tensor& other);
  Tensor& operator-=(const Tensor& other);

 private:
  std::vector<PureTensor> terms_;  // distinct, sorted, and with one alphabet for each position
};

static_assert(SumOf<PureTensor, PureTensor> && SumOf<Tensor, PureTensor>);

Tensor operator-(const Tensor& tensor);
Tensor operator+(const Tensor& a, const Tensor& b);
Tensor operator-(const Tensor& a, const Tensor& b);
/// A polynomial on the left multiplies the first factor, and one on the right multiplies the last.
Tensor operator*(const Polynomial& left, const Tensor& tensor);
Tensor operator*(const Tensor& tensor, const Polynomial& right);
/// Multiplies factor by factor: (a|b)(c|d) is ac|bd.
Tensor operator*(const Tensor& a, const Tensor& b);
Tensor operator/(const Tensor& tensor, const Coefficient& divisor);
bool operator==(const Tensor& a, const Tensor& b);
Tensor pow(const Tensor& base, std::int64_t exponent);

namespace detail {
inline PureTensor as_tensor(const Monomial& factor) { return PureTensor({factor}); }
inline const PureTensor& as_tensor(const PureTensor& factors) { return factors; }
inline const Tensor& as_tensor(const Tensor& factors) { return factors; }
Tensor as_tensor(const Polynomial& factor);
Tensor as_tensor(const Relation& factor);
template <Scalar T>
PureTensor as_tensor(const T& factor) {
  return as_tensor(Monomial(factor));
}

PureTensor concatenate(const PureTensor& a, const PureTensor& b);
Tensor concatenate(const Tensor& a, const Tensor& b);
}  // namespace detail

/// The tensor product of scalars, monomials, polynomials, relations (as lhs - rhs) and tensors. It is a `PureTensor` if
/// none of them is a sum.
template <class First, class... Rest>
auto tensor(const First& first, const Rest&... rest) {
  if constexpr (sizeof...(rest) == 0) {
    return detail::as_tensor(first);
  } else {
    return detail::concatenate(detail::as_tensor(first), tensor(rest...));
  }
}

Formula formula(const Tensor& tensor, Style style);

}  // namespace lozenge

template <>
struct std::hash<lozenge::Tensor> {
  std::size_t operator()(const lozenge::Tensor& value) const { return value.hash(); }
};
