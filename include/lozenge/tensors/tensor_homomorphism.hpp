#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "lozenge/algebras/algebra.hpp"
#include "lozenge/tensors/tensor_algebra.hpp"

namespace lozenge {

/// A homomorphism from an algebra into a tensor product of algebras, such as a coproduct or a coaction.
class TensorHomomorphism {
 public:
  /// Each generator beside its image: `{{K, tensor(K, K)}, {E, tensor(E, K) + tensor(1, E)}}`. K^-1 needs none if that
  /// of K is a pure tensor.
  using Images = std::vector<std::pair<Monomial, Tensor>>;

  /// Throws `DomainError`, naming the relation, if the images fail to satisfy one.
  TensorHomomorphism(Algebra source, TensorAlgebra target, const Images& images);
  /// Into the tensor square of the algebra.
  TensorHomomorphism(const Algebra& algebra, const Images& images);

  const Algebra& source() const { return source_; }
  const TensorAlgebra& target() const { return target_; }
  /// Those of `source().generators()`, in normal form.
  const std::vector<Tensor>& images() const { return images_; }

  /// The normal form of the image.
  Tensor operator()(const Polynomial& element) const;

  /// Whether (f | id) f = (id | f) f. Throws `DomainError` unless the target is the tensor square of the source.
  bool is_coassociative() const;

  friend bool operator==(const TensorHomomorphism& a, const TensorHomomorphism& b) = default;

 private:
  Algebra source_;
  TensorAlgebra target_;
  std::vector<Tensor> images_;
};

/// Each generator with its image. JSON has the list of images.
Formula formula(const TensorHomomorphism& map, Style style);
Report report(const TensorHomomorphism& map);

}  // namespace lozenge
