#pragma once

#include <concepts>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "lozenge/scalars/coefficient.hpp"
#include "scalars/coefficients/expansion.hpp"
#include "scalars/coefficients/fields.hpp"

namespace lozenge::detail {

/// Where a `Specialization` sends the generators of its ground field.
struct PrimeFieldPoint {
  const PrimeField& field;
  const GroundField& ground;
  const std::vector<std::uint64_t>& values;  ///< one for each of `ground.parameters`
  std::uint64_t root;                        ///< the image of zeta(ground.conductor)
  std::uint64_t generator = 0;               ///< the image of the generator of a number field
};

/// The size of a scalar when it is written out as a sum of monomials in the parameters and a root of unity.
struct TermCount {
  std::size_t terms = 0;
  std::map<std::string, std::uint64_t> degrees;  ///< the highest power of each parameter
};

// These three serve the forms that are vectors over Q(t) or GF(p)(t).

/// A power by squaring. Throws `LimitError` if it grows too large.
Coefficient limited_power(const Coefficient& base, std::int64_t exponent);
/// Replaces `multiple` by its least common multiple with the denominator of `value`.
void clear_also(Coefficient& multiple, const Coefficient& value);
/// Prints a polynomial in the parameters, with each of its constants as a factor.
Formula polynomial_over_constants(const Coefficient& polynomial, Style style);

/// What a form, which is one way of storing a `Coefficient`, must supply. Each value has exactly one form, so a result
/// that lies in a smaller field must be returned in the form of that field.
///
/// An operation without a comment is the function of that name on `Coefficient`. `self` is the coefficient that holds
/// the form, and can be returned without a copy of the form.
template <class F>
concept CoefficientForm = requires(const F& form, const Coefficient& self, const Coefficient& other,
                                   const Integer& integer, std::int64_t k, const std::vector<std::string>& names,
                                   const PrimeField& field, const PrimeFieldPoint& map, TermCount& count, Style style,
                                   bool stands_alone) {
  { form.characteristic() } -> std::same_as<std::uint64_t>;
  { form.conductor() } -> std::same_as<std::uint32_t>;
  { form.is_constant() } -> std::same_as<bool>;
  { form.parameters() } -> std::same_as<std::vector<std::string>>;

  // `other` has the same characteristic, and has this form or one that is listed earlier in forms.hpp. If its form is
  // an earlier one, it is not 0, and in a product it is not 1.
  { form.plus(other) } -> std::same_as<Coefficient>;
  { form.times(other) } -> std::same_as<Coefficient>;
  { form.negative() } -> std::same_as<Coefficient>;
  // The value is not zero.
  { form.inverse() } -> std::same_as<Coefficient>;
  // The exponent is not negative.
  { form.power(k) } -> std::same_as<Coefficient>;
  { form.numerator(self) } -> std::same_as<Coefficient>;
  { form.denominator() } -> std::same_as<Coefficient>;
  // `parameter_terms`, for a value that is not zero.
  { form.monomials(names) } -> std::same_as<std::vector<ParameterTerm>>;

  // The two values have the same characteristic.
  { form.equals(form) } -> std::same_as<bool>;
  // `is_zero` and `is_one` come here, so it must be quick.
  { form.equals_integer(integer) } -> std::same_as<bool>;
  { form.hash() } -> std::same_as<std::size_t>;
  // `precedes`, for two values of the same conductor and complexity.
  { form.sorts_before(form) } -> std::same_as<bool>;

  { form.galois(self, k) } -> std::same_as<Coefficient>;
  { form.modulo(field) } -> std::same_as<Coefficient>;
  // `PrimeField::from`.
  { form.residue_in(field) } -> std::same_as<std::uint64_t>;
  // `Specialization::operator()`.
  { form.image_under(map) } -> std::same_as<std::optional<std::uint64_t>>;

  // `complexity`.
  { form.words() } -> std::same_as<std::size_t>;
  form.count_terms(count);
  // `formula` if the value stands alone, and otherwise `formula_as_factor`.
  { form.print(style, stands_alone) } -> std::same_as<Formula>;
};

}  // namespace lozenge::detail
