#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "lozenge/algebras/algebra.hpp"

// What the letters `K^-1` ask of a presentation, and of a map on its generators.
namespace lozenge::detail {

/// Adds the inverse of each of these generators, with its degree, and the partner of every `K^-1` that lacks one or
/// that occurs only in the relations. Throws `DomainError` if there is a quiver and any inverse.
void add_inverse_letters(Presentation& presentation, WordView invertible = {});

/// Appends those of the rules `K*K^-1 -> 1` and `K^-1*K -> 1` that are not among the relations.
void add_inverse_relations(Presentation& presentation);

/// How many relations must be written out, from the first on, so that `add_inverse_relations` restores the rest.
std::size_t stated_relation_count(const Presentation& presentation);

/// Whether the element is one term, in letters that all have their inverses in `alphabet`.
bool is_invertible_term(const Polynomial& element, const Alphabet& alphabet);

/// The letters that a list of `count` values by position is meant for: all, or else those that are no inverse. Nothing
/// if the count fits neither.
std::optional<std::vector<Letter>> listed_letters(const Alphabet& alphabet, std::size_t count);

/// Where only one of `K` and `K^-1` has a value, gives the other `invert(letter, value)` of that one.
template <class Value, class Invert>
void fill_in_inverses(const Alphabet& alphabet, std::vector<std::optional<Value>>& values, const Invert& invert) {
  for (std::size_t index = 0; index < values.size(); ++index) {
    const auto letter = static_cast<Letter>(index);
    const std::optional<Letter> partner = alphabet.inverse(letter);
    if (partner && values[letter] && !values[*partner]) values[*partner] = invert(letter, *values[letter]);
  }
}

/// The same for the images of a homomorphism into `target`. Throws `DomainError` if one cannot be inverted.
void fill_in_inverse_images(const Alphabet& source, const Algebra& target,
                            std::vector<std::optional<Polynomial>>& images);

}  // namespace lozenge::detail
