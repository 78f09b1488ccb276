#include "scalars/coefficients/finite_fields.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <numeric>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/coefficients/extension_state.hpp"
#include "scalars/coefficients/fields.hpp"
#include "scalars/numbers/number_theory.hpp"
#include "scalars/numbers/power.hpp"

namespace lozenge::detail {
namespace {

/// The limit on the order of a field whose modulus has to be searched for, since the number of its units is factored.
constexpr std::size_t searched_order_bits = 128;

/// The primes that divide prime^degree - 1, perhaps with repeats. The subfields split that number beforehand.
std::vector<Integer> primes_of_unit_count(std::uint64_t prime, std::size_t degree) {
  std::vector<Integer> primes;
  Integer rest = unit_count(prime, degree);
  for (std::size_t part = 1; part <= degree; ++part) {
    if (degree % part != 0) continue;
    const Integer piece = gcd(rest, unit_count(prime, part));
    rest = rest / piece;
    for (const PrimePower& power : factorize(piece)) primes.push_back(power.prime);
  }
  return primes;
}

/// Conway's order is the lexicographic one on the digits of x^n - d_1 x^(n-1) + d_2 x^(n-2) - ... The last is the norm.
ResidueList first_primitive_polynomial(const PrimeField& field, std::size_t degree) {
  const std::uint64_t prime = field.characteristic();
  const Integer units = unit_count(prime, degree);
  const std::vector<Integer> divisors = primes_of_unit_count(prime, degree);
  ResidueList one(degree);
  ResidueList variable(degree);
  one[0] = variable[1] = 1;
  ResidueList modulus(degree + 1, 1);
  const auto multiply = [&](const ResidueList& a, const ResidueList& b) {
    return product_modulo(a, b, modulus, field.modulus());
  };
  const auto lowers_order = [&](const Integer& p) {
    return power_by_squaring(one, variable, units / p, multiply) == one;
  };
  for (std::uint64_t count = 0;; ++count) {
    checkpoint();
    std::uint64_t digits = count;
    for (std::size_t k = 0; k < degree; ++k) {
      const std::uint64_t digit =
          k == 0 ? field.root_of_unity(prime - 1) : std::exchange(digits, digits / prime) % prime;
      modulus[k] = (degree - k) % 2 == 0 ? digit : field.negative(digit);
    }
    const bool is_irreducible = nmod_poly_is_irreducible(ResiduePolynomial(prime, modulus).get()) != 0;
    if (is_irreducible && std::ranges::none_of(divisors, lowers_order)) return modulus;
  }
}

ResidueList find_standard_modulus(std::uint64_t prime, std::size_t degree) {
  const PrimeField field(prime);
  if (degree < 2) throw DomainError("an extension has degree 2 or more");
  check_extension_degree(degree);
  if (ResidueList conway = conway_polynomial(prime, degree); !conway.empty()) return conway;
  if (unit_count(prime, degree).bits() > searched_order_bits) {
    throw LimitError(fmt::format(
        "{} has no standard modulus, and so no choice of roots of unity: no Conway polynomial is known to FLINT, and "
        "the order is past the limit of 2^{}. The field can be given with a modulus, as GF({})[w]/(...)",
        finite_field_name(prime, degree, Style::text).str(), searched_order_bits, prime));
  }
  return first_primitive_polynomial(field, degree);
}

std::size_t degree_of(const GroundField& field) { return field.extension ? field.extension->degree() : 1; }

std::string name_of(const GroundField& field) {
  return field.extension ? text(*field.extension) : text(GroundField{field.characteristic});
}

/// The root of the standard modulus whose powers are the roots of unity.
const Coefficient& primitive_element(const FieldExtension& field) {
  return ExtensionState::of(field).primitive_element.get([&] {
    if (field.name().empty()) return field.generator();
    const ResidueList standard = standard_modulus(field.characteristic(), field.degree());
    return least_root({.characteristic = field.characteristic(), .extension = field},
                      {standard.begin(), standard.end()});
  });
}

}  // namespace

void check_extension_degree(std::uint64_t degree) {
  if (degree > extension_degree_limit) {
    throw LimitError(fmt::format("a field of degree {} is past the limit of {}", degree, extension_degree_limit));
  }
}

Integer unit_count(std::uint64_t prime, std::size_t degree) {
  return pow(Integer(prime), static_cast<std::int64_t>(degree)) - 1;
}

GroundField standard_field(std::uint64_t prime, std::size_t degree) {
  if (degree == 1) return {PrimeField(prime).characteristic()};
  return {.characteristic = prime, .extension = FieldExtension(prime, degree)};
}

Formula finite_field_name(std::uint64_t prime, std::size_t degree, Style style) {
  constexpr int largest_written_out = 1024;
  const Integer order = unit_count(prime, degree) + 1;
  const PrimePower power{prime, static_cast<std::int64_t>(degree)};
  const std::string size = order > largest_written_out ? formula(power, style).str() : order.str();
  return notation::symbol("GF(" + size + ")", "\\mathbb{F}_{" + size + "}", style);
}

std::vector<std::uint64_t> standard_modulus(std::uint64_t prime, std::size_t degree) {
  static std::map<std::pair<std::uint64_t, std::size_t>, ResidueList> known;
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  auto found = known.find({prime, degree});
  if (found == known.end()) found = known.emplace(std::pair(prime, degree), find_standard_modulus(prime, degree)).first;
  return found->second;
}

bool has_root_of_unity(const GroundField& field, std::uint64_t order) {
  if (field.characteristic != 0) return unit_count(field.characteristic, degree_of(field)).residue(order) == 0;
  try {
    GroundField(field).include(zeta(static_cast<std::int64_t>(order)));
    return true;
  } catch (const DomainError&) {
    return false;  // the number field has no room for it
  }
}

std::optional<std::size_t> degree_with_root_of_unity(const GroundField& field, const Integer& order) {
  for (std::size_t degree = degree_of(field); degree <= extension_degree_limit; degree += degree_of(field)) {
    if ((unit_count(field.characteristic, degree) % order).is_zero()) return degree;
  }
  return std::nullopt;
}

void refuse_root_of_unity(const GroundField& field, const Integer& order) {
  const std::uint64_t prime = field.characteristic;
  std::string remedy = fmt::format("nor has any field of characteristic {}", prime);
  if (order.residue(prime) != 0) {
    const std::optional<std::size_t> degree = degree_with_root_of_unity(field, order);
    remedy = degree ? finite_field_name(prime, *degree, Style::text).str() + " has one"
                    : fmt::format("nor has an extension within the limit of degree {}", extension_degree_limit);
  }
  throw DomainError(fmt::format("{} has no root of unity of order {}; {}", name_of(field), order.str(), remedy));
}

Coefficient finite_root_of_unity(const GroundField& field, const Integer& order) {
  const std::uint64_t prime = field.characteristic;
  const Integer units = unit_count(prime, degree_of(field));
  if (!(units % order).is_zero()) refuse_root_of_unity(field, order);
  const PrimeField residues(prime);
  if (!field.extension || (Integer(prime - 1) % order).is_zero()) {
    return residues.to_coefficient(residues.root_of_unity(order.residue(prime)));
  }
  return power_by_squaring(residues.to_coefficient(1), primitive_element(*field.extension), units / order,
                           std::multiplies());
}

Coefficient least_root(const GroundField& field, const std::vector<Integer>& polynomial) {
  const std::uint64_t prime = field.characteristic;
  const ResidueList reduced = residues_of(polynomial, prime);
  if (reduced.back() == 0) throw DomainError(fmt::format("its leading coefficient vanishes modulo {}", prime));
  const ResidueList modulus = field.extension ? ExtensionState::of(*field.extension).residues : ResidueList{0, 1};
  const std::vector<ResidueList> roots = roots_in_extension(reduced, modulus, prime);
  if (roots.empty()) {
    const std::size_t degree = std::lcm(degree_of(field), ResiduePolynomial(prime, reduced).factors()[0].size() - 1);
    throw DomainError(fmt::format("it has no root in {}; {} has one", name_of(field),
                                  finite_field_name(prime, degree, Style::text).str()));
  }
  return field.extension ? field.extension->element({roots[0].begin(), roots[0].end()}) : residue(roots[0][0], prime);
}

}  // namespace lozenge::detail
