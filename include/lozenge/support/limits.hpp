#pragma once

#include <cstddef>

/// Fixed sizes past which a request is refused with `LimitError`, or with `InputError` where it has a place in a text.
namespace lozenge::limits {

// Text and scalars.
inline constexpr std::size_t file_bytes = 128U << 20U;    ///< of a text file
inline constexpr std::size_t name_bytes = 200;            ///< of a declared name
inline constexpr std::size_t nesting = 1000;              ///< brackets within brackets
inline constexpr std::size_t exponent = 10'000'000;       ///< of a number or a parameter
inline constexpr std::size_t number_bits = 1U << 25U;     ///< of a number that is typed, or made by a power
inline constexpr std::size_t scalar_bytes = 256U << 20U;  ///< of a power or typed product of scalars, estimated
inline constexpr std::size_t root_order = 100'000;        ///< n in zeta(n), and the conductor of a cyclotomic number

// Algebras and their cohomology.
inline constexpr std::size_t generators = 10'000;           ///< of an algebra
inline constexpr std::size_t generator_weight = 1'000'000;  ///< a weight or a degree in an `.alg` file
inline constexpr std::size_t word_length = 1'000'000;       ///< letters in a monomial
inline constexpr std::size_t expanded_terms = 1U << 19U;    ///< in one product in the free algebra
inline constexpr std::size_t degree_bound = 10'000'000;     ///< up to which a command completes or counts
inline constexpr std::size_t listed_words = 1U << 19U;      ///< normal words in one list
inline constexpr std::size_t table_dimension = 4096;        ///< of an algebra whose multiplication is written out
inline constexpr std::size_t cohomology_words = 1U << 21U;  ///< normal words of one degree, as values of cochains
inline constexpr std::size_t homological_degree = 10'000;   ///< that a command takes
inline constexpr std::size_t lifting_order = 200;           ///< to which a cocycle is lifted

// Modules.
inline constexpr std::size_t module_dimension = 1U << 16U;       ///< of a module whose action on a basis is found
inline constexpr std::size_t module_matrix_entries = 1U << 25U;  ///< of the dense matrices of one module
inline constexpr std::size_t module_generators = 4096;           ///< of a presentation in a module file

// Groups.
inline constexpr std::size_t permutation_degree = 10'000'000;   ///< points that a permutation acts on
inline constexpr std::size_t symmetric_degree = 1000;           ///< n in the names Sn and An
inline constexpr std::size_t linear_group_vectors = 1'000'000;  ///< of the space of GL(n,q) and its relatives
inline constexpr std::size_t product_factors = 1000;            ///< in a name such as C2^5xS3
inline constexpr std::size_t matrix_orbit_entries = 8'000'000;  ///< of the vectors that a matrix group permutes
inline constexpr std::size_t coset_table_entries = 40'000'000;  ///< of one coset enumeration, unless the caller says
inline constexpr std::size_t low_index = 1000;                  ///< index in the search for subgroups
inline constexpr std::size_t listed_elements = 4'000'000;       ///< of a group whose elements are listed
inline constexpr std::size_t regular_order = 50'000;            ///< of a regular representation or a group algebra
inline constexpr std::size_t dense_regular_order = 1000;        ///< of one that is printed whole as dense matrices
inline constexpr std::size_t table_order = 10'000;              ///< of a Cayley table
inline constexpr std::size_t conjugacy_classes = 1U << 20U;     ///< of one group
inline constexpr std::size_t transversal_points = 50'000'000;   ///< degree times orbit lengths, to find the classes

// Representations.
inline constexpr std::size_t character_table_order_bits = 62;  ///< of the order of a group whose table is computed
inline constexpr std::size_t character_table_classes = 4096;   ///< of that group, or a subgroup whose table is needed
inline constexpr std::size_t listed_class_points = 1U << 28U;  ///< size times degree, of a class that has to be listed
inline constexpr std::size_t representation_degree = 2048;     ///< of explicit matrices
inline constexpr std::size_t induced_module_entries = 1U << 24U;  ///< that degree times the dimension of its source
inline constexpr std::size_t central_extension_order = 8192;      ///< for projective representations

// Actions.
inline constexpr std::size_t action_words = 2000;               ///< in the images of the generators under a whole group
inline constexpr std::size_t skew_obstruction_relations = 100;  ///< of an A#G whose obstructions are sought

}  // namespace lozenge::limits
