#pragma once

#include <vector>

#include "lozenge/algebras/homomorphism.hpp"

namespace lozenge {

/// A linear map with f(ab) = f(b) f(a) and f(1) = 1, such as an antipode or a transposition.
class Antihomomorphism {
 public:
  /// The images are given, and checked against the relations, as those of a `Homomorphism` are.
  Antihomomorphism(const Algebra& source, const Algebra& target, const NamedImages& images);
  Antihomomorphism(const Algebra& algebra, const NamedImages& images);

  const Algebra& source() const { return source_; }
  const Algebra& target() const { return from_opposite_.target(); }
  /// Those of `source().generators()`, in normal form.
  const std::vector<Polynomial>& images() const { return from_opposite_.images(); }

  /// The normal form of the image.
  Polynomial operator()(const Polynomial& element) const;

  friend bool operator==(const Antihomomorphism& a, const Antihomomorphism& b) = default;

 private:
  Algebra source_;
  Homomorphism from_opposite_;
};

/// `x -> y, y -> x`. JSON has the list of images.
Formula formula(const Antihomomorphism& map, Style style);
Report report(const Antihomomorphism& map);

}  // namespace lozenge
