#include "scalars/rings/specialization.hpp"

#include <utility>

#include "lozenge/support/error.hpp"
#include "scalars/coefficients/forms/forms.hpp"

namespace lozenge::detail {

Specialization::Specialization(const PrimeField& field, const GroundField& ground, std::vector<std::uint64_t> point)
    : Specialization(field, {field.characteristic(), field.root_of_unity(ground.conductor)}, ground, std::move(point)) {
}

Specialization::Specialization(const PrimeField& field, const FieldReduction& reduction, const GroundField& ground,
                               std::vector<std::uint64_t> point)
    : field_(field), ground_(ground), point_(std::move(point)), reduction_(reduction) {
  if (point_.size() != ground.parameters.size()) throw DomainError("a point needs one value for each parameter");
  for (std::uint64_t& value : point_) value %= field.characteristic();
}

std::optional<std::uint64_t> Specialization::operator()(const Coefficient& value) const {
  const PrimeFieldPoint map{field_, ground_, point_, reduction_.root};
  return visit_form(value, [&](const auto& form) { return form.image_under(map); });
}

}  // namespace lozenge::detail
