#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>

#include "lozenge/groups/special_groups.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/numbers/number_theory.hpp"

namespace lozenge {
namespace {

/// The order of the group, if the type has this rank.
std::optional<Integer> coxeter_order(char type, std::size_t n) {
  const Integer signed_permutations = type > 'D' ? 0 : detail::factorial(n) * pow(Integer(2), static_cast<int>(n));
  if (type == 'A' && n >= 1) return detail::factorial(n + 1);
  if ((type == 'B' || type == 'C') && n >= 1) return signed_permutations;
  if (type == 'D' && n >= 2) return signed_permutations / 2;
  if (type == 'E' && n >= 6 && n <= 8) return Integer(n == 6 ? 51'840 : n == 7 ? 2'903'040 : 696'729'600);
  if (type == 'F' && n == 4) return Integer(1152);
  if (type == 'G' && n == 2) return Integer(12);
  if (type == 'H' && n >= 2 && n <= 4) return Integer(n == 2 ? 10 : n == 3 ? 120 : 14'400);
  if (type == 'I' && n >= 2) return Integer(2 * n);
  return std::nullopt;
}

/// The order of the product of the simple reflections i < j, which count from 1.
std::size_t coxeter_label(char type, std::size_t n, std::size_t i, std::size_t j) {
  if (type == 'I') return n;
  if (type == 'D' && j == n) return i + 2 == n ? 3 : 2;
  if (type == 'E' && i <= 2) return j == i + 2 ? 3 : 2;
  if (j != i + 1) return 2;
  if (((type == 'B' || type == 'C') && j == n) || (type == 'F' && i == 2)) return 4;
  return type == 'G' ? 6 : type == 'H' && i == 1 ? 5 : 3;
}

/// The matrix with the entries -2 cos(pi/m), which is twice the Gram matrix of the simple roots.
Matrix coxeter_form(char type, std::size_t n) {
  Matrix form = Matrix::identity(type == 'I' ? 2 : n) * Coefficient(2);
  for (std::size_t j = 0; j < form.rows(); ++j) {
    for (std::size_t i = 0; i < j; ++i) {
      const Coefficient root = zeta(static_cast<std::uint32_t>(2 * coxeter_label(type, n, i + 1, j + 1)));
      form(i, j) = form(j, i) = -root - root.conjugate();
    }
  }
  return form;
}

/// Positive root k is the point 2k, and its negative is 2k + 1. The simple roots come first. A simple reflection
/// negates its own root and permutes the other positive ones, so no sign has to be decided.
std::vector<Permutation> reflections_on_roots(const Matrix& form) {
  const std::size_t rank = form.rows();
  std::vector<Matrix> roots;
  std::unordered_map<Matrix, Point> points;
  const auto point_of = [&](const Matrix& root) {
    const auto [entry, is_new] = points.try_emplace(root, static_cast<Point>(2 * roots.size()));
    if (is_new) roots.push_back(root);
    return entry->second;
  };
  for (std::size_t i = 0; i < rank; ++i) point_of(Matrix::identity(rank).block(i, 0, 1, rank));
  std::vector<std::vector<Point>> images(rank);
  for (std::size_t k = 0; k < roots.size(); ++k) {
    checkpoint();
    const Matrix pairings = roots[k] * form;
    for (std::size_t i = 0; i < rank; ++i) {
      Matrix root = roots[k];
      root(0, i) -= pairings(0, i);
      const Point image = k == i ? static_cast<Point>(2 * k + 1) : point_of(root);
      images[i].insert(images[i].end(), {image, image ^ 1U});
    }
  }
  return std::vector<Permutation>(images.begin(), images.end());
}

/// A reduced word for g may start with s_i exactly if g makes simple root i negative.
std::string least_reduced_word(const std::vector<Permutation>& reflections, Permutation g) {
  std::string word;
  for (Point i = 0; i < reflections.size();) {
    if (g[2 * i] % 2 == 0) {
      ++i;
      continue;
    }
    word += fmt::format("{}s{}", word.empty() ? "" : "*", i + 1);
    g = reflections[i] * g;
    i = 0;
  }
  return word.empty() ? "e" : word;
}

}  // namespace

FiniteGroup coxeter_group(char type, std::size_t n) {
  if (n > (type == 'I' ? limits::coxeter_label : limits::coxeter_rank)) {
    throw LimitError(fmt::format("the rank of a Coxeter group may be at most {}, and the m of I2(m) at most {}",
                                 limits::coxeter_rank, limits::coxeter_label));
  }
  const std::optional<Integer> order = coxeter_order(type, n);
  if (!order)
    throw DomainError("the finite Coxeter groups have the types An, Bn, Cn, Dn, E6 to E8, F4, G2, H2 to H4 and I2(m)");
  const std::vector<Permutation> reflections = reflections_on_roots(coxeter_form(type, n));
  GroupNaming naming{type == 'I' ? fmt::format("W(I2({}))", n) : fmt::format("W({}{})", type, n)};
  for (std::size_t i = 1; i <= reflections.size(); ++i) naming.generators.push_back(fmt::format("s{}", i));
  naming.element = [reflections](const Permutation& g) { return least_reduced_word(reflections, g); };
  return FiniteGroup(PermutationGroup::of_order(reflections, *order), std::move(naming));
}

}  // namespace lozenge
