#pragma once

#include <optional>

#include "lozenge/algebras/homomorphism.hpp"
#include "text/characters/source.hpp"

namespace lozenge::detail {

/// The image of each generator, where it has one.
using PartialImages = std::vector<std::optional<Polynomial>>;

/// From a list for the `listed_letters`. Throws `DomainError` if it has another length.
PartialImages images_by_position(const Alphabet& generators, const std::vector<Polynomial>& images);

/// The images as `read_homomorphism` reads them, with nothing filled in or checked against the relations.
PartialImages read_images(const Algebra& source, const Algebra& target, const Span& text,
                          const std::optional<Alphabet>& declared = {});

/// Reads the images in order or by name. Where the two algebras are one, a generator that is not named stays fixed.
/// `declared` has the generators of the source in the order meant, if directed relations have sorted them otherwise.
Homomorphism read_homomorphism(const Algebra& source, const Algebra& target, const Span& text,
                               const std::optional<Alphabet>& declared = {});

}  // namespace lozenge::detail
