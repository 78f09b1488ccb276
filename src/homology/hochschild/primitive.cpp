#include <algorithm>
#include <utility>

#include "homology/hochschild/evaluation.hpp"
#include "homology/hochschild/filtration.hpp"
#include "homology/resolutions/hochschild_complexes.hpp"
#include "lozenge/homology/cochain.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {

PrimitiveSearch find_primitive(const Cochain& f) {
  if (f.degree() == 0) throw DomainError("a 0-cochain has no primitive: there are no cochains of degree -1");
  const homology::ResolutionState::Lock state(f.resolution());
  homology::Automorphism twist(state->quotient(), f.twist().images);
  const auto n = static_cast<homology::Level>(f.degree());
  const homology::Complex complex = cochain_complex(state->through(f.degree()), twist, n - 1, n);
  detail::NonzeroConditions divisors;
  const auto solve = [&](std::optional<Degree> cut) {
    return complex.solve(0, {homology::components(f.values())}, {}, &divisors, cut).front();
  };

  const bool is_filtered = !f.is_zero() && f.resolution().is_filtered();
  if (is_filtered) {
    state->require_filtered();
    twist.require_filtered();
  }
  PrimitiveSearch search;
  std::optional<homology::Solution> solution = solve(is_filtered ? Weight(f.weights().back()) : std::nullopt);
  if (!solution && is_filtered && is_cocycle(f)) {
    const homology::FilteredHomology around = homology::homology_around(f);
    divisors.merge(around.nonzero);
    if (around.cut > f.weights().back()) solution = solve(around.cut);
    const auto is_bound = [&](const auto& in_weight) { return in_weight.second[f.degree()].is_bound; };
    if (!solution && std::ranges::any_of(around.counts, is_bound)) {
      search.validity.assume(homology::search_assumption(around.searched_weight));
    }
  }
  search.validity.nonzero = state->nonzero(std::move(divisors));
  if (solution) {
    search.primitive.emplace(f.resolution(), f.degree() - 1,
                             polynomials(state->quotient(), std::move(solution->preimage)), f.twist());
  }
  return search;
}

std::optional<Cochain> primitive(const Cochain& f, std::vector<Coefficient>* nonzero) {
  PrimitiveSearch search = find_primitive(f);
  if (const std::optional<std::string> assumption = search.validity.assumption()) {
    throw Undecided("the cochain is not a coboundary if " + *assumption + ", but that is not proved");
  }
  if (nonzero != nullptr) *nonzero = std::move(search.validity.nonzero);
  return std::move(search.primitive);
}

bool is_coboundary(const Cochain& f) { return f.is_zero() || (f.degree() > 0 && primitive(f).has_value()); }

}  // namespace lozenge
