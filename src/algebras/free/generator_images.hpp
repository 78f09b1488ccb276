#pragma once

#include <algorithm>
#include <vector>

#include "algebras/free/words.hpp"
#include "lozenge/algebras/polynomial.hpp"
#include "lozenge/support/run.hpp"

// What the maps that are given by the images of the generators share.
namespace lozenge::detail {

/// Calls `use(coefficient, value)` for each term. The value of the empty word is `start`, and `extend(value, letter)`
/// is that of a word with one more letter. Neighbouring terms tend to begin alike, so the values of the prefixes of the
/// last word are kept.
template <class Value, class Extend, class Use>
void evaluate_words(const Polynomial& element, Value start, const Extend& extend, const Use& use) {
  std::vector<Value> prefixes{std::move(start)};
  WordView last;
  for (const auto& term : element.terms()) {
    prefixes.resize(std::ranges::mismatch(last, term.word).in1 - last.begin() + 1);
    while (prefixes.size() <= term.word.size()) {
      checkpoint();
      prefixes.push_back(extend(prefixes.back(), term.word[prefixes.size() - 1]));
    }
    last = term.word;
    use(term.coefficient, prefixes.back());
  }
}

/// `x -> y, y -> x`
template <class Image>
Formula images_formula(const Alphabet& alphabet, const std::vector<Image>& images, Style style) {
  std::vector<Formula> items;
  items.reserve(images.size());
  for (const Monomial& x : generators(alphabet))
    items.push_back(maps_to(formula(x, style), formula(images[items.size()], style), style));
  return notation::sequence(items);
}

}  // namespace lozenge::detail
