#include "scalars/rings/random_points.hpp"

#include <utility>

namespace lozenge::detail {

// The odd factor keeps the sequences for different seeds and numbers of parameters apart.
RandomPoints::RandomPoints(GroundField field, std::uint64_t seed)
    : field_(std::move(field)), random_(seed * 0x9e3779b97f4a7c15ULL + field_.parameters.size()) {}

std::uint64_t RandomPoints::next_prime(std::uint64_t bound) {
  if (field_.characteristic != 0) return field_.characteristic;
  const std::uint64_t multiples = bound / 2 / field_.conductor;
  for (;;) {
    const std::uint64_t candidate = (multiples + 1 + random_() % (multiples - 1)) * field_.conductor + 1;
    if (n_is_prime(candidate) == 0) continue;
    if (!field_.extension || !field_.extension->roots_modulo(candidate).empty()) return candidate;
  }
}

Specialization RandomPoints::next_reduction(std::uint64_t bound) {
  const PrimeField residues(next_prime(bound));
  std::vector<std::uint64_t> point(field_.parameters.size());
  for (std::uint64_t& value : point) value = random_() % residues.characteristic();
  return {residues, field_, std::move(point)};
}

Substitution RandomPoints::next_values() {
  Substitution values;
  for (const std::string& name : field_.parameters) {
    if (field_.extension && field_.characteristic != 0) {
      std::vector<Coefficient> coordinates(field_.extension->degree());
      for (Coefficient& coordinate : coordinates) coordinate = residue(random_(), field_.characteristic);
      values.emplace_back(name, field_.extension->element(std::move(coordinates)));
      continue;
    }
    // 0 and 1 are special in nearly every family.
    values.emplace_back(name, Coefficient(random_() % integer_range + 2).modulo(field_.characteristic));
  }
  return values;
}

}  // namespace lozenge::detail
