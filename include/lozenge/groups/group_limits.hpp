#pragma once

#include <cstddef>

/// The fixed sizes for groups; see `lozenge/support/limits.hpp` for the rest.
namespace lozenge::limits {

inline constexpr std::size_t permutation_degree = 10'000'000;   ///< points that a permutation acts on
inline constexpr std::size_t symmetric_degree = 1000;           ///< n in the names Sn and An
inline constexpr std::size_t listed_elements = 4'000'000;       ///< of a group whose elements are listed
inline constexpr std::size_t table_order = 10'000;              ///< of a Cayley table
inline constexpr std::size_t regular_order = 50'000;            ///< of a regular representation
inline constexpr std::size_t dense_regular_order = 1000;        ///< of one that is printed whole as dense matrices
inline constexpr std::size_t matrix_orbit_entries = 8'000'000;  ///< of the vectors that a matrix group permutes
inline constexpr std::size_t coset_table_entries = 40'000'000;  ///< of one coset enumeration, unless the caller says
inline constexpr std::size_t low_index = 1000;                  ///< index in the search for subgroups

}  // namespace lozenge::limits
