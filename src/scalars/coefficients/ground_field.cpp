#include "lozenge/scalars/ground_field.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "scalars/coefficients/extension_state.hpp"
#include "scalars/coefficients/fields.hpp"
#include "scalars/coefficients/finite_fields.hpp"
#include "scalars/coefficients/forms/residue.hpp"

namespace lozenge {
namespace {

[[noreturn]] void refuse_number_field(const FieldExtension& field, std::uint64_t prime) {
  throw DomainError(fmt::format("the number field {} does not mix with characteristic {}", text(field), prime));
}

}  // namespace

std::size_t GroundField::degree() const {
  return (extension ? extension->degree() : 1) * (characteristic == 0 ? n_euler_phi(conductor) : 1);
}

void GroundField::include(const Coefficient& value) {
  if (value.is_rational()) return;
  merge({value.characteristic(), value.conductor(), value.parameters(), value.extension()});
}

void GroundField::merge(const GroundField& other) {
  const std::optional<FieldExtension> joint_extension = extension ? extension : other.extension;
  const std::uint64_t prime = std::max(characteristic, other.characteristic);
  const std::uint64_t order = std::lcm<std::uint64_t>(conductor, other.conductor);
  if (characteristic != 0 && other.characteristic != 0 && characteristic != other.characteristic) {
    detail::refuse_characteristics(other.characteristic, characteristic);
  }
  if (order > limits::root_order) {
    throw LimitError("together these roots of unity are past the limit of order " + std::to_string(limits::root_order));
  }
  if (joint_extension) {
    detail::check_same_extension(*joint_extension, other.extension.value_or(*joint_extension));
    if (joint_extension->characteristic() == 0) {
      if (prime != 0) refuse_number_field(*joint_extension, prime);
      detail::ExtensionState::of(*joint_extension).check_roots_of_unity(static_cast<std::uint32_t>(order));
    } else if (prime != 0 && prime != joint_extension->characteristic()) {
      detail::refuse_characteristics(joint_extension->characteristic(), prime);
    }
  }
  extension = joint_extension;
  characteristic = extension ? extension->characteristic() : prime;
  conductor = static_cast<std::uint32_t>(order);
  for (const std::string& name : other.parameters) {
    if (std::ranges::count(parameters, name) > 0) continue;
    const auto later = std::ranges::find_if(parameters, [&](const std::string& known) { return name < known; });
    parameters.insert(later, name);
  }
}

Coefficient GroundField::image(const Coefficient& value) const {
  if (value.is_rational()) return value.modulo(characteristic);
  if (extension) {
    // This refuses a value that no field holds together with this one.
    GroundField joint{.characteristic = characteristic, .extension = extension};
    joint.merge(
        {.characteristic = value.characteristic(), .conductor = value.conductor(), .extension = value.extension()});
  }
  const bool has_roots = characteristic != 0 && value.conductor() > 1 && !value.extension();
  return has_roots ? detail::finite_image(*this, value) : value.modulo(characteristic);
}

Coefficient GroundField::root_of_unity(const Integer& order) const {
  if (order < 1) throw DomainError("the order of a root of unity must be positive");
  if (characteristic != 0) return detail::finite_root_of_unity(*this, order);
  if (order > limits::root_order) {
    throw LimitError("this order of a root of unity is past the limit of " + std::to_string(limits::root_order));
  }
  return image(zeta(order.to_int64().value()));
}

Coefficient GroundField::square_root(const Rational& value) const {
  if (characteristic == 0) return image(lozenge::square_root(value));
  if (std::optional<Coefficient> root = detail::finite_square_root(*this, value)) return std::move(*root);
  detail::refuse_outside_field(*this, "sqrt(" + text(value) + ")");
}

GroundField galois_field(const Integer& order) {
  constexpr std::size_t prime_bits = 63;
  if (order.bits() > prime_bits * detail::extension_degree_limit) {
    throw LimitError(fmt::format("the limits of a finite field are characteristic 2^{} and degree {}", prime_bits,
                                 detail::extension_degree_limit));
  }
  Integer base = order;
  std::size_t degree = 1;
  for (Integer root; base > 1; base = root) {
    const int exponent = fmpz_is_perfect_power(detail::as_fmpz(root), detail::as_fmpz(base));
    if (exponent == 0) break;
    degree *= static_cast<std::size_t>(exponent);
  }
  const std::optional<std::int64_t> prime = base.to_int64();
  if (base > 1 && !prime) throw LimitError("the characteristic is too large: the limit is 2^63");
  if (base < 2 || n_is_prime(static_cast<ulong>(prime.value())) == 0) {
    throw DomainError(fmt::format("GF({0}) needs a prime or a power of one, and {0} is not", order.str()));
  }
  return detail::standard_field(static_cast<std::uint64_t>(*prime), degree);
}

Formula formula(const GroundField& field, Style style) {
  const std::uint64_t p = field.characteristic;
  const Formula base = field.extension ? formula(*field.extension, style)
                       : p == 0
                           ? notation::symbol("QQ", "\\mathbb{Q}", style)
                           : notation::symbol(fmt::format("GF({})", p), fmt::format("\\mathbb{{F}}_{{{}}}", p), style);
  std::vector<Formula> adjoined;
  if (const std::uint32_t n = field.conductor; n > 1) {
    adjoined.push_back(notation::symbol(fmt::format("zeta({})", n), fmt::format("\\zeta_{{{}}}", n), style));
  }
  for (const std::string& name : field.parameters) adjoined.push_back(notation::name(name, style));
  return adjoined.empty() ? base : Formula{base.str() + notation::tuple(adjoined).str()};
}

}  // namespace lozenge
