#include "lozenge/algebras/potential.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "algebras/constructions/building.hpp"
#include "algebras/free/over_field.hpp"
#include "algebras/quotient/path_algebra.hpp"
#include "lozenge/linalg/matrix.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "lozenge/support/side.hpp"

namespace lozenge {
namespace {

/// The setting without its relations.
Presentation free_part(const Algebra& setting) {
  Presentation free = setting.presentation();
  free.relations.clear();
  free.known.reset();
  return free;
}

/// The element over the algebra's field, as a combination of paths. Throws `DomainError` for a word that is no path.
Polynomial as_paths(const Presentation& free, const Polynomial& element) {
  const Polynomial own = detail::over_field(free.base_field(), element.in(free.generators));
  std::vector<Polynomial> parts;
  for (const Relation& part : detail::split_by_ends(free, equation(own))) parts.push_back(part.left);
  return sum(parts).in(free.generators);
}

/// For each word of this length, what is left of the words of w that have it on this side.
std::map<Word, Polynomial> derivatives_on(Side side, const Polynomial& w, std::size_t order) {
  std::map<Word, Polynomial::Terms> groups;
  for (const auto& [word, coefficient] : w.terms()) {
    const std::size_t cut = side == Side::left ? order : word.size() - order;
    Word first = word.substr(0, cut);
    Word last = word.substr(cut);
    if (side == Side::right) std::swap(first, last);
    groups[first].push_back({std::move(last), coefficient});
  }
  std::map<Word, Polynomial> derivatives;
  for (auto& [word, terms] : groups) derivatives.emplace(word, Polynomial(w.alphabet(), std::move(terms)));
  return derivatives;
}

/// For each element that is a combination of those before it, the coefficients of that combination.
std::map<std::size_t, std::vector<Coefficient>> combinations_among(const std::vector<Polynomial>& elements) {
  std::map<Word, std::size_t> rows;
  for (const Polynomial& element : elements) {
    for (const auto& term : element.terms()) rows.emplace(term.word, rows.size());
  }
  if (rows.size() * elements.size() > limits::module_matrix_entries)
    throw LimitError("the superpotential has too many derivatives to compare");
  Matrix columns(rows.size(), elements.size());
  for (std::size_t j = 0; j < elements.size(); ++j) {
    for (const auto& term : elements[j].terms()) columns(rows[term.word], j) = term.coefficient;
  }
  const Matrix echelon = columns.echelon_form();
  std::map<std::size_t, std::vector<Coefficient>> combinations;
  for (std::size_t j = 0, rank = 0; j < elements.size(); ++j) {
    if (rank < echelon.rows() && !echelon(rank, j).is_zero()) {
      ++rank;
      continue;
    }
    std::vector<Coefficient>& combination = combinations[j];
    for (std::size_t i = 0; i < rank; ++i) combination.push_back(echelon(i, j));
  }
  return combinations;
}

std::vector<Polynomial> derivatives_alone(const std::map<Word, Polynomial>& derivatives) {
  std::vector<Polynomial> elements;
  elements.reserve(derivatives.size());
  for (const auto& entry : derivatives) elements.push_back(entry.second);
  return elements;
}

// Write w as the sum of x*l_x and as the sum of r_x*x. An invertible map turns the sum of x*r_x into w exactly if the
// l_x and the r_x span the same space.
void check_twisted_cyclic(const Polynomial& w) {
  for (const Side side : {Side::left, Side::right}) {
    std::vector<Polynomial> elements = derivatives_alone(derivatives_on(opposite(side), w, 1));
    std::size_t position = elements.size();
    const std::map<Word, Polynomial> own = derivatives_on(side, w, 1);
    for (const auto& entry : own) elements.push_back(entry.second);
    const auto combinations = combinations_among(elements);
    for (const auto& [letter, derivative] : own) {
      if (combinations.contains(position++)) continue;
      throw DomainError(fmt::format(
          "this is no twisted superpotential: its derivative by {} on the {}, {}, is no combination of those on the "
          "other side",
          w.alphabet().name(letter[0]), side == Side::left ? "left" : "right", text(derivative)));
    }
  }
}

}  // namespace

Polynomial cyclic_derivative(const Polynomial& potential, const Monomial& generator) {
  if (generator.degree() != 1 || !generator.coefficient().is_one())
    throw DomainError(text(generator) + " is not a generator");
  const Alphabet& alphabet = potential.alphabet();
  const std::string& name = generator.alphabet().name(generator.word()[0]);
  const std::optional<Letter> x = alphabet.find(name);
  const std::optional<Letter> inverse = alphabet.find(inverse_name(name));
  Polynomial::Terms terms;
  for (const auto& [word, coefficient] : potential.terms()) {
    for (std::size_t i = 0; i < word.size(); ++i) {
      checkpoint();
      if (word[i] == x) terms.push_back({word.substr(i + 1) + word.substr(0, i), coefficient});
      if (word[i] == inverse) terms.push_back({word.substr(i) + word.substr(0, i + 1), -coefficient});
    }
  }
  return {alphabet, std::move(terms)};
}

Algebra jacobian_algebra(const Algebra& setting, const Polynomial& potential) {
  Presentation jacobian = free_part(setting);
  const detail::PathEnds ends(jacobian);
  const Polynomial cycles = as_paths(jacobian, potential);
  for (const Monomial& term : cycles) {
    if (ends.source(term.word()) != ends.target(term.word()))
      throw DomainError("a potential is a sum of cycles, and " + text(term.monic()) + " is none");
  }
  for (const Monomial& x : setting.generators()) {
    if (ends.is_trivial(x.word()) || setting.alphabet().is_inverse(x.word()[0])) continue;
    // The derivative of a loop by itself is its vertex, and not 1.
    const Monomial vertex(setting.alphabet(), ends.trivial_path(ends.target(x.word())));
    const Polynomial derivative = in_path_algebra(ends, vertex * cyclic_derivative(cycles, x));
    if (!derivative.is_zero()) jacobian.relations.push_back(equation(derivative));
  }
  return detail::constructed(std::move(jacobian), "-jacobian");
}

Algebra superpotential_algebra(const Algebra& setting, const Polynomial& w, std::size_t order) {
  Presentation result = free_part(setting);
  const Polynomial paths = as_paths(result, w);
  if (paths.is_zero()) throw DomainError("a superpotential cannot be 0");
  const detail::PathEnds ends(result);
  for (const Monomial& term : paths) {
    if (term.degree() != paths.degree() || ends.is_trivial(term.word()))
      throw DomainError("the words of a superpotential have one positive length, and " + text(term.monic()) +
                        " is short");
  }
  if (std::cmp_greater_equal(order, paths.degree()))
    throw DomainError(fmt::format("the order must be less than the length of the words, which is {}", paths.degree()));
  check_twisted_cyclic(paths);

  // A derivative is left out only if it follows from the others for all values of the parameters.
  const std::vector<Polynomial> derivatives = derivatives_alone(derivatives_on(Side::left, paths, order));
  const auto combinations = combinations_among(derivatives);
  const auto has_no_pole = [](const Coefficient& scalar) { return scalar.denominator().is_constant(); };
  for (std::size_t i = 0; i < derivatives.size(); ++i) {
    if (combinations.contains(i) && std::ranges::all_of(combinations.at(i), has_no_pole)) continue;
    result.relations.push_back(equation(derivatives[i]));
  }
  return detail::constructed(std::move(result), "-superpotential");
}

}  // namespace lozenge
