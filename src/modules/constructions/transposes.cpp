#include <utility>

#include "algebras/free/transposed.hpp"
#include "lozenge/algebras/structure.hpp"
#include "lozenge/modules/constructions.hpp"
#include "lozenge/support/error.hpp"
#include "modules/free/zero_vector.hpp"
#include "modules/presented/few_relations.hpp"
#include "modules/presented/map_state.hpp"
#include "modules/presented/subquotients.hpp"

namespace lozenge {
namespace finite_module {
namespace {

using detail::ModuleMapState;
using detail::ModuleState;

FreeModule dual_free_module(FreeModule free) {
  free.side = opposite(free.side);
  for (FreeModule::Generator& generator : free.generators) generator.degree = -generator.degree;
  return free;
}

/// The same finite-dimensional module on the same basis, given by matrices.
Module on_its_basis(const Module& module) {
  if (module.dimension().finite == Truth::no) {
    throw DomainError("projective covers and transposes are found only for finite-dimensional modules");
  }
  if (module.is_given_by_matrices()) return module;
  const Action& action = detail::action_of(module);
  return ModuleState::given_by(action, module.validity());
}

/// Whether the generators and relations that a module gets from its matrices are a minimal presentation.
bool is_minimally_presented(const Module& module) {
  Linear linear = linear_over(module.algebra());
  return has_minimal_presentation(detail::action_of(module), linear);
}

/// One primitive idempotent for each simple module of a finite-dimensional algebra.
struct PrimitiveIdempotents {
  std::vector<Polynomial> elements;
  Validity validity;
};

PrimitiveIdempotents primitive_idempotents_of(const Algebra& algebra) {
  if (hilbert(algebra, 0).dimension.finite == Truth::no) {
    throw DomainError(
        "over an infinite-dimensional algebra, a projective cover needs a graded module and generators of positive "
        "degree");
  }
  const AlgebraStructure structure(algebra);
  std::optional<std::vector<Polynomial>> idempotents = structure.primitive_idempotents();
  if (!idempotents)
    throw Undecided("projective covers need primitive idempotents, and the algebra could not be split over its field");
  return {*std::move(idempotents), structure.validity()};
}

/// A projective cover, as a summand of a free module: each generator is cut down by a primitive idempotent.
struct SplitCover {
  FreeModule free;
  std::vector<Polynomial> idempotents;
  ModuleMap inclusion;  ///< of the projective module in the free one
  ModuleMatrix images;  ///< in the module, of the generators; their idempotents fix them
  ModuleMap onto;
};

/// A vector that a primitive idempotent fixes generates at most one simple summand of the top.
SplitCover split_cover(const Module& module, const PrimitiveIdempotents& primitive) {
  const Action& action = detail::action_of(module);
  Linear linear = linear_over(action.algebra);
  const ModuleMap radical = radical_inclusion(module);
  Span reached(linear, action.dimension(), ModuleMapState::of(radical).rows());
  FreeModule free{action.algebra, action.side};
  std::vector<Polynomial> idempotents;
  ModuleMatrix images;
  for (const Polynomial& idempotent : primitive.elements) {
    for (std::size_t i = 0; i < action.dimension(); ++i) {
      const Row part = Multiples(action, linear, linear.unit_vector(i)).by(idempotent);
      if (!add_multiples(action, linear, part, reached)) continue;
      free.generators.push_back(action.places[i]);
      idempotents.push_back(idempotent);
      images.push_back(ModuleState::of(module).element(part));
    }
  }
  ModuleMatrix summands(free.rank(), ModuleVector(free.rank()));
  for (std::size_t i = 0; i < free.rank(); ++i) summands[i][i] = idempotents[i];
  Validity validity = merge(primitive.validity, radical.source().validity());
  const Module whole =
      ModuleState::given_by(Submodule(free, {}), validity.merge({.nonzero = linear.nonzero().polynomials()}));
  const ModuleMap inclusion = submodule_inclusion(whole, summands);
  const ModuleMap onto = compose(ModuleMapState::with_images(whole, module, images), inclusion);
  return {std::move(free), std::move(idempotents), inclusion, std::move(images), onto};
}

/// With P_1 a sum of the A f, the dual of P_1 is free modulo the 1 - f.
Module transpose_by_idempotents(const Module& module) {
  const PrimitiveIdempotents primitive = primitive_idempotents_of(module.algebra());
  const SplitCover first = split_cover(module, primitive);
  const ModuleMap syzygy = kernel_inclusion(first.onto);
  const SplitCover second = split_cover(syzygy.source(), primitive);
  const ModuleMatrix rows = ModuleMapState::of(compose(first.inclusion, syzygy)).apply(second.images);
  const FreeModule cover = dual_free_module(second.free);
  ModuleMatrix relations = detail::transposed(rows, first.free.rank());
  for (std::size_t i = 0; i < cover.rank(); ++i) {
    relations.push_back(cover.unit_vector(i));
    relations.back()[i] -= second.idempotents[i];
  }
  std::erase_if(relations, detail::is_zero_vector);
  return ModuleState::given_by(Submodule(cover, relations), second.onto.source().validity());
}

}  // namespace
}  // namespace finite_module

Module algebra_dual(const Module& module) {
  using namespace finite_module;
  const Submodule& relations = module.relations();
  const Module source = ModuleState::given_by(Submodule(dual_free_module(module.cover()), {}), module.validity());
  const Module target(dual_free_module(relations.source()));
  return kernel(
      ModuleMapState::with_images(source, target, detail::transposed(relations.generators(), module.cover().rank())));
}

ModuleMap projective_cover(const Module& module) {
  using namespace finite_module;
  const Module linear = on_its_basis(module);
  if (!is_minimally_presented(linear)) return split_cover(module, primitive_idempotents_of(module.algebra())).onto;
  const FreeModule& cover = linear.cover();
  ModuleMatrix images;
  for (const Row& generator : ModuleState::of(linear).coordinates(detail::unit_vectors(cover))) {
    images.push_back(ModuleState::of(module).element(generator));
  }
  return ModuleMapState::with_images(ModuleState::given_by(Submodule(cover, {}), linear.validity()), module,
                                     std::move(images));
}

Module transpose(const Module& module) {
  using namespace finite_module;
  const Module linear = on_its_basis(module);
  if (!is_minimally_presented(linear)) return transpose_by_idempotents(linear);
  const Submodule& relations = linear.relations();
  ModuleMatrix columns = detail::transposed(relations.generators(), linear.cover().rank());
  std::erase_if(columns, detail::is_zero_vector);
  return ModuleState::given_by(Submodule(dual_free_module(relations.source()), columns), linear.validity());
}

Module auslander_reiten_translate(const Module& module) {
  const Module transposed = transpose(module);
  if (transposed.dimension().finite == Truth::no) {
    throw DomainError(
        "the transpose has infinite dimension, so the Auslander-Reiten translate is not finitely generated");
  }
  return dual(transposed);
}

Module inverse_auslander_reiten_translate(const Module& module) { return transpose(dual(module)); }

}  // namespace lozenge
