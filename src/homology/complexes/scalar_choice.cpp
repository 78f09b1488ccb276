#include "homology/complexes/scalar_choice.hpp"

#include "scalars/rings/random_points.hpp"

namespace lozenge::homology {

AnyScalars own_scalars(const GroundField& ground) {
  if (ground.is_prime_field() && ground.characteristic != 0) return residue_scalars(ground);
  if (const auto packed = detail::PackedField::of(ground)) return packed_scalars(ground, *packed);
  if (ground.is_rational()) return fraction_scalars();
  return exact_scalars(ground);
}

std::optional<Scalars<detail::PrimeField>> trial_scalars(const GroundField& ground, std::uint64_t seed) {
  constexpr std::uint64_t enough_points = 10'000;
  if (ground.characteristic != 0 &&
      (ground.parameters.empty() || ground.extension || ground.characteristic < enough_points)) {
    return std::nullopt;
  }
  const detail::Specialization image = detail::RandomPoints(ground, seed).next_reduction();
  // Tables of products are kept by their ground field, so this one must differ from that of `residue_scalars`.
  GroundField reduced = ground;
  reduced.characteristic = image.field().characteristic();
  return scalars_under(reduced, image);
}

}  // namespace lozenge::homology
