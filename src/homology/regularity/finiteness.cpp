// docs/regularity.md has the proof by a central sequence in full.
#include "homology/regularity/finiteness.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <random>
#include <utility>

#include "homology/regularity/forms.hpp"
#include "homology/resolutions/minimal.hpp"
#include "lozenge/algebras/center.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/rings/specialization.hpp"

namespace lozenge::homology {
namespace {

/// Modulo a larger prime, central elements of low degree are rare.
constexpr std::uint64_t small_primes_bound = 100;
constexpr std::size_t reductions_tried = 24;
/// The proof goes up to at most this many times the Gorenstein parameter, and to no degree of a larger dimension.
constexpr Degree reach_in_gorenstein_parameters = 4;
constexpr std::int64_t largest_checked_dimension = 1100;
constexpr Degree largest_gorenstein_parameter = 64;
/// How many central elements of one degree may turn out to be zero divisors.
constexpr int zero_divisors_allowed = 3;

using Series = std::vector<std::int64_t>;

/// The algebra at a point modulo a prime, unless a coefficient has a pole there. Coefficients may vanish.
std::optional<Algebra> reduced_at(const Quotient& quotient, const detail::Specialization& image) {
  const Algebra& algebra = quotient.algebra();
  Presentation reduced{.characteristic = image.field().characteristic(),
                       .generators = algebra.alphabet(),
                       .grading = algebra.grading(),
                       .quiver = algebra.quiver()};
  for (const Polynomial& relation : quotient.relations()) {
    Terms terms = relation.terms();
    for (auto& term : terms) {
      const std::optional<std::uint64_t> value = image(term.coefficient);
      if (!value) return std::nullopt;
      term.coefficient = image.field().to_coefficient(*value);
    }
    reduced.relations.push_back(equation(quotient.polynomial(std::move(terms))));
  }
  return Algebra(std::move(reduced));
}

/// The reductions modulo small primes, the smallest first.
std::vector<FieldReduction> small_reductions(const GroundField& field) {
  if (field.characteristic != 0) return field.extension ? std::vector<FieldReduction>{} : field.reductions_below(0);
  std::vector<FieldReduction> all;
  try {
    for (std::uint64_t bound = small_primes_bound;; bound = all.back().prime) {
      all.push_back(field.reductions_below(bound).front());
    }
  } catch (const Undecided&) {
    std::ranges::reverse(all);
  }
  return all;
}

/// Whether the dimensions in degrees `first` to `last` are those of the series.
bool has_dimensions(Quotient& quotient, const Series& series, Degree first, Degree last) {
  for (Degree degree = first; degree <= last; ++degree) {
    if (std::ssize(quotient.words(degree)) != series[degree]) return false;
  }
  return true;
}

class CentralSequenceProof {
 public:
  CentralSequenceProof(Quotient& quotient, const std::vector<std::vector<Degree>>& degrees)
      : quotient_(quotient), degrees_(degrees), gorenstein_(degrees.back().back()) {
    for (const Polynomial& relation : quotient.relations())
      given_ = std::max(given_, quotient.algebra().degree(relation));
    // The series is the inverse of the alternating sum of the generators.
    while (reach() < reach_in_gorenstein_parameters * gorenstein_) {
      std::int64_t next = 0;
      for (std::size_t n = 1; n < degrees.size(); ++n) {
        for (const Degree own : degrees[n]) {
          if (own <= reach() + 1) next += (n % 2 == 1 ? 1 : -1) * series_[reach() + 1 - own];
        }
      }
      if (next < 0 || next > largest_checked_dimension) break;
      series_.push_back(next);
    }
  }

  /// The degrees of a sequence in `reduced` that completes the proof.
  std::optional<std::vector<Degree>> try_on(const Algebra& reduced) {
    // With the same dimensions this far, the syzygies of the reduction lift, and its Tor bounds that of the algebra.
    const Degree flat = std::max(given_, degrees_.size() > 3 ? degrees_[3].back() : gorenstein_);
    Quotient special(reduced);
    if (flat > reach() || !has_dimensions(special, series_, 1, flat)) return std::nullopt;
    std::optional<std::vector<Degree>> sequence = find_sequence(reduced);
    if (!sequence || !has_dimensions(quotient_, series_, 1, flat)) return std::nullopt;
    const std::size_t length = degrees_.size() - 1;
    const MinimalResolution minimal =
        minimal_resolution(special, SearchDepth{std::max<std::size_t>(length, 2) + 1, enough_for(*sequence)});
    for (std::size_t n = 1; n <= length + 1; ++n) {
      std::vector<Degree> found = minimal.resolution->degrees(n);
      std::ranges::sort(found);
      if (n <= length ? found != degrees_[n] : !found.empty()) return std::nullopt;
    }
    return sequence;
  }

 private:
  Degree reach() const { return std::ssize(series_) - 1; }

  /// The degree up to which exactness must be checked. `sequence` ascends.
  Degree enough_for(const std::vector<Degree>& sequence) const {
    const Degree total = std::accumulate(sequence.begin(), sequence.end(), Degree{0});
    const Degree relations = std::max({given_, sequence.back(), degrees_[1].back()});
    return std::max({total, total - gorenstein_ + relations, 2 * relations});
  }

  /// Divides by central elements of ascending degree, each of which leaves the dimensions that a regular one would.
  std::optional<std::vector<Degree>> find_sequence(Algebra factor) {
    std::vector<Degree> sequence(degrees_.size() - 1, 1);
    Series expected = series_;
    for (auto next = sequence.begin(); next != sequence.end();) {
      if (enough_for(sequence) > reach()) return std::nullopt;
      Series divided = expected;
      for (Degree degree = *next; degree <= reach(); ++degree) divided[degree] -= expected[degree - *next];
      // The last quotient is small, and checking it all the way shows that it is finite-dimensional.
      const Degree last = next + 1 == sequence.end() ? enough_for(sequence) : std::min(reach(), 2 * *next + 1);
      if (std::optional<Algebra> smaller = divide(factor, *next, divided, last)) {
        factor = *std::move(smaller);
        expected = std::move(divided);
        ++next;
      } else {
        std::fill(next, sequence.end(), *next + 1);
      }
    }
    const Degree top = std::accumulate(sequence.begin(), sequence.end(), -gorenstein_);
    if (top < 0 || !std::all_of(expected.begin() + top + 1, expected.end(), std::logical_not<>())) return std::nullopt;
    return sequence;
  }

  std::optional<Algebra> divide(const Algebra& algebra, Degree degree, const Series& expected, Degree last) {
    std::vector<Polynomial> basis = center(algebra, degree).basis;
    std::erase_if(basis, [&](const Polynomial& element) { return algebra.degree(element) != degree; });
    const std::uint64_t prime = algebra.characteristic();
    for (int attempt = 0; attempt < zero_divisors_allowed && std::cmp_less(attempt, 2 * basis.size()); ++attempt) {
      Polynomial element = attempt == 0 ? basis.front() : Polynomial();
      while (element.is_zero()) {
        for (const Polynomial& each : basis) element += residue(random_() % prime, prime) * each;
      }
      Presentation presentation = algebra.presentation();
      presentation.relations.push_back(equation(element));
      Quotient smaller{Algebra(std::move(presentation))};
      if (has_dimensions(smaller, expected, 1, last)) return smaller.algebra();
    }
    return std::nullopt;
  }

  Quotient& quotient_;
  const std::vector<std::vector<Degree>>& degrees_;
  Degree gorenstein_;
  Degree given_ = 0;  // the largest degree of a relation
  Series series_{1};
  std::mt19937_64 random_{1};  // NOLINT(cert-msc32-c,cert-msc51-cpp): every run must give the same result
};

std::string sequence_clause(const std::vector<Degree>& degrees) {
  std::string listed;
  for (const Degree degree : degrees) listed += (listed.empty() ? "" : ", ") + std::to_string(degree);
  return fmt::format("a central regular sequence of degrees {} shows that it ends", listed);
}

}  // namespace

bool is_nondegenerate_in_dimension_three(const Algebra& algebra, const std::vector<Polynomial>& relations,
                                         detail::NonzeroConditions& nonzero) {
  const std::size_t n = algebra.alphabet().size();
  if (relations.size() != n || (n != 2 && n != 3) || algebra.quiver()) return false;
  const auto has_length = [&](const Polynomial& relation) {
    return std::ranges::all_of(relation.terms(), [&](const auto& term) { return term.word.size() + n == 5; });
  };
  if (!std::ranges::all_of(relations, has_length)) return false;
  const std::vector<Form> minors = minors_of(relation_matrix(relations, n, Side::right), n - 1);
  // Conics have no common zero in P^2 just if they generate the 15 quartics. Forms of type (1, 1) have none in
  // P^1 x P^1 just if they generate the 6 forms of type (1, 2).
  const std::vector<Word> factors = n == 3 ? commutative_monomials(0, 3, 2) : commutative_monomials(2, 2, 1);
  return rank_of_forms(multiples_of(minors, factors), algebra.field(), nonzero) == (n == 3 ? 15U : 6U);
}

std::optional<std::string> prove_by_central_sequence(Quotient& quotient,
                                                     const std::vector<std::vector<Degree>>& degrees) {
  if (degrees.back().back() > largest_gorenstein_parameter) return std::nullopt;
  const GroundField& field = quotient.algebra().field();
  CentralSequenceProof proof(quotient, degrees);
  if (field.is_finite()) {
    const std::optional<std::vector<Degree>> sequence = proof.try_on(Algebra(quotient.algebra().presentation()));
    return sequence ? std::optional(sequence_clause(*sequence)) : std::nullopt;
  }
  const std::vector<FieldReduction> reductions = small_reductions(field);
  const std::size_t attempts = field.parameters.empty() || reductions.empty() ? reductions.size() : reductions_tried;
  std::mt19937_64 random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp): every run must give the same result
  for (std::size_t attempt = 0; attempt < attempts; ++attempt) {
    const FieldReduction& reduction = reductions[attempt % reductions.size()];
    progress([&] { return fmt::format("seeking central elements modulo {}", reduction.prime); });
    std::vector<std::uint64_t> point(field.parameters.size());
    for (std::uint64_t& value : point) value = random() % reduction.prime;
    const std::optional<Algebra> reduced =
        reduced_at(quotient, {detail::PrimeField(reduction.prime), reduction, field, std::move(point)});
    const std::optional<std::vector<Degree>> sequence = reduced ? proof.try_on(*reduced) : std::nullopt;
    if (!sequence) continue;
    return (field.characteristic == 0 ? fmt::format("modulo {} ", reduction.prime) : "") + sequence_clause(*sequence);
  }
  return std::nullopt;
}

}  // namespace lozenge::homology
