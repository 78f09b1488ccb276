#pragma once

#include <algorithm>
#include <map>
#include <optional>
#include <vector>

#include "lozenge/rewriting/combination.hpp"

namespace lozenge::rewriting::plain {

// The oracle: Buchberger's procedure as the books give it. One overlap at a time, no criteria, no automaton, no matrix.

using Sum = Combination<Coefficient>;

inline Sum multiple(const Coefficient& factor, const Word& left, Sum sum, const Word& right) {
  for (auto& term : sum) term = {left + term.word + right, factor * term.coefficient};
  return sum;
}

inline Sum add(Sum a, const Sum& b, const WordOrder& order) {
  a.insert(a.end(), b.begin(), b.end());
  return collect(std::move(a), order);
}

inline Sum remainder(Sum sum, const std::vector<Sum>& rules, const WordOrder& order) {
  for (std::size_t k = 0; k < sum.size();) {
    const auto [word, coefficient] = sum[k++];
    for (const Sum& rule : rules) {
      const std::size_t at = word.find(rule.front().word);
      if (at == Word::npos) continue;
      sum =
          add(sum, multiple(-coefficient, word.substr(0, at), rule, word.substr(at + rule.front().word.size())), order);
      --k;
      break;
    }
  }
  return sum;
}

struct Basis {
  std::vector<Sum> rules;
  bool complete;
};

/// Takes in `relations`, and resolves the overlaps up to `degree`. Gives up, with nothing, after `most_rules`.
inline std::optional<Basis> complete(const std::vector<Sum>& relations, const WordOrder& order, Degree degree,
                                     std::size_t most_rules = 40) {
  std::vector<Sum> rules;
  std::multimap<Degree, Sum> queue;
  for (const Sum& relation : relations) queue.emplace(0, relation);
  while (!queue.empty() && queue.begin()->first <= degree) {
    Sum fresh = remainder(queue.extract(queue.begin()).mapped(), rules, order);
    if (fresh.empty()) continue;
    if (most_rules-- == 0) return std::nullopt;
    fresh = multiple(fresh.front().coefficient.inverse(), {}, fresh, {});
    std::erase_if(rules, [&](const Sum& rule) {
      const bool displaced = rule.front().word.find(fresh.front().word) != Word::npos;
      if (displaced) queue.emplace(0, rule);
      return displaced;
    });
    rules.push_back(fresh);
    const auto add_overlaps = [&](const Sum& f, const Sum& g) {
      const Word& a = f.front().word;
      const Word& b = g.front().word;
      for (std::size_t shared = 1; shared < std::min(a.size(), b.size()); ++shared) {
        if (!a.ends_with(b.substr(0, shared))) continue;
        queue.emplace(
            order.degree(a + b.substr(shared)),
            add(multiple(1, {}, f, b.substr(shared)), multiple(-1, a.substr(0, a.size() - shared), g, {}), order));
      }
    };
    for (const Sum& rule : rules) {
      add_overlaps(rule, fresh);
      add_overlaps(fresh, rule);
    }
  }
  for (Sum& rule : rules) rule = add({rule.front()}, remainder({rule.begin() + 1, rule.end()}, rules, order), order);
  std::ranges::sort(rules, [&](const Sum& a, const Sum& b) { return order.less(a.front().word, b.front().word); });
  const auto vanishes = [&](const auto& entry) { return remainder(entry.second, rules, order).empty(); };
  return Basis{rules, std::ranges::all_of(queue, vanishes)};
}

/// "abc" as the letters 0, 1, 2.
inline Word word(std::string_view letters) {
  Word result;
  for (const char letter : letters) result.push_back(static_cast<Letter>(letter - 'a'));
  return result;
}

}  // namespace lozenge::rewriting::plain
