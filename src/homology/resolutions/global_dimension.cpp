#include "homology/resolutions/global_dimension.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <random>
#include <unordered_map>
#include <utility>

#include "homology/resolutions/chain_graph.hpp"
#include "homology/resolutions/resolution_state.hpp"
#include "lozenge/homology/cohomology.hpp"
#include "lozenge/linalg/matrix.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {
namespace homology {
namespace {

GlobalDimension ends_at(std::size_t n) { return {{Truth::yes, Integer(n)}}; }
GlobalDimension never_ends(std::string reason) { return {{Truth::no}, std::move(reason)}; }

GlobalDimension where(GlobalDimension found, const std::vector<Coefficient>& nonzero) {
  found.nonzero = merge(found.validity(), {.nonzero = nonzero}).nonzero;
  return found;
}

/// Whether the alternating sum of Anick's chains, counted by degree and ends, is seen not to be a polynomial. It is the
/// inverse of the Hilbert matrix, and also the alternating sum of the Betti numbers. By Cramer's rule it is a quotient
/// of polynomials whose degrees are at most the sum of those of the heads, so a term beyond that shows it.
bool has_endless_euler_series(Quotient& quotient, ChainGraph& graph, const std::vector<Word>& obstructions) {
  constexpr std::size_t most_steps = 20'000'000;
  const Algebra& algebra = quotient.algebra();
  std::vector<Word> heads;
  std::unordered_map<Word, std::size_t> places;
  const auto place_of = [&](const Word& head) {
    if (places.emplace(head, heads.size()).second) heads.push_back(head);
    return places.at(head);
  };
  for (Word arrow(1, 0); arrow[0] < algebra.alphabet().size(); ++arrow[0]) {
    if (!quotient.ends().is_trivial(arrow) && std::ranges::count(obstructions, arrow) == 0) place_of(arrow);
  }
  const std::size_t arrow_count = heads.size();
  std::vector<std::vector<std::size_t>> edges;
  std::vector<std::size_t> degrees;
  std::size_t bound = 0;
  std::size_t size = 0;
  while (edges.size() < heads.size()) {
    const Word head = heads[edges.size()];
    edges.emplace_back();
    for (const Word& longer : graph.extensions(head)) edges.back().push_back(place_of(longer));
    bound += degrees.emplace_back(algebra.degree(head));
    size += 1 + edges.back().size();
    if (2 * bound * size > most_steps) return false;
  }

  // The entries of the matrix are added with random weights, modulo a prime. That can only hide a term.
  const detail::PrimeField field((std::uint64_t{1} << 61U) - 1);
  std::mt19937 random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp): every run must give the same result
  std::vector<std::uint64_t> weights(2 * quotient.ends().vertex_count());
  std::ranges::generate(weights, random);
  std::vector<std::vector<std::uint64_t>> chains(heads.size(), std::vector<std::uint64_t>(2 * bound + 1));
  for (std::size_t i = 0; i < arrow_count; ++i) {
    chains[i][degrees[i]] = weights[std::size_t{2} * quotient.ends().target(heads[i]) + 1];
  }
  for (std::size_t degree = 1; degree <= 2 * bound; ++degree) {
    checkpoint();
    std::uint64_t total = 0;
    for (std::size_t i = 0; i < heads.size(); ++i) {
      field.add_product(total, chains[i][degree], weights[std::size_t{2} * quotient.ends().source(heads[i])]);
      for (const std::size_t next : edges[i]) {
        if (degree + degrees[next] > 2 * bound) continue;
        std::uint64_t& count = chains[next][degree + degrees[next]];
        count = field.subtract(count, chains[i][degree]);
      }
    }
    if (degree > bound && total != 0) return true;
  }
  return false;
}

/// What Anick's chains say, for a finite Gröbner basis of an algebra that has a minimal resolution.
struct ChainEvidence {
  std::optional<std::size_t> length{};
  std::optional<GlobalDimension> verdict{};
};

ChainEvidence examine_chains(Quotient& quotient) {
  const std::vector<Word> obstructions = quotient.obstructions(std::nullopt);
  ChainGraph graph(quotient.algebra(), obstructions);
  const std::optional<std::size_t> length = graph.length();
  // Anick's resolution of a monomial algebra is minimal.
  if (std::ranges::all_of(quotient.relations(), [](const Polynomial& relation) { return relation.size() <= 1; })) {
    return {length, length ? ends_at(*length) : never_ends("the algebra is monomial, and its chains have a cycle")};
  }
  if (!length && quotient.is_connected() && has_endless_euler_series(quotient, graph, obstructions)) {
    return {length, never_ends("the inverse of the Hilbert series is not a polynomial")};
  }
  return {length};
}

Coefficient cartan_determinant(const Algebra& basic) {
  std::vector<std::vector<Coefficient>> rows;
  for (const auto& row : AlgebraStructure(basic).cartan_matrix()) rows.emplace_back(row.begin(), row.end());
  return Matrix(rows).determinant();
}

/// Follows the minimal resolution of an algebra with nilpotent arrows until it ends, or until Hochschild homology shows
/// that it never will: in finite global dimension, HH_n vanishes for n > 0 (Keller 1998).
GlobalDimension follow_resolution(const Algebra& basic, std::optional<std::size_t> chain_length) {
  // Where nothing says that the resolution ends, it is given up at a term of about this dimension.
  constexpr std::size_t largest_term = 200'000;
  const std::size_t dimension = Quotient(basic).words(std::nullopt).size();
  const std::size_t reach = chain_length ? *chain_length + 1 : 4 * dimension;
  const Resolution resolution(basic, {.kind = ResolutionKind::minimal, .length = reach});
  for (std::size_t n = 1; n <= reach; ++n) {
    progress([n] { return fmt::format("global dimension: resolving to homological degree {}", n); });
    const std::vector<std::size_t> betti = resolution.betti_numbers(n).totals();
    if (betti.back() == 0) return where(ends_at(n - 1), resolution.nonzero());
    if (chain_length) continue;
    const bool is_last = n == reach || betti.back() * dimension / betti.front() > largest_term;
    if (is_last || (n >= 4 && std::has_single_bit(n))) {
      const HochschildDimensions homology = hochschild_homology(resolution, n - 1, all_weights);
      for (std::size_t i = 1; i < n; ++i) {
        if (homology.dimensions[i] != 0) return where(never_ends(fmt::format("HH_{} is not 0", i)), homology.nonzero);
      }
    }
    if (is_last) break;
  }
  return {};
}

GlobalDimension decide_for_structure(const AlgebraStructure& structure) {
  if (structure.dimension() == 0) return {};
  if (structure.loewy_length() == 1) return ends_at(0);
  if (structure.is_self_injective()) return never_ends("the algebra is self-injective, and not semisimple");
  // Lenzing (1969). A loop in the quiver of the basic algebra is such an element.
  if (structure.cocenter_dimension() != structure.simple_module_count()) {
    return never_ends("some element of the radical is not a sum of commutators");
  }
  const std::optional<Algebra> basic = structure.basic_algebra(SemisimpleBlocks::counted);
  if (!basic) return {};
  Quotient quotient(*basic);
  const ChainEvidence chains = examine_chains(quotient);
  if (chains.verdict) return *chains.verdict;
  if (!chains.length) {
    // Eilenberg (1954).
    const Coefficient determinant = cartan_determinant(*basic);
    if (!(determinant * determinant).is_one()) return never_ends("the Cartan matrix has no inverse over the integers");
  }
  return follow_resolution(*basic, chains.length);
}

GlobalDimension decide_for_finite(const Algebra& algebra) {
  try {
    return global_dimension_from(AlgebraStructure(algebra));
  } catch (const LimitError&) {
    return {};
  }
}

/// A resolution gives the global dimension in passing, and should not be held up for more than a second or so.
bool is_radical_cheap(Quotient& quotient) {
  const std::size_t largest =
      quotient.algebra().field().is_prime_field() || quotient.algebra().field().is_finite() ? 200 : 50;
  return quotient.is_connected() || quotient.words(std::nullopt).size() <= largest ||
         has_nilpotent_arrows(quotient.algebra());
}

GlobalDimension decide_for_graded(const Resolution& resolution) {
  const ResolutionState::Lock state(resolution);
  // The minimal resolution ends at its first zero, which must lie within the length that is proved.
  std::size_t reach = state->length();
  if (const auto& check = state->koszul_check()) {
    if (check->is_bounded == Truth::no)
      return never_ends("the algebra is Koszul, and its dual is infinite-dimensional");
    reach = check->is_bounded == Truth::yes ? any_length : std::min(reach, check->proved_length);
  } else if (state->bound()) {
    return {};
  } else {
    const ChainEvidence chains = examine_chains(state->quotient());
    if (chains.verdict) return *chains.verdict;
    if (chains.length) reach = *chains.length + 1;
  }
  for (std::size_t n = 1; n <= reach; ++n) {
    if (resolution.betti_numbers(n).totals().back() == 0) return ends_at(n - 1);
  }
  return {};
}

}  // namespace

GlobalDimension global_dimension_from(const AlgebraStructure& structure) {
  try {
    const GlobalDimension found = decide_for_structure(structure);
    return where(found, structure.validity().nonzero);
  } catch (const Undecided&) {
    return {};
  }
}

}  // namespace homology

GlobalDimension global_dimension(const Resolution& resolution) {
  const homology::ResolutionState::Lock state(resolution);
  homology::Quotient& quotient = state->quotient();
  const bool is_connected = quotient.is_connected() && !quotient.words(0).empty();
  GlobalDimension found;
  if (!resolution.is_finite_dimensional()) {
    if (is_connected) found = homology::decide_for_graded(resolution);
  } else if (is_connected && quotient.ends().vertex_count() == 1) {
    found = resolution.rank(1) == 0 ? homology::ends_at(0)
                                    : homology::never_ends("the algebra is local, and is not a field");
  } else if (homology::is_radical_cheap(quotient)) {
    found = homology::decide_for_finite(resolution.algebra());
  }
  return homology::where(found, resolution.nonzero());
}

GlobalDimension homology::global_dimension_by_criteria(const Algebra& algebra) {
  Quotient quotient(algebra);
  if (quotient.is_connected()) return global_dimension(Resolution(algebra));
  const bool is_finite =
      quotient.try_to_finish(rewriting::Completion::serious_effort) && quotient.is_finite_dimensional();
  return is_finite ? decide_for_finite(algebra) : GlobalDimension{};
}

std::optional<std::size_t> Resolution::global_dimension() const {
  const std::optional<Integer> value = lozenge::global_dimension(*this).dimension.value;
  return value ? std::optional(static_cast<std::size_t>(value->to_int64().value())) : std::nullopt;
}

Truth Resolution::has_finite_global_dimension() const { return lozenge::global_dimension(*this).dimension.finite; }

Report report(const GlobalDimension& found) {
  if (found.reason.empty()) return found.dimension;
  return Report::shown_as(found.dimension, "infinite, since " + found.reason);
}

}  // namespace lozenge
