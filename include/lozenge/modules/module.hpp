#pragma once

#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/linalg/matrix.hpp"
#include "lozenge/modules/free_module.hpp"
#include "lozenge/modules/submodule.hpp"

namespace lozenge {

namespace detail {
class ModuleState;
}

/// A finitely presented left or right module. Its elements are written as those of the free module `cover()`. Copies
/// are cheap, share what has been computed, and may be used from any thread.
///
/// Matrices act on columns in a left module, and on rows in a right module, as in QPA. So on either side the matrix of
/// x*y is that of x times that of y.
class Module {
 public:
  /// Matrices, each beside its generator.
  using NamedMatrices = std::vector<std::pair<Monomial, Matrix>>;

  /// A member of `basis()`.
  struct BasisElement {
    ModuleVector element;
    std::size_t vertex = 0;  ///< its idempotent fixes the element
    Degree degree = 0;       ///< of the element, which is homogeneous if the module is graded
  };

  /// The free module around `relations`, modulo them. `Module(left_ideal(algebra, {f, g}))` is A/(Af + Ag).
  explicit Module(Submodule relations);
  explicit Module(FreeModule free);

  /// From one square matrix for each of `algebra.generators()`. Throws `DomainError`, showing the relation, if they
  /// break one. The basis vectors have `degrees`, if those are given. Otherwise the module is graded if it can be on
  /// this basis, and each set of basis vectors that the matrices connect starts in degree 0.
  static Module from_matrices(const Algebra& algebra, Side side, const std::vector<Matrix>& matrices,
                              const std::vector<Degree>& degrees = {});
  /// The same by name, which does not depend on the order of the generators. Each generator needs a matrix.
  static Module from_named_matrices(const Algebra& algebra, Side side, const NamedMatrices& matrices,
                                    const std::vector<Degree>& degrees = {});
  /// From a dimension for each vertex, and a block for each arrow that does not act as zero. The block of an arrow from
  /// s to t has `dimensions[s]` rows and `dimensions[t]` columns, on either side.
  static Module from_representation(const Algebra& algebra, const std::vector<std::size_t>& dimensions,
                                    const NamedMatrices& blocks, Side side = Side::right,
                                    const std::vector<Degree>& degrees = {});

  const Algebra& algebra() const;
  Side side() const;
  /// The smallest field that holds the algebra's, and the relations or the matrices.
  const GroundField& field() const;
  /// Whether the module was made from matrices. Only `relations()` then needs a one-sided Gröbner basis.
  bool is_given_by_matrices() const;

  /// The free module on the generators. A module given by matrices has some of its basis vectors as generators, none of
  /// which the others generate.
  const FreeModule& cover() const;
  /// The kernel of the map from `cover()` onto the module.
  const Submodule& relations() const;
  /// Generators of `relations()`, one in each row.
  const ModuleMatrix& presentation_matrix() const;

  /// The one representative that all equal elements share. It is linear in `element`.
  ModuleVector reduce(const ModuleVector& element) const;
  /// `factor` times `element` on the module's side, reduced.
  ModuleVector act(const Polynomial& factor, const ModuleVector& element) const;
  /// Whether the algebra is graded and the relations, or the matrices on their basis, are homogeneous.
  bool is_graded() const;
  bool is_zero() const;
  Dimension dimension() const;
  /// The degree from which `hilbert` counts: 0, or the least degree of an element if that is negative.
  Degree lowest_degree() const;

  // These throw `DomainError` if the dimension is infinite, and `LimitError` past `limits::module_dimension`.

  /// The basis on which the matrices were given, unless they have an idempotent that is not diagonal. For a module
  /// given by relations, the normal monomials.
  const std::vector<BasisElement>& basis() const;
  /// The matrix of each of `algebra().generators()` on `basis()`.
  const std::vector<Matrix>& matrices() const;
  /// The block of each arrow, as `from_representation` takes it. The basis vectors at a vertex keep their order.
  NamedMatrices blocks() const;
  /// The matrix of any element of the algebra.
  Matrix matrix(const Polynomial& element) const;
  std::vector<Coefficient> coordinates(const ModuleVector& element) const;
  /// The element with these coordinates, reduced.
  ModuleVector element(const std::vector<Coefficient>& coordinates) const;
  /// The dimension at each vertex.
  std::vector<std::size_t> dimension_vector() const;

  /// For which values of the parameters the answers so far hold.
  Validity validity() const;

  /// Whether they are copies, or were given by the same matrices or the same presentation. It is no test of
  /// isomorphism.
  friend bool operator==(const Module& a, const Module& b);

 private:
  friend class detail::ModuleState;
  explicit Module(std::shared_ptr<const detail::ModuleState> state) : state_(std::move(state)) {}

  std::shared_ptr<const detail::ModuleState> state_;
};

/// The dimensions up to `degree`, the Hilbert series and the GK dimension, as `Submodule::quotient_growth` gives them.
Growth hilbert(const Module& module, Degree degree = 10);

/// The side, and the matrices or the presentation by which the module was given.
Report report(const Module& module);

}  // namespace lozenge
