#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "lozenge/algebras/polynomial.hpp"

namespace lozenge {

/// Images of generators, each beside its generator. They mean the same in whatever order an algebra keeps those.
class NamedImages {
 public:
  /// Throws `DomainError` if a first entry is no generator, or comes twice.
  explicit NamedImages(std::vector<std::pair<Monomial, Polynomial>> pairs);

  /// The image of each generator of `alphabet`, where it has one. Throws `DomainError` if another name has one.
  std::vector<std::optional<Polynomial>> on(const Alphabet& alphabet) const;
  /// The same for a map that fixes each generator that is not named.
  std::vector<Polynomial> fixing_the_rest(const Alphabet& alphabet) const;

  friend bool operator==(const NamedImages& a, const NamedImages& b) = default;

 private:
  std::vector<std::pair<Monomial, Polynomial>> pairs_;  // sorted by name
};

/// `by_name({{x, -x}, {y, y}})` stands wherever the images of generators are taken.
inline NamedImages by_name(std::vector<std::pair<Monomial, Polynomial>> pairs) { return NamedImages(std::move(pairs)); }

}  // namespace lozenge
