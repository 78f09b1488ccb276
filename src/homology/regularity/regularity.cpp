#include "lozenge/homology/regularity.hpp"

#include <algorithm>
#include <bit>
#include <map>
#include <utility>

#include "homology/complexes/specialization.hpp"
#include "homology/regularity/duality.hpp"
#include "homology/regularity/finiteness.hpp"
#include "homology/resolutions/resolution_state.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {
namespace homology {
namespace {

/// A Koszul complex that is not known to end is not followed past a space of this dimension.
constexpr std::size_t largest_followed_rank = 1000;
/// With more parameters, the rank that shows nondegeneracy takes too long.
constexpr std::size_t most_parameters_for_nondegeneracy = 4;
/// A longer superpotential is left to JSON.
constexpr std::size_t most_shown_terms = 120;

/// Whether the inverse of the Hilbert series has only roots of unity as its zeros, which for a rational series means
/// finite GK dimension. Graeffe's step squares the zeros, and only then do they stop changing.
bool has_polynomial_growth(const BettiNumbers& tor) {
  std::map<Degree, Integer> inverse;
  for (std::size_t n = 0; n < tor.by_degree.size(); ++n) {
    for (std::size_t degree = 0; degree < tor.by_degree[n].size(); ++degree) {
      const Integer count(tor.by_degree[n][degree]);
      if (!count.is_zero()) inverse[static_cast<Degree>(degree)] += n % 2 == 0 ? count : -count;
    }
  }
  for (auto steps = std::bit_width(static_cast<std::uint64_t>(inverse.rbegin()->first)) + 2; steps > 0; --steps) {
    std::map<Degree, Integer> squared;
    for (const auto& [i, a] : inverse) {
      checkpoint();
      for (const auto& [j, b] : inverse) {
        if ((i + j) % 2 == 0) squared[(i + j) / 2] += j % 2 == 0 ? a * b : -(a * b);
      }
    }
    std::erase_if(squared, [](const auto& term) { return term.second.is_zero(); });
    if (squared == inverse) return true;
    inverse = std::move(squared);
  }
  return false;
}

/// Through the last level that is not empty, if one is seen to be. `known` is what is proved of the global dimension.
std::optional<BettiNumbers> betti_numbers_to_the_end(const Resolution& resolution, const Dimension& known) {
  if (known.value) return resolution.betti_numbers(static_cast<std::size_t>(known.value->to_int64().value()));
  if (known.finite == Truth::no || resolution.kind() == ResolutionKind::anick) return std::nullopt;
  const std::size_t reach = resolution.kind() == ResolutionKind::koszul ? resolution.algebra().alphabet().size() + 1
                                                                        : ResolutionState::Lock(resolution)->length();
  for (std::size_t n = 1; n <= reach && resolution.rank(n - 1) <= largest_followed_rank; ++n) {
    if (resolution.betti_numbers(n).totals().back() == 0) return resolution.betti_numbers(n - 1);
  }
  return std::nullopt;
}

bool has_symmetric_ranks(const BettiNumbers& tor) {
  const std::vector<std::size_t> ranks = tor.totals();
  return std::equal(ranks.begin(), ranks.end(), ranks.rbegin());
}

/// Whether the search ended less than the degree of a relation past the last generator, so that more may well follow.
bool is_cut_too_soon(const Resolution& resolution, const BettiNumbers& tor) {
  const std::optional<Degree> bound = ResolutionState::Lock(resolution)->bound();
  const auto top_degree = [&](std::size_t n) { return std::ssize(tor.by_degree[n]) - 1; };
  return bound && tor.by_degree.size() > 2 && *bound < top_degree(tor.by_degree.size() - 1) + top_degree(2);
}

/// With an infinite Gröbner basis, exact coefficients grow fast. So a trial modulo a prime shows first whether the
/// resolution would suggest any answer.
bool is_worth_resolving(const Algebra& algebra, const ResolutionOptions& options) {
  const std::optional<Algebra> special = specialization(algebra, 0);
  if (!special || *special == algebra) return true;
  const Resolution trial(*special, options);
  if (!ResolutionState::Lock(trial)->bound()) return true;
  const std::optional<BettiNumbers> tor = betti_numbers_to_the_end(trial, {});
  return tor && (has_symmetric_ranks(*tor) || !is_cut_too_soon(trial, *tor));
}

GlobalDimension infinite_since(std::string reason, std::vector<Coefficient> nonzero) {
  GlobalDimension found{.reason = std::move(reason), .nonzero = std::move(nonzero)};
  found.dimension.finite = Truth::no;
  return found;
}

class RegularityTest {
 public:
  RegularityTest(const Algebra& algebra, const std::function<void(const Regularity&)>& on_progress)
      : algebra_(algebra), on_progress_(on_progress) {}

  Regularity run() {
    const Growth growth = hilbert(algebra_, 0);
    note(growth.nonzero);
    if (growth.dimension.value > Integer(1)) {
      found_.global_dimension = infinite_since("the algebra is local, and is not a field", growth.nonzero);
      refute("the global dimension is infinite");
      return found_;
    }
    // Room for one level beyond the global dimension, which in all known regular algebras is the GK dimension.
    std::size_t length = is_quadratic(algebra_) ? 5 : 6;
    if (const std::optional<Integer>& gk = growth.gk_dimension.value; gk && !is_quadratic(algebra_)) {
      length = std::max(length, static_cast<std::size_t>(gk->to_int64().value()) + 1);
    }
    const ResolutionOptions options{.length = length, .cheapest = true};
    if (growth.series || is_quadratic(algebra_) || is_worth_resolving(algebra_, options)) {
      examine(Resolution(algebra_, options));
    }
    if (found_.as_regular == Truth::unknown && growth.gk_dimension.finite == Truth::no) {
      found_.as_regular = Truth::no;
      found_.reason = "the GK dimension is infinite";
    }
    return found_;
  }

 private:
  void note(const std::vector<Coefficient>& nonzero) {
    found_.nonzero = merge({.nonzero = found_.nonzero}, {.nonzero = nonzero}).nonzero;
  }
  void publish() const {
    if (on_progress_) on_progress_(found_);
  }
  void refute(std::string reason) {
    found_.as_regular = found_.twisted_calabi_yau = found_.calabi_yau = Truth::no;
    found_.reason = std::move(reason);
  }

  void examine(const Resolution& resolution) {
    found_.global_dimension = global_dimension(resolution);
    note(found_.global_dimension.nonzero);
    publish();
    const std::optional<BettiNumbers> tor = betti_numbers_to_the_end(resolution, found_.global_dimension.dimension);
    if (!tor) {
      if (found_.global_dimension.dimension.finite == Truth::unknown) examine_quadratic_dual();
      if (found_.global_dimension.dimension.finite == Truth::no) refute("the global dimension is infinite");
      return;
    }
    const std::size_t d = tor->by_degree.size() - 1;
    const ResolutionState::Lock state(resolution);
    if (found_.global_dimension.dimension.finite != Truth::yes) {
      found_.assumption = resolution.assumption(std::max<std::size_t>(d + 1, 3));
      if (!found_.assumption) found_.global_dimension.dimension = {Truth::yes, Integer(d)};
    }
    if (!found_.assumption && state->koszul_check() && state->koszul_check()->is_at_one_point) assume_general_values();

    if (!has_symmetric_ranks(*tor)) {
      return refute_by_resolution(resolution, *tor, "the ranks of the minimal resolution are not symmetric");
    }
    FiniteResolution minimal(state->through(d + 1), d);
    const bool is_gorenstein = minimal.is_gorenstein();
    if (is_gorenstein) describe(minimal, *tor);
    note(state->nonzero(minimal.nonzero()));
    if (!is_gorenstein) return refute_by_resolution(resolution, *tor, "the Yoneda algebra is not Frobenius");
    if (found_.global_dimension.dimension.finite == Truth::yes) return;
    publish();
    prove_finiteness(resolution, minimal, d);
  }

  /// The quadratic dual is a subalgebra of the Yoneda algebra, whether or not the algebra is Koszul.
  void examine_quadratic_dual() {
    if (!is_quadratic(algebra_)) return;
    const Growth dual = hilbert(quadratic_dual(algebra_), 0);
    if (dual.dimension.finite != Truth::no) return;
    found_.global_dimension = infinite_since("the quadratic dual is infinite-dimensional", dual.nonzero);
    note(dual.nonzero);
  }

  void refute_by_resolution(const Resolution& resolution, const BettiNumbers& tor, std::string reason) {
    is_cut_too_soon(resolution, tor) ? found_.assumption.reset() : refute(std::move(reason));
  }

  void describe(FiniteResolution& minimal, const BettiNumbers& tor) {
    const Homomorphism nakayama = minimal.nakayama();
    found_.superpotential = minimal.superpotential(Regularity::most_superpotential_terms);
    found_.nakayama = nakayama;
    found_.gorenstein_parameter = std::ssize(tor.by_degree.back()) - 1;
    found_.twisted_calabi_yau = Truth::yes;
    found_.as_regular = truth(has_polynomial_growth(tor));
    found_.reason =
        found_.as_regular == Truth::yes ? "the minimal resolution is self-dual" : "the GK dimension is infinite";
    // The units of degree 0 are scalars, so no other graded automorphism is inner.
    found_.calabi_yau = Truth::yes;
    for (const Monomial& letter : algebra_.generators()) {
      const Polynomial moved = nakayama(letter) - algebra_.reduce(letter);
      if (moved.is_zero()) continue;
      found_.calabi_yau = Truth::no;
      detail::NonzeroConditions difference;
      difference.add(moved.terms().front().coefficient);
      note(difference.polynomials());
      break;
    }
  }

  void prove_finiteness(const Resolution& resolution, const FiniteResolution& minimal, std::size_t d) {
    detail::NonzeroConditions nonzero;
    std::optional<std::string> proof;
    const bool is_nondegenerate = d == 3 && found_.superpotential &&
                                  algebra_.parameters().size() <= most_parameters_for_nondegeneracy &&
                                  is_nondegenerate_in_dimension_three(algebra_, minimal.relations(), nonzero);
    if (is_nondegenerate) {
      proof = "the relations are nondegenerate (Artin, Tate and Van den Bergh)";
      note(nonzero.polynomials());
    } else if (found_.as_regular == Truth::yes) {
      std::vector<std::vector<Degree>> degrees;
      for (std::size_t n = 0; n <= d; ++n) std::ranges::sort(degrees.emplace_back(resolution.degrees(n)));
      proof = prove_by_central_sequence(ResolutionState::Lock(resolution)->quotient(), degrees);
    }
    if (!proof) return;
    found_.reason += ", and " + *proof;
    found_.global_dimension.dimension = {Truth::yes, Integer(d)};
    found_.global_dimension.nonzero = found_.nonzero;
    found_.assumption.reset();
    if (!is_nondegenerate) assume_general_values();
  }

  void assume_general_values() {
    if (!algebra_.parameters().empty()) found_.assumption = general_values;
  }

  const Algebra& algebra_;
  const std::function<void(const Regularity&)>& on_progress_;
  Regularity found_;
};

}  // namespace
}  // namespace homology

bool is_connected_graded(const Algebra& algebra) {
  homology::Quotient quotient(algebra);
  return quotient.is_connected() && quotient.ends().vertex_count() == 1 && !quotient.words(0).empty();
}

Regularity regularity(const Algebra& algebra, const std::function<void(const Regularity&)>& on_progress) {
  if (!is_connected_graded(algebra)) {
    throw DomainError("regularity is decided for a graded algebra with just the scalars in degree 0");
  }
  return homology::RegularityTest(algebra, on_progress).run();
}

Report report(const Regularity& found) {
  const Validity validity = found.validity();
  const auto verdict = [&](Truth answer) { return answer == Truth::unknown ? Report() : validity.provided(answer); };
  Report result = Report::record();
  result.set("as_regular", "Artin-Schelter regular", verdict(found.as_regular));
  found.reason.empty() ? result.set_data("regularity_reason", {})
                       : result.set("regularity_reason", "reason", found.reason);
  found.twisted_calabi_yau == found.as_regular
      ? result.set_data("twisted_calabi_yau", found.twisted_calabi_yau)
      : result.set("twisted_calabi_yau", "twisted Calabi-Yau", verdict(found.twisted_calabi_yau));
  result.set("calabi_yau", "Calabi-Yau", verdict(found.calabi_yau));
  result.set_data("gorenstein_parameter", {}).set_data("nakayama", {}).set_data("superpotential", found.superpotential);
  if (found.nakayama) {
    result.set("gorenstein_parameter", "Gorenstein parameter", found.gorenstein_parameter);
    result.set("nakayama", "Nakayama automorphism",
               found.calabi_yau == Truth::yes ? Report::shown_as(found.nakayama, "the identity") : found.nakayama);
  }
  if (found.superpotential && found.superpotential->size() <= homology::most_shown_terms) {
    result.set("superpotential", found.superpotential);
  }
  return result.merge(report(validity));
}

}  // namespace lozenge
