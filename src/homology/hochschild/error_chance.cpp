// The chance that a random point gives a wrong dimension. The letters in the comments are those of docs/generic.md.
#include <algorithm>
#include <numeric>
#include <utility>

#include "algebras/quotient/algebra_state.hpp"
#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/homology/hochschild_table.hpp"
#include "scalars/coefficients/expansion.hpp"
#include "scalars/rings/random_points.hpp"

namespace lozenge {
namespace {

using detail::RandomPoints;

/// The total degree of a polynomial in the parameters, and the bits in the sum of the sizes of its integers.
struct PolynomialSize {
  std::uint64_t degree = 0;
  std::uint64_t bits = 0;
};

PolynomialSize size_of_polynomial(const Coefficient& polynomial) {
  PolynomialSize size;
  Integer norm = 0;
  for (const detail::ParameterTerm& term : detail::parameter_terms(polynomial, polynomial.parameters())) {
    size.degree =
        std::max(size.degree, std::accumulate(term.exponents.begin(), term.exponents.end(), std::uint64_t{0}));
    // The bits matter only for a reduction modulo a prime, for which an extension gets no bound.
    if (term.coefficient.extension()) continue;
    for (const detail::RootTerm& part : detail::root_terms(term.coefficient)) {
      if (part.coefficient.is_rational()) norm += abs(part.coefficient.rational().numerator());
    }
  }
  size.bits = norm.bits();
  return size;
}

/// δ and b: bounds for each relation, once it is multiplied by all its denominators.
PolynomialSize size_of_relations(const Algebra& family) {
  PolynomialSize most;
  for (const Polynomial& relation : detail::AlgebraState::of(family).relations()) {
    PolynomialSize numerator;
    PolynomialSize denominators;
    for (const auto& term : relation.terms()) {
      const PolynomialSize above = size_of_polynomial(term.coefficient.numerator());
      const PolynomialSize below = size_of_polynomial(term.coefficient.denominator());
      numerator = {std::max(numerator.degree, above.degree), std::max(numerator.bits, above.bits)};
      denominators = {denominators.degree + below.degree, denominators.bits + below.bits};
    }
    most = {std::max(most.degree, numerator.degree + denominators.degree),
            std::max(most.bits, numerator.bits + denominators.bits + Integer(relation.size()).bits())};
  }
  return most;
}

/// The numbers of words of each degree up to `last`, in `letters[d]` letters of each positive degree d. Nothing once
/// they are too many for any bound.
std::optional<std::vector<Integer>> word_counts(const std::vector<Integer>& letters, Degree last) {
  std::vector<Integer> counts{1};
  for (std::size_t degree = 1; std::cmp_less_equal(degree, last); ++degree) {
    Integer count;
    for (std::size_t d = 1; d <= degree && d < letters.size(); ++d) count.add_product(letters[d], counts[degree - d]);
    if (count > RandomPoints::large_primes) return std::nullopt;
    counts.push_back(std::move(count));
  }
  return counts;
}

/// e: the top degree of a generator, a relation, or a generator of the resolution up to homological degree `length`.
Degree top_degree(const Resolution& resolution, const Algebra& family, std::size_t length) {
  Degree top = family.grading().empty() ? 0 : std::ranges::max(family.grading());
  for (const Relation& relation : family.relations()) top = std::max(top, family.degree(relation.polynomial()));
  for (std::size_t n = 0; n <= length; ++n) {
    for (const Degree degree : resolution.degrees(n)) top = std::max(top, degree);
  }
  return top;
}

/// S = W (N + 1), and two for each term of the relations. The dimensions can be wrong only on the zeros of a polynomial
/// of degree at most S δ.
std::optional<Integer> minor_size(const Resolution& resolution, const Algebra& family,
                                  const HochschildOptions& options) {
  const Algebra& algebra = resolution.algebra();
  const Degree cut = top_degree(resolution, family, options.up_to + 1);
  std::vector<Degree> weights;
  for (const Weight weight : options.weights ? *options.weights : default_weights(resolution)) {
    if (weight) {
      weights.push_back(*weight);
    } else if (resolution.is_finite_dimensional()) {
      Degree top = 0;
      for (const Monomial& word : normal_words(algebra)) top = std::max(top, algebra.degree(word.word()));
      for (Degree each = -cut; each <= top + (options.homology ? cut : 0); ++each) weights.push_back(each);
    }
  }
  if (weights.empty()) return std::nullopt;
  const Degree last = std::max(cut, std::ranges::max(weights) + (options.homology ? 0 : cut));

  std::vector<Integer> letters(cut + 1);
  for (const Degree degree : algebra.grading()) letters[degree] += 1;
  const std::optional<std::vector<Integer>> words = word_counts(letters, last);
  if (!words) return std::nullopt;
  detail::AlgebraState::of(algebra).basis_to_degree(last);
  const std::vector<Integer> dimensions = known_growth(algebra, last).dimensions;
  const std::optional<std::vector<Integer>> tensors = word_counts(dimensions, options.homology ? last : cut);
  if (!tensors) return std::nullopt;

  Integer cochains;
  for (const Degree weight : weights) {
    for (Degree d = 0; std::cmp_less(d, tensors->size()); ++d) {
      const Degree value = options.homology ? weight - d : weight + d;
      if (value >= 0) cochains.add_product((*tensors)[d], dimensions.at(value));
    }
  }
  // Words in the arrows bound the paths of positive degree, and each further vertex is one more path.
  const Integer further_vertices = algebra.quiver() ? algebra.quiver()->vertices().size() - 1 : 0;
  Integer size = std::accumulate(words->begin(), words->end(), further_vertices) * (cochains + 1);
  for (const Relation& relation : family.relations()) size += 2 * relation.polynomial().size();
  return size;
}

}  // namespace

std::optional<Rational> error_chance(const Resolution& resolution, const HochschildOptions& options) {
  if (!options.point || options.point->validity().is_proved()) return Rational(0);
  const Algebra& family = options.point->family;
  const bool is_twisted = !options.twist.images.empty() || options.twist.images.named();
  if (is_twisted || !family.is_graded() || !resolution.is_connected()) return std::nullopt;
  const std::optional<Integer> size = minor_size(resolution, family, options);
  if (!size) return std::nullopt;

  const PolynomialSize relations = size_of_relations(family);
  const std::uint64_t characteristic = family.characteristic();
  if (resolution.algebra().characteristic() == characteristic) {
    // Reducing an integer modulo p makes some residues up to twice as likely as they should be.
    Integer range = RandomPoints::integer_range;
    if (characteristic != 0) range = std::min(pow(Integer(characteristic), family.field().degree()), range) / 2;
    return Rational(*size * relations.degree, range);
  }
  // No proved bound says how many of the primes that are drawn from have a root of a minimal polynomial.
  if (family.field().extension) return std::nullopt;
  constexpr std::uint64_t least_prime = RandomPoints::large_primes / 2;
  const Integer bad_primes = pow(Integer(family.field().conductor), 2) * (relations.bits + 64);
  return Rational(*size * (2 * Integer(relations.degree) + bad_primes), least_prime);
}

}  // namespace lozenge
