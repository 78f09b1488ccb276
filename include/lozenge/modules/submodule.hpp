#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/modules/free_module.hpp"

namespace lozenge {

namespace detail {
class SubmoduleState;
}

/// The submodule of a free module that some elements generate. Its Gröbner basis is found as far as a question needs.
/// Copies are cheap, share what has been computed, and may be used from any thread.
///
/// Where the submodule is graded, every question about a bounded degree has an answer. Otherwise an answer may need the
/// whole basis, and `Undecided` is thrown if that has no end in sight. Over a quotient of a G-algebra it always ends.
///
/// Terms are ordered by degree, then by their monomials, and then the earlier generator is the larger. The monomials
/// and their order are the algebra's normal words and theirs, unless it is a quotient of a G-algebra that needs another
/// order. Normal forms and bases are then written in ascending words, which `Algebra::reduce` may rewrite.
class Submodule {
 public:
  /// Throws `DomainError` unless each generator has one entry for each generator of `ambient`.
  Submodule(FreeModule ambient, const ModuleMatrix& generators);

  const FreeModule& ambient() const;
  /// The generators in normal form and in their given order, zeros included. Over a quiver, each is split into its
  /// parts at each outer vertex: where its paths begin on the left, and where they end on the right.
  const ModuleMatrix& generators() const;
  /// The free module with one generator, of the same vertex and degree, for each of `generators()`.
  const FreeModule& source() const;
  /// Whether the algebra is graded and the generators are homogeneous.
  bool is_graded() const;

  /// The reduced Gröbner basis: monic, and by increasing leading term.
  ModuleMatrix groebner_basis() const;
  /// Its elements of degree at most `up_to`.
  ModuleMatrix groebner_basis(Degree up_to) const;

  /// The normal form modulo the submodule. It is linear, and the same for all elements of a coset.
  ModuleVector reduce(const ModuleVector& element) const;
  /// The normal forms of many elements, which is quicker than one at a time.
  ModuleMatrix reduce_all(const ModuleMatrix& elements) const;
  bool contains(const ModuleVector& element) const;
  /// An element of `source()` that `generators()` map to `element`, or nothing if that is not in the submodule.
  std::optional<ModuleVector> preimage(const ModuleVector& element) const;
  std::vector<std::optional<ModuleVector>> preimages(const ModuleMatrix& elements) const;

  /// The kernel of the map from `source()`. Throws `Undecided` if the syzygies found cannot be proved to generate it.
  /// In the graded case its generators are minimal, provided that only vertices have degree 0.
  Submodule syzygies() const;
  /// The submodule that the syzygies of degree at most `up_to` generate.
  Submodule syzygies(Degree up_to) const;

  /// The size of the quotient of `ambient()` by this submodule. If it is not graded, it is filtered by degree, and the
  /// dimensions are those of the steps. They run from `lowest_degree()` to `degree`, and the series too begins there.
  Growth quotient_growth(Degree degree = 10) const;
  /// It is 0, unless a generator of `ambient()` has a negative degree, and then the least of those.
  Degree lowest_degree() const;
  /// The monomials of one degree that are their own normal forms, in increasing order: a basis of the quotient there.
  ModuleMatrix normal_basis(Degree degree) const;
  /// All of them, by increasing degree. Throws `DomainError` if the quotient has infinite dimension.
  ModuleMatrix normal_basis() const;

  /// What the answers so far have divided by.
  Validity validity() const;

 private:
  friend class detail::SubmoduleState;
  std::shared_ptr<detail::SubmoduleState> state_;
};

/// The left ideal that these elements generate, in `FreeModule::of_rank(algebra, Side::left, 1)`.
Submodule left_ideal(const Algebra& algebra, const std::vector<Polynomial>& generators);
/// The right ideal that these elements generate, in `FreeModule::of_rank(algebra, Side::right, 1)`.
Submodule right_ideal(const Algebra& algebra, const std::vector<Polynomial>& generators);

}  // namespace lozenge
