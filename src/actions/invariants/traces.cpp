#include "actions/invariants/traces.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "actions/invariants/eigenvalue_count.hpp"
#include "algebras/quotient/algebra_state.hpp"
#include "lozenge/homology/koszul.hpp"
#include "lozenge/homology/resolution.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/rewriting/normal_words.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/finite_fields.hpp"

namespace lozenge::actions {
namespace {

/// A series is not sought from matrices on more words than this. A higher limit would find more series, slowly.
constexpr std::int64_t most_words_for_series = 60'000;

// The end of the minimal resolution is sought within a length between these two. For a quadratic algebra it is one more
// than the number of generators, which is where that of a polynomial ring is seen to end. Each further step costs more.
constexpr std::size_t least_resolution_length = 5;
constexpr std::size_t most_resolution_length = 7;

/// Whether the relations say just that the generators commute, and these have degree 1.
bool is_polynomial_ring(homology::Quotient& quotient) {
  const Algebra& algebra = quotient.algebra();
  const std::size_t n = algebra.alphabet().size();
  if (std::ranges::any_of(algebra.grading(), [](Degree degree) { return degree != 1; })) return false;
  for (const Polynomial& relation : quotient.relations()) {
    std::map<Word, Coefficient> commutative_image;
    for (const auto& term : relation.terms()) {
      if (term.word.size() != 2) return false;
      commutative_image[std::min(term.word, Word{term.word[1], term.word[0]})] += term.coefficient;
    }
    if (std::ranges::any_of(commutative_image, [](const auto& term) { return !term.second.is_zero(); })) return false;
  }
  return quotient.words(2).size() == n * (n + 1) / 2;
}

/// The power series of 1 / `series`, to as many terms as `series` has, without zeros at the end.
Coefficients reciprocal(const Coefficients& series) {
  return trimmed(TraceSeries{{1}, series}.expansion(static_cast<Degree>(series.size()) - 1));
}

/// The sum of (-1)^n dim Tor_n(k, k) t^degree, which is the reciprocal of the Hilbert series. Zeros at
/// the end are kept, so that its length shows the highest degree of Tor even where terms cancel.
Coefficients euler_characteristic(const BettiNumbers& numbers) {
  Coefficients sum;
  for (std::size_t n = 0; n < numbers.by_degree.size(); ++n) {
    const std::vector<std::size_t>& row = numbers.by_degree[n];
    sum.resize(std::max(sum.size(), row.size()));
    for (std::size_t degree = 0; degree < row.size(); ++degree)
      sum[degree].add_product(n % 2 == 0 ? 1 : -1, row[degree]);
  }
  return sum;
}

}  // namespace

bool Traces::has_trace(std::size_t c) const {
  const GroundField& field = action_.algebra().field();
  const std::uint64_t order = action_.classes().element_order(c);
  return field.characteristic == 0 || detail::has_root_of_unity(field, order) ||
         (order % field.characteristic != 0 && action_.classes().is_rational(c));
}

GradedMap& Traces::map(std::size_t c) {
  if (const auto known = maps_.find(c); known != maps_.end()) return known->second;
  return maps_.try_emplace(c, pieces_, action_.images(action_.representative(c))).first->second;
}

std::size_t Traces::eigenspace_dimension(std::size_t c, const Coefficient& eigenvalue, Degree degree) {
  const Coefficient image = action_.algebra().field().image(eigenvalue);
  return pieces_.dimension(degree) - dependencies(map(c).shifted(degree, image), linalg::Want::rank).rank();
}

// The mean of the traces of the powers of g is the dimension of its fixed space. In a rational class, the powers that
// generate the same group as g are conjugate to g, and so have its trace. The others have smaller orders, and their
// traces are found recursively.
Coefficient Traces::rational_brauer_trace(std::size_t c, Degree degree) {
  const auto order = static_cast<std::int64_t>(action_.classes().element_order(c));
  Coefficient rest = Coefficient(order) * eigenspace_dimension(c, 1, degree);
  std::int64_t conjugates = 0;
  for (std::int64_t k = 0; k < order; ++k) {
    if (std::gcd(k, order) == 1) {
      ++conjugates;
    } else {
      rest -= trace_on_piece(action_.classes().power(c, k), degree);
    }
  }
  return rest / conjugates;
}

Coefficient Traces::trace_on_piece(std::size_t c, Degree degree) {
  if (const auto known = on_pieces_.find({c, degree}); known != on_pieces_.end()) return known->second;
  const auto order = static_cast<std::int64_t>(action_.classes().element_order(c));
  Coefficient value;
  if (order == 1) {
    value = pieces_.dimension(degree);
  } else if (action_.algebra().characteristic() == 0) {
    value = map(c).trace(degree);
  } else if (action_.classes().is_rational(c)) {
    value = rational_brauer_trace(c, degree);
  } else {
    for (std::int64_t k = 0; k < order; ++k) value += zeta(order, k) * eigenspace_dimension(c, zeta(order, k), degree);
  }
  return on_pieces_[{c, degree}] = value;
}

Coefficients Traces::traces_on_pieces(std::size_t c, Degree degree) {
  Coefficients values;
  for (Degree d = 0; d <= degree; ++d) values.push_back(trace_on_piece(c, d));
  return values;
}

Coefficient Traces::trace(std::size_t c, Degree degree) {
  // A series is of use here only if it is proved up to this degree. That needs a finite Gröbner basis or the Koszul
  // complex, so for other algebras the slow search for one is skipped.
  if (has_finite_basis() || is_quadratic(action_.algebra())) {
    if (found(c).is_assumed && !is_koszul_through(degree)) withdraw_assumption();
    if (ClassSeries& known = found(c); known.series) {
      detail::extend_expansion(known.series->numerator, known.series->denominator, degree, known.expansion);
      return known.expansion[degree];
    }
  }
  return trace_on_piece(c, degree);
}

std::optional<TraceSeries> Traces::series(std::size_t c) {
  const auto agrees = [&](const auto& entry) {
    const auto [of, degree] = entry.first;
    return of != c || found(c).series.value().expansion(degree).back() == entry.second;
  };
  if (found(c).is_assumed && !std::ranges::all_of(on_pieces_, agrees)) withdraw_assumption();
  return found(c).series;
}

std::optional<std::string> Traces::assumption() const {
  const bool is_used = std::ranges::any_of(found_, [](const auto& entry) { return entry.second.is_assumed; });
  return is_used ? finite_tor_.value().value().assumption : std::nullopt;
}

void Traces::withdraw_assumption() {
  finite_tor_.emplace(std::nullopt);
  std::erase_if(found_, [](const auto& entry) { return entry.second.is_assumed; });
}

// Where the Koszul complex is exact up to a degree, the series that it gives is right that far.
bool Traces::is_koszul_through(Degree degree) {
  const Degree needed = std::max(degree, finite_tor().value().top_degree);
  if (koszul_through_ >= needed) return true;
  if (!is_quadratic(action_.algebra())) return false;
  const Koszulity verdict = koszulity(action_.algebra(), needed);
  if (verdict.koszul == Truth::no || verdict.checked_degree.value_or(needed) < needed) return false;
  koszul_through_ = needed;
  return true;
}

bool Traces::has_finite_basis() {
  if (!has_finite_basis_)
    has_finite_basis_ = pieces_.quotient().try_to_finish(10 * rewriting::Completion::slight_effort);
  return *has_finite_basis_;
}

std::optional<Degree> Traces::top_degree() {
  if (!has_finite_basis()) return std::nullopt;
  std::optional<Integer> total;
  detail::AlgebraState::of(action_.algebra()).with_completion([&](const rewriting::Completion& completion) {
    total = rewriting::NormalWords(completion.automaton(), completion.order()).total();
  });
  if (!total || *total > most_words_for_series) return std::nullopt;
  Degree top = -1;
  for (Integer counted; counted < *total;) counted += pieces_.dimension(++top);
  return top;
}

const std::optional<Traces::FiniteTor>& Traces::finite_tor() {
  if (finite_tor_) return *finite_tor_;
  const Algebra& algebra = action_.algebra();
  const std::size_t length =
      is_quadratic(algebra)
          ? std::clamp<std::size_t>(algebra.alphabet().size() + 1, least_resolution_length, most_resolution_length)
          : least_resolution_length;
  const Resolution resolution(algebra, {.length = length});
  std::optional<std::size_t> last = resolution.global_dimension();
  FiniteTor tor{.assumption = last ? std::nullopt : resolution.assumption(length)};
  for (std::size_t n = 1; tor.assumption && !last && n <= length; ++n) {
    if (resolution.betti_numbers(n).totals().back() == 0) last = n - 1;
  }
  if (!last) return finite_tor_.emplace(std::nullopt);

  const Coefficients euler = euler_characteristic(resolution.betti_numbers(*last));
  tor.top_degree = static_cast<Degree>(euler.size()) - 1;
  const Coefficients dimensions = TraceSeries{{1}, euler}.expansion(tor.top_degree);
  if (std::accumulate(dimensions.begin(), dimensions.end(), Coefficient()).rational() >
      Rational(most_words_for_series)) {
    return finite_tor_.emplace(std::nullopt);
  }
  nonzero_.add_all(resolution.nonzero());
  return finite_tor_.emplace(std::move(tor));
}

// On a polynomial ring the series is 1/det(1 - tg) (Molien 1897). Newton's identities give the determinant from the
// traces of the powers of g.
TraceSeries Traces::polynomial_ring_series(std::size_t c) {
  Coefficients determinant{1};
  for (std::size_t n = 1; n <= action_.algebra().alphabet().size(); ++n) {
    Coefficient sum;
    for (std::size_t k = 1; k <= n; ++k) {
      sum.add_product(trace_on_piece(action_.classes().power(c, static_cast<std::int64_t>(k)), 1), determinant[n - k]);
    }
    determinant.push_back(-sum / n);
  }
  return {{1}, std::move(determinant)};
}

Traces::ClassSeries Traces::find_series(std::size_t c) {
  if (is_polynomial_ring(pieces_.quotient())) return {polynomial_ring_series(c)};
  if (const std::optional<Degree> top = top_degree()) return {TraceSeries{trimmed(traces_on_pieces(c, *top)), {1}}};
  const std::vector<Polynomial>& images = map(c).images();
  const auto count = [&] { return count_eigenvalues(action_.algebra(), images, action_.classes().element_order(c)); };
  const bool is_counted_first = is_diagonal(images);
  if (is_counted_first && has_finite_basis()) {
    if (std::optional<TraceSeries> counted = count()) return {std::move(counted)};
  }
  // The reciprocal of the series is the alternating sum of the traces on Tor(k, k). If Tor has finite dimension, that
  // is a polynomial, and the traces on the algebra up to its degree determine it. Counting eigenvalues is still
  // preferred to a resolution that rests on an assumption.
  const std::optional<FiniteTor>& tor = finite_tor();
  if (!tor || tor->assumption) {
    if (std::optional<TraceSeries> counted = count()) return {std::move(counted)};
  }
  if (!tor) return {};
  return {TraceSeries{{1}, reciprocal(traces_on_pieces(c, tor->top_degree))}, tor->assumption.has_value()};
}

Traces::ClassSeries& Traces::found(std::size_t c) {
  if (const auto known = found_.find(c); known != found_.end()) return known->second;
  ClassSeries made = find_series(c);
  return found_[c] = std::move(made);
}

}  // namespace lozenge::actions
