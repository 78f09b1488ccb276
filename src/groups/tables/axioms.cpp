#include "groups/tables/axioms.hpp"

#include <algorithm>
#include <numeric>

#include "lozenge/support/run.hpp"

namespace lozenge::groups {
namespace {

/// The elements, by how many values their rows take, most first: those are the least likely to be products of others.
std::vector<std::size_t> by_size_of_row(const CayleyTable& table) {
  std::vector<std::size_t> sizes(table.size());
  std::vector<std::size_t> last_row(table.size(), table.size());
  for (std::size_t a = 0; a < table.size(); ++a) {
    checkpoint();
    for (const std::size_t value : table.row(a)) sizes[a] += std::exchange(last_row[value], a) != a ? 1 : 0;
  }
  std::vector<std::size_t> elements(table.size());
  std::iota(elements.begin(), elements.end(), std::size_t{0});
  std::stable_sort(elements.begin(), elements.end(), [&](std::size_t a, std::size_t b) { return sizes[a] > sizes[b]; });
  return elements;
}

}  // namespace

std::optional<std::size_t> find_identity(const CayleyTable& table) {
  for (std::size_t e = 0; e < table.size(); ++e) {
    std::size_t a = 0;
    while (a < table.size() && table(e, a) == a && table(a, e) == a) ++a;
    if (a == table.size()) return e;
  }
  return std::nullopt;
}

std::optional<std::size_t> find_inverse(const CayleyTable& table, std::size_t identity, std::size_t element) {
  checkpoint();
  for (std::size_t b = 0; b < table.size(); ++b) {
    if (table(element, b) == identity && table(b, element) == identity) return b;
  }
  return std::nullopt;
}

std::optional<std::array<std::size_t, 2>> find_noncommuting(const CayleyTable& table) {
  for (std::size_t a = 0; a < table.size(); ++a) {
    checkpoint();
    for (std::size_t b = a + 1; b < table.size(); ++b) {
      if (table(a, b) != table(b, a)) return std::array{a, b};
    }
  }
  return std::nullopt;
}

std::vector<std::size_t> find_generators(const CayleyTable& table) {
  std::vector<std::size_t> generators;
  std::vector<std::size_t> products;
  std::vector<bool> reached(table.size());
  const auto reach = [&](std::size_t element) {
    if (!reached[element]) products.push_back(element);
    reached[element] = true;
  };
  if (const std::optional<std::size_t> identity = find_identity(table)) reach(*identity);
  for (const std::size_t candidate : by_size_of_row(table)) {
    if (reached[candidate]) continue;
    checkpoint();
    generators.push_back(candidate);
    const std::size_t known = products.size();
    reach(candidate);
    for (std::size_t i = 0; i < products.size(); ++i) {
      for (std::size_t g = i < known ? generators.size() - 1 : 0; g < generators.size(); ++g) {
        reach(table(products[i], generators[g]));
      }
    }
  }
  return generators;
}

std::optional<std::array<std::size_t, 3>> find_nonassociative(const CayleyTable& table,
                                                              const std::vector<std::size_t>& generators) {
  for (const std::size_t b : generators) {
    const auto times_b = table.row(b);
    for (std::size_t a = 0; a < table.size(); ++a) {
      checkpoint();
      const auto times_a = table.row(a);
      const auto times_ab = table.row(times_a[b]);
      for (std::size_t c = 0; c < table.size(); ++c) {
        if (times_ab[c] != times_a[times_b[c]]) return std::array{a, b, c};
      }
    }
  }
  return std::nullopt;
}

std::optional<std::array<std::size_t, 3>> find_nondistributive(const CayleyTable& sum, const CayleyTable& product,
                                                               const std::vector<std::size_t>& additive_generators,
                                                               bool from_right) {
  std::vector<std::size_t> times_a(sum.size());
  for (std::size_t a = 0; a < sum.size(); ++a) {
    checkpoint();
    for (std::size_t b = 0; b < sum.size(); ++b) times_a[b] = from_right ? product(b, a) : product(a, b);
    for (const std::size_t c : additive_generators) {
      for (std::size_t b = 0; b < sum.size(); ++b) {
        if (times_a[sum(c, b)] != sum(times_a[c], times_a[b])) return std::array{a, c, b};
      }
    }
  }
  return std::nullopt;
}

}  // namespace lozenge::groups
