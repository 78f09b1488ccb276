#include "lozenge/algebras/enveloping.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "algebras/constructions/brackets.hpp"
#include "algebras/constructions/building.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {
namespace {

/// The brackets of the pairs of generators.
class BracketTable {
 public:
  explicit BracketTable(const Algebra& given) : basis_(given.alphabet()), values_(basis_.size() * basis_.size()) {
    std::vector<bool> is_given(values_.size());
    for (const Relation& relation : given.relations()) {
      const std::optional<detail::Bracket> bracket = detail::bracket_in(relation, basis_);
      if (!bracket) continue;
      const auto& [y, x, value] = *bracket;
      if (is_given[place(y, x)] && value != (*this)(y, x)) {
        throw DomainError(fmt::format(
            "the bracket [{0}, {1}] is given both as {2} and as {3}; by antisymmetry, [{1}, {0}] is its negative",
            basis_.name(x), basis_.name(y), text((*this)(x, y)), text(-value)));
      }
      is_given[place(y, x)] = true;
      values_[place(y, x)] = value;
      values_[place(x, y)] = -value;
    }
  }

  const Polynomial& operator()(std::size_t x, std::size_t y) const { return values_[place(x, y)]; }

  void check_jacobi() const {
    for (std::size_t z = 0; z < basis_.size(); ++z) {
      for (std::size_t y = 0; y < z; ++y) {
        checkpoint();
        for (std::size_t x = 0; x < y; ++x) check_triple(x, y, z);
      }
    }
  }

 private:
  std::size_t place(std::size_t x, std::size_t y) const { return x * basis_.size() + y; }

  /// Appends the terms of [[x, y], z]. A constant is central.
  void append_nested(Polynomial::Terms& terms, std::size_t x, std::size_t y, std::size_t z) const {
    for (const auto& inner : (*this)(x, y).terms()) {
      if (inner.word.empty()) continue;
      for (const auto& outer : (*this)(inner.word[0], z).terms())
        terms.push_back({outer.word, inner.coefficient * outer.coefficient});
    }
  }

  void check_triple(std::size_t x, std::size_t y, std::size_t z) const {
    Polynomial::Terms terms;
    append_nested(terms, x, y, z);
    append_nested(terms, y, z, x);
    append_nested(terms, z, x, y);
    if (terms.empty()) return;
    const Polynomial total(basis_, std::move(terms));
    if (total.is_zero()) return;
    throw DomainError(fmt::format(
        "Jacobi's identity fails for {0}, {1}, {2}: [[{0}, {1}], {2}] + [[{1}, {2}], {0}] + [[{2}, {0}], {1}] = {3}",
        basis_.names()[x], basis_.names()[y], basis_.names()[z], text(total)));
  }

  Alphabet basis_;
  std::vector<Polynomial> values_;
};

}  // namespace

std::optional<detail::Bracket> detail::bracket_in(const Relation& relation, const Alphabet& basis) {
  const Polynomial element = relation.polynomial().in(basis);
  if (element.is_zero()) return std::nullopt;
  if (element.degree() < 2)
    throw DomainError(text(relation) + " gives no bracket of two generators; by antisymmetry, each [x, x] is 0");
  const auto top = std::ranges::find_if(element.terms(), [](const auto& term) { return term.word.size() >= 2; });
  const Monomial y(basis, top->word.substr(0, 1));
  const Monomial x(basis, top->word.substr(1, 1));
  Polynomial value = commutator(y, x) - element / top->coefficient;
  if (value.degree() >= 2 || !top->coefficient.is_constant()) {
    throw DomainError(text(relation) +
                      " is not of the form [x, y] = a linear combination of the generators; a scalar with a name must "
                      "be declared as a parameter");
  }
  return Bracket{top->word[0], top->word[1], std::move(value)};
}

// By the theorem of Poincaré, Birkhoff and Witt, the rules y*x -> x*y + [y, x] are a Gröbner basis.
Algebra enveloping_algebra(const Presentation& table) {
  if (table.quiver || table.generators.has_inverses())
    throw DomainError("the basis of a Lie algebra cannot have a quiver or inverses");
  if (table.generators.size() > lie_dimension_limit)
    throw LimitError(
        fmt::format("the dimension of the Lie algebra is too large: the limit is {}", lie_dimension_limit));
  const Algebra given(table);
  const BracketTable brackets(given);
  brackets.check_jacobi();

  Presentation enveloping = given.presentation();
  enveloping.relations.clear();
  const std::vector<Monomial> basis = given.generators();
  bool keeps_weights = true;
  for (std::size_t y = 0; y < basis.size(); ++y) {
    for (std::size_t x = 0; x < y; ++x) {
      const Relation& rule =
          enveloping.relations.emplace_back(equation(basis[y] * basis[x], basis[x] * basis[y] + brackets(y, x)));
      keeps_weights = keeps_weights && rule.polynomial().terms().front().word == rule.left.terms().front().word;
    }
  }
  if (!keeps_weights) enveloping.generators = Alphabet(given.alphabet().names());
  return Algebra(std::move(enveloping));
}

Algebra enveloping_algebra(const std::vector<Monomial>& basis, std::vector<Relation> brackets) {
  return enveloping_algebra(Algebra(basis, std::move(brackets)).presentation());
}

}  // namespace lozenge
