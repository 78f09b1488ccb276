#pragma once

#include <cstddef>
#include <vector>

#include "lozenge/modules/module_map.hpp"

// New modules from old. What is made from modules given by matrices is given by matrices, and needs only linear
// algebra. The rest is given by relations, and may need syzygies, which throw `Undecided` if they cannot be proved to
// be all.
namespace lozenge {

// A vertex is a position in `Quiver::vertices()`. An algebra with no quiver has the one vertex 0.

/// The module of dimension 1 at the vertex, on which the arrows act as zero. Throws `DomainError` if that breaks a
/// relation.
Module simple_module(const Algebra& algebra, std::size_t vertex, Side side = Side::right);
/// e_v A on the right, and A e_v on the left. It is given by matrices if the algebra is finite-dimensional.
Module projective_module(const Algebra& algebra, std::size_t vertex, Side side = Side::right);
/// The dual of the projective module on the other side, which must be finite-dimensional.
Module injective_module(const Algebra& algebra, std::size_t vertex, Side side = Side::right);
/// The algebra as a module over itself: the sum of the projective modules at the vertices.
Module regular_module(const Algebra& algebra, Side side);
/// The sum of the simple modules at the vertices, or the field. The generators, or the arrows, act as zero or by the
/// scalars of `augmentation`, one for each in the algebra's order. The inverses may be left out, and with no
/// scalars an invertible generator acts as 1. Throws `DomainError` if that breaks a relation.
Module trivial_module(const Algebra& algebra, Side side, const std::vector<Coefficient>& augmentation = {});

/// The inclusion of the submodule that `elements` generate.
ModuleMap submodule_inclusion(const Module& module, const ModuleMatrix& elements);
/// The projection onto the quotient by the submodule that `elements` generate.
ModuleMap quotient_projection(const Module& module, const ModuleMatrix& elements);
ModuleMap kernel_inclusion(const ModuleMap& map);
ModuleMap image_inclusion(const ModuleMap& map);
/// The map from the source onto the image. `image_inclusion` after it is `map`.
ModuleMap image_projection(const ModuleMap& map);
ModuleMap cokernel_projection(const ModuleMap& map);

inline Module submodule(const Module& module, const ModuleMatrix& elements) {
  return submodule_inclusion(module, elements).source();
}
inline Module quotient(const Module& module, const ModuleMatrix& elements) {
  return quotient_projection(module, elements).target();
}
inline Module kernel(const ModuleMap& map) { return kernel_inclusion(map).source(); }
inline Module image(const ModuleMap& map) { return image_inclusion(map).source(); }
inline Module cokernel(const ModuleMap& map) { return cokernel_projection(map).target(); }
bool is_injective(const ModuleMap& map);
bool is_surjective(const ModuleMap& map);

/// A direct sum with the maps from and to each summand.
struct DirectSum {
  Module sum;
  std::vector<ModuleMap> inclusions;
  std::vector<ModuleMap> projections;
};

/// Throws `DomainError` unless there is a summand, and all are on one side of one algebra.
Module direct_sum(const std::vector<Module>& summands);
inline Module direct_sum(const Module& a, const Module& b) { return direct_sum(std::vector{a, b}); }
DirectSum direct_sum_with_maps(const std::vector<Module>& summands);

/// M(n), whose part of degree d is that of degree n + d in M.
Module shift(const Module& module, Degree n);

/// The dual vector space of a finite-dimensional module, on the other side. It has the same matrices on the dual basis,
/// and the opposite degrees.
Module dual(const Module& module);
ModuleMap dual(const ModuleMap& map);
/// Hom(M, A), on the other side. The module may have any dimension.
Module algebra_dual(const Module& module);

// These take a finite-dimensional module over any algebra.

/// The intersection of the maximal submodules.
ModuleMap radical_inclusion(const Module& module);
/// The sum of the simple submodules.
ModuleMap socle_inclusion(const Module& module);
/// The quotient by the radical.
ModuleMap top_projection(const Module& module);

inline Module radical(const Module& module) { return radical_inclusion(module).source(); }
inline Module socle(const Module& module) { return socle_inclusion(module).source(); }
inline Module top(const Module& module) { return top_projection(module).target(); }

// These take a finite-dimensional module, and use its minimal projective presentation. Over an infinite-dimensional
// algebra they throw `DomainError`, unless the module is graded and the arrows have positive degrees. Where the arrows
// do not generate the radical they need `AlgebraStructure::primitive_idempotents`, and throw `Undecided` without them.

/// The map onto the module from the smallest projective module that has one.
ModuleMap projective_cover(const Module& module);
/// The cokernel of Hom(P_0, A) -> Hom(P_1, A), for a minimal presentation P_1 -> P_0. It is on the other side.
Module transpose(const Module& module);
/// The dual of the transpose.
Module auslander_reiten_translate(const Module& module);
/// The transpose of the dual.
Module inverse_auslander_reiten_translate(const Module& module);

}  // namespace lozenge
