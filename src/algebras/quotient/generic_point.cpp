#include "lozenge/algebras/generic_point.hpp"

#include <utility>

#include "algebras/quotient/algebra_state.hpp"
#include "algebras/quotient/specialized.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/rings/random_points.hpp"

namespace lozenge {

std::optional<Algebra> detail::specialized(const Algebra& algebra, const Specialization& image) {
  Presentation special{.characteristic = image.field().characteristic(),
                       .generators = algebra.alphabet(),
                       .grading = algebra.grading(),
                       .quiver = algebra.quiver(),
                       .multigrading = algebra.presentation().multigrading};
  for (Polynomial::Terms& terms : AlgebraState::of(algebra).relation_terms()) {
    if (!specialize(terms, image)) return std::nullopt;
    special.relations.push_back(equation({algebra.alphabet(), std::move(terms)}));
  }
  return Algebra(std::move(special));
}

Validity GenericPoint::validity() const {
  if (values.empty() && algebra.characteristic() == family.characteristic()) return {};
  Validity unknown{.error_chance = std::nullopt};
  if (algebra.characteristic() != family.characteristic()) {
    const std::string prime = std::to_string(algebra.characteristic());
    return unknown.assume((values.empty() ? "the prime " : "a random point modulo the prime ") + prime + " is generic");
  }
  std::string point;
  for (const auto& [name, value] : values) point += (point.empty() ? "" : ", ") + name + " = " + text(value);
  return unknown.assume("the random point " + point + " is generic");
}

GenericPoint generic_point(const Algebra& family, std::uint64_t seed) {
  // Over a small field, every point may be a pole.
  constexpr int attempts = 20;
  if (family.parameters().empty()) return {family, family};
  detail::RandomPoints points(family.field(), seed);
  for (int attempt = 1;; ++attempt) {
    try {
      const Substitution values = points.next_values();
      return {family, family.substitute(values), values};
    } catch (const DomainError&) {
      if (attempt == attempts) throw;
    }
  }
}

GenericPoint generic_point_modulo_prime(const Algebra& family, std::uint64_t seed) {
  if (family.characteristic() != 0) return generic_point(family, seed);
  for (detail::RandomPoints points(family.field(), seed);; checkpoint()) {
    const detail::Specialization image = points.next_reduction(detail::RandomPoints::large_primes);
    if (std::optional<Algebra> special = detail::specialized(family, image)) {
      GenericPoint found{family, std::move(*special)};
      for (const std::string& name : family.parameters()) {
        found.values.emplace_back(name, image.field().to_coefficient(image.point()[found.values.size()]));
      }
      return found;
    }
  }
}

}  // namespace lozenge
