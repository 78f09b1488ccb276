#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "homology/complexes/quotient.hpp"
#include "homology/minimal/path_basis.hpp"

namespace lozenge::homology {

/// A summand of the projective module at a vertex of the algebra. Its idempotent is uv, and vu is that of its type.
struct ProjectiveSummand {
  Vertex vertex;
  Vertex type;  ///< a vertex of the paths
  Polynomial u;
  Polynomial v;
};

/// `coefficient * u * path * v`, with the u of the summand `outer` and the v of the summand `inner`.
struct PeirceTerm {
  std::uint32_t outer;
  PathId path;
  std::uint32_t inner;
  Coefficient coefficient;
};

/// An algebra A as a ring of matrices over a Morita equivalent algebra eAe, which has a basis of paths. For right
/// modules all products are taken in the opposite order.
template <class Field>
class Condensation {
 public:
  /// For a connected graded algebra, which is its own condensation. The paths are its normal words.
  static std::unique_ptr<Condensation> graded(Quotient& quotient, const Field& field, Side side);
  /// For any finite-dimensional algebra. The paths are layered.
  static std::unique_ptr<Condensation> layered(const Algebra& algebra, const Field& field, Side side);

  Condensation() = default;
  Condensation(const Condensation&) = delete;
  Condensation& operator=(const Condensation&) = delete;
  virtual ~Condensation() = default;

  virtual PathBasis<Field>& paths() = 0;
  /// By ascending vertex. The first summand of each type has its idempotent as u and as v.
  const std::vector<ProjectiveSummand>& summands() const { return summands_; }
  /// A path as an element of A. It is homogeneous if A is graded.
  virtual Polynomial value(PathId path) = 0;
  /// Its degree in A, whatever degree the paths give it.
  virtual Degree degree(PathId path) = 0;

  // These two are inverse to each other. Elements of A are in normal form.
  virtual Polynomial element(const std::vector<PeirceTerm>& terms) = 0;
  virtual std::vector<PeirceTerm> terms(const Polynomial& element) = 0;

  virtual detail::NonzeroConditions nonzero() = 0;

 protected:
  std::vector<ProjectiveSummand> summands_;
};

extern template class Condensation<detail::PrimeField>;
extern template class Condensation<detail::PackedField>;
extern template class Condensation<detail::ExactField>;

}  // namespace lozenge::homology
