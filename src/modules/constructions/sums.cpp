#include <algorithm>
#include <utility>

#include "lozenge/modules/constructions.hpp"
#include "lozenge/support/error.hpp"
#include "modules/presented/map_state.hpp"
#include "modules/presented/subquotients.hpp"

namespace lozenge {
namespace finite_module {
namespace {

/// The element of a sum of free modules that is `part` from position `offset` on, and zero elsewhere.
ModuleVector padded_to(std::size_t rank, std::size_t offset, const ModuleVector& part) {
  ModuleVector whole(rank);
  std::ranges::copy(part, whole.begin() + static_cast<std::ptrdiff_t>(offset));
  return whole;
}

Submodule relations_of_sum(const std::vector<Module>& summands) {
  FreeModule cover{summands.front().algebra(), summands.front().side()};
  for (const Module& summand : summands) {
    for (const Place& generator : summand.cover().generators) cover.generators.push_back(generator);
  }
  ModuleMatrix relations;
  std::size_t offset = 0;
  for (const Module& summand : summands) {
    for (const ModuleVector& row : summand.presentation_matrix())
      relations.push_back(padded_to(cover.rank(), offset, row));
    offset += summand.cover().rank();
  }
  return {std::move(cover), relations};
}

/// Adds the maps of the summand whose basis starts at `offset`, and gives the offset of the next.
std::size_t add_maps_on_bases(DirectSum& whole, const Module& summand, std::size_t offset) {
  Rows rows = identity_rows(linear_over(summand.algebra()), detail::action_of(summand).dimension());
  for (Row& row : rows) row = shifted(row, offset);
  whole.inclusions.push_back(detail::ModuleMapState::with_rows(summand, whole.sum, rows));
  whole.projections.push_back(detail::ModuleMapState::with_rows(
      whole.sum, summand, transposed(rows, detail::action_of(whole.sum).dimension())));
  return offset + rows.size();
}

/// The same where the generators of the summand start at `offset`.
std::size_t add_maps_on_generators(DirectSum& whole, const Module& summand, std::size_t offset) {
  const FreeModule& part = summand.cover();
  ModuleMatrix included;
  ModuleMatrix projected(whole.sum.cover().rank(), ModuleVector(part.rank()));
  for (std::size_t i = 0; i < part.rank(); ++i) {
    included.push_back(whole.sum.cover().unit_vector(offset + i));
    projected[offset + i] = part.unit_vector(i);
  }
  whole.inclusions.push_back(detail::ModuleMapState::with_images(summand, whole.sum, std::move(included)));
  whole.projections.push_back(detail::ModuleMapState::with_images(whole.sum, summand, std::move(projected)));
  return offset + part.rank();
}

}  // namespace
}  // namespace finite_module

Module direct_sum(const std::vector<Module>& summands) {
  if (summands.empty()) throw DomainError("a direct sum needs a summand, which says what the algebra is");
  for (const Module& summand : summands) detail::require_same_category(summands.front(), summand);
  const auto inherited = [&] {
    Validity all;
    for (const Module& summand : summands) all.merge(summand.validity());
    return all;
  };
  if (!std::ranges::all_of(summands, &Module::is_given_by_matrices)) {
    Submodule relations = finite_module::relations_of_sum(summands);
    return detail::ModuleState::given_by(std::move(relations), inherited());
  }
  std::vector<const finite_module::Action*> actions;
  actions.reserve(summands.size());
  for (const Module& summand : summands) actions.push_back(&detail::action_of(summand));
  return detail::ModuleState::given_by(sum_of_actions(actions), inherited());
}

DirectSum direct_sum_with_maps(const std::vector<Module>& summands) {
  DirectSum whole{direct_sum(summands), {}, {}};
  std::size_t offset = 0;
  for (const Module& summand : summands) {
    offset = whole.sum.is_given_by_matrices() ? finite_module::add_maps_on_bases(whole, summand, offset)
                                              : finite_module::add_maps_on_generators(whole, summand, offset);
  }
  return whole;
}

Module shift(const Module& module, Degree n) {
  if (!module.is_graded()) throw DomainError("only a graded module can be shifted");
  if (module.is_given_by_matrices()) {
    finite_module::Action action = detail::action_of(module);
    for (finite_module::Place& place : action.places) place.degree -= n;
    return detail::ModuleState::given_by(std::move(action), module.validity());
  }
  FreeModule cover = module.cover();
  for (FreeModule::Generator& generator : cover.generators) generator.degree -= n;
  return detail::ModuleState::given_by(Submodule(std::move(cover), module.presentation_matrix()), module.validity());
}

Module dual(const Module& module) {
  if (module.dimension().finite == Truth::no) {
    throw DomainError("the dual vector space of an infinite-dimensional module is not finitely generated");
  }
  finite_module::Action action = dual_action(detail::action_of(module));
  return detail::ModuleState::given_by(std::move(action), module.validity());
}

ModuleMap dual(const ModuleMap& map) {
  const Module source = dual(map.target());
  const Module target = dual(map.source());
  return detail::ModuleMapState::with_rows(
      source, target,
      finite_module::transposed(detail::ModuleMapState::of(map).rows(), detail::action_of(source).dimension()));
}

}  // namespace lozenge
