#include "scalars/rings/specialization.hpp"

#include <algorithm>
#include <numeric>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "scalars/coefficients/irrational.hpp"

namespace lozenge::detail {

void Domain::include(const Coefficient& value) {
  if (value.is_rational()) return;
  if (value.characteristic() != 0) characteristic = value.modulo(characteristic).characteristic();
  const std::uint64_t joint = std::lcm<std::uint64_t>(conductor, value.conductor());
  if (joint > limits::root_order) {
    throw LimitError("together these roots of unity are past the limit of order " + std::to_string(limits::root_order));
  }
  conductor = static_cast<std::uint32_t>(joint);
  for (std::string& name : value.parameters()) {
    const auto place = std::lower_bound(parameters.begin(), parameters.end(), name);
    if (place == parameters.end() || *place != name) parameters.insert(place, std::move(name));
  }
}

Specialization::Specialization(const PrimeField& field, const Domain& domain, std::vector<std::uint64_t> point,
                               std::uint32_t embedding)
    : field_(field),
      domain_(domain),
      point_(std::move(point)),
      root_(field.power(field.root_of_unity(domain.conductor), embedding)) {
  if (point_.size() != domain.parameters.size()) throw DomainError("a point needs one value for each parameter");
  for (std::uint64_t& value : point_) value %= field.characteristic();
}

std::optional<std::uint64_t> Specialization::operator()(const Coefficient& value) const {
  if (const auto* number = form_of<Cyclotomic>(value)) {
    if (domain_.conductor % number->conductor != 0)
      throw DomainError(text(value) + " is outside the field of this map");
    const std::uint64_t root = field_.power(root_, domain_.conductor / number->conductor);
    std::uint64_t total = 0;
    for (const RootTerm& term : number->terms) {
      const auto image = (*this)(term.coefficient);
      if (!image) return std::nullopt;
      field_.add_product(total, *image, field_.power(root, term.exponent));
    }
    return total;
  }

  if (const auto* function = form_of<RationalFunction>(value)) {
    if (value.characteristic() != 0 && value.characteristic() != field_.characteristic()) {
      throw DomainError(text(value) + " is outside the field of this map");
    }
    const std::vector<std::string>& known = domain_.parameters;
    std::vector<std::uint64_t> point;
    for (const std::string& name : function->ring().names) {
      const auto place = std::lower_bound(known.begin(), known.end(), name);
      const bool has_value = place != known.end() && *place == name;
      if (!has_value && std::ranges::binary_search(value.parameters(), name)) {
        throw DomainError("the parameter " + name + " has no value");
      }
      point.push_back(has_value ? point_[static_cast<std::size_t>(place - known.begin())] : 0);
    }
    const std::uint64_t below = function->denominator.evaluate(point, field_.modulus());
    if (below == 0) return std::nullopt;
    const std::uint64_t above = function->numerator.evaluate(point, field_.modulus());
    return below == 1 ? above : field_.multiply(above, field_.inverse(below));
  }

  if (value.is_rational() && value.rational().denominator().residue(field_.characteristic()) == 0) return std::nullopt;
  return field_.from(value);
}

}  // namespace lozenge::detail
