#include <algorithm>

#include "homology/resolutions/chain_graph.hpp"
#include "homology/resolutions/resolution_state.hpp"
#include "lozenge/homology/resolution.hpp"

namespace lozenge {
namespace {

struct GlobalDimension {
  Truth is_finite = Truth::unknown;
  std::optional<std::size_t> value{};
};

GlobalDimension decide_global_dimension(const Resolution& resolution) {
  const homology::ResolutionState::Lock state(resolution);
  homology::Quotient& quotient = state->quotient();
  if (!quotient.is_connected() || quotient.words(0).empty()) return {};
  if (resolution.rank(1) > 0 && resolution.is_finite_dimensional()) return {Truth::no};

  // The minimal resolution ends at its first zero, which must lie within the length that is proved.
  std::size_t reach = state->length();
  if (const auto& check = state->koszul_check()) {
    if (check->is_bounded == Truth::no) return {Truth::no};
    reach = check->is_bounded == Truth::yes ? homology::any_length : std::min(reach, check->proved_length);
  } else if (state->bound()) {
    return {};
  } else {
    const std::optional<std::size_t> length =
        homology::ChainGraph(quotient.algebra(), quotient.obstructions(std::nullopt)).length();
    const auto is_monomial = [](const Polynomial& relation) { return relation.size() <= 1; };
    // Anick's resolution of a monomial algebra is minimal.
    if (!length && std::all_of(quotient.relations().begin(), quotient.relations().end(), is_monomial))
      return {Truth::no};
    if (length) reach = *length + 1;
  }
  for (std::size_t n = 1; n <= reach; ++n) {
    if (resolution.betti_numbers(n).totals().back() == 0) return {Truth::yes, n - 1};
  }
  return {};
}

}  // namespace

std::optional<std::size_t> Resolution::global_dimension() const { return decide_global_dimension(*this).value; }

Truth Resolution::has_finite_global_dimension() const { return decide_global_dimension(*this).is_finite; }

}  // namespace lozenge
