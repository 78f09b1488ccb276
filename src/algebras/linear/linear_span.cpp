#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "algebras/linear/rows.hpp"
#include "linalg/sparse/echelon.hpp"
#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/algebras/linear.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge {
namespace {

void require_spans_in_one_algebra(const Algebra& a, const Algebra& b) {
  if (a != b) throw DomainError("the spaces lie in different algebras");
}

linalg::ExactRow nonzero_coordinates(const std::vector<Coefficient>& coordinates) {
  linalg::ExactRow row;
  for (linalg::Column i = 0; i < coordinates.size(); ++i) {
    if (!coordinates[i].is_zero()) row.push_back(i, coordinates[i]);
  }
  return row;
}

template <class T>
std::vector<T> one_list_of(std::vector<T> first, const std::vector<T>& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

detail::Components on_basis(const LinearMap& map) {
  return [&map](std::size_t i) { return std::vector{map.images()[i]}; };
}

}  // namespace

LinearSpan::LinearSpan(Algebra algebra, const std::vector<Polynomial>& elements)
    : LinearSpan(std::move(algebra), elements, {}) {}

LinearSpan::LinearSpan(Algebra algebra, const std::vector<Polynomial>& elements, std::vector<Coefficient> nonzero)
    : algebra_(std::move(algebra)), nonzero_(std::move(nonzero)) {
  std::vector<Polynomial> reduced;
  detail::NonzeroConditions divisors;
  for (const Polynomial& element : elements) {
    checkpoint();
    Polynomial value = algebra_.reduce(element).in(algebra_.alphabet());
    for (const auto& term : value.terms()) divisors.add_denominator(term.coefficient);
    if (!value.is_zero()) reduced.push_back(std::move(value));
  }
  const detail::WordColumns columns(algebra_, reduced);
  const auto form = linalg::echelon_form(detail::ExactField(algebra_.field()), columns.rows(reduced), columns.size());
  for (auto row = form.rows.rbegin(); row != form.rows.rend(); ++row) {
    basis_.push_back(columns.element(*row));
    leading_words_.push_back(detail::highest_word(algebra_, basis_.back()));
  }
  divisors.merge(form.divisors);
  divisors.add_all(nonzero_);
  nonzero_ = divisors.polynomials();
}

LinearSpan LinearSpan::of_degree(const Algebra& algebra, Degree degree) {
  const std::vector<Monomial> words = normal_words(algebra, degree);
  return {algebra, std::vector<Polynomial>(words.begin(), words.end())};
}

LinearSpan LinearSpan::up_to_degree(const Algebra& algebra, Degree degree) {
  return {algebra, detail::words_up_to(algebra, degree)};
}

std::optional<std::vector<Coefficient>> LinearSpan::find_coordinates(const Polynomial& element) const {
  const Polynomial reduced = algebra_.reduce(element);
  const auto is_lower = [&](const Word& a, const Word& b) { return detail::is_lower_word(algebra_, a, b); };
  std::vector<Coefficient> found(dimension(), Coefficient(0).modulo(algebra_.characteristic()));
  for (const auto& term : reduced.terms()) {
    const auto place = std::ranges::lower_bound(leading_words_, term.word, is_lower);
    if (place != leading_words_.end() && *place == term.word) found[place - leading_words_.begin()] = term.coefficient;
  }
  if (detail::linear_combination(nonzero_coordinates(found), basis_) != reduced) return std::nullopt;
  return found;
}

bool LinearSpan::contains(const Polynomial& element) const { return find_coordinates(element).has_value(); }

std::vector<Coefficient> LinearSpan::coordinates(const Polynomial& element) const {
  std::optional<std::vector<Coefficient>> found = find_coordinates(element);
  if (!found) throw DomainError(text(element) + " is not in the span");
  return *std::move(found);
}

Polynomial LinearSpan::element(const std::vector<Coefficient>& coordinates) const {
  if (coordinates.size() != dimension()) {
    throw DomainError(
        fmt::format("the span has dimension {}, and there are {} coordinates", dimension(), coordinates.size()));
  }
  std::vector<Polynomial> summands;
  for (std::size_t i = 0; i < dimension(); ++i) {
    if (!coordinates[i].is_zero()) summands.push_back(algebra_.multiply(coordinates[i], basis_[i]));
  }
  return sum(summands).in(algebra_.alphabet());
}

Validity LinearSpan::validity() const {
  detail::NonzeroConditions all;
  all.add_all(nonzero_);
  detail::note_completion(algebra_, all);
  return {.nonzero = all.polynomials()};
}

LinearSpan operator+(const LinearSpan& a, const LinearSpan& b) {
  require_spans_in_one_algebra(a.algebra_, b.algebra_);
  return {a.algebra_, one_list_of(a.basis_, b.basis_), one_list_of(a.nonzero_, b.nonzero_)};
}

// The intersection is the kernel on `a` of the projection along `b`.
LinearSpan intersection(const LinearSpan& a, const LinearSpan& b) {
  require_spans_in_one_algebra(a.algebra_, b.algebra_);
  const auto remainder = [&](const Polynomial& element) {
    std::vector<Coefficient> along;
    along.reserve(b.dimension());
    for (const Word& word : b.leading_words_) along.push_back(element.coefficient({b.algebra_.alphabet(), word}));
    return element - b.element(along);
  };
  const LinearSpan common = LinearMap(a, remainder).kernel();
  return {a.algebra_, common.basis_, one_list_of(common.nonzero_, b.nonzero_)};
}

LinearMap::LinearMap(LinearSpan source, Algebra target, const Function& function)
    : source_(std::move(source)), target_(std::move(target)) {
  if (source_.algebra().characteristic() != target_.characteristic()) {
    throw DomainError("there is no linear map between algebras of different characteristic");
  }
  images_.reserve(source_.dimension());
  for (const Polynomial& element : source_.basis()) {
    checkpoint();
    images_.push_back(target_.reduce(function(element)).in(target_.alphabet()));
  }
}

LinearMap::LinearMap(LinearSpan source, const Homomorphism& map)
    : LinearMap(map.source() == source.algebra()
                    ? std::move(source)
                    : throw DomainError("the span does not lie in the source of the homomorphism"),
                map.target(), std::cref(map)) {}

Polynomial LinearMap::operator()(const Polynomial& element) const {
  return detail::linear_combination(nonzero_coordinates(source_.coordinates(element)), images_).in(target_.alphabet());
}

Matrix LinearMap::matrix(const LinearSpan& codomain) const {
  require_spans_in_one_algebra(target_, codomain.algebra());
  Matrix result(codomain.dimension(), images_.size());
  for (std::size_t j = 0; j < images_.size(); ++j) {
    checkpoint();
    std::vector<Coefficient> column = codomain.coordinates(images_[j]);
    for (std::size_t i = 0; i < column.size(); ++i) result(i, j) = std::move(column[i]);
  }
  return result;
}

LinearSpan LinearMap::kernel() const {
  detail::NonzeroConditions divisors;
  const std::vector<Polynomial> found = detail::kernel_on(target_.field(), source_.basis(), on_basis(*this), divisors);
  detail::note_completion(target_, divisors);
  return {source_.algebra(), found, one_list_of(divisors.polynomials(), source_.nonzero_)};
}

LinearSpan LinearMap::image() const { return {target_, images_, source_.validity().nonzero}; }

std::optional<Polynomial> LinearMap::preimage(const Polynomial& element) const {
  detail::NonzeroConditions divisors;
  return detail::preimage_on(target_.field(), source_.basis(), on_basis(*this), {target_.reduce(element)}, divisors);
}

Formula formula(const LinearSpan& span, Style style) {
  std::vector<Formula> items;
  items.reserve(span.dimension());
  for (const Polynomial& element : span.basis()) items.push_back(formula(element, style));
  return {notation::symbol("span", "\\operatorname{span}", style).str() + notation::tuple(items).str()};
}

Report report(const LinearSpan& span) { return span.basis(); }

}  // namespace lozenge
