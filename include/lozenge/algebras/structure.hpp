#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

#include "lozenge/algebras/homomorphism.hpp"
#include "lozenge/scalars/validity.hpp"

namespace lozenge {

namespace detail {
class StructureState;
}

/// What a basic algebra makes of the blocks that are semisimple.
enum class SemisimpleBlocks {
  split,    ///< each must be split into matrix algebras, so that the result is Morita equivalent to the algebra
  counted,  ///< they become isolated vertices, as many as the dimension of their centre, as over an algebraic closure
};

/// A linear form f on a finite-dimensional algebra for which the pairing f(ab) is nondegenerate.
struct FrobeniusForm {
  /// The coefficient of each normal word is the value of f on it.
  Polynomial values;
  /// Whether f(ab) = f(ba). If not, no nondegenerate form has that property.
  bool is_symmetric;
  /// The automorphism nu with f(ab) = f(b nu(a)). Another form changes it by an inner automorphism.
  Homomorphism nakayama;

  Coefficient operator()(const Polynomial& element) const;
};

Report report(const FrobeniusForm& form);

/// The structure of a finite-dimensional algebra. Each part is found when it is first asked for, and is proved. It is
/// for one thread at a time.
///
/// Whatever needs the radical throws `Undecided` if no method finds it. That happens only in characteristic p with
/// parameters, or in a dimension above `limits::table_dimension`.
class AlgebraStructure {
 public:
  /// Throws `DomainError` if the dimension is infinite, and `Undecided` if the relations cannot be completed.
  explicit AlgebraStructure(const Algebra& algebra);
  AlgebraStructure(AlgebraStructure&& other) noexcept;
  AlgebraStructure& operator=(AlgebraStructure&& other) noexcept;
  ~AlgebraStructure();

  std::size_t dimension() const;
  std::size_t center_dimension() const;
  /// The dimension of A/[A, A], which is HH_0.
  std::size_t cocenter_dimension() const;
  /// The dimension of e_i A e_j at (i, j). An algebra with no quiver has one vertex.
  std::vector<std::vector<std::size_t>> cartan_matrix() const;

  /// A basis of the Jacobson radical.
  std::vector<Polynomial> radical() const;
  /// The least power of the radical that is zero.
  std::size_t loewy_length() const;
  /// The number of simple modules over an algebraic closure of the field.
  std::size_t simple_module_count() const;
  bool is_self_injective() const;
  /// Nothing just if the algebra is not Frobenius.
  std::optional<FrobeniusForm> frobenius_form() const;
  /// Orthogonal primitive idempotents, one for each simple module and each at one vertex. In characteristic 0 they may
  /// use new roots of unity. Nothing if none are found, which is not to be expected over GF(p).
  std::optional<std::vector<Polynomial>> primitive_idempotents() const;

  /// An algebra on a quiver, with one vertex for each simple module, for which `has_nilpotent_arrows` holds: the
  /// algebra itself if that already does. In characteristic 0 it may use new roots of unity. Nothing for the zero
  /// algebra, if the semisimple quotient could not be split into matrix algebras, or past `Quiver::size_limit`.
  std::optional<Algebra> basic_algebra(SemisimpleBlocks blocks = SemisimpleBlocks::split) const;

  /// For which values of the parameters the answers so far hold.
  Validity validity() const;

 private:
  std::unique_ptr<detail::StructureState> state_;
};

/// Whether the algebra is finite-dimensional, no relation has a constant or vertex term, and the ideal of the arrows,
/// or of the generators, is nilpotent. That ideal is then the radical.
bool has_nilpotent_arrows(const Algebra& algebra);

/// `AlgebraStructure::basic_algebra` with the semisimple blocks counted, which keeps the global dimension and the
/// dimensions of Hochschild homology and cohomology. Nothing also where that class would throw `DomainError` or
/// `Undecided`. With parameters it holds for generic values, and only the class says for which.
std::optional<Algebra> basic_algebra(const Algebra& algebra);

}  // namespace lozenge
