#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "lozenge/representations/representation.hpp"

namespace lozenge {

struct IrrepOptions {
  /// The physically irreducible representations: real matrices, irreducible over the reals. A character of indicator
  /// -1 is doubled, and one of indicator 0 is joined with its conjugate.
  bool real = false;
  /// Unitary matrices wherever some are found; with `real`, orthogonal ones.
  bool unitary = false;
};

/// An irreducible representation, ordinary or projective, as it is printed.
struct Irrep {
  std::size_t degree = 0;
  /// The Frobenius-Schur indicator of a complex constituent. There is none where the factor system is not real.
  std::optional<int> indicator{};
  /// A matrix for each of the group's `given_elements`.
  std::vector<Matrix> matrices{};
  /// H with D(g)^† H D(g) = H, where unitary matrices were asked for and none were found.
  std::optional<Matrix> hermitian_form{};
};

/// A representation for each row of the table, verified exactly. Those of a solvable group are unitary.
std::vector<Representation> irreducible_representations(const CharacterTable& table);
Representation irreducible_representation(const CharacterTable& table, std::size_t character);

/// Every irreducible representation, in the form asked for and in the order of the table's rows.
std::vector<Irrep> irreps(const CharacterTable& table, const IrrepOptions& options = {});
std::vector<Irrep> irreps(const FiniteGroup& group, const IrrepOptions& options = {});

/// An equivalent representation with unitary matrices, real ones if these are, if one is found. For a
/// reducible one the search is weaker, so decompose it first.
std::optional<Representation> unitary_form(const Representation& representation);

/// An equivalent representation with real matrices, of one that is irreducible with indicator 1. Throws `DomainError`
/// for other indicators. Unitary matrices become orthogonal ones where such are found.
Representation real_form(const Representation& representation, const ConjugacyClasses& classes);

Report report(const Irrep& irrep);

}  // namespace lozenge
