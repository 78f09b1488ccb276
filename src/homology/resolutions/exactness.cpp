#include "homology/resolutions/exactness.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "homology/resolutions/hochschild_complexes.hpp"

namespace lozenge::homology {
namespace {

// Raising either of these makes an assumption about a resolution safer, and the check slower.
constexpr Degree least_default_check_degree = 8;
constexpr std::size_t largest_checked_size = 40'000;  // the dimension of the complex in one degree

}  // namespace

Degree default_check_degree(const Quotient& quotient) {
  Degree degree = least_default_check_degree;
  for (const Polynomial& relation : quotient.relations()) {
    degree = std::max(degree, 2 * quotient.algebra().degree(relation) + 2);
  }
  return degree;
}

bool have_same_leading_words(Quotient& a, Quotient& b, Degree degree) {
  const auto leading_words = [degree](Quotient& quotient) {
    std::vector<Word> words = quotient.obstructions(degree);
    std::erase_if(words, [&](const Word& word) { return quotient.algebra().degree(word) > degree; });
    return words;
  };
  return leading_words(a) == leading_words(b);
}

bool is_too_large_to_check(FreeResolution& resolution, std::size_t length, Degree degree) {
  // The estimate is the size of the complex one degree lower, where the words are known, times the number of letters.
  Quotient& quotient = resolution.quotient();
  std::map<Degree, std::size_t> generator_counts;
  for (std::size_t n = 0; n <= length && std::cmp_less(n, degree); ++n) {
    for (const Generator& generator : resolution.generators(n))
      ++generator_counts[quotient.algebra().degree(generator.word)];
  }
  std::size_t size = 0;
  for (const auto& [own, count] : generator_counts) size += count * quotient.words(degree - 1 - own).size();
  return size * quotient.algebra().alphabet().size() > largest_checked_size;
}

std::optional<std::size_t> first_inexact(FreeResolution& resolution, std::size_t length, Degree degree) {
  const std::size_t top = std::min(length, static_cast<std::size_t>(degree) + 1);
  const ComplexSizes sizes = one_sided_complex(resolution, top, 0).sizes(degree, Complex::Walk::dual);
  for (std::size_t n = 0; n < top; ++n) {
    if (sizes.homology(top - n) != 0) return n;
  }
  return std::nullopt;
}

}  // namespace lozenge::homology
