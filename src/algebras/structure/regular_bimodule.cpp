#include "algebras/structure/regular_bimodule.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "algebras/quotient/algebra_state.hpp"
#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/support/run.hpp"
#include "rewriting/products/product_table.hpp"

namespace lozenge::structure {
namespace {

template <class Field>
rewriting::ProductTable<Field> table_of_products(const Algebra& algebra, const Field& field) {
  std::vector<rewriting::Combination<typename Field::Element>> rules;
  const auto basis = detail::AlgebraState::of(algebra).basis(std::nullopt);
  for (const Polynomial::Terms& rule : basis->rules) {
    auto& terms = rules.emplace_back();
    for (const auto& term : rule) terms.push_back({term.word, field.from(term.coefficient)});
  }
  return {field, algebra.alphabet().size(), std::move(rules)};
}

}  // namespace

template <class Field>
RegularBimodule<Field>::RegularBimodule(const Algebra& algebra, Linear<Field>& linear)
    : linear_(&linear), ends_(algebra.presentation()) {
  for (const Monomial& word : normal_words(algebra)) words_.push_back(word.word());
  std::ranges::reverse(words_);
  for (auto& by_letter : actions_) by_letter.resize(algebra.alphabet().size());
  if (words_.empty()) return;
  find_stems();

  rewriting::ProductTable<Field> table = table_of_products(algebra, field());
  std::vector<rewriting::WordId> ids;
  for (const Word& word : words_) ids.push_back(table.encode(word).value());
  std::vector<Column> places(table.word_count());
  for (Column i = 0; i < ids.size(); ++i) places[ids[i]] = i;
  const auto to_vector = [&](auto entries) {
    std::vector<std::pair<Column, const Element*>> sorted;
    for (const auto& entry : entries) sorted.emplace_back(places[entry.word], &entry.coefficient);
    std::ranges::sort(sorted);
    Vector<Field> vector;
    for (const auto& [column, value] : sorted) vector.push_back(column, *value);
    return vector;
  };
  for (Letter letter = 0; letter < letter_count(); ++letter) {
    for (const rewriting::WordId id : ids) {
      checkpoint();
      actions_[index(Side::left)][letter].push_back(to_vector(table.times(letter, id)));
      actions_[index(Side::right)][letter].push_back(to_vector(table.times(id, letter)));
    }
  }
  for (Column i = 0; i < dimension(); ++i) {
    if (ends_.is_trivial(words_[i])) one_.push_back(i, field().one());
  }
}

template <class Field>
void RegularBimodule<Field>::find_stems() {
  std::unordered_map<Word, std::size_t> places;
  for (const Word& word : words_) places.emplace(word, places.size());
  for (const Word& word : words_) {
    for (const Side side : {Side::left, Side::right}) {
      const auto found =
          word.empty() ? places.end() : places.find(word.substr(side == Side::left ? 1 : 0, word.size() - 1));
      stems_[index(side)].push_back(found == places.end() ? dimension() : found->second);
    }
  }
}

template <class Field>
typename RegularBimodule<Field>::Factor RegularBimodule<Field>::modulo(const Vectors<Field>& ideal) const {
  Subspace<Field> span(linear(), dimension(), linear().span(ideal, dimension()));
  std::vector<bool> is_leading(dimension());
  for (const Vector<Field>& row : span.basis()) is_leading[row.columns.front()] = true;

  Factor factor{RegularBimodule(linear(), ends_), {}, {}};
  Vectors<Field> renumbering(dimension());
  for (std::size_t i = 0; i < dimension(); ++i) {
    if (is_leading[i]) continue;
    renumbering[i] = linear().unit_vector(factor.section.size());
    factor.section.push_back(linear().unit_vector(i));
    factor.algebra.words_.push_back(words_[i]);
  }
  for (std::size_t i = 0; i < dimension(); ++i) {
    factor.projection.push_back(linear().combine(span.reduce(linear().unit_vector(i)), renumbering));
  }
  factor.algebra.find_stems();
  factor.algebra.one_ = linear().combine(one_, factor.projection);
  for (std::size_t side = 0; side < actions_.size(); ++side) {
    for (const Vectors<Field>& matrix : actions_[side]) {
      factor.algebra.actions_[side].push_back(
          linear().compose(linear().compose(factor.section, matrix), factor.projection));
    }
  }
  return factor;
}

template <class Field>
Vector<Field> RegularBimodule<Field>::idempotent(detail::Vertex vertex) const {
  return ends_.has_quiver() ? linear().combine(one_, action(Side::right, static_cast<Letter>(vertex))) : one_;
}

template <class Field>
Vectors<Field> RegularBimodule<Field>::multiplication(Side side, const Vector<Field>& element) const {
  // The words grow on the side away from the element.
  const Side growing = opposite(side);
  Vectors<Field> rows(dimension());
  for (std::size_t i = dimension(); i-- > 0;) {
    const Word& word = words_[i];
    const Vector<Field>& shorter = stem(growing, i) == dimension() ? element : rows[stem(growing, i)];
    if (word.empty() || shorter.empty()) {
      rows[i] = shorter;
    } else {
      rows[i] = linear().combine(shorter, action(growing, growing == Side::left ? word.front() : word.back()));
    }
  }
  return rows;
}

template <class Field>
Vector<Field> RegularBimodule<Field>::product(const Vector<Field>& a, const Vector<Field>& b) const {
  return linear().combine(b, multiplication(Side::left, a));
}

template <class Field>
Vectors<Field> RegularBimodule<Field>::commutators(Letter letter) const {
  const Element minus_one = field().from(-1);
  Vectors<Field> rows;
  for (std::size_t i = 0; i < dimension(); ++i) {
    rows.push_back(linear().plus(action(Side::right, letter)[i], minus_one, action(Side::left, letter)[i]));
  }
  return rows;
}

template <class Field>
Vectors<Field> RegularBimodule<Field>::with_multiples(Vectors<Field> subspace, const Vectors<Field>& elements,
                                                      Side side) const {
  for (const Vector<Field>& element : elements) {
    for (Vector<Field>& row : multiplication(opposite(side), element)) {
      if (!row.empty()) subspace.push_back(std::move(row));
    }
    if (subspace.size() > 4 * dimension()) subspace = linear().span(subspace, dimension());
  }
  return linear().span(subspace, dimension());
}

template <class Field>
Vectors<Field> RegularBimodule<Field>::generators(const Vectors<Field>& basis,
                                                  std::initializer_list<Side> sides) const {
  Vectors<Field> chosen;
  for (const Side side : sides) {
    Vectors<Field> ideal = with_multiples({}, chosen, side);
    // Random elements are fewer, but outside a finite field their multiples have large coefficients.
    auto next = basis.rbegin();
    const auto smallest_missing = [&] {
      Subspace<Field> known(linear(), dimension(), ideal);
      while (known.contains(*next)) ++next;
      return *next;
    };
    while (ideal.size() < basis.size()) {
      Vector<Field> element =
          std::same_as<Field, detail::ExactField> ? smallest_missing() : linear().random_combination(basis);
      const std::size_t before = ideal.size();
      ideal = with_multiples(std::move(ideal), {element}, side);
      if (ideal.size() > before) chosen.push_back(std::move(element));
    }
  }
  return chosen;
}

template <class Field>
Vectors<Field> RegularBimodule<Field>::annihilator(Side side, const Vectors<Field>& factors) const {
  Vectors<Field> matrix(dimension());
  for (std::size_t i = 0; i < factors.size(); ++i) {
    Linear<Field>::adjoin(matrix, multiplication(side, factors[i]), i * dimension());
  }
  return linear().kernel(matrix);
}

template <class Field>
Vectors<Field> RegularBimodule<Field>::center() const {
  Vectors<Field> matrix(dimension());
  for (Letter letter = 0; letter < letter_count(); ++letter) {
    Linear<Field>::adjoin(matrix, commutators(letter), letter * dimension());
  }
  return linear().kernel(matrix);
}

template <class Field>
std::vector<Coefficient> RegularBimodule<Field>::minimal_polynomial(const Vector<Field>& element,
                                                                    const Vector<Field>& unit,
                                                                    Vectors<Field>& powers) const {
  const Vectors<Field> matrix = multiplication(Side::right, element);
  IndependentVectors<Field> independent(linear(), dimension());
  powers.clear();
  for (Vector<Field> power = unit;; power = linear().combine(power, matrix)) {
    if (const std::optional<Vector<Field>> lower = independent.express_or_keep(power)) {
      std::vector<Coefficient> polynomial(powers.size() + 1, field().to_coefficient({}));
      polynomial.back() = field().to_coefficient(field().one());
      for (std::size_t k = 0; k < lower->size(); ++k) {
        polynomial[lower->columns[k]] = -field().to_coefficient(lower->values[k]);
      }
      return polynomial;
    }
    powers.push_back(power);
  }
}

template class RegularBimodule<detail::PrimeField>;
template class RegularBimodule<detail::PackedField>;
template class RegularBimodule<detail::ExactField>;

}  // namespace lozenge::structure
