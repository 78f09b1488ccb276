#include "algebras/quivers/poset.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "text/characters/source.hpp"

namespace lozenge::detail {

Poset::Poset(const std::vector<std::string>& elements, const std::vector<Quiver::Arrow>& arrows)
    : below_(elements.size(), std::vector<bool>(elements.size())) {
  std::vector<std::set<std::size_t>> next(elements.size());
  for (const Quiver::Arrow& arrow : arrows) next[arrow.source].insert(arrow.target);
  for (std::size_t start = 0; start < elements.size(); ++start) {
    checkpoint();
    for (std::vector<std::size_t> open{start}; !open.empty();) {
      const std::size_t from = open.back();
      open.pop_back();
      for (const std::size_t to : next[from]) {
        if (to == start) {
          throw DomainError(from == start
                                ? fmt::format("this is no poset: {} is below itself", in_quotes(elements[start]))
                                : fmt::format("this is no poset: {} and {} are each below the other",
                                              in_quotes(elements[start]), in_quotes(elements[from])));
        }
        if (!below_[start][to]) open.push_back(to);
        below_[start][to] = true;
      }
    }
  }
  std::set<std::pair<std::size_t, std::size_t>> met;
  for (const Quiver::Arrow& arrow : arrows) {
    checkpoint();
    const auto is_between = [&](std::size_t middle) { return bool{below_[middle][arrow.target]}; };
    if (met.emplace(arrow.source, arrow.target).second && std::ranges::none_of(next[arrow.source], is_between))
      covers_.push_back(arrow);
  }
}

}  // namespace lozenge::detail
