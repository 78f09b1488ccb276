#include "scalars/rings/specialization.hpp"

#include <algorithm>

#include "lozenge/support/error.hpp"
#include "scalars/coefficients/irrational.hpp"

namespace lozenge::detail {

Specialization::Specialization(const PrimeField& field, const GroundField& ground, std::vector<std::uint64_t> point,
                               std::uint32_t embedding)
    : field_(field),
      ground_(ground),
      point_(std::move(point)),
      root_(field.power(field.root_of_unity(ground.conductor), embedding)) {
  if (point_.size() != ground.parameters.size()) throw DomainError("a point needs one value for each parameter");
  for (std::uint64_t& value : point_) value %= field.characteristic();
}

std::optional<std::uint64_t> Specialization::operator()(const Coefficient& value) const {
  if (const auto* number = form_of<Cyclotomic>(value)) {
    if (ground_.conductor % number->conductor != 0)
      throw DomainError(text(value) + " is outside the field of this map");
    const std::uint64_t root = field_.power(root_, ground_.conductor / number->conductor);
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
    const std::vector<std::string>& known = ground_.parameters;
    std::vector<std::uint64_t> point;
    for (const std::string& name : function->ring().names) {
      const auto place = std::ranges::find(known, name);
      const bool has_value = place != known.end();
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
