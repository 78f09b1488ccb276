// Koszulity and the global dimension. Without a finite Gröbner basis a resolution can only be checked up to some
// degree, but for a regular algebra there are proofs that it ends.
#include <utility>

#include "homology/resolutions/global_dimension.hpp"
#include "homology/resolutions/koszul_check.hpp"
#include "lozenge/homology/regularity.hpp"

namespace lozenge {
namespace {

Koszulity koszulity_by_degrees(const Algebra& graded, std::optional<Degree> check_degree) {
  if (!is_quadratic(graded)) return homology::check_higher_koszul(graded, check_degree);
  homology::Quotient quotient(graded);
  homology::KoszulComplex complex(quotient);
  homology::KoszulCheck check = homology::check_koszul(complex, 2, check_degree);
  check.nonzero.merge(quotient.nonzero());
  check.nonzero.merge(complex.nonzero());
  check.verdict.nonzero = check.nonzero.polynomials();
  return std::move(check.verdict);
}

}  // namespace

Koszulity koszulity(const Algebra& algebra, std::optional<Degree> check_degree) {
  const Algebra graded = homology::graded_by_length(algebra);
  Koszulity checked = koszulity_by_degrees(graded, check_degree);
  if (checked.koszul != Truth::unknown || check_degree || !is_connected_graded(graded)) return checked;
  // There is a superpotential only if each generator of the resolution has the degree of the Koszul complex.
  const Regularity found = regularity(graded);
  if (found.as_regular != Truth::yes || !found.superpotential || !found.global_dimension.dimension.value)
    return checked;
  return {Truth::yes, "the Koszul complex is exact, since " + found.reason, std::nullopt, found.nonzero};
}

GlobalDimension global_dimension(const Algebra& algebra) {
  GlobalDimension found = homology::global_dimension_by_criteria(algebra);
  if (found.dimension.finite != Truth::unknown || !is_connected_graded(algebra)) return found;
  return regularity(algebra).global_dimension;
}

}  // namespace lozenge
