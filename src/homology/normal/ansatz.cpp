#include "homology/normal/ansatz.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "algebras/linear/rows.hpp"
#include "algebras/quotient/multidegrees.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "modules/free/acting_algebra.hpp"

namespace lozenge::homology {
namespace {

/// Whether it is a G-algebra whose order refines the degree. Leading exponents then add, so it is a domain, and y has
/// the degree of x.
bool has_additive_degree(const Algebra& algebra) {
  const detail::ActingAlgebra acting(algebra, Side::left, algebra.field());
  return acting.form() != nullptr && acting.form()->ideal.empty() && acting.form()->degrees == algebra.grading();
}

}  // namespace

NormalAnsatz::NormalAnsatz(const Algebra& source, Degree degree)
    : algebra(source), words(detail::words_up_to(source, degree)) {
  if (algebra.is_graded()) std::erase_if(words, [&](const Polynomial& word) { return algebra.degree(word) < degree; });
  const bool is_domain = has_additive_degree(algebra);
  is_exhaustive = is_domain || algebra.is_graded();
  const Multigrading finest = finest_multigrading(algebra);
  const auto degree_of = [&](const Polynomial& word) {
    if (is_exhaustive && !is_domain) return lozenge::Multidegree{algebra.degree(word)};
    return detail::multidegree_of(finest, word.terms().front().word);
  };
  std::map<lozenge::Multidegree, std::size_t> places;
  for (const Polynomial& word : words) {
    const auto [place, is_new] = places.try_emplace(degree_of(word), blocks.size());
    (is_new ? blocks.emplace_back() : blocks[place->second]).push_back(word);
  }
  for (const Monomial& x : algebra.generators()) {
    std::vector<Polynomial>& image = images.emplace_back(detail::words_up_to(algebra, algebra.degree(x)));
    std::erase_if(image, [&](const Polynomial& word) { return degree_of(word) != degree_of(x); });
  }
}

PolynomialSystem NormalAnsatz::equations(const std::vector<Polynomial>& block) const {
  constexpr std::size_t most_unknowns = 1000;
  std::size_t count = block.size();
  for (const std::vector<Polynomial>& image : images) count += image.size();
  if (count > most_unknowns) {
    throw LimitError(
        fmt::format("the search for normal elements has {} unknowns, and takes at most {}", count, most_unknowns));
  }
  PolynomialSystem system(algebra.field(), count);
  std::size_t first = block.size();
  for (const Monomial& x : algebra.generators()) {
    const std::vector<Polynomial>& image = images[x.word().front()];
    std::map<Word, PolynomialSystem::Form> by_word;
    const auto add = [&](const Polynomial& product, const Word& unknowns) {
      checkpoint();
      for (const auto& term : product.terms()) by_word[term.word].push_back({unknowns, term.coefficient});
    };
    for (std::size_t j = 0; j < block.size(); ++j) {
      add(-algebra.multiply(block[j], x), {static_cast<Letter>(j)});
      for (std::size_t m = 0; m < image.size(); ++m) {
        add(algebra.multiply(image[m], block[j]), {static_cast<Letter>(j), static_cast<Letter>(first + m)});
      }
    }
    for (auto& equation : by_word) system.impose(std::move(equation.second));
    first += image.size();
  }
  return system;
}

}  // namespace lozenge::homology
