#pragma once

#include <cstddef>
#include <deque>
#include <memory>
#include <optional>
#include <vector>

#include "homology/minimal/condensation.hpp"
#include "homology/minimal/left_resolution.hpp"
#include "homology/resolutions/chain_graph.hpp"
#include "homology/syzygies/resolver.hpp"
#include "lozenge/modules/module.hpp"
#include "modules/presented/action.hpp"

namespace lozenge::homology {

/// The minimal projective resolution of a finite-dimensional module M, as that of eM over the condensed algebra eAe.
/// The algebra must be finite-dimensional, or else connected graded with a finite Gröbner basis, and M graded.
template <class Field>
class ProjectiveResolution {
 public:
  using Element = typename Field::Element;
  using Engine = LeftResolution<Field>;

  /// What a generator, or a basis vector of eM, has in terms of M.
  struct Origin {
    Degree degree;       ///< 0 unless M is graded
    std::size_t vertex;  ///< of the basis vector of M that its images lead down to
  };

  /// With `known_ranks`, which must outlast it, only the degrees that have generators are searched.
  ProjectiveResolution(const Module& module, const Field& field, RankFinder* known_ranks = nullptr);

  const Module& module() const { return module_; }
  Condensation<Field>& condensation() { return *condensation_; }
  Engine& engine() { return engine_; }
  /// The generators of level n, after finding all of them.
  const std::vector<typename Engine::Generator>& generators(std::size_t n);
  const std::vector<Origin>& origins(std::size_t n);

  /// The basis of eM, on that of M. It is in reduced echelon form for each type.
  const finite_module::Rows& module_basis() const { return module_basis_; }
  /// The coordinates of a vector of M that the idempotent of `type` fixes.
  linalg::SparseRow<Element> coordinates(const finite_module::Row& vector, Vertex type) const;
  /// An element of the algebra times a vector of M.
  finite_module::Row act(const Polynomial& element, const finite_module::Row& vector);

  /// Whether the projective module at a type is proved to have a simple top, with only scalars as endomorphisms. The
  /// resolution is then proved to have no more such summands than it must.
  bool is_split(Vertex type);
  /// The polynomials in the parameters that have been divided by so far.
  detail::NonzeroConditions nonzero();

 private:
  PathModule<Element> condense_module();
  void find_level(std::size_t n);
  Degree top_degree(std::size_t n);

  Module module_;
  RankFinder* known_ranks_;
  Quotient quotient_;
  std::unique_ptr<Condensation<Field>> condensation_;
  finite_module::Linear linear_;
  finite_module::Rows module_basis_;
  std::map<std::pair<Vertex, linalg::Column>, linalg::Column> pivots_;  // the basis vector with this type and pivot
  std::deque<std::vector<Origin>> origins_{1};                          // from the module up to the last whole level
  Engine engine_;

  std::optional<Degree> searched_degree_;  // in the next level, so that a search that was stopped can go on
  std::optional<ChainGraph> chains_;
  std::optional<Degree> top_of_algebra_;
  detail::NonzeroConditions nonzero_;
};

extern template class ProjectiveResolution<detail::PrimeField>;
extern template class ProjectiveResolution<detail::PackedField>;
extern template class ProjectiveResolution<detail::ExactField>;

}  // namespace lozenge::homology
