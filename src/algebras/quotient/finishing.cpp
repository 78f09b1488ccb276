#include "algebras/quotient/finishing.hpp"

#include <algorithm>

#include "algebras/quotient/algebra_state.hpp"
#include "lozenge/rewriting/completion.hpp"

namespace lozenge::detail {

bool finishes_within(const Algebra& algebra, std::uint64_t effort) {
  bool finished = false;
  AlgebraState::of(algebra).with_completion(
      [&](rewriting::Completion& completion) { finished = completion.try_to_finish(effort); });
  return finished;
}

bool finishes_in_low_degree(const Algebra& algebra, std::uint64_t effort) {
  AlgebraState& state = AlgebraState::of(algebra);
  constexpr std::uint64_t first_effort = 10'000;
  // A finite basis that ends beyond this multiple of the degree of the relations may be missed.
  constexpr Degree most_degree_ratio = 16;
  Degree longest = 0;
  for (const Polynomial& relation : state.relations()) longest = std::max(longest, state.extent(relation).weight);
  for (std::uint64_t allowed = first_effort; allowed < 2 * effort; allowed *= 2) {
    if (finishes_within(algebra, std::min(allowed, effort))) return true;
    Degree reached = 0;
    state.with_completion([&](const rewriting::Completion& completion) { reached = completion.resolved_degree(); });
    if (reached > most_degree_ratio * longest) break;
  }
  return false;
}

}  // namespace lozenge::detail
