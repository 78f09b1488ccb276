#include "homology/resolutions/minimal_search.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "algebras/quotient/algebra_state.hpp"
#include "homology/resolutions/exactness.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "support/note.hpp"

namespace lozenge::homology {
namespace {

/// The work after which a search with no check degree begins no further degree: some tenths of a second modulo a prime.
/// What it finds must then be found over the algebra's own field, which costs far more.
constexpr std::uint64_t search_budget = 4'000'000;
/// A generator that the Hilbert series shows to be missing is worth this many budgets.
constexpr std::uint64_t budgets_for_a_missing_generator = 8;
/// The dimension of all levels in one degree, past which such a search does not go.
constexpr std::size_t largest_searched_dimension = 100'000;

Degree top_degree_of_relations(const Quotient& quotient) {
  Degree top = 0;
  for (const Polynomial& relation : quotient.relations()) top = std::max(top, quotient.algebra().degree(relation));
  return top;
}

}  // namespace

template <class Field>
std::vector<Degree> MinimalSearch<Field>::degrees(std::size_t n) {
  std::vector<Degree> all;
  for (const auto& generator : left_.generators(n)) all.push_back(generator.degree);
  return all;
}

template <class Field>
Degree MinimalSearch<Field>::top_degree(std::size_t n) {
  if (!quotient().is_connected()) return 0;
  if (n == 2) return top_degree_of_relations(quotient());
  if (!chains_) {
    if (quotient().is_finite_dimensional()) {
      top_of_algebra_ = 0;
      quotient().for_each_word(std::nullopt, [&](WordView /*word*/, Degree degree) {
        top_of_algebra_ = std::max(*top_of_algebra_, degree);
      });
    }
    chains_.emplace(quotient().algebra(), quotient().obstructions(std::nullopt));
  }
  const Degree top = chains_->top_degree(n);
  return top_of_algebra_ ? std::min(top, std::ranges::max(degrees(n - 1)) + *top_of_algebra_) : top;
}

template <class Field>
void MinimalSearch<Field>::finish_level(std::size_t n) {
  for (; level_count_ <= n; ++level_count_, searched_degree_ = -1) {
    if (left_.generators(level_count_ - 1).empty()) continue;
    searched_degree_ = std::max(searched_degree_, std::ranges::min(degrees(level_count_ - 1)) - 1);
    for (const Degree top = top_degree(level_count_); searched_degree_ < top; ++searched_degree_) {
      left_.search(level_count_, searched_degree_ + 1);
    }
    left_.forget_below(level_count_);
  }
}

template <class Field>
void MinimalSearch<Field>::follow(const std::vector<Degree>& degrees) {
  for (const Degree degree : degrees) {
    if (degree <= searched_degree_) continue;
    left_.add_generators(level_count_, degree);
    searched_degree_ = degree;
  }
  left_.forget_below(level_count_++);
  searched_degree_ = -1;
}

template <class Field>
std::uint64_t MinimalSearch<Field>::work() {
  std::uint64_t total = left_.work() + paths_.work();
  detail::AlgebraState::of(quotient().algebra()).with_completion([&](const rewriting::Completion& completion) {
    total += completion.work();
  });
  return total;
}

/// The estimate is the dimension one degree lower, where the words are known, times the number of arrows.
template <class Field>
bool MinimalSearch<Field>::is_too_large(std::size_t last_level, Degree degree) {
  std::size_t size = 0;
  for (std::size_t n = 0; n <= last_level; ++n) size += left_.dimension(n, degree - 1);
  return size * left_.generators(1).size() / left_.generators(0).size() > largest_searched_dimension;
}

/// The Euler characteristic of a resolution is fixed by the Hilbert series, which needs only the Gröbner basis. It
/// gives the kernel at the last level, and that must fit in the last level.
template <class Field>
std::optional<Degree> MinimalSearch<Field>::degree_of_missing_generator(std::size_t last_level, Degree reached,
                                                                        Degree farthest) {
  if (!quotient().algebra().parameters().empty()) return std::nullopt;  // Their coefficients soon grow out of reach.
  const std::uint64_t most_work = work() + search_budget;
  for (Degree degree = reached + 1; degree <= farthest && work() < most_work && !is_too_large(last_level, degree);
       ++degree) {
    const std::int64_t kernel = left_.kernel_dimension(last_level, degree);
    if (kernel < 0 || std::cmp_greater(kernel, left_.dimension(last_level, degree))) return degree;
  }
  return std::nullopt;
}

template <class Field>
Degree MinimalSearch<Field>::deepen(const SearchDepth& depth) {
  const Degree given = std::max(top_degree_of_relations(quotient()), std::ranges::max(quotient().algebra().grading()));
  const std::size_t last_level = depth.length <= 2 ? 2 : depth.length + 1;
  Degree reached = 0;
  const auto go_on_while = [&](const auto& is_wanted) {
    for (; is_wanted(reached + 1); ++reached) {
      // The relations generate their ideal, so G_2 ends with them.
      for (std::size_t n = reached < given ? 2 : 3; n <= last_level; ++n) left_.search(n, reached + 1);
    }
  };

  const Degree least =
      last_level == 2 ? given : std::max({given, depth.least_degree, depth.check_degree.value_or(given + 2)});
  go_on_while([&](Degree degree) { return degree <= least; });
  if (!depth.check_degree && last_level > 2) {
    const Degree usual = default_check_degree(quotient());
    const Degree farthest = usual + usual * depth.percent_further / 100;
    const auto is_affordable = [&](Degree degree, std::uint64_t budget) {
      return !is_too_large(last_level, degree) && (degree <= usual || work() < budget);
    };
    go_on_while([&](Degree degree) { return degree <= farthest && is_affordable(degree, search_budget); });
    if (const std::optional<Degree> missing = degree_of_missing_generator(last_level, reached, 2 * usual)) {
      go_on_while([&](Degree degree) {
        return degree <= std::min(*missing, farthest) &&
               is_affordable(degree, budgets_for_a_missing_generator * search_budget);
      });
      if (reached < *missing) {
        detail::note(
            fmt::format("the search for generators ended in degree {0}, but the Hilbert series shows that the minimal "
                        "resolution has one in degree {1}; --check-degree {1} goes there",
                        reached, *missing));
      }
    }
  }
  level_count_ = last_level + 1;
  return reached;
}

template class MinimalSearch<detail::PrimeField>;
template class MinimalSearch<detail::PackedField>;
template class MinimalSearch<detail::ExactField>;

}  // namespace lozenge::homology
