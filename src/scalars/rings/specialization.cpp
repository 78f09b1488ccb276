#include "scalars/rings/specialization.hpp"

#include <algorithm>

#include "lozenge/support/error.hpp"
#include "scalars/forms/forms.hpp"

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
  return visit_form(value, [&](const auto& form) { return form.image_under(*this); });
}

std::optional<std::uint64_t> Specialization::value_of(const std::string& parameter) const {
  const auto place = std::ranges::find(ground_.parameters, parameter);
  if (place == ground_.parameters.end()) return std::nullopt;
  return point_[static_cast<std::size_t>(place - ground_.parameters.begin())];
}

std::optional<std::uint64_t> Specialization::root_of_unity(std::uint32_t order) const {
  if (ground_.conductor % order != 0) return std::nullopt;
  return field_.power(root_, ground_.conductor / order);
}

}  // namespace lozenge::detail
