#include "lozenge/scalars/ground_field.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "scalars/coefficients/fields.hpp"
#include "scalars/numbers/primes.hpp"

namespace lozenge {

void GroundField::include(const Coefficient& value) {
  if (value.is_rational()) return;
  if (value.characteristic() != 0) characteristic = value.modulo(characteristic).characteristic();
  const std::uint64_t joint = std::lcm<std::uint64_t>(conductor, value.conductor());
  if (joint > limits::root_order) {
    throw LimitError("together these roots of unity are past the limit of order " + std::to_string(limits::root_order));
  }
  conductor = static_cast<std::uint32_t>(joint);
  for (std::string& name : value.parameters()) {
    if (std::ranges::count(parameters, name) > 0) continue;
    const auto later = std::ranges::find_if(parameters, [&](const std::string& other) { return name < other; });
    parameters.insert(later, std::move(name));
  }
}

std::vector<FieldReduction> GroundField::reductions_below(std::uint64_t bound) const {
  const detail::PrimeField field(characteristic != 0 ? characteristic : detail::prime_below(bound, conductor));
  const std::uint64_t root = field.root_of_unity(conductor);
  std::vector<FieldReduction> reductions;
  for (std::uint32_t k = 1; k <= (characteristic != 0 ? 1 : conductor); ++k) {
    if (std::gcd(k, conductor) == 1) reductions.push_back({field.characteristic(), field.power(root, k)});
  }
  return reductions;
}

Formula formula(const GroundField& field, Style style) {
  const std::uint64_t p = field.characteristic;
  const Formula prime_field =
      p == 0 ? notation::symbol("QQ", "\\mathbb{Q}", style)
             : notation::symbol(fmt::format("GF({})", p), fmt::format("\\mathbb{{F}}_{{{}}}", p), style);
  std::vector<Formula> adjoined;
  if (const std::uint32_t n = field.conductor; n > 1) {
    adjoined.push_back(notation::symbol(fmt::format("zeta({})", n), fmt::format("\\zeta_{{{}}}", n), style));
  }
  for (const std::string& name : field.parameters) adjoined.push_back(notation::name(name, style));
  return adjoined.empty() ? prime_field : Formula{prime_field.str() + notation::tuple(adjoined).str()};
}

}  // namespace lozenge
