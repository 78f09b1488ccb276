#include "modules/presented/subquotients.hpp"

#include <algorithm>
#include <utility>

namespace lozenge::finite_module {
namespace {

/// A submodule is graded exactly if the rows of its reduced echelon form are homogeneous.
bool is_graded_subspace(const Action& action, const Rows& echelon_form) {
  return action.is_graded && std::ranges::all_of(echelon_form, [&](const Row& row) {
           return std::ranges::all_of(
               row.columns, [&](Column column) { return action.places[column] == action.places[row.columns.front()]; });
         });
}

/// The matrix of the projection onto the quotient by the span of a reduced echelon form.
Rows projection_rows(const Linear& linear, const Rows& echelon_form, const std::vector<std::size_t>& survivors,
                     std::size_t dimension) {
  Rows rows(dimension);
  for (std::size_t i = 0; i < survivors.size(); ++i) rows[survivors[i]] = linear.unit_vector(i);
  for (const Row& row : echelon_form) {
    Row& image = rows[row.columns.front()];
    for (std::size_t k = 1; k < row.size(); ++k) image.push_back(rows[row.columns[k]].columns.front(), -row.values[k]);
  }
  return rows;
}

}  // namespace

bool add_multiples(const Action& action, Linear& linear, const Row& vector, Span& submodule) {
  if (!submodule.insert(vector)) return false;
  Rows found{vector};
  for (std::size_t next = 0; next < found.size() && submodule.dimension() < action.dimension(); ++next) {
    for (const Rows& matrix : action.letters) {
      Row image = linear.combine(found[next], matrix);
      if (submodule.insert(image)) found.push_back(std::move(image));
    }
  }
  return true;
}

Rows generated_by(const Action& action, Linear& linear, const Rows& vectors) {
  Span submodule(linear, action.dimension());
  for (const Row& vector : vectors) add_multiples(action, linear, vector, submodule);
  return submodule.basis();
}

Rows images_under_arrows(const Action& action, Linear& linear, const Rows& vectors) {
  Rows images;
  for (const Letter arrow : action.arrows()) {
    for (Row& image : linear.compose(vectors, action.letters[arrow])) {
      if (!image.empty()) images.push_back(std::move(image));
    }
  }
  return images;
}

bool has_nilpotent_action(const Action& action, Linear& linear) {
  const auto raises_degree = [&](Letter arrow) { return action.algebra.grading()[arrow] > 0; };
  if (action.is_graded && std::ranges::all_of(action.arrows(), raises_degree)) return true;
  for (Rows power = identity_rows(linear, action.dimension()); !power.empty();) {
    Rows next = linear.span(images_under_arrows(action, linear, power), action.dimension());
    if (next.size() == power.size()) return false;
    power = std::move(next);
  }
  return true;
}

Row coordinates_on(const Rows& echelon_form, const Row& vector) {
  const auto pivot = [](const Row& row) { return row.columns.front(); };
  Row coordinates;
  for (std::size_t k = 0; k < vector.size(); ++k) {
    const auto row = std::ranges::lower_bound(echelon_form, vector.columns[k], {}, pivot);
    if (row == echelon_form.end() || pivot(*row) != vector.columns[k]) continue;
    coordinates.push_back(static_cast<Column>(row - echelon_form.begin()), vector.values[k]);
  }
  return coordinates;
}

Subquotient restriction(const Action& action, Linear& linear, const Rows& spanning) {
  Rows basis = linear.span(spanning, action.dimension());
  Action part{.algebra = action.algebra, .side = action.side, .is_graded = is_graded_subspace(action, basis)};
  for (const Row& vector : basis) part.places.push_back(action.places[vector.columns.front()]);
  for (const Rows& matrix : action.letters) {
    Rows& images = part.letters.emplace_back();
    for (const Row& vector : basis) images.push_back(coordinates_on(basis, linear.combine(vector, matrix)));
  }
  return {std::move(part), std::move(basis)};
}

Subquotient quotient_action(const Action& action, Linear& linear, const Rows& spanning) {
  const Rows basis = linear.span(spanning, action.dimension());
  const std::vector<Column> pivots = linalg::pivots_of(basis);
  Action quotient{.algebra = action.algebra, .side = action.side, .is_graded = is_graded_subspace(action, basis)};
  std::vector<std::size_t> survivors;
  for (Column i = 0; i < action.dimension(); ++i) {
    if (std::ranges::binary_search(pivots, i)) continue;
    survivors.push_back(i);
    quotient.places.push_back(action.places[i]);
  }
  Rows projection = projection_rows(linear, basis, survivors, action.dimension());
  for (const Rows& matrix : action.letters) {
    Rows& images = quotient.letters.emplace_back();
    for (const std::size_t i : survivors) images.push_back(linear.combine(matrix[i], projection));
  }
  return {std::move(quotient), std::move(projection)};
}

Action dual_action(Action action) {
  action.side = opposite(action.side);
  for (Place& place : action.places) place.degree = -place.degree;
  for (Rows& matrix : action.letters) matrix = transposed(matrix, action.dimension());
  return action;
}

Action sum_of_actions(const std::vector<const Action*>& summands) {
  const Action& first = *summands.front();
  Action total{first.algebra, first.side, {}, std::vector<Rows>(first.letters.size()), true};
  for (const Action* summand : summands) {
    for (std::size_t letter = 0; letter < total.letters.size(); ++letter) {
      for (const Row& row : summand->letters[letter]) total.letters[letter].push_back(shifted(row, total.dimension()));
    }
    total.places.insert(total.places.end(), summand->places.begin(), summand->places.end());
    total.is_graded = total.is_graded && summand->is_graded;
  }
  return total;
}

}  // namespace lozenge::finite_module
