// The size of the quotient of a free module by a submodule, and its basis of normal monomials.

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "modules/free/submodule_state.hpp"
#include "rewriting/words/series_arithmetic.hpp"

namespace lozenge {
namespace {

namespace one_sided = rewriting::one_sided;
using Effort = detail::SubmoduleState::Effort;

/// The staircases at all the generators together, from the degree `lowest` to `highest`.
one_sided::Staircase whole_staircase(const FreeModule& ambient, one_sided::Basis& basis, Degree lowest, Degree highest,
                                     bool with_series) {
  one_sided::Staircase sum{0, 0, std::vector<Integer>(std::max<Degree>(highest - lowest + 1, 0))};
  if (with_series) sum.series = {{}, {1}};
  for (std::size_t i = 0; i < ambient.rank(); ++i) {
    const Degree shift = ambient.generators[i].degree;
    const one_sided::Staircase part = basis.leads(i).staircase(std::max<Degree>(highest - shift, -1), with_series);
    sum.total = sum.total && part.total ? std::optional(*sum.total + *part.total) : std::nullopt;
    sum.growth = sum.growth && part.growth ? std::max(sum.growth, part.growth) : std::nullopt;
    if (!part.counts) sum.counts.reset();
    if (!part.series) sum.series.reset();
    if (sum.counts && part.counts) rewriting::add_shifted(*sum.counts, *part.counts, shift - lowest, 1);
    if (sum.series && part.series) sum.series = rewriting::plus_shifted(*sum.series, *part.series, shift - lowest);
  }
  return sum;
}

/// Whether normal monomials grow as fast as the module does. In words they may grow too slowly if rewriting can
/// lengthen a word without bound, which takes an elimination order or infinitely many words of one degree.
bool shows_gk_dimension(detail::SubmoduleState& state, const one_sided::Staircase& staircase) {
  if (state.acting().has_exponents() || staircase.growth.value_or(0) == 0) return true;
  return staircase.counts && state.acting().monomials()->letter_degrees() == state.ambient().algebra.grading();
}

void require_listable(const Integer& count) {
  if (count <= limits::listed_words) return;
  throw LimitError(
      fmt::format("there are {} normal monomials; at most {} can be listed", count.str(), limits::listed_words));
}

/// The normal monomials within a range of degrees, by degree and then in increasing order.
ModuleMatrix list_monomials(detail::SubmoduleState& state, one_sided::Basis& basis, Degree lowest, Degree highest) {
  const FreeModule& ambient = state.ambient();
  one_sided::Monomials& monomials = *state.acting().monomials();
  std::vector<one_sided::Place> places;
  for (std::uint32_t i = 0; i < ambient.rank(); ++i) {
    const Degree shift = ambient.generators[i].degree;
    basis.leads(i).for_each_normal(lowest - shift, highest - shift, [&](WordView word) {
      places.push_back({i, monomials.find(word).value()});
    });
  }
  basis.sort(places);
  std::ranges::reverse(places);
  if (monomials.letter_degrees() != ambient.algebra.grading()) {
    std::ranges::stable_sort(places, {}, [&](one_sided::Place place) {
      return ambient.generators[place.generator].degree + ambient.algebra.degree(monomials.word(place.monomial));
    });
  }
  ModuleMatrix listed;
  listed.reserve(places.size());
  for (const one_sided::Place place : places) {
    listed.push_back(state.acting().spell(one_sided::pack(monomials.scalars(), {place}, {1}), ambient));
  }
  return listed;
}

/// A lower bound on the GK dimension of a graded quotient. In each degree it is at least as large as the ambient module
/// less the source. So if the difference of their series grows as 1/(1 - t)^k towards t = 1, the bound is k.
std::size_t least_gk_dimension(detail::SubmoduleState& state, Degree lowest) {
  const auto series_of = [&](const FreeModule& module) {
    one_sided::Staircase all = whole_staircase(module, *state.acting().new_basis(module, {}), lowest, lowest, true);
    return all.growth ? std::move(all.series) : std::nullopt;
  };
  const std::optional<rewriting::RationalSeries> ambient = series_of(state.ambient());
  std::optional<rewriting::RationalSeries> source = series_of(state.source());
  if (!ambient || !source) return 0;
  for (Integer& coefficient : source->numerator) coefficient = -coefficient;
  return rewriting::positive_pole_order(rewriting::plus_shifted(*ambient, *source, 0));
}

Growth growth_of(detail::SubmoduleState& state, Degree lowest, Degree degree) {
  one_sided::Basis& basis = state.basis();
  one_sided::Monomials& monomials = *state.acting().monomials();
  if (!monomials.is_noetherian()) basis.run(degree);
  monomials.learn_rules(degree - lowest);
  const bool is_settled = state.try_to_settle(basis, state.is_graded() ? Effort::slight : Effort::serious);
  one_sided::Staircase staircase = whole_staircase(state.ambient(), basis, lowest, degree, is_settled);
  Growth growth{.dimensions = staircase.counts.value_or(std::vector<Integer>()),
                .proved = is_settled || state.is_graded(),
                .nonzero = state.nonzero()};
  if (!is_settled && state.is_graded() && !monomials.known_degree()) {
    // The normal words so far are too many, so their growth is an upper bound.
    const std::size_t least = least_gk_dimension(state, lowest);
    if (least > 0) growth.dimension.finite = Truth::no;
    if (least == staircase.growth) growth.gk_dimension = {Truth::yes, least};
  }
  if (!is_settled || (monomials.known_degree() && !staircase.total)) return growth;
  growth.dimension = {truth(staircase.total.has_value()), staircase.total};
  if (shows_gk_dimension(state, staircase))
    growth.gk_dimension = {truth(staircase.growth.has_value()), staircase.growth};
  if (staircase.series)
    growth.series = {std::move(staircase.series->numerator), std::move(staircase.series->denominator)};
  return growth;
}

}  // namespace

Degree Submodule::lowest_degree() const {
  Degree lowest = 0;
  for (const FreeModule::Generator& generator : ambient().generators) lowest = std::min(lowest, generator.degree);
  return lowest;
}

Growth Submodule::quotient_growth(Degree degree) const {
  return state_->locked([&] { return growth_of(*state_, lowest_degree(), degree); });
}

ModuleMatrix Submodule::normal_basis(Degree degree) const {
  if (degree < lowest_degree()) return {};
  return state_->locked([&] {
    one_sided::Basis& basis = state_->basis_for(degree);
    state_->acting().monomials()->learn_rules(degree - lowest_degree());
    const auto counts = whole_staircase(ambient(), basis, lowest_degree(), degree, false).counts;
    if (!counts) throw DomainError("the module has infinite dimension in one degree");
    require_listable(counts->back());
    return list_monomials(*state_, basis, degree, degree);
  });
}

ModuleMatrix Submodule::normal_basis() const {
  // No normal monomial of a finite staircase comes near this degree, and shifting it cannot overflow.
  constexpr Degree beyond_all = Degree{1} << 61U;
  std::optional<ModuleMatrix> listed = state_->locked([&]() -> std::optional<ModuleMatrix> {
    one_sided::Basis& basis = state_->basis_for(std::nullopt);
    const std::optional<Integer> total =
        whole_staircase(ambient(), basis, lowest_degree(), lowest_degree(), false).total;
    if (!total && state_->acting().monomials()->known_degree()) {
      throw Undecided("the relations could not be completed, so the module is not known to have finite dimension");
    }
    if (!total) return std::nullopt;
    require_listable(*total);
    return list_monomials(*state_, basis, -beyond_all, beyond_all);
  });
  if (!listed) throw DomainError("the module has infinite dimension");
  return std::move(*listed);
}

}  // namespace lozenge
