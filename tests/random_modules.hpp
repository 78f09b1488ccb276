#pragma once

#include <random>
#include <string>
#include <vector>

#include "lozenge/modules/constructions.hpp"

namespace lozenge {

/// Small finite-dimensional algebras whose arrows generate the radical: local and not, graded and not.
inline std::vector<Algebra> small_basic_algebras() {
  std::vector<Algebra> algebras;
  for (const char* file : {
           "name: exterior\ngenerators: x, y\nrelations: x^2, y^2, x*y + y*x",
           "name: quantum\nfield: GF(7)\ngenerators: x, y\nrelations: x^2, y^3, y*x = 3*x*y",
           "name: ungraded\nfield: GF(3)\ngenerators: x, y\nrelations: x*y, y*x, x^2 = y^3",
           "name: kronecker\nvertices: 1, 2\narrows: a: 1 -> 2, b: 1 -> 2",
           "name: square\nfield: GF(5)\nvertices: 1..4\narrows: a: 1 -> 2, b: 2 -> 4, c: 1 -> 3, d: 3 -> 4\n"
           "relations: a*b = c*d",
           "name: cycle\nfield: GF(2)\nvertices: 1, 2\narrows: a: 1 -> 2, b: 2 -> 1, c: 1 -> 1\n"
           "relations: a*b*a, c^2, b*c*a, b*a*b",
       }) {
    algebras.push_back(parse_algebra(file));
  }
  return algebras;
}

/// Small group algebras: a local one, one that is not basic, and a semisimple one.
inline std::vector<Algebra> small_group_algebras() {
  return {parse_algebra("name: V4\nfield: GF(2)\ngenerators: s, t\nrelations: s^2 = 1, t^2 = 1, t*s = s*t"),
          parse_algebra("name: S3mod2\nfield: GF(2)\ngenerators: s, t\nrelations: s^2 = 1, t^2 = 1, t*s*t = s*t*s"),
          parse_algebra("name: S3mod3\nfield: GF(3)\ngenerators: s, t\nrelations: s^2 = 1, t^2 = 1, t*s*t = s*t*s"),
          parse_algebra("name: S3\ngenerators: s, t\nrelations: s^2 = 1, t^2 = 1, t*s*t = s*t*s")};
}

inline Coefficient random_small_integer(std::mt19937& source) { return static_cast<int>(source() % 5) - 2; }

/// An element at one vertex of a finite-dimensional module. It is `homogeneous` if asked, and the module is graded.
inline ModuleVector random_element(const Module& module, std::mt19937& source, bool homogeneous = true) {
  const std::vector<Module::BasisElement>& basis = module.basis();
  std::vector<Coefficient> coordinates(basis.size());
  if (basis.empty()) return module.element(coordinates);
  const std::size_t chosen = source() % basis.size();
  const Degree degree = basis[chosen].degree;
  for (std::size_t i = 0; i < basis.size(); ++i) {
    const bool fits = homogeneous && module.is_graded() ? basis[i].degree == degree : basis[i].degree >= degree;
    if (fits && basis[i].vertex == basis[chosen].vertex) coordinates[i] = random_small_integer(source);
  }
  coordinates[chosen] = 1;
  return module.element(coordinates);
}

/// A nonzero module over a finite-dimensional algebra, given by matrices: a quotient of one or two projective modules
/// at vertices, or the dual of one. It is `graded` if asked, and the algebra is.
inline Module random_module(const Algebra& algebra, Side side, std::mt19937& source, bool graded = true) {
  const std::size_t vertices = algebra.quiver() ? algebra.quiver()->vertices().size() : 1;
  const bool is_dual = source() % 3 == 0;
  std::vector<Module> projectives;
  for (auto count = source() % 2 + 1; count-- > 0;) {
    projectives.push_back(projective_module(algebra, source() % vertices, is_dual ? opposite(side) : side));
  }
  Module module = direct_sum(projectives);
  for (auto count = source() % 3 + 1; count-- > 0;) {
    const Module smaller = quotient(module, {random_element(module, source, graded)});
    if (!smaller.is_zero()) module = smaller;
  }
  return is_dual ? dual(module) : module;
}

/// A graded module over a graded algebra of any dimension, given by a few relations of degree at most `top_degree`.
inline Module random_presented_module(const Algebra& algebra, Side side, std::mt19937& source, Degree top_degree = 2) {
  const FreeModule free = FreeModule::of_rank(algebra, side, source() % 2 + 1);
  ModuleMatrix relations(source() % 3 + 1, ModuleVector(free.rank()));
  for (ModuleVector& relation : relations) {
    const std::vector<Monomial> words = normal_words(algebra, static_cast<Degree>(source() % top_degree) + 1);
    for (Polynomial& entry : relation) {
      for (const Monomial& word : words) entry += Monomial(random_small_integer(source)) * word;
    }
  }
  return Module(Submodule(free, relations));
}

/// 0 -> A -> B -> C -> 0
struct ShortExactSequence {
  ModuleMap inclusion;
  ModuleMap projection;

  const Module& first() const { return inclusion.source(); }
  const Module& middle() const { return inclusion.target(); }
  const Module& last() const { return projection.target(); }
};

/// Its middle term is a `random_module`, and its first is cyclic and not zero.
inline ShortExactSequence random_short_exact_sequence(const Algebra& algebra, Side side, std::mt19937& source,
                                                      bool graded = true) {
  const Module middle = random_module(algebra, side, source, graded);
  const ModuleMap inclusion = submodule_inclusion(middle, {random_element(middle, source, graded)});
  return {inclusion, cokernel_projection(inclusion)};
}

/// An isomorphic module on a random basis, which is seldom graded.
inline Module on_random_basis(const Module& module, std::mt19937& source) {
  const std::size_t size = module.basis().size();
  Matrix lower = Matrix::identity(size);
  Matrix upper = lower;
  for (std::size_t i = 0; i < size; ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      lower(i, j) = random_small_integer(source);
      upper(j, i) = random_small_integer(source);
    }
  }
  const Matrix change = lower * upper;
  const Matrix back = change.inverse();
  std::vector<Matrix> matrices;
  for (const Matrix& matrix : module.matrices()) matrices.push_back(back * matrix * change);
  return Module::from_matrices(module.algebra(), module.side(), matrices);
}

}  // namespace lozenge
