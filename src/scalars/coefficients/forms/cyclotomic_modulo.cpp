#include <algorithm>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/finite_fields.hpp"
#include "scalars/coefficients/forms/forms.hpp"
#include "scalars/numbers/primes.hpp"

// The images of a `Cyclotomic` in characteristic p.
namespace lozenge::detail {
namespace {

/// The root of unity modulo `modulus`, a power of p, that is `zeta(order)` modulo p. It is found by Hensel lifting.
Integer lifted_root(const PrimeField& field, std::uint32_t order, const Integer& modulus) {
  Integer inverse = order;
  fmpz_invmod(as_fmpz(inverse), as_fmpz(inverse), as_fmpz(modulus));
  for (Integer root = field.root_of_unity(order);;) {
    checkpoint();
    Integer power;
    fmpz_powm_ui(as_fmpz(power), as_fmpz(root), order, as_fmpz(modulus));
    if (power.is_one()) return root;
    root = (root - root * (power - 1) * inverse) % modulus;
  }
}

/// The image modulo p of a value whose denominator p divides. That denominator is a norm, so its factor p may come from
/// a conjugate of the true divisor while the divisor itself does not vanish. The numerator, with zeta taken as a p-adic
/// integer, is then divisible by as high a power of p, and the two powers cancel.
Coefficient image_with_prime_cancelled(const Coefficient& value, const PrimeField& field) {
  const std::uint64_t prime = field.characteristic();
  const std::vector<std::string> names = value.parameters();
  const Coefficient denominator = value.denominator();
  Integer content;
  for (const ParameterTerm& term : parameter_terms(denominator, names)) {
    content = gcd(content, term.coefficient.rational().numerator());
  }
  const Integer divisor = prime;
  const Integer power = pow(divisor, fmpz_remove(as_fmpz(content), as_fmpz(content), as_fmpz(divisor)));
  const Integer modulus = power * prime;
  const Integer root = lifted_root(field, value.conductor(), modulus);

  Coefficient lifted;
  for (const RootTerm& term : root_terms(value * denominator)) {
    checkpoint();
    Integer image;
    fmpz_powm_ui(as_fmpz(image), as_fmpz(root), term.exponent, as_fmpz(modulus));
    lifted += term.coefficient * image;
  }
  lifted /= power;
  if (!lifted.denominator().is_one()) {
    throw DomainError("division by zero: " + text(value) + " modulo " + std::to_string(prime));
  }
  return lifted.modulo(prime) / (denominator / power).modulo(prime);
}

/// The image of a value that is made of square roots, where GF(p) lacks its roots of unity. An element of GF(p) does
/// not know which larger field it is used in, so this gives only the images on which all those fields agree.
Coefficient image_of_square_roots(const Coefficient& value, std::uint64_t prime) {
  Coefficient image = finite_image({prime}, value);
  const Integer units = unit_count(prime, 2);
  if (std::ranges::any_of(prime_divisors(value.conductor()), [&](std::uint64_t l) { return units.residue(l) != 0; })) {
    throw DomainError("modulo " + std::to_string(prime) + ", the sign of the square root in " + text(value) +
                      " depends on the finite field; take its image with GroundField::image");
  }
  return image;
}

}  // namespace

Coefficient Cyclotomic::modulo(const PrimeField& field) const {
  const std::uint64_t prime = field.characteristic();
  if ((prime - 1) % order != 0) return image_of_square_roots(CoefficientAccess::make(*this), prime);
  const bool has_prime_in_denominator = std::ranges::any_of(terms, [&](const RootTerm& term) {
    return term.coefficient.is_rational() ? term.coefficient.rational().denominator().residue(prime) == 0
                                          : term.coefficient.denominator().modulo(prime).is_zero();
  });
  if (has_prime_in_denominator) return image_with_prime_cancelled(CoefficientAccess::make(*this), field);
  if (is_constant()) return field.to_coefficient(residue_in(field));

  const std::uint64_t root = field.root_of_unity(order);
  Coefficient total;
  for (const RootTerm& term : terms) total += term.coefficient * field.to_coefficient(field.power(root, term.exponent));
  return total;
}

std::uint64_t Cyclotomic::residue_in(const PrimeField& field) const {
  if (!is_constant()) throw DomainError(text(CoefficientAccess::make(*this)) + " is not a number");
  if ((field.characteristic() - 1) % order != 0) return field.from(modulo(field));
  const std::uint64_t root = field.root_of_unity(order);
  std::uint64_t total = 0;
  for (const RootTerm& term : terms) {
    field.add_product(total, field.from(term.coefficient), field.power(root, term.exponent));
  }
  return total;
}

std::optional<std::uint64_t> Cyclotomic::image_under(const PrimeFieldPoint& map) const {
  if (map.ground.conductor % order != 0) {
    throw DomainError(text(CoefficientAccess::make(*this)) + " is outside the field of this map");
  }
  const std::uint64_t root = map.field.power(map.root, map.ground.conductor / order);
  std::uint64_t total = 0;
  for (const RootTerm& term : terms) {
    const auto image = visit_form(term.coefficient, [&](const auto& form) { return form.image_under(map); });
    if (!image) return std::nullopt;
    map.field.add_product(total, *image, map.field.power(root, term.exponent));
  }
  return total;
}

}  // namespace lozenge::detail
