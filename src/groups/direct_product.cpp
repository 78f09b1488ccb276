#include <algorithm>
#include <set>

#include "lozenge/groups/finite_group.hpp"

namespace lozenge {
namespace {

/// The part of an element of a direct product in each factor.
std::vector<Permutation> components(const std::vector<FiniteGroup>& factors, const Permutation& g) {
  std::vector<Permutation> parts;
  Point offset = 0;
  for (const FiniteGroup& factor : factors) {
    std::vector<Point> images(factor.action().degree());
    for (Point point = 0; point < images.size(); ++point) images[point] = g[offset + point] - offset;
    offset += static_cast<Point>(images.size());
    parts.emplace_back(std::move(images));
  }
  return parts;
}

/// The factors' own names where those all differ; otherwise each with the number of its factor.
std::vector<std::string> product_generator_names(const std::vector<FiniteGroup>& factors) {
  for (const bool numbered : {false, true}) {
    std::vector<std::string> names;
    for (std::size_t f = 0; f < factors.size(); ++f) {
      for (const std::string& name : factors[f].generator_names()) {
        names.push_back(numbered ? name + std::to_string(f + 1) : name);
      }
    }
    if (std::set(names.begin(), names.end()).size() == names.size()) return names;
  }
  return {};
}

}  // namespace

FiniteGroup direct_product(const std::vector<FiniteGroup>& factors) {
  GroupNaming naming{.generators = product_generator_names(factors)};
  std::vector<Permutation> generators;
  std::size_t degree = 0;
  Integer order = 1;
  for (const FiniteGroup& factor : factors) {
    for (const Permutation& g : factor.generators()) generators.push_back(direct_sum({}, degree, g));
    degree += factor.action().degree();
    order *= factor.order();
    naming.group += (&factor == factors.data() ? "" : "x") + factor.name();
  }
  if (std::any_of(factors.begin(), factors.end(), [](const FiniteGroup& f) { return f.name().empty(); })) {
    naming.group.clear();
  }
  naming.element = [factors](const Permutation& g) {
    std::string name;
    const std::vector<Permutation> parts = components(factors, g);
    for (std::size_t f = 0; f < parts.size(); ++f) name += (f == 0 ? "" : ":") + factors[f].name_of(parts[f]);
    return name;
  };
  naming.position = [factors](const Permutation& g) {
    std::size_t position = 0;
    const std::vector<Permutation> parts = components(factors, g);
    for (std::size_t f = 0; f < parts.size(); ++f) {
      position = position * factors[f].elements().size() + factors[f].elements().index_of(parts[f]);
    }
    return position;
  };
  return FiniteGroup(PermutationGroup::of_order(std::move(generators), std::move(order)), std::move(naming));
}

}  // namespace lozenge
