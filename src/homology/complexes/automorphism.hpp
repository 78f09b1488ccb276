#pragma once

#include <unordered_map>
#include <vector>

#include "homology/complexes/quotient.hpp"
#include "lozenge/homology/cochain.hpp"

namespace lozenge::homology {

/// An automorphism of an algebra, which keeps the degree if the algebra is graded.
class Automorphism {
 public:
  /// From the images of the generators; with none, the identity. Throws `DomainError` unless they respect the relations
  /// and the degrees.
  Automorphism(Quotient& quotient, const Twist::Images& given);

  bool is_identity() const { return images_.empty(); }
  /// In normal form; none for the identity.
  const std::vector<Polynomial>& images() const { return images_; }
  /// Throws `DomainError` if there is none after all.
  Automorphism inverse();

  /// The normal form of the image. The reference lasts.
  const Terms& operator()(const Word& word);
  Polynomial operator()(const Polynomial& element);

 private:
  Quotient& quotient_;
  std::vector<Polynomial> images_;
  std::unordered_map<Word, Terms> values_;
};

}  // namespace lozenge::homology
