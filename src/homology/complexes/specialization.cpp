#include "homology/complexes/specialization.hpp"

#include "algebras/quotient/algebra_state.hpp"
#include "algebras/quotient/specialized.hpp"
#include "scalars/rings/random_points.hpp"

namespace lozenge::homology {

std::optional<Algebra> specialization(const Algebra& algebra, unsigned attempt) {
  constexpr std::uint64_t enough_points = 100;
  const GroundField& field = algebra.field();
  if (field.characteristic != 0 &&
      (field.parameters.empty() || field.extension || field.characteristic < enough_points))
    return algebra;
  const std::uint64_t seed = detail::seed_from(detail::AlgebraState::of(algebra).relation_terms()) + attempt;
  return detail::specialized(algebra, detail::RandomPoints(field, seed).next_reduction());
}

}  // namespace lozenge::homology
