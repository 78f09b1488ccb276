#pragma once

#include <cstddef>

/// Fixed sizes past which a request is refused with `LimitError`, or with `InputError` where it has a place in a text.
namespace lozenge::limits {

inline constexpr std::size_t nesting = 1000;              ///< brackets within brackets
inline constexpr std::size_t exponent = 10'000'000;       ///< of a number or a parameter
inline constexpr std::size_t word_length = 1'000'000;     ///< letters in a monomial
inline constexpr std::size_t number_bits = 1U << 25U;     ///< of a number that is typed, or made by a power
inline constexpr std::size_t root_order = 100'000;        ///< n in zeta(n), and the conductor of a cyclotomic number
inline constexpr std::size_t expanded_terms = 1U << 19U;  ///< in one product in the free algebra
inline constexpr std::size_t generators = 10'000;         ///< of an algebra
inline constexpr std::size_t file_bytes = 128U << 20U;    ///< of a text file

}  // namespace lozenge::limits
