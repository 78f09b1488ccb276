#pragma once

#include <optional>
#include <vector>

#include "lozenge/algebras/homomorphism.hpp"
#include "lozenge/text/source_text.hpp"

namespace lozenge {

/// A linear map of an algebra to itself with delta(ab) = sigma(a) delta(b) + delta(a) b, for an endomorphism sigma. An
/// ordinary derivation has the identity as sigma.
class Derivation {
 public:
  /// From `by_name({{x, 1}})`. A generator that is not named goes to 0, and the image of K^-1 follows from that of K.
  /// Throws `DomainError`, naming the relation, if the images fail to respect one.
  Derivation(const Algebra& algebra, const NamedImages& images);
  Derivation(const Homomorphism& sigma, const NamedImages& images);
  /// From the images of all the generators, in the algebra's order, or of those that are no inverses.
  Derivation(const Algebra& algebra, const std::vector<Polynomial>& images);
  Derivation(Homomorphism sigma, const std::vector<Polynomial>& images);

  /// The map that takes a to `element*a - sigma(a)*element`.
  static Derivation inner(const Algebra& algebra, const Polynomial& element);
  static Derivation inner(const Homomorphism& sigma, const Polynomial& element);

  /// Reads the images by name, `x -> 1`, or in order, `1, 0`. The order is that of `declared`, or else the algebra's.
  static Derivation parse(const Algebra& algebra, const SourceText& images);
  static Derivation parse(const Homomorphism& sigma, const SourceText& images,
                          const std::optional<Alphabet>& declared = {});

  const Algebra& algebra() const { return sigma_.source(); }
  const Homomorphism& sigma() const { return sigma_; }
  /// One for each generator, in normal form.
  const std::vector<Polynomial>& images() const { return images_; }
  bool is_zero() const;

  /// The normal form of the image.
  Polynomial operator()(const Polynomial& element) const;

  friend bool operator==(const Derivation& a, const Derivation& b) = default;

 private:
  Homomorphism sigma_;
  std::vector<Polynomial> images_;
};

/// Sums throw `DomainError` unless both have the same sigma.
Derivation operator+(const Derivation& a, const Derivation& b);
Derivation operator-(const Derivation& a, const Derivation& b);
Derivation operator-(const Derivation& delta);
Derivation operator*(const Coefficient& scalar, const Derivation& delta);

/// `a` after `b`, minus `b` after `a`. Its sigma is the product of theirs. Throws `DomainError` unless the sigma of
/// each commutes with the other and with the other's sigma, as the identity does.
Derivation commutator(const Derivation& a, const Derivation& b);

/// `x -> 1, y -> 0`. JSON has the list of images.
Formula formula(const Derivation& delta, Style style);
Report report(const Derivation& delta);

}  // namespace lozenge
