#include "lozenge/tensors/tensor.hpp"

#include <algorithm>

#include "algebras/free/generator_values.hpp"
#include "algebras/free/words.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {
namespace {

/// Rewrites the terms over one alphabet for each position, and in one characteristic.
void align(std::vector<PureTensor>& terms) {
  std::vector<Alphabet> alphabets(terms.front().factor_count());
  std::uint64_t characteristic = 0;
  for (const PureTensor& term : terms) {
    if (term.factor_count() != alphabets.size())
      throw DomainError("only tensors with equally many factors can be added");
    for (std::size_t i = 0; i < alphabets.size(); ++i) alphabets[i] = join(alphabets[i], term.factors()[i].alphabet());
    characteristic = std::max(characteristic, term.coefficient().characteristic());
  }
  for (PureTensor& term : terms) {
    const bool aligned = std::equal(alphabets.begin(), alphabets.end(), term.factors().begin(),
                                    [](const Alphabet& a, const Monomial& factor) { return a == factor.alphabet(); });
    if (aligned && term.coefficient().characteristic() == characteristic) continue;
    std::vector<Monomial> factors = term.factors();
    for (std::size_t i = 0; i < alphabets.size(); ++i) factors[i] = factors[i].in(alphabets[i]);
    term = PureTensor(std::move(factors), term.coefficient().modulo(characteristic));
  }
}

bool comes_first(const PureTensor& a, const PureTensor& b) {
  return std::lexicographical_compare(
      a.factors().begin(), a.factors().end(), b.factors().begin(), b.factors().end(),
      [](const Monomial& x, const Monomial& y) { return x.alphabet().order().less(y.word(), x.word()); });
}

/// Extends a product of terms to sums.
template <class Left, class Right, class Product>
Tensor bilinear(const Left& left, const Right& right, Product product) {
  std::vector<PureTensor> terms;
  for (const auto& a : left) {
    checkpoint();
    for (const auto& b : right) terms.push_back(product(a, b));
  }
  return Tensor(std::move(terms));
}

}  // namespace

Tensor::Tensor(const PureTensor& term) : terms_(term.begin(), term.end()) {}

Tensor::Tensor(std::vector<PureTensor> terms) {
  std::erase_if(terms, [](const PureTensor& term) { return term.is_zero(); });
  if (terms.empty()) return;
  align(terms);
  std::sort(terms.begin(), terms.end(), comes_first);
  for (auto first = terms.begin(); first != terms.end();) {
    Coefficient total = first->coefficient();
    auto next = first + 1;
    for (; next != terms.end() && !comes_first(*first, *next); ++next) total += next->coefficient();
    if (!total.is_zero()) terms_.push_back(next == first + 1 ? std::move(*first) : PureTensor(first->factors(), total));
    first = next;
  }
}

Degree Tensor::degree() const {
  Degree largest = -1;
  for (const PureTensor& term : terms_) largest = std::max(largest, term.degree());
  return largest;
}

const PureTensor& Tensor::term(std::size_t index) const {
  return terms_[detail::checked_index(static_cast<std::ptrdiff_t>(index), size())];
}

Tensor Tensor::substitute(const Substitution& values) const {
  if (is_zero()) return {};
  for (const Monomial& factor : terms_.front().factors())
    detail::refuse_values_for_generators(values, factor.alphabet());
  std::vector<PureTensor> terms;
  terms.reserve(size());
  for (const PureTensor& term : terms_) terms.emplace_back(term.factors(), term.coefficient().substitute(values));
  return Tensor(std::move(terms));
}

std::size_t Tensor::hash() const {
  std::size_t total = 0;
  for (const PureTensor& term : terms_) total += term.hash();
  return total;
}

Tensor& Tensor::operator+=(const Tensor& other) { return *this = *this + other; }
Tensor& Tensor::operator-=(const Tensor& other) { return *this = *this - other; }

Tensor operator-(const Tensor& tensor) { return Polynomial(-1) * tensor; }

Tensor operator+(const Tensor& a, const Tensor& b) {
  std::vector<PureTensor> terms(a.begin(), a.end());
  terms.insert(terms.end(), b.begin(), b.end());
  return Tensor(std::move(terms));
}

Tensor operator-(const Tensor& a, const Tensor& b) { return a + -b; }

Tensor operator*(const Polynomial& left, const Tensor& tensor) { return bilinear(left, tensor, std::multiplies()); }
Tensor operator*(const Tensor& tensor, const Polynomial& right) { return bilinear(tensor, right, std::multiplies()); }
Tensor operator*(const Tensor& a, const Tensor& b) { return bilinear(a, b, std::multiplies()); }

Tensor operator/(const Tensor& tensor, const Coefficient& divisor) { return Polynomial(divisor.inverse()) * tensor; }

bool operator==(const Tensor& a, const Tensor& b) {
  return a.size() == b.size() && a.factor_count() == b.factor_count() && (a - b).is_zero();
}

Tensor pow(const Tensor& base, std::int64_t exponent) {
  if (base.size() <= 1) return pow(base.is_zero() ? PureTensor() : base.term(0), exponent);
  if (exponent < 0) throw DomainError("only a scalar can take a negative exponent");
  Tensor result = pow(base.term(0), 0);
  for (std::int64_t i = 0; i < exponent; ++i) result = result * base;
  return result;
}

Tensor detail::as_tensor(const Polynomial& factor) {
  std::vector<PureTensor> terms;
  terms.reserve(factor.size());
  for (const Monomial& term : factor) terms.push_back(as_tensor(term));
  return Tensor(std::move(terms));
}

Tensor detail::as_tensor(const Relation& factor) { return as_tensor(factor.polynomial()); }

PureTensor detail::concatenate(const PureTensor& a, const PureTensor& b) {
  if (a.is_zero() || b.is_zero()) return {};
  std::vector<Monomial> factors = a.factors();
  factors.insert(factors.end(), b.factors().begin(), b.factors().end());
  return PureTensor(std::move(factors), a.coefficient() * b.coefficient());
}

Tensor detail::concatenate(const Tensor& a, const Tensor& b) {
  return bilinear(a, b, [](const PureTensor& x, const PureTensor& y) { return concatenate(x, y); });
}

Formula formula(const Tensor& tensor, Style style) {
  std::vector<Formula> terms;
  terms.reserve(tensor.size());
  for (const PureTensor& term : tensor) terms.push_back(formula(term, style));
  return notation::sum(terms);
}

}  // namespace lozenge
