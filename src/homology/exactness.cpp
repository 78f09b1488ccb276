#include "homology/exactness.hpp"

#include <algorithm>
#include <map>
#include <random>
#include <utility>

#include "homology/hochschild_complexes.hpp"
#include "linalg/lanes.hpp"
#include "scalars/specialization.hpp"

namespace lozenge::homology {
namespace {

constexpr Degree least_default_check_degree = 8;
constexpr std::size_t largest_checked_size = 40'000;

}  // namespace

std::optional<Algebra> specialization(const Algebra& algebra, unsigned attempt) {
  if (algebra.characteristic() != 0) return algebra;
  detail::Domain domain;
  for (const Relation& relation : algebra.relations()) {
    for (const Monomial& term : relation.polynomial()) domain.include(term.coefficient());
  }
  std::uint64_t prime = linalg::small_prime_bound;
  for (unsigned i = 0; i <= attempt; ++i) prime = detail::prime_below(prime, domain.conductor);
  const detail::PrimeField field(prime);
  std::mt19937_64 random(attempt);
  std::vector<std::uint64_t> point;
  while (point.size() < domain.parameters.size()) point.push_back(random() % prime);
  const detail::Specialization image(field, domain, std::move(point));

  Presentation special{.characteristic = prime, .generators = algebra.alphabet(), .grading = algebra.grading()};
  for (const Relation& relation : algebra.relations()) {
    Terms terms = relation.polynomial().terms();
    for (auto& term : terms) {
      const std::optional<std::uint64_t> value = image(term.coefficient);
      if (value.value_or(0) == 0) return std::nullopt;
      term.coefficient = field.to_coefficient(*value);
    }
    special.relations.push_back(equation({algebra.alphabet(), std::move(terms)}));
  }
  return Algebra(std::move(special));
}

Degree default_check_degree(const Quotient& quotient) {
  Degree degree = least_default_check_degree;
  for (const Polynomial& relation : quotient.relations()) {
    degree = std::max(degree, 2 * quotient.algebra().degree(relation) + 2);
  }
  return degree;
}

bool is_too_large_to_check(FreeResolution& resolution, std::size_t length, Degree degree) {
  // The size of the complex one degree lower, where the words are known, times a bound on its growth.
  Quotient& quotient = resolution.quotient();
  std::map<Degree, std::size_t> generator_counts;
  for (std::size_t n = 0; n <= length && std::cmp_less(n, degree); ++n) {
    for (const Generator& generator : resolution.generators(n))
      ++generator_counts[quotient.algebra().degree(generator.word)];
  }
  std::size_t size = 0;
  for (const auto& [own, count] : generator_counts) size += count * quotient.words(degree - 1 - own).size();
  return size * quotient.algebra().alphabet().size() > largest_checked_size;
}

std::optional<std::size_t> first_inexact(FreeResolution& resolution, std::size_t length, Degree degree) {
  const std::size_t top = std::min(length, static_cast<std::size_t>(degree) + 1);
  const ComplexSizes sizes = one_sided_complex(resolution, top, 0).sizes(degree, Complex::Walk::dual);
  for (std::size_t n = 0; n < top; ++n) {
    if (sizes.homology(top - n) != 0) return n;
  }
  return std::nullopt;
}

}  // namespace lozenge::homology
