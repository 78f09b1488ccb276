#include "homology/resolutions/comparison.hpp"

#include <algorithm>
#include <utility>

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::homology {

void Comparison::spend(std::size_t terms) {
  if (!terms_left_) return;
  if (terms > *terms_left_) throw LimitError("the bar complex is too large in this degree");
  *terms_left_ -= terms;
}

const std::vector<std::vector<BarTerm>>& Comparison::to_bar(std::size_t n) {
  while (to_bar_.size() <= n) {
    std::vector<std::vector<BarTerm>> level;
    for (const Generator& generator : resolution_.generators(to_bar_.size())) {
      level.push_back(find_to_bar(to_bar_.size(), generator));
    }
    to_bar_.push_back(std::move(level));
  }
  for (const std::vector<BarTerm>& image : to_bar_[n]) spend(image.size());
  return to_bar_[n];
}

// i_n(g) = s i_(n-1) d(g), where the contracting homotopy s puts 1 in front, and kills what starts with 1.
std::vector<BarTerm> Comparison::find_to_bar(std::size_t n, const Generator& generator) {
  Quotient& quotient = resolution_.quotient();
  if (n == 0) return {{{}, generator.word, quotient.one()}};
  std::map<std::pair<BarWord, Word>, Coefficient> sum;
  for (const ModuleTerm& term : generator.boundary) {
    if (term.left.empty()) continue;
    spend(to_bar_[n - 1][term.generator].size());
    for (const BarTerm& tail : to_bar_[n - 1][term.generator]) {
      checkpoint();
      BarWord inner{term.left};
      inner.insert(inner.end(), tail.inner.begin(), tail.inner.end());
      for (const auto& right : quotient.product(tail.right, term.right)) {
        sum[{inner, right.word}].add_product(term.coefficient * tail.coefficient, right.coefficient);
      }
    }
  }
  std::vector<BarTerm> terms;
  for (auto& [words, coefficient] : sum) {
    if (!coefficient.is_zero()) terms.push_back({words.first, words.second, std::move(coefficient)});
  }
  return terms;
}

const ModuleElement& Comparison::from_bar(const BarWord& words) {
  auto found = from_bar_.find(words);
  if (found == from_bar_.end()) found = from_bar_.emplace(words, find_from_bar(words)).first;
  spend(1 + found->second.size());
  return found->second;
}

// m_n is a lift of m_(n-1) b_n, where b is the differential of the bar complex.
ModuleElement Comparison::find_from_bar(const BarWord& words) {
  Quotient& quotient = resolution_.quotient();
  const std::size_t n = words.size();
  if (n == 0) {
    ModuleElement unit;
    for (std::uint32_t i = 0; i < resolution_.generators(0).size(); ++i) unit.push_back({{}, i, {}, quotient.one()});
    return unit;
  }
  const detail::PathEnds& ends = quotient.ends();
  const auto is_trivial = [&](const Word& word) { return ends.is_trivial(word); };
  const auto are_apart = [&](const Word& a, const Word& b) { return ends.target(a) != ends.source(b); };
  if (std::ranges::any_of(words, is_trivial) || std::ranges::adjacent_find(words, are_apart) != words.end()) return {};
  if (n == 1) return resolution_.derivative({{words.front(), quotient.one()}});
  if (resolution_.generators(n).empty()) return {};
  if (n == 2) {
    if (auto conventional = resolution_.conventional_lift(words[0] + words[1])) return std::move(*conventional);
  }

  ModuleSum cycle(quotient);
  Coefficient sign = quotient.one();
  cycle.add(sign, words.front(), from_bar({words.begin() + 1, words.end()}), {});
  for (std::size_t i = 0; i + 1 < n; ++i) {
    sign = -sign;
    BarWord merged = words;
    merged.erase(merged.begin() + static_cast<std::ptrdiff_t>(i));
    for (const auto& term : quotient.product(words[i], words[i + 1])) {
      merged[i] = term.word;
      cycle.add(sign * term.coefficient, {}, from_bar(merged), {});
    }
  }
  cycle.add(-sign, {}, from_bar({words.begin(), words.end() - 1}), words.back());
  return resolution_.lift(n, cycle.take());
}

}  // namespace lozenge::homology
