#include "algebras/linear/rows.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "algebras/quotient/algebra_state.hpp"
#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::detail {
namespace {

/// A matrix with a column for each word of each component, numbered as they are met.
class ComponentMatrix {
 public:
  ComponentMatrix(const GroundField& field, std::size_t row_count, const Components& map)
      : matrix{.field = ExactField(field)} {
    matrix.rows.reserve(row_count);
    for (std::size_t i = 0; i < row_count; ++i) matrix.rows.push_back(row(map(i)));
  }

  linalg::ExactRow row(const std::vector<Polynomial>& components) {
    checkpoint();
    columns_.resize(components.size());
    std::vector<std::pair<linalg::Column, Coefficient>> entries;
    for (std::size_t k = 0; k < components.size(); ++k) {
      for (const auto& term : components[k].terms()) {
        const auto [place, is_new] = columns_[k].try_emplace(term.word, matrix.column_count);
        if (is_new) ++matrix.column_count;
        entries.emplace_back(place->second, matrix.field.from(term.coefficient));
      }
    }
    return linalg::collect_row(entries);
  }

  linalg::ExactMatrix matrix;

 private:
  std::vector<std::unordered_map<Word, linalg::Column>> columns_;
};

}  // namespace

bool is_lower_word(const Algebra& algebra, WordView a, WordView b) {
  const Degree difference = algebra.degree(a) - algebra.degree(b);
  return difference != 0 ? difference < 0 : algebra.alphabet().order().less(a, b);
}

const Word& highest_word(const Algebra& algebra, const Polynomial& element) {
  return std::ranges::max_element(element.terms(), {}, [&](const auto& term) { return algebra.degree(term.word); })
      ->word;
}

std::vector<Polynomial> words_up_to(const Algebra& algebra, Degree degree) {
  if (degree < 0) throw InputError("the degree must not be negative");
  std::vector<Polynomial> words;
  for (Degree each = 0; each <= degree; ++each) {
    for (const Monomial& word : normal_words(algebra, each)) {
      words.push_back(Polynomial(word).modulo(algebra.characteristic()));
    }
    if (words.size() > limits::listed_words) {
      throw LimitError(fmt::format("there are {} normal words up to degree {}; at most {} can be listed", words.size(),
                                   each, limits::listed_words));
    }
  }
  return words;
}

WordColumns::WordColumns(const Algebra& algebra, const std::vector<Polynomial>& elements)
    : alphabet_(algebra.alphabet()) {
  for (const Polynomial& element : elements) {
    checkpoint();
    for (const auto& term : element.terms()) {
      if (columns_.try_emplace(term.word).second) words_.push_back(term.word);
    }
  }
  std::ranges::sort(words_, [&](const Word& a, const Word& b) { return is_lower_word(algebra, b, a); });
  for (linalg::Column column = 0; column < words_.size(); ++column) columns_[words_[column]] = column;
}

linalg::ExactRow WordColumns::row(const Polynomial& element) const {
  std::vector<std::pair<linalg::Column, Coefficient>> entries;
  for (const auto& term : element.terms()) {
    const auto place = columns_.find(term.word);
    if (place != columns_.end()) entries.emplace_back(place->second, term.coefficient);
  }
  return linalg::collect_row(entries);
}

std::vector<linalg::ExactRow> WordColumns::rows(const std::vector<Polynomial>& elements) const {
  std::vector<linalg::ExactRow> all;
  all.reserve(elements.size());
  for (const Polynomial& element : elements) all.push_back(row(element));
  return all;
}

Polynomial WordColumns::element(const linalg::ExactRow& row) const {
  Polynomial::Terms terms;
  terms.reserve(row.size());
  for (std::size_t k = 0; k < row.size(); ++k) terms.push_back({words_[row.columns[k]], row.values[k]});
  return {alphabet_, std::move(terms)};
}

Polynomial linear_combination(const linalg::ExactRow& weights, const std::vector<Polynomial>& elements) {
  if (weights.empty()) return {};
  Polynomial::Terms terms;
  for (std::size_t k = 0; k < weights.size(); ++k) {
    checkpoint();
    for (const auto& term : elements[weights.columns[k]].terms()) {
      terms.push_back({term.word, weights.values[k] * term.coefficient});
    }
  }
  return {elements[weights.columns.front()].alphabet(), std::move(terms)};
}

std::vector<Polynomial> kernel_on(const GroundField& field, const std::vector<Polynomial>& basis, const Components& map,
                                  NonzeroConditions& nonzero) {
  const ComponentMatrix images(field, basis.size(), map);
  if (images.matrix.column_count == 0) return basis;
  const linalg::Dependencies found = linalg::dependencies(images.matrix, linalg::Want::kernel);
  nonzero.merge(found.nonzero);
  std::vector<Polynomial> kernel;
  kernel.reserve(found.relations.size());
  for (const linalg::ExactRow& relation : found.relations) kernel.push_back(linear_combination(relation, basis));
  return kernel;
}

std::optional<Polynomial> preimage_on(const GroundField& field, const std::vector<Polynomial>& basis,
                                      const Components& map, const std::vector<Polynomial>& target,
                                      NonzeroConditions& nonzero) {
  ComponentMatrix images(field, basis.size(), map);
  linalg::ExactRow wanted = images.row(target);
  const auto solutions = linalg::solve(std::move(images.matrix), {std::move(wanted)}, &nonzero);
  if (!solutions.front()) return std::nullopt;
  return linear_combination(*solutions.front(), basis);
}

void note_completion(const Algebra& algebra, NonzeroConditions& nonzero) {
  AlgebraState& state = AlgebraState::of(algebra);
  state.with_completion([&](const rewriting::Completion& completion) { nonzero.add_all(completion.nonzero()); });
  for (const Polynomial& relation : state.relations()) {
    for (const auto& term : relation.terms()) nonzero.add_denominator(term.coefficient);
  }
}

}  // namespace lozenge::detail
