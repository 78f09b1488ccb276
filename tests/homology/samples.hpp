#pragma once

#include <random>
#include <string>
#include <vector>

#include "homology/complexes/quotient.hpp"
#include "lozenge/homology/cohomology.hpp"

namespace lozenge::samples {

using Sizes = std::vector<std::size_t>;

inline Algebra shipped(const std::string& name, const ReadOptions& options = {}) {
  return read_algebra("examples/algebras/" + name + ".alg", options);
}

inline Algebra presented(const std::string& generators, const std::string& relations, std::uint64_t prime = 0) {
  return parse_algebra("generators: " + generators + "\nrelations: " + relations, {.characteristic = prime});
}

inline Algebra numeric_sklyanin() { return shipped("sklyanin-3", {.values = {{"a", 2}, {"b", 3}}}); }

/// Graded, with a cubic relation and an infinite Gröbner basis.
inline Algebra braid_monoid() { return presented("x, y", "y*x*y = x*y*x"); }

inline std::vector<Polynomial> basis_words(const Algebra& algebra, std::optional<Degree> degree) {
  std::vector<Polynomial> words;
  for (const Word& word : homology::Quotient(algebra).words(degree))
    words.emplace_back(Monomial(algebra.alphabet(), word));
  return words;
}

/// A combination of up to three normal words of this degree.
inline Polynomial random_element(const Algebra& algebra, std::optional<Degree> degree, std::mt19937& random) {
  const std::vector<Polynomial> words = basis_words(algebra, degree);
  Polynomial element;
  for (int i = 0; i < 3 && !words.empty(); ++i)
    element += Polynomial(1 + random() % 4) * words[random() % words.size()];
  return element;
}

inline Cochain random_cochain(const Resolution& resolution, std::size_t n, Weight weight, std::mt19937& random,
                              const Twist& twist = {}) {
  std::vector<Polynomial> values;
  for (const Degree degree : resolution.degrees(n)) {
    values.push_back(random_element(resolution.algebra(), weight ? Weight(*weight + degree) : weight, random));
  }
  return {resolution, n, values, twist};
}

/// A random class, plus a random coboundary.
inline Cochain random_cocycle(const Resolution& resolution, std::size_t n, Weight weight, std::mt19937& random) {
  Cochain f = n == 0 ? Cochain::zero(resolution, 0) : coboundary(random_cochain(resolution, n - 1, weight, random));
  const Cohomology space(resolution, n, weight);
  for (const Cochain& element : space.basis()) f = f + Coefficient(1 + random() % 4) * element;
  return f;
}

}  // namespace lozenge::samples
