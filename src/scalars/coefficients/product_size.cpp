#include "scalars/coefficients/product_size.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "scalars/coefficients/forms/forms.hpp"

namespace lozenge::detail {
namespace {

TermCount term_count(const Coefficient& value) {
  TermCount count;
  visit_form(value, [&](const auto& form) { form.count_terms(count); });
  return count;
}

}  // namespace

void check_product_size(const Coefficient& a, const Coefficient& b) {
  if (a.is_rational() && b.is_rational()) return;
  const TermCount left = term_count(a);
  const TermCount right = term_count(b);

  // The product has at most one term for each pair of terms, and at most one for each root of unity and each monomial
  // within its degrees.
  std::map<std::string, Integer> degrees(left.degrees.begin(), left.degrees.end());
  for (const auto& [name, degree] : right.degrees) degrees[name] += degree;
  Integer box = std::lcm<std::uint64_t>(a.conductor(), b.conductor());
  if (const auto extension = a.extension() ? a.extension() : b.extension()) box *= 2 * extension->degree();
  for (const auto& [name, degree] : degrees) box *= degree + 1;
  const Integer terms = std::min(box, Integer(left.terms) * right.terms);

  const std::size_t bytes_per_term = 8 * complexity(a) / left.terms + 8 * complexity(b) / right.terms;
  if (terms * bytes_per_term > limits::scalar_bytes) {
    throw LimitError("this product is too large: the limit is " + std::to_string(limits::scalar_bytes >> 20U) + " MB");
  }
}

}  // namespace lozenge::detail
