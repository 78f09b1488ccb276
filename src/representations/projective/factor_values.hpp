#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "lozenge/representations/factor_system.hpp"
#include "text/characters/source.hpp"

namespace lozenge::representations {

/// The t in [0, 1) with `value` = exp(2 pi i t), if it is a root of unity.
std::optional<Rational> turns_of(const Coefficient& value);

/// The factor system with mu(g, h) = exp(2 pi i turns[choices[g * |G| + h]]).
FactorSystem factor_system_of_turns(const FiniteGroup& group, const std::vector<Rational>& turns,
                                    std::vector<std::uint32_t> choices);

/// Reads a matrix in brackets, as JSON has it, or a CSV table. That may have a title, and may name its rows and its
/// columns after the elements, in any order.
FactorSystem read_factor_system(const FiniteGroup& group, const detail::Span& text);

/// The order of a group that may have a factor system. Throws `LimitError` if it is too large.
std::size_t factor_system_size(const FiniteGroup& group);

}  // namespace lozenge::representations
