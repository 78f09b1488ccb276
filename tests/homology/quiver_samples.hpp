#pragma once

#include <random>
#include <string>
#include <vector>

#include "algebras/quotient/path_ends.hpp"
#include "homology/resolutions/resolution_state.hpp"
#include "homology/samples.hpp"
#include "lozenge/homology/deformation.hpp"

namespace lozenge::samples {

inline Algebra bound_quiver(const std::string& vertices, const std::string& arrows, const std::string& relations = "",
                            std::uint64_t prime = 0) {
  return parse_algebra("vertices: " + vertices + (arrows.empty() ? "" : "\narrows: " + arrows) +
                           (relations.empty() ? "" : "\nrelations: " + relations),
                       {.characteristic = prime});
}

inline Algebra kronecker_quiver() { return bound_quiver("1, 2", "a: 1 -> 2, b: 1 -> 2"); }

/// Self-injective, and its Nakayama automorphism turns the triangle.
inline Algebra cut_triangle(std::uint64_t prime = 0) {
  return bound_quiver("1, 2, 3", "a: 1 -> 2, b: 2 -> 3, c: 3 -> 1", "a*b*c; b*c*a; c*a*b", prime);
}

/// The preprojective algebra of the Kronecker quiver if both are 0: Koszul, and infinite-dimensional.
inline Algebra doubled_kronecker(const std::string& first = "0", const std::string& second = "0") {
  return bound_quiver("1, 2", "a: 1 -> 2, b: 1 -> 2, c: 2 -> 1, d: 2 -> 1",
                      "b*d + a*c = " + first + "; d*b + c*a = " + second);
}

inline Algebra doubled_line(std::uint64_t prime = 0) {
  return bound_quiver("1, 2, 3", "a: 1 -> 2, b: 2 -> 1, c: 2 -> 3, d: 3 -> 2", "a*b; c*d = b*a; d*c", prime);
}

/// Small algebras of every shape, each with a weight in which it has cohomology.
inline std::vector<std::pair<Algebra, Weight>> quiver_zoo() {
  const std::string there_and_back = "a: 1 -> 2, b: 2 -> 1";
  return {{kronecker_quiver(), all_weights},
          {cut_triangle(3), all_weights},
          {doubled_line(), all_weights},
          {doubled_line(2), all_weights},
          {doubled_kronecker(), 0},
          {bound_quiver("1, 2", there_and_back), 2},
          {bound_quiver("1, 2, 3", ""), all_weights},
          {bound_quiver("1, 2, 3", "x: 1 -> 1, a: 2 -> 3, b: 2 -> 3", "x^3"), all_weights},
          {bound_quiver("1, 2", there_and_back + ", x: 1 -> 1", "a*b = e_1; b*a = e_2; x^2"), all_weights},
          {bound_quiver("1, 2", there_and_back, "a*b = e_1"), all_weights},
          {bound_quiver("1, 2", "x: 1 -> 1, a: 1 -> 2", "x^2 = e_1", 2), all_weights},
          {bound_quiver("1, 2, 3", there_and_back + ", x: 2 -> 2, c: 2 -> 3", "e_1; x^2"), all_weights},
          {bound_quiver("1, 2", there_and_back + ", x: 1 -> 1", "a*b = x^3; b*a; x*a; b*x"), all_weights},
          {bound_quiver("1, 2", there_and_back + ", x: 1 -> 1", "a*b = x; x^2"), all_weights},
          {parse_algebra("parameters: q\nvertices: 1, 2\narrows: x: 1 -> 1, a: 1 -> 2, y: 2 -> 2\n"
                         "relations: x^2; y^2; a*y = q*x*a"),
           all_weights}};
}

/// The same algebra with no quiver: the idempotents are generators like the others.
inline Algebra without_quiver(const Algebra& algebra) {
  Presentation plain = algebra.presentation();
  const Quiver quiver = plain.quiver.value();
  plain.quiver.reset();
  const std::vector<Monomial> letters = algebra.generators();
  const std::size_t count = quiver.vertices().size();
  Polynomial unit;
  for (std::size_t v = 0; v < count; ++v) {
    unit += letters[v];
    for (std::size_t w = 0; w < count; ++w) {
      plain.relations.push_back(equation(letters[v] * letters[w], v == w ? Polynomial(letters[v]) : Polynomial()));
    }
  }
  plain.relations.push_back(equation(unit, 1));
  for (const Quiver::Arrow& arrow : quiver.arrows()) {
    const Monomial& letter = letters[algebra.alphabet().find(arrow.name).value()];
    plain.relations.push_back(equation(letters[arrow.source] * letter * letters[arrow.target], letter));
  }
  return Algebra(std::move(plain));
}

/// The dimension of the algebra over k[t]/(t^(order + 1)) in which the lifted relations replace the first of `plain`.
/// It is order + 1 times that of `plain` just when they are flat.
inline std::size_t dimension_over_truncation(const Algebra& plain, const Lifting& lifting) {
  std::vector<std::string> names{"t"};
  names.insert(names.end(), plain.alphabet().names().begin(), plain.alphabet().names().end());
  Presentation over{.characteristic = plain.characteristic(), .generators = Alphabet(names)};
  const std::vector<Monomial> letters = generators(over.generators);
  const Polynomial t = letters.front();
  for (std::size_t i = 0; i < plain.relations().size(); ++i) {
    Polynomial relation = plain.relations()[i].polynomial().in(over.generators);
    if (i < lifting.relations.size()) {
      for (const auto& [power, value] : lifting.relations[i].corrections) {
        std::int64_t n = 1;
        while (pow(deformation_parameter(plain), n) != power) ++n;
        relation -= pow(t, n) * value.in(over.generators);
      }
    }
    over.relations.push_back(equation(relation));
  }
  for (const Monomial& letter : letters) over.relations.push_back(equation(letter * t, t * letter));
  over.relations.push_back(equation(pow(t, static_cast<std::int64_t>(lifting.order) + 1)));
  return basis_words(Algebra(std::move(over)), std::nullopt).size();
}

/// Each value is a random sum of paths with the right ends.
inline Cochain random_path_cochain(const Resolution& resolution, std::size_t n, Weight weight, std::mt19937& random) {
  const Algebra& algebra = resolution.algebra();
  const detail::PathEnds ends(algebra.presentation());
  const homology::ResolutionState::Lock state(resolution);
  std::vector<Polynomial> values;
  for (const homology::Generator& generator : state->through(n).generators(n)) {
    Polynomial::Terms terms;
    for (const Word& word :
         state->quotient().words(weight ? Weight(*weight + algebra.degree(generator.word)) : weight)) {
      if (ends.source(word) != ends.source(generator.word) || ends.target(word) != ends.target(generator.word))
        continue;
      terms.push_back({word, Coefficient(1 + random() % 5)});
    }
    values.emplace_back(algebra.alphabet(), std::move(terms));
  }
  return {resolution, n, values};
}

/// A random class, plus a random coboundary.
inline Cochain random_path_cocycle(const Resolution& resolution, std::size_t n, Weight weight, std::mt19937& random) {
  Cochain f =
      n == 0 ? Cochain::zero(resolution, 0) : coboundary(random_path_cochain(resolution, n - 1, weight, random));
  const Cohomology space(resolution, n, weight);
  for (const Cochain& element : space.basis()) f = f + Coefficient(1 + random() % 5) * element;
  return f;
}

}  // namespace lozenge::samples
