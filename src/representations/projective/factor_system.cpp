#include "lozenge/representations/factor_system.hpp"

#include <fmt/core.h>

#include <numeric>
#include <unordered_map>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "representations/modules/representation_access.hpp"
#include "representations/projective/factor_values.hpp"
#include "scalars/rings/specialization.hpp"

namespace lozenge {
namespace {

FactorSystem factor_system_of_values(const FiniteGroup& group, const Matrix& values) {
  if (!values.is_square() || group.order() != values.rows()) {
    throw DomainError(fmt::format("a factor system of this group has {0} rows and {0} columns, not {1} and {2}",
                                  group.order().str(), values.rows(), values.columns()));
  }
  std::unordered_map<Coefficient, std::uint32_t> known;
  std::vector<Rational> turns;
  std::vector<std::uint32_t> choices;
  for (const Coefficient& value : values.entries()) {
    const auto [place, is_new] = known.emplace(value, turns.size());
    if (is_new) {
      const auto found = representations::turns_of(value);
      if (!found) throw DomainError("a factor system takes roots of unity, and " + text(value) + " is none");
      turns.push_back(*found);
    }
    choices.push_back(place->second);
  }
  return representations::factor_system_of_turns(group, turns, std::move(choices));
}

}  // namespace

// The exponent of the root of unity is found modulo a prime, and confirmed exactly.
std::optional<Rational> representations::turns_of(const Coefficient& value) {
  if (!value.is_constant() || value.characteristic() != 0) return std::nullopt;
  const std::uint32_t order = std::lcm(2U, value.conductor());
  const detail::PrimeField field(detail::prime_below(std::uint64_t{1} << 40U, order));
  const auto residue = detail::Specialization(field, {0, order})(value);
  const std::uint64_t root = field.root_of_unity(order);
  for (std::uint64_t k = 0, power = 1; residue && k < order; ++k, power = field.multiply(power, root)) {
    if (power == *residue && zeta(order, k) == value) return Rational(k, order);
  }
  return std::nullopt;
}

FactorSystem representations::factor_system_of_turns(const FiniteGroup& group, const std::vector<Rational>& turns,
                                                     std::vector<std::uint32_t> choices) {
  Integer order = 1;
  for (const Rational& turn : turns) order = lcm(order, turn.denominator());
  if (order > limits::root_order) {
    throw LimitError(fmt::format("the factor system needs roots of unity of order {}, and the limit is {}", order.str(),
                                 limits::root_order));
  }
  const auto modulus = static_cast<std::uint32_t>(*order.to_int64());
  std::vector<std::uint32_t> exponents;
  exponents.reserve(turns.size());
  for (const Rational& turn : turns) exponents.push_back((turn * order).numerator().residue(modulus));
  for (std::uint32_t& choice : choices) choice = exponents[choice];
  return {group, modulus, std::move(choices)};
}

std::size_t representations::factor_system_size(const FiniteGroup& group) {
  if (group.order() <= limits::central_extension_order) return static_cast<std::size_t>(*group.order().to_int64());
  throw LimitError(fmt::format("the group has order {}, and the limit for a factor system is {}", group.order().str(),
                               limits::central_extension_order));
}

FactorSystem::FactorSystem(const FiniteGroup& group, const Matrix& values)
    : FactorSystem(factor_system_of_values(group, values)) {}

FactorSystem::FactorSystem(FiniteGroup group, std::uint32_t order, std::vector<std::uint32_t> exponents)
    : group_(std::move(group)),
      size_(representations::factor_system_size(group_)),
      order_(order),
      exponents_(std::move(exponents)) {
  if (order == 0 || order > limits::root_order || exponents_.size() != size_ * size_) {
    throw DomainError(fmt::format(
        "a factor system needs an order from 1 to {}, and an exponent for each pair of elements", limits::root_order));
  }
  std::uint32_t common = order;
  for (const std::uint32_t exponent : exponents_) {
    if (exponent % common != 0) common = std::gcd(common, exponent);
  }
  for (std::uint32_t& exponent : exponents_) exponent = exponent % order / common;
  order_ /= common;
  check_cocycle();
}

// Light's test: the twisted product is associative if it is so with a generator in the middle.
void FactorSystem::check_cocycle() const {
  const GroupElements& elements = group_.elements();
  for (std::size_t s = 0; s < group_.generators().size(); ++s) {
    const std::size_t h = elements.index_of(group_.generators()[s]);
    const std::vector<std::uint32_t> after_h = elements.row(h);
    for (std::size_t g = 0; g < size_; ++g) {
      checkpoint();
      const std::size_t gh = elements.times_generator(g, s);
      for (std::size_t k = 0; k < size_; ++k) {
        const std::uint32_t left = (exponent(g, h) + exponent(gh, k)) % order_;
        const std::uint32_t right = (exponent(h, k) + exponent(g, after_h[k])) % order_;
        if (left == right) continue;
        throw DomainError(fmt::format(
            "this is not a factor system: the cocycle condition fails for g = {}, h = {}, k = {} (elements {}, {} and "
            "{}), where mu(g,h) mu(gh,k) = {} but mu(h,k) mu(g,hk) = {}",
            elements.name(g), elements.name(h), elements.name(k), g + 1, h + 1, k + 1, text(zeta(order_, left)),
            text(zeta(order_, right))));
      }
    }
  }
}

Matrix FactorSystem::values() const {
  Matrix table(size_, size_);
  for (std::size_t g = 0; g < size_; ++g) {
    checkpoint();
    for (std::size_t h = 0; h < size_; ++h) table(g, h) = (*this)(g, h);
  }
  return table;
}

Matrix FactorSystem::regular_matrix(std::size_t g) const {
  if (g >= size_) throw DomainError(fmt::format("the group has only {} elements", size_));
  Matrix matrix(representations::checked_degree(size_), size_);
  const std::vector<std::uint32_t> products = group_.elements().row(g);
  for (std::size_t h = 0; h < size_; ++h) matrix(products[h], h) = (*this)(g, h);
  return matrix;
}

}  // namespace lozenge
