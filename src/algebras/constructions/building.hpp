#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "lozenge/algebras/algebra.hpp"

// The steps that the constructions share.
namespace lozenge::detail {

/// The number of letters that are idempotents of a quiver. They come first.
std::size_t idempotent_count(const Presentation& presentation);
/// The weights or the degrees of the other letters.
std::vector<Degree> arrow_weights(const Presentation& presentation);
std::vector<Degree> arrow_degrees(const Presentation& presentation);
/// The wreath product order if there are levels, and otherwise the one that eliminates so many letters.
WordOrder order_of(std::vector<std::uint32_t> weights, std::vector<std::uint32_t> levels, std::size_t eliminated);
/// Gives the arrows other weights. Throws `LimitError` for one that an `.alg` file could not hold.
void set_arrow_weights(Presentation& presentation, const std::vector<Degree>& weights);

/// The relation without a direction, which a new order might contradict. A rule whose right side is a scalar keeps it.
Relation undirected(const Relation& relation);
/// An element that is not 0, as the equation between its leading term and the rest.
Relation solved_for_lead(const Polynomial& element);

/// The known part of the Gröbner basis, as directed rules.
std::vector<Relation> known_rules(const Algebra& algebra);
/// Gives the generators an order and weights in which these directed rules decrease, if there are any such.
void choose_order(Presentation& presentation, const std::vector<Relation>& rules);

/// A generator to be adjoined.
struct NewGenerator {
  std::string name{};  ///< if empty, the first of t, t1, t2, ... that is free
  Degree weight = 1;
  Degree degree = 1;
  std::vector<Degree> multidegree{};  ///< if empty, zero
  bool is_smallest = false;           ///< otherwise it is the largest
  /// With a quiver it is a sum of arrows, one into each vertex. These are their sources; if empty, they are loops.
  std::vector<std::size_t> sources{};
};

/// Adjoins it with no relations, and returns its part that ends at each vertex.
std::vector<Monomial> adjoin(Presentation& presentation, const NewGenerator& added);

/// The algebra, with `suffix` after its title. A multigrading in which the relations are not homogeneous is dropped.
Algebra constructed(Presentation presentation, const std::string& suffix);

}  // namespace lozenge::detail
