#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "lozenge/algebras/polynomial.hpp"
#include "lozenge/linalg/matrix.hpp"
#include "lozenge/scalars/ground_field.hpp"
#include "lozenge/scalars/validity.hpp"
#include "lozenge/support/truth.hpp"

namespace lozenge {

namespace homology {
class LieState;
}

/// A finite-dimensional Lie algebra. Its elements are linear combinations of the names of its basis. Copies are cheap,
/// and may be used from any thread.
class LieAlgebra {
 public:
  /// `brackets[i][j]` is the bracket of the basis elements i and j, for each j < i. Jacobi's identity is taken on
  /// trust. Throws `DomainError` if the table has another shape, or an entry is not a combination of the names.
  LieAlgebra(const GroundField& field, Alphabet names, const std::vector<std::vector<Polynomial>>& brackets);

  std::size_t dimension() const;
  std::vector<Polynomial> basis() const;
  Polynomial bracket(const Polynomial& a, const Polynomial& b) const;

  /// The dimensions of L, [L, L], and so on, until they stop changing.
  std::vector<std::size_t> derived_series() const;
  std::vector<std::size_t> lower_central_series() const;
  bool is_solvable() const { return derived_series().back() == 0; }
  bool is_nilpotent() const { return lower_central_series().back() == 0; }
  /// A basis of the centre.
  std::vector<Polynomial> center() const;
  Matrix killing_form() const;
  /// Whether 0 is the only solvable ideal. In characteristic 0 the Killing form decides that. In characteristic p an
  /// abelian ideal is sought, or excluded by traces, and the answer may be unknown.
  Truth is_semisimple() const;

  /// For which values of the parameters the answers so far hold.
  Validity validity() const;

 private:
  std::shared_ptr<homology::LieState> state_;
};

/// The series, the centre, and whether it is solvable, nilpotent and semisimple.
Report report(const LieAlgebra& algebra);

}  // namespace lozenge
