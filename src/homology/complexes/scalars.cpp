#include "homology/complexes/scalars.hpp"

#include "linalg/sparse/lanes.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/rings/reductions.hpp"

namespace lozenge::homology {

Scalars<detail::PrimeField> residue_scalars(const GroundField& ground) {
  const FieldReduction reduction = detail::reduction_below(ground, linalg::small_prime_bound);
  return scalars_under(ground, detail::Specialization(detail::PrimeField(reduction.prime), reduction, ground));
}

Scalars<detail::PrimeField> scalars_under(const GroundField& ground, const detail::Specialization& image) {
  return {ground, image.field(), [image](const std::vector<Coefficient>& values) {
            checkpoint();
            std::vector<std::uint64_t> residues;
            residues.reserve(values.size());
            for (const Coefficient& value : values) {
              const std::optional<std::uint64_t> residue = image(value);
              if (!residue) throw PoleAtPrime{};
              residues.push_back(*residue);
            }
            return residues;
          }};
}

Scalars<detail::PackedField> packed_scalars(const GroundField& ground, const detail::PackedField& field) {
  return {ground, field, [field](const std::vector<Coefficient>& values) {
            checkpoint();
            return linalg::from_coefficients(field, values);
          }};
}

Scalars<linalg::SharedFractions> fraction_scalars() {
  return {{}, {}, [](const std::vector<Coefficient>& values) {
            checkpoint();
            return from_coefficients(linalg::SharedFractions{}, values);
          }};
}

Scalars<detail::ExactField> exact_scalars(const GroundField& ground) {
  return {ground, ground, [](const std::vector<Coefficient>& values) { return values; }};
}

}  // namespace lozenge::homology
