#include "modules/constructions/kernels.hpp"
#include "modules/free/pruning.hpp"

#include <utility>

#include "lozenge/modules/constructions.hpp"
#include "lozenge/support/limits.hpp"
#include "modules/free/zero_vector.hpp"
#include "modules/presented/map_state.hpp"
#include "modules/presented/subquotients.hpp"

namespace lozenge {
namespace finite_module {
namespace {

using detail::ModuleMapState;
using detail::ModuleState;

/// Whether linear algebra can answer questions on the module.
bool is_small(const Module& module) {
  const std::optional<Integer> dimension = module.dimension().value;
  return dimension && *dimension <= Integer(limits::module_dimension);
}

bool is_small(const ModuleMap& map) { return is_small(map.source()) && is_small(map.target()); }

Validity validity_of(const ModuleMap& map) { return merge(map.source().validity(), map.target().validity()); }

Module derived_module(Action action, const Module& from, Linear& linear, const Validity& inherited) {
  const Validity divided{.nonzero = linear.nonzero().polynomials()};
  return ModuleState::given_by(std::move(action), merge(merge(from.validity(), inherited), divided));
}

/// Generators of the kernel of the map from a free module to `target` that has these images, each at one vertex.
ModuleMatrix kernel_generators(const FreeModule& source, const Module& target, const ModuleMatrix& images,
                               Validity& validity) {
  ModuleMatrix found;
  ModuleMatrix rows;
  std::vector<std::size_t> positions;
  for (std::size_t i = 0; i < images.size(); ++i) {
    if (detail::is_zero_vector(images[i])) {
      found.push_back(source.unit_vector(i));
    } else {
      rows.push_back(images[i]);
      positions.push_back(i);
    }
  }
  if (rows.empty()) {
    validity.merge(target.validity());  // the images may be zero only under its conditions
    return found;
  }
  rows.insert(rows.end(), target.presentation_matrix().begin(), target.presentation_matrix().end());
  const Submodule with_relations(target.cover(), rows);
  const Submodule syzygies = with_relations.syzygies();
  for (const ModuleVector& syzygy : syzygies.generators()) {
    ModuleVector element(source.rank());
    for (std::size_t k = 0; k < positions.size(); ++k) element[positions[k]] = syzygy[k];
    if (!detail::is_zero_vector(element)) found.push_back(std::move(element));
  }
  validity.merge(with_relations.validity()).merge(target.validity());
  return with_relations.is_graded() ? found : detail::without_redundant(source, std::move(found), validity);
}

/// The submodule with one generator for each generator of `free`, which stands for its image in `module`.
ModuleMap inclusion_by_syzygies(const FreeModule& free, const Module& module, const ModuleMatrix& images,
                                Validity validity) {
  ModuleMatrix relations = kernel_generators(free, module, images, validity);
  return ModuleMapState::with_images(ModuleState::given_by(Submodule(free, relations), validity), module, images);
}

ModuleMap inclusion_of_generated(const Module& module, const ModuleMatrix& elements, const Validity& inherited) {
  if (is_small(module)) {
    Linear linear = linear_over(module.algebra());
    const Rows spanning =
        generated_by(detail::action_of(module), linear, ModuleState::of(module).coordinates(elements));
    return inclusion_of_span(module, linear, spanning, inherited);
  }
  ModuleMatrix reduced = module.relations().reduce_all(elements);
  std::erase_if(reduced, detail::is_zero_vector);
  const Submodule by_vertex(module.cover(), reduced);
  return inclusion_by_syzygies(by_vertex.source(), module, by_vertex.generators(), inherited);
}

ModuleMap projection_modulo(const Module& module, const ModuleMatrix& elements, const Validity& inherited) {
  if (module.is_given_by_matrices()) {
    Linear linear = linear_over(module.algebra());
    const Rows spanning =
        generated_by(detail::action_of(module), linear, ModuleState::of(module).coordinates(elements));
    return projection_modulo_span(module, linear, spanning, inherited);
  }
  ModuleMatrix relations = module.presentation_matrix();
  for (const ModuleVector& element : elements) {
    if (!detail::is_zero_vector(module.cover().reduce(element))) relations.push_back(element);
  }
  const Module quotient =
      ModuleState::given_by(Submodule(module.cover(), relations), merge(module.validity(), inherited));
  return ModuleMapState::with_images(module, quotient, detail::unit_vectors(module.cover()));
}

}  // namespace

ModuleMap inclusion_of_span(const Module& module, Linear& linear, const Rows& spanning, const Validity& inherited) {
  auto [action, rows] = restriction(detail::action_of(module), linear, spanning);
  return ModuleMapState::with_rows(derived_module(std::move(action), module, linear, inherited), module,
                                   std::move(rows));
}

ModuleMap projection_modulo_span(const Module& module, Linear& linear, const Rows& spanning,
                                 const Validity& inherited) {
  auto [action, rows] = quotient_action(detail::action_of(module), linear, spanning);
  return ModuleMapState::with_rows(module, derived_module(std::move(action), module, linear, inherited),
                                   std::move(rows));
}

}  // namespace finite_module

ModuleMap submodule_inclusion(const Module& module, const ModuleMatrix& elements) {
  return finite_module::inclusion_of_generated(module, elements, {});
}

ModuleMap quotient_projection(const Module& module, const ModuleMatrix& elements) {
  return finite_module::projection_modulo(module, elements, {});
}

ModuleMap kernel_inclusion(const ModuleMap& map) {
  using namespace finite_module;
  if (is_small(map)) {
    Linear linear = linear_over(map.source().algebra());
    const Rows spanning = linear.kernel(ModuleMapState::of(map).rows());
    return inclusion_of_span(map.source(), linear, spanning, validity_of(map));
  }
  Validity validity;
  const ModuleMatrix generators = kernel_generators(map.source().cover(), map.target(), map.images(), validity);
  return inclusion_of_generated(map.source(), generators, validity);
}

ModuleMap image_inclusion(const ModuleMap& map) {
  using namespace finite_module;
  if (is_small(map.target())) {
    const ModuleMatrix& images = map.images();
    return inclusion_of_generated(map.target(), images, validity_of(map));
  }
  // The image keeps the generators of the source, with the degrees of their images.
  FreeModule free = map.source().cover();
  for (std::size_t i = 0; i < free.rank(); ++i) {
    free.generators[i].degree = map.target().cover().degree(map.images()[i]).value_or(free.generators[i].degree);
  }
  return inclusion_by_syzygies(free, map.target(), map.images(), validity_of(map));
}

ModuleMap image_projection(const ModuleMap& map) {
  using namespace finite_module;
  const ModuleMap inclusion = image_inclusion(map);
  const Module& image = inclusion.source();
  if (!image.is_given_by_matrices()) {
    return ModuleMapState::with_images(map.source(), image, detail::unit_vectors(image.cover()));
  }
  ModuleMatrix images;
  for (const Row& value : ModuleState::of(map.target()).coordinates(map.images())) {
    images.push_back(ModuleState::of(image).element(coordinates_on(ModuleMapState::of(inclusion).rows(), value)));
  }
  return ModuleMapState::with_images(map.source(), image, std::move(images));
}

ModuleMap cokernel_projection(const ModuleMap& map) {
  const ModuleMatrix& images = map.images();
  return finite_module::projection_modulo(map.target(), images, finite_module::validity_of(map));
}

bool is_injective(const ModuleMap& map) { return kernel(map).is_zero(); }
bool is_surjective(const ModuleMap& map) { return cokernel(map).is_zero(); }

}  // namespace lozenge
