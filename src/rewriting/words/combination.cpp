#include "lozenge/rewriting/combination.hpp"

#include <algorithm>

namespace lozenge::rewriting {

Combination<Coefficient> collect(std::vector<Term<Coefficient>> terms, const WordOrder& order) {
  const auto larger = [&](const Term<Coefficient>& a, const Term<Coefficient>& b) {
    return order.less(b.word, a.word);
  };
  // The commonest input is two combinations one after the other, and those need only be merged.
  const auto second_run = std::is_sorted_until(terms.begin(), terms.end(), larger);
  if (!std::is_sorted(second_run, terms.end(), larger)) std::sort(second_run, terms.end(), larger);
  std::inplace_merge(terms.begin(), second_run, terms.end(), larger);

  auto kept = terms.begin();
  for (auto first = terms.begin(); first != terms.end();) {
    auto next = first + 1;
    for (; next != terms.end() && next->word == first->word; ++next) first->coefficient += next->coefficient;
    if (!first->coefficient.is_zero()) {
      if (kept != first) *kept = std::move(*first);
      ++kept;
    }
    first = next;
  }
  terms.erase(kept, terms.end());
  return terms;
}

}  // namespace lozenge::rewriting
