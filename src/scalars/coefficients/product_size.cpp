#include "scalars/coefficients/product_size.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "scalars/coefficients/irrational.hpp"

namespace lozenge::detail {
namespace {

/// A scalar as a sum of rational multiples of monomials in the parameters and a root of unity.
struct ScalarOutline {
  std::size_t terms = 0;
  std::size_t words = 0;
  std::map<std::string, std::uint64_t> degrees;

  explicit ScalarOutline(const Coefficient& value) : words(complexity(value)) { add(value); }

  std::size_t bytes_per_term() const { return 8 * words / terms; }

 private:
  void add(const Coefficient& value) {
    if (const auto* number = form_of<Cyclotomic>(value)) {
      for (const RootTerm& term : number->terms) add(term.coefficient);
    } else if (const auto* function = form_of<RationalFunction>(value)) {
      add(function->numerator);
      if (!function->denominator.is_constant()) add(function->denominator);
    } else {
      ++terms;
    }
  }

  void add(const Multivariate& polynomial) {
    terms += polynomial.size();
    const std::vector<std::uint64_t> own = polynomial.degrees();
    for (std::size_t i = 0; i < own.size(); ++i) {
      std::uint64_t& degree = degrees[polynomial.ring().names[i]];
      degree = std::max(degree, own[i]);
    }
  }
};

}  // namespace

void check_product_size(const Coefficient& a, const Coefficient& b) {
  if (a.is_rational() && b.is_rational()) return;
  const ScalarOutline left(a);
  const ScalarOutline right(b);

  // The terms are no more than the pairs, and fit in the box of the degrees once for each root of unity.
  std::map<std::string, Integer> degrees(left.degrees.begin(), left.degrees.end());
  for (const auto& [name, degree] : right.degrees) degrees[name] += degree;
  Integer box = std::lcm<std::uint64_t>(a.conductor(), b.conductor());
  for (const auto& [name, degree] : degrees) box *= degree + 1;
  const Integer terms = std::min(box, Integer(left.terms) * right.terms);

  if (terms * (left.bytes_per_term() + right.bytes_per_term()) > limits::scalar_bytes) {
    throw LimitError("this product is too large: the limit is " + std::to_string(limits::scalar_bytes >> 20U) + " MB");
  }
}

}  // namespace lozenge::detail
