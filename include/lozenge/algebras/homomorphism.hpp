#pragma once

#include <string_view>
#include <vector>

#include "lozenge/algebras/algebra.hpp"

namespace lozenge {

/// A homomorphism of algebras, which fixes the scalars.
class Homomorphism {
 public:
  /// From the images of `source.generators()`. Throws `DomainError`, naming the relation, if they fail to satisfy one.
  Homomorphism(Algebra source, Algebra target, const std::vector<Polynomial>& images);
  /// From an algebra to itself.
  Homomorphism(const Algebra& algebra, const std::vector<Polynomial>& images);
  static Homomorphism identity(const Algebra& algebra);
  /// Reads the images in order, `y, x`, or by name, `x -> y, y -> x`.
  static Homomorphism parse(const Algebra& source, const Algebra& target, std::string_view images);

  const Algebra& source() const { return source_; }
  const Algebra& target() const { return target_; }
  /// In normal form.
  const std::vector<Polynomial>& images() const { return images_; }
  /// Whether the image of each generator is homogeneous, of that generator's degree.
  bool is_graded() const;

  /// The normal form of the image.
  Polynomial operator()(const Polynomial& element) const;

  friend bool operator==(const Homomorphism& a, const Homomorphism& b) = default;

 private:
  Algebra source_;
  Algebra target_;
  std::vector<Polynomial> images_;
};

/// `f` after `g`. Throws `DomainError` unless `f` starts where `g` ends.
Homomorphism operator*(const Homomorphism& f, const Homomorphism& g);

/// `x -> y, y -> x`. JSON has the list of images.
Formula formula(const Homomorphism& map, Style style);
Report report(const Homomorphism& map);

}  // namespace lozenge
