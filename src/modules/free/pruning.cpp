#include "modules/free/pruning.hpp"

#include <algorithm>
#include <utility>

#include "modules/free/acting_algebra.hpp"

namespace lozenge::detail {

ModuleMatrix without_redundant(const FreeModule& ambient, ModuleMatrix generators, Validity& validity) {
  constexpr std::uint64_t most_work = 2'000'000;
  if (generators.size() < 2) return generators;
  std::ranges::stable_sort(generators, {}, [&](const ModuleVector& generator) { return ambient.degree(generator); });
  const Degree highest = ambient.degree(generators.back()).value();
  const ActingAlgebra acting(ambient.algebra, ambient.side, field_with(ambient.algebra, generators));
  const auto basis = acting.new_basis(ambient, {});
  ModuleMatrix kept;
  for (ModuleVector& generator : generators) {
    while (basis->work() < most_work && basis->step(highest)) {
    }
    if (basis->work() < most_work) {
      ActingAlgebra::PackedVector packed = acting.pack(generator);
      if (basis->divide({packed}).front().remainder.empty()) continue;
      basis->add(std::move(packed));
    }
    kept.push_back(std::move(generator));
  }
  if (kept.size() < generators.size()) validity.merge({.nonzero = basis->divisors().polynomials()});
  return kept;
}

}  // namespace lozenge::detail
