#include "lozenge/homology/ext.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "homology/ext/module_complexes.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

/// The images in `target` of `elements`, under the map that has these values on the generators.
ModuleMatrix images_under(const ModuleMatrix& values, const FreeModule& target, const ModuleMatrix& elements) {
  ModuleMatrix images;
  images.reserve(elements.size());
  for (const ModuleVector& element : elements) images.push_back(target.combine(element, values));
  return images;
}

ModuleMatrix unit_vectors_of(const FreeModule& free, std::size_t count) {
  ModuleMatrix units;
  for (std::size_t i = 0; i < count; ++i) units.push_back(free.unit_vector(i));
  return units;
}

/// The part F'_n -> F_n of a chain map over `map`, by the comparison theorem.
ModuleMatrix lifted_to(std::size_t n, const ModuleMap& map, const ModuleResolution& source,
                       const ModuleResolution& target) {
  ModuleMatrix lift = map.images();
  for (std::size_t k = 0; k <= n; ++k) {
    const FreeModule below = k == 0 ? target.module().cover() : target.term(k - 1);
    lift = target.preimages(k, images_under(lift, below, source.differential(k)));
  }
  return lift;
}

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

void require_one_side(const Module& a, const Module& b) {
  if (a.side() != b.side()) throw DomainError("a map needs two left modules or two right modules");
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

std::vector<ModuleMap> hom_basis(const Module& source, const Module& target, Weight weight) {
  require_one_side(source, target);
  const homology::FunctorOnFree image(DerivedFunctor::ext, source, target);
  homology::require_finite_weight(image.pieces(), weight);
  const Submodule& relations = source.relations();
  const homology::Complex complex = image.apply({source.cover(), relations.source()}, {relations.generators()});
  std::vector<ModuleMap> maps;
  for (const homology::BimoduleVector& parts : homology::tidy_classes(complex.classes(weight).representatives)) {
    maps.emplace_back(source, target, image.values(parts));
  }
  return maps;
}

Matrix pullback(const ModuleMap& map, const Ext& from, const Ext& to) {
  if (map.target() != from.resolution().module() || map.source() != to.resolution().module()) {
    throw DomainError("the map does not go from the module of the second space to that of the first");
  }
  if (from.degree() != to.degree() || from.with() != to.with()) {
    throw DomainError("the two spaces are not of one degree, with the same coefficients");
  }
  const ModuleMatrix lift = lifted_to(from.degree(), map, to.resolution(), from.resolution());
  std::vector<ModuleMatrix> images;
  for (const ModuleMatrix& cocycle : from.basis()) images.push_back(images_under(cocycle, from.with().cover(), lift));
  return to.coordinate_matrix(images);
}

// E is the pushout of F_0 <- F_1 -> N: the sum of N and F_0, modulo the pairs (f(g), -d(g)).
Extension extension(const Ext& space, const ModuleMatrix& cocycle) {
  if (space.degree() != 1) throw DomainError("only a class of Ext^1 stands for a short exact sequence");
  const ModuleResolution& resolution = space.resolution();
  const Module& lower = space.with();
  const Module& upper = resolution.module();
  require_one_side(lower, upper);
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
  const Module middle(Submodule(cover, std::move(relations)));

  ModuleMatrix onto(lower.cover().rank(), ModuleVector(upper.cover().rank()));
  for (ModuleVector& image : resolution.differential(0)) onto.push_back(std::move(image));
  return {ModuleMap(lower, middle, unit_vectors_of(cover, lower.cover().rank())), ModuleMap(middle, upper, onto)};
}

}  // namespace lozenge
