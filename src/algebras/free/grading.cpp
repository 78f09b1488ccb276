#include "algebras/free/grading.hpp"

#include <utility>

namespace lozenge::detail {

void Grading::identify(std::u16string_view first, std::u16string_view second) {
  differences_.insert(combine(of(first), of(second), -1));
}

Multidegree Grading::of(std::u16string_view word) const {
  Multidegree counts(differences_.dimension());
  for (const char16_t letter : word) ++counts[letter];
  return differences_.reduce(std::move(counts));
}

Multidegree Grading::combine(Multidegree a, const Multidegree& b, int sign) const {
  for (std::size_t i = 0; i < a.size(); ++i) a[i] += sign * b[i];
  return differences_.reduce(std::move(a));
}

}  // namespace lozenge::detail
