#pragma once

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "lozenge/representations/lazy_representation.hpp"

namespace lozenge {

namespace limits {
inline constexpr std::size_t representation_text = 100'000;     ///< in bytes
inline constexpr std::size_t representation_operations = 1000;  ///< operators and functions in that text
inline constexpr std::size_t representation_bits = 16'384;      ///< of the degree of a tensor product in it
}  // namespace limits

using NamedRepresentations = std::vector<std::pair<std::string, LazyRepresentation>>;

/// Reads sums, differences and tensor products, such as "Sym^2(chi4) x chi2 + 2*Alt^2(dual(chi3)) - [3, -1, 0, 0, 0]".
/// A list has a value for each class. The names are chi1, chi2, ..., `regular`, `permutation` and those of `names`.
LazyRepresentation parse_representation(const CharacterTable& table, const SourceText& text,
                                        const NamedRepresentations& names = {});

}  // namespace lozenge
