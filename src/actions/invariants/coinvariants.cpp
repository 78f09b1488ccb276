#include "actions/invariants/coinvariants.hpp"

#include <algorithm>
#include <utility>

#include "linalg/sparse/echelon.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/numbers/primes.hpp"
#include "scalars/rings/random_points.hpp"

namespace lozenge::actions {
namespace {

using detail::PrimeField;
using detail::Specialization;
using linalg::Column;
using Polynomials = std::vector<Polynomial>;
using ResidueTerms = rewriting::Combination<std::uint64_t>;

/// The field of the algebra, with what the images of its generators add.
GroundField field_of_action(const Algebra& algebra, const std::vector<Polynomials>& automorphisms) {
  GroundField field = algebra.field();
  for (const Polynomials& images : automorphisms) {
    for (const Polynomial& image : images) {
      for (const auto& term : image.terms()) field.include(term.coefficient);
    }
  }
  return field;
}

/// At a point where relations degenerate, the images may fail to satisfy them, or generate a larger group.
bool is_nonmodular_action(const Algebra& generic, const PrimeField& field, const std::vector<ResidueTerms>& relations,
                          const std::vector<std::vector<ResidueTerms>>& images) {
  const auto polynomial = [&](const ResidueTerms& residues) {
    Polynomial::Terms terms;
    for (const auto& term : residues) terms.push_back({term.word, field.to_coefficient(term.coefficient)});
    return Polynomial(generic.alphabet(), std::move(terms));
  };
  Presentation presentation{
      .characteristic = field.characteristic(), .generators = generic.alphabet(), .grading = generic.grading()};
  for (const ResidueTerms& relation : relations) presentation.relations.push_back(equation(polynomial(relation)));
  std::vector<Polynomials> automorphisms(images.size());
  for (std::size_t g = 0; g < images.size(); ++g) {
    for (const ResidueTerms& image : images[g]) automorphisms[g].push_back(polynomial(image));
  }
  try {
    return automorphisms.empty() || !GroupAction(Algebra(std::move(presentation)), automorphisms).is_modular();
  } catch (const DomainError&) {
    return false;
  } catch (const LimitError&) {
    return false;
  }
}

}  // namespace

std::vector<std::vector<Polynomial>> generator_images(const GroupAction& action) {
  std::vector<Polynomials> all;
  for (const Permutation& generator : action.group().generators()) all.push_back(action.images(generator));
  return all;
}

Coinvariants::Row Coinvariants::take_sum() {
  Row row;
  sum_.drain_sorted([&](Column column, std::uint64_t value) {
    if (value != 0) row.push_back(column, value);
  });
  return row;
}

Coinvariants::Coinvariants(Algebra algebra, Specialization point)
    : algebra_(std::move(algebra)), point_(std::move(point)) {}

std::optional<Coinvariants> Coinvariants::of(const GroupAction& action) {
  const Algebra& algebra = action.algebra();
  const std::vector<Polynomials> automorphisms = generator_images(action);
  Coinvariants made(algebra, detail::RandomPoints(field_of_action(algebra, automorphisms), 0).next_reduction());
  const PrimeField& field = made.point_.field();
  if (action.group().order().residue(field.characteristic()) == 0) return std::nullopt;

  Polynomials relations;
  for (const Relation& relation : algebra.relations()) relations.push_back(relation.polynomial());
  std::optional<std::vector<Terms>> special = made.specialized(relations);
  if (!special) return std::nullopt;
  made.relations_ = std::move(*special);
  for (const Polynomials& images : automorphisms) {
    special = made.specialized(images);
    if (!special) return std::nullopt;
    made.automorphisms_.push_back(std::move(*special));
  }
  if (!is_nonmodular_action(algebra, field, made.relations_, made.automorphisms_)) return std::nullopt;
  std::erase_if(made.relations_,
                [](const Terms& relation) { return relation.empty() || relation.front().word.empty(); });
  made.pieces_.push_back({.basis = {0}, .action = std::vector(automorphisms.size(), std::vector<Row>{{{0}, {1}}})});
  return made;
}

// Gives nothing if a coefficient has a pole at the point.
std::optional<std::vector<Coinvariants::Terms>> Coinvariants::specialized(const Polynomials& elements) const {
  std::vector<Terms> images;
  for (const Polynomial& element : elements) {
    Terms& terms = images.emplace_back();
    for (const auto& term : element.terms()) {
      const std::optional<std::uint64_t> value = point_(term.coefficient);
      if (!value) return std::nullopt;
      if (*value != 0) terms.push_back({term.word, *value});
    }
  }
  return images;
}

// Larger words come first, so that they are the ones to be eliminated, as in a Gröbner basis.
Column Coinvariants::symbol(Column vector, Letter letter) const {
  const auto letters = static_cast<Column>(algebra_.alphabet().size());
  return vector * letters + letters - 1 - letter;
}

Coinvariants::Row Coinvariants::apply(const std::vector<Row>& matrix, const Row& vector) {
  for (std::size_t i = 0; i < vector.size(); ++i) {
    const Row& image = matrix[vector.columns[i]];
    for (std::size_t k = 0; k < image.size(); ++k) add_to_sum(image.columns[k], vector.values[i], image.values[k]);
  }
  return take_sum();
}

// Multiplies a vector of the given degree by `factor`. The result is a combination of symbols, not yet in the basis.
Coinvariants::Row Coinvariants::times(const Row& vector, Degree degree, const Terms& factor) {
  checkpoint();
  std::vector<Row> lefts;
  for (const auto& term : factor) {
    Row& left = lefts.emplace_back(vector);
    Degree reached = degree;
    for (const Letter letter : WordView(term.word).substr(0, term.word.size() - 1)) {
      for (Column& column : left.columns) column = symbol(column, letter);
      reached += algebra_.grading()[letter];
      left = apply(pieces_[reached].symbols, left);
    }
  }
  for (std::size_t t = 0; t < factor.size(); ++t) {
    for (std::size_t i = 0; i < lefts[t].size(); ++i) {
      add_to_sum(symbol(lefts[t].columns[i], factor[t].word.back()), lefts[t].values[i], factor[t].coefficient);
    }
  }
  return take_sum();
}

// The piece is the span of the symbols, modulo `rows` and the products of basis vectors with the defining relations.
Coinvariants::Piece Coinvariants::build_piece(Degree degree, std::vector<Row> rows) {
  const std::vector<Degree>& grading = algebra_.grading();
  const PrimeField& field = point_.field();
  for (const Terms& relation : relations_) {
    const Degree lower = degree - algebra_.degree(relation.front().word);
    for (Column i = 0; i < dimension(lower); ++i) rows.push_back(times({{i}, {1}}, lower, relation));
  }
  std::size_t count = 0;
  for (const Degree step : grading) count = std::max(count, dimension(degree - step) * grading.size());
  const auto letter_of = [&](Column column) { return grading.size() - 1 - column % grading.size(); };
  const auto lower_degree = [&](Column column) { return degree - grading[letter_of(column)]; };

  rows = linalg::echelon_form(field, std::move(rows), count).rows;
  Piece piece{.symbols = std::vector<Row>(count)};
  auto pivot = rows.begin();
  for (Column column = 0; column < count; ++column) {
    if (pivot != rows.end() && pivot->columns.front() == column) {
      ++pivot;
    } else if (column / grading.size() < dimension(lower_degree(column))) {
      piece.symbols[column].push_back(static_cast<Column>(piece.basis.size()), 1);
      piece.basis.push_back(column);
    }
  }
  for (const Row& row : rows) {
    checkpoint();
    for (std::size_t i = 1; i < row.size(); ++i) {
      piece.symbols[row.columns.front()].push_back(piece.symbols[row.columns[i]].columns.front(),
                                                   field.negative(row.values[i]));
    }
  }
  piece.action.resize(automorphisms_.size());
  for (std::size_t g = 0; g < automorphisms_.size(); ++g) {
    for (const Column column : piece.basis) {
      const Row& left = pieces_[lower_degree(column)].action[g][column / grading.size()];
      piece.action[g].push_back(
          apply(piece.symbols, times(left, lower_degree(column), automorphisms_[g][letter_of(column)])));
    }
  }
  return piece;
}

void Coinvariants::extend() { pieces_.push_back(build_piece(degree() + 1, {})); }

// The invariants are the common kernel of the maps g - 1, whose matrices are put side by side.
bool Coinvariants::has_invariants() {
  const std::size_t size = dimension(degree());
  std::vector<Row> movements;
  for (Column i = 0; i < size; ++i) {
    checkpoint();
    for (std::size_t g = 0; g < automorphisms_.size(); ++g) {
      const auto offset = static_cast<Column>(g * size);
      const Row& image = pieces_.back().action[g][i];
      for (std::size_t k = 0; k < image.size(); ++k) add_to_sum(offset + image.columns[k], image.values[k], 1);
      add_to_sum(offset + i, point_.field().negative(1), 1);
    }
    movements.push_back(take_sum());
  }
  const std::size_t columns = size * automorphisms_.size();
  return linalg::echelon_form(point_.field(), std::move(movements), columns, linalg::Shape::triangular).rows.size() <
         size;
}

bool Coinvariants::divide_by(const Polynomials& invariants) {
  if (invariants.empty()) return true;
  const std::optional<std::vector<Terms>> images = specialized(invariants);
  if (!images) return false;
  std::vector<Row> rows;
  for (const Terms& image : *images) {
    const Row vector = apply(pieces_.back().symbols, rows.emplace_back(times({{0}, {1}}, 0, image)));
    for (const std::vector<Row>& matrix : pieces_.back().action) {
      if (apply(matrix, vector) != vector) return false;
    }
  }
  pieces_.back() = build_piece(degree(), std::move(rows));
  return true;
}

}  // namespace lozenge::actions
