#pragma once

#include <vector>

#include "lozenge/rewriting/combination.hpp"

namespace lozenge::rewriting {

/// The leading word of each rule. The views last as long as `rules`.
template <class Element>
std::vector<WordView> leading_words(const std::vector<Combination<Element>>& rules) {
  std::vector<WordView> words;
  words.reserve(rules.size());
  for (const auto& rule : rules) words.emplace_back(rule.front().word);
  return words;
}

}  // namespace lozenge::rewriting
