#include "scalars/coefficients/fields.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lozenge/support/error.hpp"
#include "scalars/coefficients/finite_fields.hpp"
#include "scalars/coefficients/forms/forms.hpp"
#include "scalars/numbers/primes.hpp"

namespace lozenge::detail {
namespace {

std::uint64_t least_primitive_root(const PrimeField& field) {
  thread_local std::pair<std::uint64_t, std::uint64_t> last{2, 1};  // a prime and its root
  if (last.first == field.characteristic()) return last.second;
  const std::uint64_t units = field.characteristic() - 1;
  const std::vector<std::uint64_t> primes = prime_divisors(units);
  std::uint64_t root = 1;
  while (std::ranges::any_of(primes, [&](std::uint64_t p) { return field.power(root, units / p) == 1; })) ++root;
  last = {field.characteristic(), root};
  return root;
}

}  // namespace

PrimeField::PrimeField(std::uint64_t prime) {
  if (prime >> 63U != 0) throw DomainError(fmt::format("the characteristic {} is past the limit of 2^63", prime));
  if (n_is_prime(prime) == 0) throw DomainError(fmt::format("GF({0}) needs a prime, and {0} is not prime", prime));
  nmod_init(&modulus_, prime);
}

PrimeField::Element PrimeField::inverse(Element a) const {
  if (a == 0) throw DomainError("division by zero");
  return n_invmod(a, modulus_.n);
}

PrimeField::Element PrimeField::root_of_unity(std::uint64_t order) const {
  if (order == 0) throw DomainError("the order of a root of unity must be positive");
  if ((modulus_.n - 1) % order != 0) refuse_root_of_unity({modulus_.n}, order);
  return order == 1 ? 1 : power(least_primitive_root(*this), (modulus_.n - 1) / order);
}

PrimeField::Element PrimeField::from(const Coefficient& value) const {
  return visit_form(value, [&](const auto& form) { return form.residue_in(*this); });
}

Coefficient PrimeField::to_coefficient(Element a) const { return CoefficientAccess::make(Residue{a, modulus_.n}); }

}  // namespace lozenge::detail
