#pragma once

#include <string_view>
#include <vector>

#include "lozenge/algebras/algebra.hpp"
#include "lozenge/algebras/named_images.hpp"

namespace lozenge {

/// A homomorphism of algebras, which fixes the scalars. The image of `K^-1` follows from that of `K`, so a list of
/// images, by name or in order, may leave the inverses out.
class Homomorphism {
 public:
  /// From `by_name({{x, -x}, {y, y}})`. Throws `DomainError`, naming the relation, if the images fail to satisfy one.
  /// From an algebra to itself, a generator that is not named is fixed; otherwise each needs an image.
  Homomorphism(const Algebra& source, const Algebra& target, const NamedImages& images);
  Homomorphism(const Algebra& algebra, const NamedImages& images);
  /// From the images of `source.generators()`, whose order may not be the one in which they were declared.
  Homomorphism(Algebra source, Algebra target, const std::vector<Polynomial>& images);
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
