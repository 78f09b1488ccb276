#pragma once

#include "lozenge/algebras/multigrading.hpp"
#include "text/characters/source.hpp"

namespace lozenge::detail {

/// The most entries that a multidegree in a text may have.
inline constexpr std::size_t most_multidegree_entries = 1000;

/// A list of integers, or of vectors in brackets, for `generator_count` generators.
Multigrading read_multidegrees(const Span& list, std::size_t generator_count);

}  // namespace lozenge::detail
