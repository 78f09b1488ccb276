#include "homology/ext/by_hochschild.hpp"

#include <utility>

#include "algebras/quotient/finishing.hpp"
#include "lozenge/homology/bimodule_cohomology.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "modules/bimodules/module_pieces.hpp"

namespace lozenge::homology {

bool can_go_by_hochschild(DerivedFunctor functor, const Module& a, const Module& b) {
  if ((a.is_graded() && b.is_graded()) || (a.side() == b.side()) != (functor == DerivedFunctor::ext)) return false;
  return detail::has_finite_dimension(a) && detail::has_finite_dimension(b) &&
         detail::finishes_within(a.algebra(), rewriting::Completion::serious_effort);
}

bool should_go_by_hochschild(DerivedFunctor functor, const Module& a, const Module& b) {
  return !a.algebra().alphabet().order().levels().empty() && can_go_by_hochschild(functor, a, b);
}

DerivedTable table_by_hochschild(DerivedFunctor functor, const Module& a, const Module& b, std::size_t up_to) {
  const HochschildDimensions found = functor == DerivedFunctor::ext
                                         ? hochschild_cohomology(Bimodule::hom(a, b), up_to)
                                         : hochschild_homology(Bimodule::tensor(a, b), up_to);
  const Validity holds = found.validity();
  DerivedDimensions row{found.dimensions, std::vector(up_to + 1, holds.certainty), holds};
  return {functor, up_to, {{all_weights, std::move(row)}}, false};
}

}  // namespace lozenge::homology
