#include "lozenge/homology/ext.hpp"

#include <set>
#include <utility>

#include "homology/ext/module_complexes.hpp"
#include "lozenge/support/error.hpp"
#include "modules/presented/map_state.hpp"

namespace lozenge {
namespace {

/// The weight of a cocycle, if it has just one, and otherwise 0.
Degree single_weight(const Ext& space, const ModuleMatrix& cocycle) {
  const FreeModule term = space.resolution().term(space.degree());
  std::set<Degree> weights;
  for (std::size_t i = 0; i < cocycle.size(); ++i) {
    const std::optional<Degree> degree = space.with().cover().degree(space.with().reduce(cocycle[i]));
    if (degree) weights.insert(*degree - term.generators[i].degree);
  }
  return weights.size() == 1 ? *weights.begin() : 0;
}

ModuleVector concatenated(ModuleVector first, const ModuleVector& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

}  // namespace

Ext::Ext(const Module& module, const Module& with, std::size_t degree, Weight weight)
    : Ext(ModuleResolution(module), with, degree, weight) {}

DerivedDimensions ext_dimensions(const ModuleResolution& resolution, const Module& with, std::size_t up_to,
                                 Weight weight) {
  return derived_table(DerivedFunctor::ext, resolution, with, up_to, std::vector{weight}).rows.front().second;
}

DerivedDimensions ext_dimensions(const Module& module, const Module& with, std::size_t up_to, Weight weight) {
  return ext_dimensions(ModuleResolution(module), with, up_to, weight);
}

std::vector<ModuleMap> hom_basis(const Module& source, const Module& target, Weight weight, Validity* holds) {
  detail::require_same_category(source, target);
  const homology::FunctorOnFree image(DerivedFunctor::ext, source, target);
  homology::require_finite_weight(image.pieces(), weight);
  const Submodule& relations = source.relations();
  const homology::Complex complex = image.apply({source.cover(), relations.source()}, {relations.generators()});
  const homology::Classes found = complex.classes(weight);
  std::vector<ModuleMap> maps;
  for (const homology::BimoduleVector& parts : homology::tidy_classes(found.representatives)) {
    maps.emplace_back(source, target, image.values(parts));
  }
  if (holds != nullptr) {
    holds->merge({.nonzero = found.nonzero.polynomials()}).merge(source.validity()).merge(image.pieces().validity());
  }
  return maps;
}

// E is the pushout of F_0 <- F_1 -> N: the sum of N and F_0, modulo the pairs (f(g), -d(g)).
Extension extension(const Ext& space, const ModuleMatrix& cocycle) {
  if (space.degree() != 1) throw DomainError("only a class of Ext^1 stands for a short exact sequence");
  const ModuleResolution& resolution = space.resolution();
  const Module& lower = space.with();
  const Module& upper = resolution.module();
  detail::require_same_category(lower, upper);
  space.coordinates(cocycle);  // This refuses what is no cocycle.

  const FreeModule top = resolution.term(0);
  FreeModule cover = lower.cover();
  const Degree weight = single_weight(space, cocycle);
  for (FreeModule::Generator& generator : cover.generators) generator.degree -= weight;
  cover.generators.insert(cover.generators.end(), top.generators.begin(), top.generators.end());

  ModuleMatrix relations;
  for (const ModuleVector& own : lower.presentation_matrix())
    relations.push_back(concatenated(own, ModuleVector(top.rank())));
  const ModuleMatrix boundaries = resolution.differential(1);
  for (std::size_t i = 0; i < boundaries.size(); ++i) {
    relations.push_back(concatenated(lower.reduce(cocycle[i]), top.act(-1, boundaries[i])));
  }
  const Module middle(Submodule(cover, relations));

  ModuleMatrix onto(lower.cover().rank(), ModuleVector(upper.cover().rank()));
  for (ModuleVector& image : resolution.differential(0)) onto.push_back(std::move(image));
  ModuleMatrix into = detail::unit_vectors(cover);
  into.resize(lower.cover().rank());
  return {ModuleMap(lower, middle, into), ModuleMap(middle, upper, onto)};
}

}  // namespace lozenge
