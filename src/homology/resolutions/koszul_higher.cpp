// An N-homogeneous algebra is N-Koszul just if each Tor_n(k, k) lies in the one degree `koszul_length(N, n)`, the least
// in which it can be nonzero (Berger 2001).
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "homology/resolutions/chain_graph.hpp"
#include "homology/resolutions/exactness.hpp"
#include "homology/resolutions/koszul_check.hpp"
#include "lozenge/homology/resolution.hpp"

namespace lozenge::homology {
namespace {

/// The homological degree through which Tor is read, if neither a check degree nor the chains call for more.
constexpr std::size_t usual_last_tor = 4;

}  // namespace

Koszulity check_higher_koszul(const Algebra& algebra, std::optional<Degree> check_degree) {
  const std::size_t length = relation_length(algebra).value();
  const auto pure_degree = [&](std::size_t n) { return static_cast<Degree>(koszul_length(length, n)); };
  std::size_t last = usual_last_tor;
  while (pure_degree(last + 1) < check_degree.value_or(0)) ++last;

  Quotient quotient(algebra);
  if (quotient.try_to_finish(moderate_effort)) {
    ChainGraph chains(algebra, quotient.obstructions(std::nullopt));
    // A monomial algebra is N-Koszul if Tor_3 is pure (Berger 2001), and its Tor bounds this one's.
    if (chains.top_degree(2) <= pure_degree(2) && chains.top_degree(3) <= pure_degree(3)) {
      return {Truth::yes,
              fmt::format("the relations are a Groebner basis, and their overlaps come from those of {} letters",
                          length + 1),
              std::nullopt, quotient.nonzero().polynomials()};
    }
    last = std::max(last, chains.length().value_or(0) + 1);
  }

  const Resolution resolution(algebra, {.kind = ResolutionKind::minimal, .length = last, .check_degree = check_degree});
  BettiNumbers tor;
  for (std::size_t n = 3; n <= last; ++n) {
    tor = resolution.betti_numbers(n);
    const std::vector<std::size_t>& row = tor.by_degree[n];
    if (row.empty() && !tor.cut) {
      return {Truth::yes, "the minimal resolution ends, and has the degrees of the Koszul complex", std::nullopt,
              std::move(tor.nonzero)};
    }
    if (const Degree top = std::ssize(row) - 1; top > pure_degree(n)) {
      return {Truth::no,
              fmt::format("Tor_{} is not 0 in degree {}, but should lie in degree {}", n, top, pure_degree(n)),
              std::nullopt, std::move(tor.nonzero)};
    }
  }
  // Once a level is empty as far as it was sought, so are all those after it.
  Degree checked = tor.cut ? tor.cut->checked_degree : pure_degree(last + 1);
  if (!tor.by_degree.back().empty()) checked = std::min(checked, pure_degree(last + 1));
  return {Truth::unknown, fmt::format("the Koszul complex is exact up to degree {}", checked), checked,
          std::move(tor.nonzero)};
}

}  // namespace lozenge::homology
