#include <fmt/core.h>

#include <algorithm>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/expansion.hpp"
#include "scalars/coefficients/fields.hpp"
#include "scalars/coefficients/finite_fields.hpp"
#include "scalars/numbers/number_theory.hpp"

// Square roots and cyclotomic numbers in a finite field.
//
// Every square root of a rational is a product of those of -1, 2, and whichever of l and -l is 1 modulo 4 for the odd
// primes l. If the field has the roots of unity for such a prime radicand, its root is their Gauss sum. The others are
// independent of these and of each other, so any choice of their roots gives one ring homomorphism.
namespace lozenge::detail {
namespace {

class FiniteImage {
 public:
  explicit FiniteImage(const GroundField& field)
      : field_{.characteristic = field.characteristic, .extension = field.extension},
        units_(unit_count(field_.characteristic, field_.degree())) {}

  std::optional<Coefficient> square_root(const Rational& value) const {
    const Coefficient square = Coefficient(value).modulo(field_.characteristic);
    if (square.is_zero() || field_.characteristic == 2) return square;
    Coefficient inside = Coefficient(Rational(1, value.denominator())).modulo(field_.characteristic);
    Coefficient outside = 1;
    std::int64_t quarter_turns = value.sign() < 0 ? 1 : 0;
    for (const auto& [prime, exponent] : factorize(abs(value.numerator()) * value.denominator())) {
      inside *= pow(prime, exponent / 2);
      if (exponent % 2 == 0) continue;
      const Integer radicand = prime_radicand(prime);
      if (radicand < 0) --quarter_turns;
      if (has_gauss_sum(radicand)) {
        inside *= of_roots_of_unity(lozenge::square_root(radicand));
      } else {
        outside *= prime_square_root(radicand);
      }
    }
    outside *= quarter_turns % 2 == 0 ? zeta(4, quarter_turns) : pow(prime_square_root(-1), quarter_turns);
    return lies_in_field(outside) ? std::optional(inside * outside) : std::nullopt;
  }

  Coefficient operator()(const Coefficient& value) const {
    const std::uint32_t order = value.conductor();
    if (divides_units(order)) return of_roots_of_unity(value);
    if (field_.characteristic == 2 || order % field_.characteristic == 0) refuse_root_of_unity(field_, order);
    return times_root(value, 1, value);
  }

 private:
  static Integer prime_radicand(const Integer& prime) { return prime.residue(4) == 3 ? -prime : prime; }

  bool divides_units(const Integer& order) const { return (units_ % order).is_zero(); }
  bool lies_in_field(const Coefficient& value) const {
    return !value.extension() || value.extension() == field_.extension;
  }

  bool has_gauss_sum(const Integer& radicand) const {
    const Integer conductor = abs(radicand) * (radicand.residue(4) == 1 ? 1 : 4);
    return conductor <= limits::root_order && divides_units(conductor);
  }

  /// The root of a prime radicand. A field of odd degree takes it from GF(p^2), so that the two agree.
  Coefficient prime_square_root(const Integer& radicand) const {
    if (has_gauss_sum(radicand)) return of_roots_of_unity(lozenge::square_root(radicand));
    if (field_.degree() % 2 == 0) return least_root(field_, {-radicand, 0, 1});
    return FiniteImage(standard_field(field_.characteristic, 2)).prime_square_root(radicand);
  }

  /// For a value whose roots of unity the field has.
  Coefficient of_roots_of_unity(const Coefficient& value) const {
    if ((field_.characteristic - 1) % value.conductor() == 0) return value.modulo(field_.characteristic);
    const Coefficient root = finite_root_of_unity(field_, value.conductor());
    Coefficient total;
    Coefficient power = 1;
    std::uint32_t reached = 0;
    for (const RootTerm& term : root_terms(value)) {
      checkpoint();
      power *= pow(root, term.exponent - std::exchange(reached, term.exponent));
      total += term.coefficient.modulo(field_.characteristic) * power;
    }
    return total;
  }

  /// The image of `value` times a product of prime square roots. `value` is split as u + v sqrt(d) by an automorphism
  /// that negates sqrt(d), until the field has all roots of unity that are left. `whole` is for the message.
  Coefficient times_root(const Coefficient& value, const Coefficient& root, const Coefficient& whole) const {
    const std::uint32_t order = value.conductor();
    if (value.is_zero()) return value.modulo(field_.characteristic);
    if (divides_units(order)) {
      if (!lies_in_field(root)) refuse_square_root(whole);
      return of_roots_of_unity(value) * root;
    }

    const std::vector<PrimePower> factors = factorize(order);
    const PrimePower missing =
        *std::ranges::find_if(factors, [&](const PrimePower& p) { return !divides_units(p.value()); });
    const std::uint64_t part = missing.value().residue(order + 1);
    if (part % 2 == 0 ? part > 8 : missing.exponent > 1) refuse_root_of_unity(field_, whole.conductor());
    const Integer radicand = part == 4 ? -1 : prime_radicand(missing.prime);
    std::uint64_t k = part % 2 == 0 ? 1 + part / 2 : PrimeField(part).root_of_unity(part - 1);
    while ((k - 1) % (order / part) != 0) k += part;
    const Coefficient conjugate = value.galois(static_cast<std::int64_t>(k));
    if (conjugate.galois(static_cast<std::int64_t>(k)) != value) refuse_root_of_unity(field_, whole.conductor());
    const Coefficient multiple = (value - conjugate) * lozenge::square_root(radicand) / (2 * radicand);
    return times_root((value + conjugate) / 2, root, whole) +
           times_root(multiple, root * prime_square_root(radicand), whole);
  }

  [[noreturn]] void refuse_square_root(const Coefficient& value) const {
    // An algebraic integer with all its conjugates on the unit circle is a root of unity (Kronecker, 1857).
    if (value.is_constant() && value.denominator().is_one() && (value * value.conjugate()).is_one()) {
      refuse_root_of_unity(field_, value.conductor());
    }
    refuse_outside_field(field_, text(value));
  }

  GroundField field_;
  Integer units_;
};

}  // namespace

void refuse_outside_field(const GroundField& field, const std::string& value) {
  const GroundField constants{.characteristic = field.characteristic, .extension = field.extension};
  throw DomainError(fmt::format("{} is not in {}; {} has it", value, text(constants),
                                finite_field_name(field.characteristic, 2 * constants.degree(), Style::text).str()));
}

std::optional<Coefficient> finite_square_root(const GroundField& field, const Rational& value) {
  return FiniteImage(field).square_root(value);
}

Coefficient finite_image(const GroundField& field, const Coefficient& value) { return FiniteImage(field)(value); }

}  // namespace lozenge::detail
