#include <algorithm>

#include "groups/formats/group_reader.hpp"
#include "groups/formats/readable_names.hpp"
#include "lozenge/groups/finite_group.hpp"
#include "lozenge/support/error.hpp"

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

/// The element `a:b`. A part with a star must be a name and no other word, since the star may end the whole element.
std::optional<Permutation> read_components(const std::vector<FiniteGroup>& factors, const detail::Span& text) {
  const std::vector<detail::Span> parts = text.split(":");
  if (parts.size() != factors.size()) return std::nullopt;
  Permutation whole;
  std::size_t degree = 0;
  for (std::size_t f = 0; f < parts.size(); ++f) {
    try {
      const Permutation g = groups::read_element(factors[f], parts[f]);
      if (parts[f].split("*").size() > 1 && factors[f].name_of(g) != parts[f].view()) return std::nullopt;
      whole = direct_sum(whole, degree, g);
    } catch (const InputError&) {
      if (text.split("*").size() == 1 && parts.size() > 1) throw;
      return std::nullopt;
    }
    degree += factors[f].action().degree();
  }
  return whole.with_degree(degree);
}

}  // namespace

FiniteGroup direct_product(const std::vector<FiniteGroup>& factors) {
  std::vector<std::vector<std::string>> names;
  names.reserve(factors.size());
  for (const FiniteGroup& factor : factors) names.push_back(factor.generator_names());
  GroupNaming naming{.generators = groups::product_generator_names(names)};
  std::vector<Permutation> generators;
  std::size_t degree = 0;
  Integer order = 1;
  for (const FiniteGroup& factor : factors) {
    for (const Permutation& g : factor.generators()) generators.push_back(direct_sum({}, degree, g));
    degree += factor.action().degree();
    order *= factor.order();
    const bool needs_brackets =
        factor.name().find(':') != std::string::npos || factor.name().find(" wr ") != std::string::npos;
    naming.group +=
        (&factor == factors.data() ? "" : "x") + (needs_brackets ? "(" + factor.name() + ")" : factor.name());
  }
  if (std::any_of(factors.begin(), factors.end(), [](const FiniteGroup& f) { return f.name().empty(); })) {
    naming.group.clear();
  }
  const auto write = [factors](const Permutation& g) {
    std::string name;
    const std::vector<Permutation> parts = components(factors, g);
    for (std::size_t f = 0; f < parts.size(); ++f) name += (f == 0 ? "" : ":") + factors[f].name_of(parts[f]);
    return name;
  };
  naming.element =
      groups::ReadableNames{write, [factors](const detail::Span& text) { return read_components(factors, text); }};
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
