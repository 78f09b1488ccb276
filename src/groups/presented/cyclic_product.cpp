#include "groups/presented/cyclic_product.hpp"

#include <algorithm>
#include <set>

namespace lozenge::groups {
namespace {

using GeneratorPair = std::pair<std::size_t, std::size_t>;

/// The two generators whose commutator the relator is, up to conjugation and inverses.
std::optional<GeneratorPair> commuting_pair(const SyllableWord& relator) {
  const SyllableWord core = relator.cyclically_reduced();
  const std::vector<Syllable>& s = core.syllables();
  const auto cancel = [](const Syllable& a, const Syllable& b) {
    return a.generator == b.generator && abs(a.exponent).is_one() && a.exponent == -b.exponent;
  };
  if (s.size() != 4 || !cancel(s[0], s[2]) || !cancel(s[1], s[3])) return std::nullopt;
  return std::minmax(s[0].generator, s[1].generator);
}

}  // namespace

bool is_plainly_abelian(const GroupPresentation& presentation) {
  std::set<GeneratorPair> pairs;
  for (const SyllableWord& relator : presentation.relators()) {
    if (const std::optional<GeneratorPair> pair = commuting_pair(relator)) pairs.insert(*pair);
  }
  return 2 * pairs.size() + presentation.rank() == presentation.rank() * presentation.rank();
}

bool is_infinite_triangle_group(const GroupPresentation& presentation) {
  if (presentation.rank() != 2 || presentation.relators().size() != 3) return false;
  std::vector<Integer> orders = presentation.generator_exponents();
  for (const SyllableWord& relator : presentation.relators()) {
    const std::vector<Syllable>& s = relator.syllables();
    if (s.size() % 2 == 0 && abs(s[0].exponent * s[1].exponent).is_one() &&
        std::equal(s.begin() + 2, s.end(), s.begin())) {
      orders.emplace_back(s.size() / 2);
    }
  }
  if (orders.size() != 3 || orders[0].is_zero() || orders[1].is_zero()) return false;
  return orders[0] * orders[1] + orders[1] * orders[2] + orders[2] * orders[0] <= orders[0] * orders[1] * orders[2];
}

std::optional<CyclicProduct> CyclicProduct::recognize(const GroupPresentation& presentation) {
  CyclicProduct product;
  product.orders_ = presentation.generator_exponents();
  product.direct_ = is_plainly_abelian(presentation);
  for (const SyllableWord& relator : presentation.relators()) {
    if (relator.cyclically_reduced().syllables().size() > 1 && !(product.direct_ && commuting_pair(relator))) {
      return std::nullopt;
    }
  }
  const auto trivial = static_cast<std::size_t>(std::count(product.orders_.begin(), product.orders_.end(), 1));
  product.direct_ = product.direct_ || trivial + 1 >= presentation.rank();
  return product;
}

Integer CyclicProduct::least_residue(const Syllable& syllable) const {
  const Integer& order = orders_[syllable.generator];
  if (order.is_zero()) return syllable.exponent;
  const Integer residue = syllable.exponent % order;
  return residue + residue > order ? residue - order : residue;
}

SyllableWord CyclicProduct::normal_form(const SyllableWord& word) const {
  std::vector<Syllable> given = word.syllables();
  if (direct_) {
    std::sort(given.begin(), given.end(),
              [](const Syllable& a, const Syllable& b) { return a.generator < b.generator; });
  }
  std::vector<Syllable> reduced;
  for (Syllable& next : given) {
    if (!reduced.empty() && reduced.back().generator == next.generator) {
      next.exponent += reduced.back().exponent;
      reduced.pop_back();
    }
    next.exponent = least_residue(next);
    if (!next.exponent.is_zero()) reduced.push_back(std::move(next));
  }
  return SyllableWord(word.group(), reduced);
}

GroupOrder CyclicProduct::element_order(const SyllableWord& word) const {
  std::vector<Syllable> core = normal_form(word).syllables();
  if (!direct_) {
    // In a free product, an element of finite order is conjugate into a factor.
    std::size_t first = 0;
    for (; first + 1 < core.size() && core[first].generator == core.back().generator; ++first) {
      core.back().exponent += core[first].exponent;
      if (least_residue(core.back()).is_zero()) core.pop_back();
    }
    if (core.size() > first + 1) return GroupOrder::infinite("it is conjugate into no factor of the free product");
    core.erase(core.begin(), core.begin() + static_cast<std::ptrdiff_t>(first));
  }
  Integer order = 1;
  for (const auto& [generator, exponent] : core) {
    if (orders_[generator].is_zero()) return GroupOrder::infinite("its image in G/G' has infinite order");
    order = lcm(order, orders_[generator] / gcd(orders_[generator], exponent));
  }
  return {order};
}

}  // namespace lozenge::groups
