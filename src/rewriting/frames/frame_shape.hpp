#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <vector>

#include "rewriting/one_sided/exponent_monomials.hpp"

namespace lozenge::rewriting::one_sided {

/// The leading terms of the resolution of Schreyer (1980), which La Scala and Stillman (1998) call its frame. They
/// follow from those of the first Gröbner basis with no arithmetic, in any quotient of a G-algebra.
///
/// Level 0 has the generators of the free module, and level 1 the basis. A generator g with the leading term u*p has a
/// child with the leading term t*g for each least monomial t such that t*u is divisible by the monomial of an earlier
/// child of p, or by a leading monomial of the algebra.
class FrameShape {
 public:
  struct Node {
    Place lead{};           ///< in the level below
    Exponents exponents{};  ///< of its monomial
    Degree degree = 0;
  };

  /// `leads` are those of a reduced basis.
  FrameShape(ExponentMonomials& monomials, const std::vector<Degree>& ambient_degrees, const std::vector<Place>& leads);

  /// The generators of one level, sorted by parent.
  const std::vector<Node>& nodes(std::size_t n) { return level(n).nodes; }
  /// For each generator of level 1, its position among the `leads`.
  const std::vector<std::size_t>& basis_order() const { return basis_order_; }
  /// Whether a generator of level n occurs in a leading term of level n + 1.
  bool has_children(std::size_t n, std::uint32_t generator) {
    const std::vector<std::uint32_t>& starts = level(n + 1).starts;
    return starts[generator] != starts[generator + 1];
  }
  /// The multiple of a generator of level n whose image has this leading term, for the first generator that has one.
  std::optional<Place> reducer(std::size_t n, Place term);

 private:
  struct Level {
    std::vector<Node> nodes;
    std::vector<std::uint32_t> starts;  // the first child of each generator of the level below, and then the end
  };

  const Level& level(std::size_t n) { return n < levels_.size() ? levels_[n] : grow_to(n); }
  const Level& grow_to(std::size_t n);
  /// A generator of the level that comes next.
  Node node_with(Place lead) const;
  void add_level(std::vector<Node> nodes);
  std::vector<Exponents> least_factors(const Level& parents, std::uint32_t parent) const;

  ExponentMonomials& monomials_;
  std::deque<Level> levels_;
  std::vector<std::size_t> basis_order_;
};

}  // namespace lozenge::rewriting::one_sided
