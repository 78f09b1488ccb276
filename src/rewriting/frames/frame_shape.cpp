#include "rewriting/frames/frame_shape.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

#include "lozenge/support/run.hpp"

namespace lozenge::rewriting::one_sided {
namespace {

/// Siblings are sorted by degree, and then with the larger first. For a stable ideal the frame is then the minimal
/// resolution of the leading terms (Eliahou and Kervaire 1990).
auto sibling_key(const FrameShape::Node& node) { return std::tie(node.lead.generator, node.degree, node.exponents); }

bool is_elder(const FrameShape::Node& a, const FrameShape::Node& b) { return sibling_key(a) < sibling_key(b); }

}  // namespace

FrameShape::FrameShape(ExponentMonomials& monomials, const std::vector<Degree>& ambient_degrees,
                       const std::vector<Place>& leads)
    : monomials_(monomials), levels_(1), basis_order_(leads.size()) {
  for (const Degree degree : ambient_degrees) levels_[0].nodes.push_back({.degree = degree});
  std::vector<Node> nodes;
  nodes.reserve(leads.size());
  for (const Place lead : leads) nodes.push_back(node_with(lead));
  std::iota(basis_order_.begin(), basis_order_.end(), 0);
  std::ranges::sort(basis_order_, [&](std::size_t a, std::size_t b) { return is_elder(nodes[a], nodes[b]); });
  add_level(std::move(nodes));
}

FrameShape::Node FrameShape::node_with(Place lead) const {
  const Degree degree = levels_.back().nodes[lead.generator].degree + monomials_.degree(lead.monomial);
  return {lead, monomials_.exponents(lead.monomial), degree};
}

void FrameShape::add_level(std::vector<Node> nodes) {
  std::ranges::sort(nodes, is_elder);
  std::vector<std::uint32_t> starts(levels_.back().nodes.size() + 1);
  for (const Node& node : nodes) ++starts[node.lead.generator + 1];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  levels_.push_back({std::move(nodes), std::move(starts)});
}

std::vector<Exponents> FrameShape::least_factors(const Level& parents, std::uint32_t parent) const {
  const Node& own = parents.nodes[parent];
  std::vector<Exponents> least;
  const auto offer = [&](Exponents divisor) {
    const Exponents factor = monomials_.lcm(divisor, own.exponents) - own.exponents;
    if (monomials_.any_divides(least, factor)) return;
    std::erase_if(least, [&](Exponents other) { return monomials_.divides(factor, other); });
    least.push_back(factor);
  };
  for (std::uint32_t sibling = parent; sibling-- > parents.starts[own.lead.generator];) {
    offer(parents.nodes[sibling].exponents);
  }
  for (const Exponents lead : monomials_.ideal_leads()) offer(lead);
  return least;
}

auto FrameShape::grow_to(std::size_t n) -> const Level& {
  while (levels_.size() <= n) {
    std::vector<Node> children;
    for (std::uint32_t parent = 0; parent < levels_.back().nodes.size(); ++parent) {
      checkpoint();
      for (const Exponents factor : least_factors(levels_.back(), parent)) {
        const MonomialId monomial = monomials_.intern(factor);
        if (monomials_.is_normal(monomial)) children.push_back(node_with({parent, monomial}));
      }
    }
    add_level(std::move(children));
  }
  return levels_[n];
}

std::optional<Place> FrameShape::reducer(std::size_t n, Place term) {
  const auto& [nodes, starts] = level(n);
  const Exponents exponents = monomials_.exponents(term.monomial);
  for (std::uint32_t i = starts[term.generator]; i < starts[term.generator + 1]; ++i) {
    if (monomials_.divides(nodes[i].exponents, exponents)) {
      return Place{i, monomials_.intern(exponents - nodes[i].exponents)};
    }
  }
  return std::nullopt;
}

}  // namespace lozenge::rewriting::one_sided
