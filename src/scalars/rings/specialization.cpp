#include "scalars/rings/specialization.hpp"

#include <utility>

#include "lozenge/support/error.hpp"
#include "scalars/coefficients/forms/forms.hpp"

namespace lozenge::detail {
namespace {

FieldReduction first_reduction_onto(const PrimeField& field, const GroundField& ground) {
  FieldReduction reduction{field.characteristic(), field.root_of_unity(ground.conductor)};
  if (!ground.extension || ground.characteristic != 0) return reduction;
  const std::vector<std::uint64_t> roots = ground.extension->roots_modulo(reduction.prime);
  if (roots.empty()) {
    throw DomainError(text(*ground.extension) + " has no reduction modulo " + std::to_string(reduction.prime));
  }
  reduction.generator = roots.front();
  return reduction;
}

}  // namespace

Specialization::Specialization(const PrimeField& field, const GroundField& ground, std::vector<std::uint64_t> point)
    : Specialization(field, first_reduction_onto(field, ground), ground, std::move(point)) {}

Specialization::Specialization(const PrimeField& field, const FieldReduction& reduction, const GroundField& ground,
                               std::vector<std::uint64_t> point)
    : field_(field), ground_(ground), point_(std::move(point)), reduction_(reduction) {
  if (point_.size() != ground.parameters.size()) throw DomainError("a point needs one value for each parameter");
  for (std::uint64_t& value : point_) value %= field.characteristic();
}

std::optional<std::uint64_t> Specialization::operator()(const Coefficient& value) const {
  if (ground_.extension && ground_.characteristic != 0 && value.extension()) return std::nullopt;
  const PrimeFieldPoint map{field_, ground_, point_, reduction_.root, reduction_.generator};
  return visit_form(value, [&](const auto& form) { return form.image_under(map); });
}

}  // namespace lozenge::detail
