#pragma once

#include <functional>
#include <vector>

#include "linalg/sparse/shared_fractions.hpp"
#include "scalars/coefficients/fields.hpp"
#include "scalars/rings/packed_field.hpp"
#include "scalars/rings/specialization.hpp"

namespace lozenge::homology {

/// A field to compute in, and the way into it from the coefficients of a `ground` field.
template <class Field>
struct Scalars {
  GroundField ground;
  Field field;
  /// Converts the entries of one vector.
  std::function<std::vector<typename Field::Element>(const std::vector<Coefficient>&)> convert;
};

/// Thrown by `residue_scalars(...).convert` if the prime divides a denominator.
struct PoleAtPrime {};

/// Machine words, for GF(p) or a number field. In characteristic 0 they are residues modulo the first prime that
/// `linalg::dependencies` tries, so both choose the same pivots.
Scalars<detail::PrimeField> residue_scalars(const GroundField& ground);
/// Machine words for GF(p^n). `field` is the `PackedField` of `ground`.
Scalars<detail::PackedField> packed_scalars(const GroundField& ground, const detail::PackedField& field);
/// Machine words, which are the images of the coefficients under a specialisation.
Scalars<detail::PrimeField> scalars_under(const GroundField& ground, const detail::Specialization& image);
/// The rational numbers.
Scalars<linalg::SharedFractions> fraction_scalars();
/// The coefficients as they are.
Scalars<detail::ExactField> exact_scalars(const GroundField& ground);

}  // namespace lozenge::homology
