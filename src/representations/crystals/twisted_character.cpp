#include "representations/crystals/twisted_character.hpp"

#include "lozenge/support/error.hpp"

namespace lozenge::representations {
namespace {

/// mu(g, h), where D(g) D(h) = mu(g, h) D(gh).
Coefficient twist_of(const TwistedCharacter& character, std::size_t g, std::size_t h) {
  const Twists& twists = *character.twists;
  Coefficient sign = character.is_double_valued ? twists.of_spin(g, h) : Coefficient(1);
  if (!twists.of_wave) return sign;
  const Integer exponent = character.multiple_of_k * twists.of_wave->exponent(g, h) % twists.of_wave->order();
  return sign * zeta(twists.of_wave->order(), exponent.to_int64().value());
}

TwistedCharacter twisted_power(PowerKind kind, const TwistedCharacter& character, std::size_t n) {
  require_small_power(n);
  const GroupElements& elements = character.twists->of_spin.group().elements();
  TwistedCharacter result{character.twists, character.values, character.multiple_of_k * n,
                          character.is_double_valued && n % 2 == 1};
  std::vector<Coefficient> traces(n);
  for (std::size_t g = 0; g < elements.size(); ++g) {
    Coefficient phase = 1;  // D(g)^k is this times D(g^k).
    std::size_t power = g;
    for (Coefficient& trace : traces) {
      trace = phase * character.values[power];
      phase *= twist_of(character, power, g);
      power = elements.product(power, g);
    }
    result.values[g] = trace_on_power(kind, traces);
  }
  return result;
}

TwistedCharacter plus_multiple(TwistedCharacter a, int factor, const TwistedCharacter& b) {
  if (a.is_double_valued != b.is_double_valued) throw DomainError("some terms are double-valued, and some are not");
  if (!a.belongs_to(b.multiple_of_k)) throw DomainError("the terms belong to different wave vectors");
  for (std::size_t g = 0; g < a.values.size(); ++g) a.values[g].add_product(b.values[g], factor);
  return a;
}

}  // namespace

bool TwistedCharacter::belongs_to(const Integer& multiple) const {
  const Integer difference = multiple_of_k - multiple;
  return (twists->period.is_zero() ? difference : difference % twists->period).is_zero();
}

TwistedCharacter TwistedCharacter::dual() const {
  TwistedCharacter result{twists, values, -multiple_of_k, is_double_valued};
  for (Coefficient& value : result.values) value = value.conjugate();
  return result;
}

TwistedCharacter direct_sum(const TwistedCharacter& a, const TwistedCharacter& b) { return plus_multiple(a, 1, b); }

TwistedCharacter complement(const TwistedCharacter& whole, const TwistedCharacter& part) {
  return plus_multiple(whole, -1, part);
}

TwistedCharacter tensor_product(const TwistedCharacter& a, const TwistedCharacter& b) {
  TwistedCharacter result{a.twists, a.values, a.multiple_of_k + b.multiple_of_k,
                          a.is_double_valued != b.is_double_valued};
  for (std::size_t g = 0; g < result.values.size(); ++g) result.values[g] *= b.values[g];
  return result;
}

TwistedCharacter symmetric_power(const TwistedCharacter& character, std::size_t n) {
  return twisted_power(PowerKind::symmetric, character, n);
}

TwistedCharacter exterior_power(const TwistedCharacter& character, std::size_t n) {
  return twisted_power(PowerKind::exterior, character, n);
}

}  // namespace lozenge::representations
