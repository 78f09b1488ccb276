#pragma once

#include <compare>
#include <cstddef>
#include <optional>
#include <vector>

#include "modules/presented/action.hpp"

namespace lozenge::finite_module {

/// Basis vectors that generate the module, none of which the others generate. They are as few as can be if the arrows
/// act nilpotently, or if the algebra is local.
std::vector<std::size_t> irredundant_generators(const Action& action, Linear& linear);

/// A word times a generator of a free module.
struct FreeMonomial {
  Word word;
  std::size_t generator = 0;
};

/// By the word, and then by the generator. Multiplication respects this order.
struct FreeMonomialOrder {
  const WordOrder* words;

  bool operator()(const FreeMonomial& a, const FreeMonomial& b) const {
    const std::strong_ordering by_word = words->compare(a.word, b.word);
    return by_word == std::strong_ordering::equal ? a.generator < b.generator : std::is_lt(by_word);
  }
};

/// The smallest monomials whose values are a basis of the submodule that some vectors generate, found by linear algebra
/// as in Faugère, Gianni, Lazard and Mora (1993). Each is a generator, or an arrow times a smaller one.
struct SpanningTree {
  /// An arrow times a monomial of the tree, where that is not in the tree. These give a basis of the relations over the
  /// path algebra, as in Schreier's theorem.
  struct Edge {
    FreeMonomial monomial;
    Letter arrow = 0;
    std::size_t from = 0;  ///< a position in `monomials`
    Row value{};           ///< in terms of `monomials`
  };

  /// The vectors must be independent modulo what smaller ones generate, and each lies at the vertex of its generator.
  SpanningTree(const Action& action, Linear& linear, FreeModule free, const Rows& vectors);

  /// The element of `cover` with these coordinates on `monomials`.
  ModuleVector element(const Row& coordinates) const;
  /// The monomial of the edge, less its value.
  ModuleVector relation(const Edge& edge) const;

  FreeModule cover;
  std::vector<FreeMonomial> monomials{};  ///< in increasing order; their words are normal
  std::vector<Edge> edges{};              ///< in increasing order
  Action on_monomials;                    ///< the same module, with the monomials as its basis
  Rows basis{};  ///< each given basis vector in terms of `monomials`, if the vectors generate the whole module
};

}  // namespace lozenge::finite_module
