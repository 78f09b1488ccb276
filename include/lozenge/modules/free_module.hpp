#pragma once

#include <optional>
#include <vector>

#include "lozenge/algebras/algebra.hpp"
#include "lozenge/support/side.hpp"

namespace lozenge {

/// An element of a free module, by its entry at each generator: the sum of a_i g_i on the left, and of g_i a_i on the
/// right.
using ModuleVector = std::vector<Polynomial>;

/// A map of free modules, by the image of each generator. That is so on either side.
using ModuleMatrix = std::vector<ModuleVector>;

/// A finite sum of shifted copies of an algebra. Over a quiver each copy is that of one vertex v: the projective module
/// A e_v on the left, and e_v A on the right.
struct FreeModule {
  struct Generator {
    std::size_t vertex = 0;  ///< a position in `Quiver::vertices()`
    Degree degree = 0;

    friend bool operator==(const Generator& a, const Generator& b) = default;
  };

  Algebra algebra{};
  Side side = Side::left;
  std::vector<Generator> generators{};

  /// The sum of `rank` copies of the algebra, each of which has a generator at every vertex.
  static FreeModule of_rank(const Algebra& algebra, Side side, std::size_t rank);

  std::size_t rank() const { return generators.size(); }
  /// The generator at this position, as an element.
  ModuleVector unit_vector(std::size_t position) const;
  /// The normal form. An entry is first multiplied by the idempotent of its generator. Throws `DomainError` unless
  /// there is one entry for each generator.
  ModuleVector reduce(const ModuleVector& element) const;
  /// The normal form of the image of `element` under the map into this module that `images` gives.
  ModuleVector combine(const ModuleVector& element, const ModuleMatrix& images) const;
  /// The normal form of `factor` times `element`, on the module's side.
  ModuleVector act(const Polynomial& factor, const ModuleVector& element) const;
  /// The largest degree of a term. It is nothing if there is no term.
  std::optional<Degree> degree(const ModuleVector& element) const;
  bool is_homogeneous(const ModuleVector& element) const;

  friend bool operator==(const FreeModule& a, const FreeModule& b) = default;
};

}  // namespace lozenge
