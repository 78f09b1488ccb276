#pragma once

#include <vector>

#include "lozenge/rewriting/combination.hpp"

namespace lozenge::rewriting {

/// They last as long as the rules.
template <class Element>
std::vector<WordView> leading_words(const std::vector<Combination<Element>>& rules) {
  std::vector<WordView> words;
  words.reserve(rules.size());
  for (const auto& rule : rules) words.emplace_back(rule.front().word);
  return words;
}

}  // namespace lozenge::rewriting
