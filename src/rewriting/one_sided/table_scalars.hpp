#pragma once

#include <concepts>
#include <utility>
#include <vector>

#include "lozenge/rewriting/combination.hpp"
#include "rewriting/one_sided/packed_vector.hpp"
#include "scalars/rings/integer_ring.hpp"

// A table of products works over a ring, and a basis over `AnyScalars`. These functions connect the two.
namespace lozenge::rewriting::one_sided {

/// Calls `use` on the cheapest ring that holds the rules, and whose elements can be packed for `scalars`.
template <class Use>
auto with_table_ring(const AnyScalars& scalars, bool has_integer_rules, const Use& use) {
  if (const auto* field = std::get_if<detail::PrimeField>(&scalars)) return use(*field);
  if (const auto* field = std::get_if<detail::ExactField>(&scalars)) return use(*field);
  return has_integer_rules ? use(detail::IntegerRing{}) : use(detail::ExactField{});
}

inline bool are_integral(const std::vector<Combination<Coefficient>>& rules) {
  for (const Combination<Coefficient>& rule : rules) {
    for (const auto& term : rule) {
      if (!detail::IntegerRing::holds(term.coefficient)) return false;
    }
  }
  return true;
}

template <class Ring>
auto rules_over(const Ring& ring, const std::vector<Combination<Coefficient>>& rules) {
  std::vector<Combination<typename Ring::Element>> converted(rules.size());
  for (std::size_t i = 0; i < rules.size(); ++i) {
    for (const auto& term : rules[i]) converted[i].push_back({term.word, ring.from(term.coefficient)});
  }
  return converted;
}

template <class Element>
PackedVector pack_product(const AnyScalars& scalars, std::vector<Place> places, std::vector<Element> values) {
  if constexpr (std::same_as<Element, Coefficient>) {
    return pack(scalars, std::move(places), values);
  } else {
    return {std::move(places), std::move(values)};
  }
}

}  // namespace lozenge::rewriting::one_sided
