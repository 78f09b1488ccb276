#pragma once

#include <unordered_map>
#include <vector>

#include "homology/complexes/quotient.hpp"
#include "lozenge/homology/cochain.hpp"

namespace lozenge::homology {

/// The map with these images; nothing for the identity, or if there are none. Throws `DomainError` unless it is a
/// homomorphism of the algebra to itself, which keeps the degree if there is one.
std::optional<Homomorphism> twisting_map(const Algebra& algebra, const Twist::Images& images);

/// Remembers the values of a `twisting_map` on words.
class Automorphism {
 public:
  /// Throws `DomainError` unless it takes the idempotent of each vertex to that of a vertex.
  Automorphism(Quotient& quotient, const Twist::Images& images);

  bool is_identity() const { return images_.empty(); }
  /// In normal form; none for the identity.
  const Twist::Images& images() const { return images_; }
  /// Throws `DomainError` if there is none after all.
  Automorphism inverse();
  /// Throws `DomainError` if it raises the degree of a generator.
  void require_filtered() const;

  Vertex image_of(Vertex vertex) const { return vertices_.empty() ? vertex : vertices_[vertex]; }
  /// The normal form of the image. The reference lasts.
  const Terms& operator()(const Word& word);
  Polynomial operator()(const Polynomial& element);

 private:
  /// Normal words that span the preimages of the elements of this degree.
  std::vector<Word> words_for_preimage(Degree degree);

  Quotient& quotient_;
  Twist::Images images_;
  std::vector<Vertex> vertices_;  // their images; none for the identity, or with no quiver
  std::unordered_map<Word, Terms> values_;
};

}  // namespace lozenge::homology
