#include "cli/resolutions/generic_dimensions.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <random>

#include "algebras/quotient/algebra_state.hpp"
#include "cli/algebras/load_algebra.hpp"
#include "homology/complexes/quotient.hpp"
#include "homology/complexes/specialization.hpp"
#include "lozenge/algebras/generic_point.hpp"
#include "scalars/coefficients/expansion.hpp"

namespace lozenge::cli {
namespace {

constexpr std::uint64_t least_random_prime = std::uint64_t{1} << 61U;
constexpr Degree hopeless_word_length = 64;  // 2^64 words exceed any range of points

/// Bounds on the coefficients of a relation, once its denominators are cleared.
struct CoefficientBounds {
  std::uint64_t degree = 0;
  std::uint64_t bits = 0;
};

CoefficientBounds coefficient_bounds(const Algebra& family) {
  const auto degree_of = [&](const Coefficient& polynomial) {
    std::uint64_t most = 0;
    for (const detail::ParameterTerm& term : detail::parameter_terms(polynomial, polynomial.parameters())) {
      most = std::max(most, std::accumulate(term.exponents.begin(), term.exponents.end(), std::uint64_t{0}));
    }
    return most;
  };
  CoefficientBounds bounds;
  for (const Relation& relation : family.relations()) {
    CoefficientBounds own;
    for (const Monomial& term : relation.polynomial()) {
      own.degree += degree_of(term.coefficient().numerator()) + degree_of(term.coefficient().denominator());
      own.bits += 64 * detail::complexity(term.coefficient());
    }
    bounds = {std::max(bounds.degree, own.degree), std::max(bounds.bits, own.bits)};
  }
  return bounds;
}

/// A bound on the total size of the minors that decide the dimensions. Up to the degree e of the resolution's
/// generators, the bar complex has the same cohomology; and written out in the free algebra, on at most
/// 2^e (n + 1)^(2e + w) pairs of words, its ranks are differences of the ranks of a few block matrices whose entries
/// are coefficients of the relations. Chains of weight w are fewer than that.
std::optional<Integer> minor_size(const Resolution& resolution, std::size_t length,
                                  const std::vector<Weight>& weights) {
  if (!resolution.is_connected()) return std::nullopt;
  Degree top = 0;
  for (std::size_t n = 0; n <= length; ++n) {
    for (const Degree degree : resolution.degrees(n)) top = std::max(top, degree);
  }
  Degree weight = std::max<Degree>(weights.back().value_or(0), 0);
  if (!weights.back()) {
    for (const Word& word : homology::Quotient(resolution.algebra()).words(std::nullopt)) {
      weight = std::max(weight, resolution.algebra().degree(word));
    }
  }
  if (2 * top + weight > hopeless_word_length) return std::nullopt;
  constexpr int block_matrices = 32;
  return block_matrices * pow(Integer(2), top) *
         pow(Integer(resolution.algebra().alphabet().size() + 1), 2 * top + weight);
}

}  // namespace

Algebra load_modular_point(const Algebra& family, Report& result) {
  const GenericPoint point = generic_point_modulo_prime(family);
  assume(result, point.validity().assumption().value());
  return point.algebra;
}

// By Schwartz and Zippel's lemma, a minor of size s vanishes at no more than s * degree / range of the points. A prime
// spoils it only by dividing the norm of one of its coefficients, which has too few bits for many primes that large.
void set_error_chance(Report& result, const Algebra& family, const Resolution& resolution, std::size_t length,
                      const std::vector<Weight>& weights) {
  const std::uint64_t characteristic = family.characteristic();
  const CoefficientBounds bounds = coefficient_bounds(family);
  Integer range = characteristic == 0 ? integer_point_range : std::min(characteristic, integer_point_range) / 2;
  Integer bad_for_each_row = bounds.degree;
  if (resolution.algebra().characteristic() != characteristic) {
    range = least_random_prime;
    bad_for_each_row += pow(Integer(family.field().conductor), 2) * (bounds.bits + 64);
  }

  std::int64_t digits = 0;
  if (const std::optional<Integer> size = minor_size(resolution, length, weights)) {
    for (Integer bad = 10 * *size * std::max(bad_for_each_row, Integer(1)); bad <= range; bad *= 10) ++digits;
  }
  const Report bound = Report::symbol(fmt::format("10^-{}", digits), fmt::format("10^{{-{}}}", digits));
  result.set("error_chance", "chance of error",
             digits == 0
                 ? Report::shown_as({}, "no useful bound is known here")
                 : Report::shown_as(Rational(1, pow(Integer(10), digits)), Report::sentence({"at most ", bound})));
}

}  // namespace lozenge::cli
