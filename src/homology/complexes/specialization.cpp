#include "homology/complexes/specialization.hpp"

#include <random>
#include <utility>

#include "algebras/quotient/algebra_state.hpp"
#include "linalg/sparse/lanes.hpp"
#include "support/hash.hpp"

namespace lozenge::homology {

std::optional<Algebra> specialization(const Algebra& algebra, std::uint64_t prime, std::uint64_t seed) {
  const detail::Domain domain = detail::domain_of(algebra);
  const detail::PrimeField field(prime);
  std::mt19937_64 random(seed);
  std::vector<std::uint64_t> point;
  while (point.size() < domain.parameters.size()) point.push_back(random() % prime);
  const detail::Specialization image(field, domain, std::move(point));

  Presentation special{.characteristic = prime, .generators = algebra.alphabet(), .grading = algebra.grading()};
  for (const Relation& relation : algebra.relations()) {
    Polynomial::Terms terms = relation.polynomial().in(algebra.alphabet()).terms();
    for (auto& term : terms) {
      const std::uint64_t value = image(term.coefficient).value_or(0);
      if (value == 0) return std::nullopt;
      term.coefficient = field.to_coefficient(value);
    }
    special.relations.push_back(equation({algebra.alphabet(), std::move(terms)}));
  }
  return Algebra(std::move(special));
}

std::optional<Algebra> specialization(const Algebra& algebra, unsigned attempt) {
  if (const std::uint64_t characteristic = algebra.characteristic(); characteristic != 0) {
    constexpr std::uint64_t enough_points = 100;
    if (algebra.parameters().empty() || characteristic < enough_points) return algebra;
    return specialization(algebra, characteristic, attempt);
  }
  const std::uint32_t conductor = detail::domain_of(algebra).conductor;
  std::size_t seed = attempt;
  for (const Polynomial& relation : detail::AlgebraState::of(algebra).relations()) {
    for (const auto& term : relation.terms()) seed = detail::hash_combine(seed, term.coefficient.hash());
  }
  return specialization(algebra, detail::random_prime(linalg::small_prime_bound, conductor, seed), attempt);
}

}  // namespace lozenge::homology
