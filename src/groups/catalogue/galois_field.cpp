#include "groups/catalogue/galois_field.hpp"

#include <fmt/core.h>

#include "lozenge/groups/named_groups.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "scalars/numbers/number_theory.hpp"

namespace lozenge {
namespace groups {

GaloisField::GaloisField(std::size_t order) : order_(order) {
  if (order > limits::table_order) throw LimitError(fmt::format("a field may have {} elements", limits::table_order));
  const std::vector<PrimePower> factors = order < 2 ? std::vector<PrimePower>() : detail::factorize(order);
  if (factors.size() != 1) throw DomainError(fmt::format("there is no field of order {}", order));
  prime_ = factors.front().prime.residue(order + 1);
  for (std::size_t top_power = 1; powers_.size() != order - 1; ++top_power) list_powers(top_power);
  logarithms_.resize(order);
  for (std::size_t k = 0; k < powers_.size(); ++k) logarithms_[powers_[k]] = k;
}

// The powers of a, if a^k = `top_power`. They are all the q - 1 units exactly if that polynomial is primitive.
void GaloisField::list_powers(std::size_t top_power) {
  powers_.clear();
  if (top_power % prime_ == 0) return;  // a would divide zero
  const std::size_t top = order_ / prime_;
  do {
    checkpoint();
    powers_.push_back(powers_.empty() ? 1 : plus(powers_.back() % top * prime_, top_power, powers_.back() / top));
  } while (powers_.size() == 1 || powers_.back() != 1);
  powers_.pop_back();
}

std::size_t GaloisField::plus(std::size_t a, std::size_t b, std::size_t multiple) const {
  std::size_t sum = 0;
  for (std::size_t place = 1; place < order_; place *= prime_) {
    sum += (a / place + b / place * multiple) % prime_ * place;
  }
  return sum;
}

std::string GaloisField::name(std::size_t a) const {
  std::string sum;
  for (std::size_t k = 0; a > 0; ++k, a /= prime_) {
    const std::size_t digit = a % prime_;
    if (digit == 0) continue;
    sum += (sum.empty() ? "" : "+") + (digit == 1 && k > 0 ? "" : std::to_string(digit));
    sum += k == 0 ? "" : k == 1 ? "a" : fmt::format("a^{}", k);
  }
  return sum.empty() ? "0" : sum;
}

}  // namespace groups

FiniteAlgebra finite_field(std::size_t order) {
  const groups::GaloisField field(order);
  std::vector<std::string> names;
  for (std::size_t a = 0; a < order; ++a) names.push_back(field.name(a));
  return FiniteAlgebra({std::move(names), CayleyTable(order, [&](auto a, auto b) { return field.plus(a, b); }),
                        CayleyTable(order, [&](auto a, auto b) { return field.times(a, b); }),
                        fmt::format("GF({})", order)});
}

}  // namespace lozenge
