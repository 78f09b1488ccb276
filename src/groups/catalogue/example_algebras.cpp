// The examples of Alfred J. Reich's Python package finite_algebras, each built from its definition.
#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "lozenge/groups/named_groups.hpp"

namespace lozenge {
namespace {

using Definition = FiniteAlgebra::Definition;

/// The table of an operation on a list that is closed under it.
template <class T, class Operation>
CayleyTable table_of(const std::vector<T>& values, const Operation& operation) {
  return {values.size(), [&](std::size_t a, std::size_t b) {
            const auto product = std::find(values.begin(), values.end(), operation(values[a], values[b]));
            return static_cast<std::size_t>(product - values.begin());
          }};
}

Definition definition_of(const FiniteGroup& group) { return FiniteAlgebra(group).definition(); }

Definition pinter_matrices() {
  const std::vector<Matrix> matrices{{{1, 0}, {0, 1}},   {{0, 1}, {1, 0}},   {{0, 1}, {-1, -1}},
                                     {{-1, -1}, {0, 1}}, {{-1, -1}, {1, 0}}, {{1, 0}, {-1, -1}}};
  return {{"I", "A", "B", "C", "D", "K"}, table_of(matrices, std::multiplies())};
}

Definition rock_paper_scissors() {
  return {{"r", "p", "s"}, CayleyTable(3, [](std::size_t a, std::size_t b) { return b == (a + 1) % 3 ? b : a; })};
}

Definition s3_as_functions() {
  const std::vector<std::string> names{"()", "(1,2)", "(2,3)", "(1,3)", "(1,2,3)", "(1,3,2)"};
  std::vector<Permutation> maps;
  maps.reserve(names.size());
  for (const std::string& name : names) maps.push_back(Permutation::parse(name));
  return {names, table_of(maps, [](const Permutation& f, const Permutation& g) { return g * f; })};
}

/// Only a table: e is the identity, aa = e, ab = a, ba = b and bb = a.
Definition magma_with_identity() { return {{"e", "a", "b"}, CayleyTable({{0, 1, 2}, {1, 0, 1}, {2, 2, 1}})}; }

Definition kandasamy_groupoid() {
  return {{"a", "b", "c", "d", "e", "f"}, CayleyTable(6, [](std::size_t a, std::size_t b) { return (a + 3 * b) % 6; })};
}

/// A matrix is its second column, with the top entry as bit 0; so a product is its left factor times a corner entry.
Definition ring_of_columns() {
  return {{"0", "a", "b", "c"},
          CayleyTable(4, [](std::size_t x, std::size_t y) { return x ^ y; }),
          CayleyTable(4, [](std::size_t x, std::size_t y) { return x * (y / 2); })};
}

struct ExampleAlgebra {
  std::string_view name;
  std::string_view description;
  Definition (*build)();
};

constexpr std::array<ExampleAlgebra, 17> example_algebras{{
    {"A4", "the even permutations of 4 points", [] { return definition_of(alternating_group(4)); }},
    {"D3", "the symmetries of a triangle", [] { return definition_of(dihedral_group(3)); }},
    {"D4", "the symmetries of a square", [] { return definition_of(dihedral_group(4)); }},
    {"Pinter29", "six 2 by 2 matrices, from C. C. Pinter, A Book of Abstract Algebra, page 29", pinter_matrices},
    {"RPS", "rock, paper and scissors, where a product is the winner", rock_paper_scissors},
    {"S3", "the permutations of 3 points", [] { return definition_of(symmetric_group(3)); }},
    {"S3X", "the permutations of 3 points, composed from right to left", s3_as_functions},
    {"V4", "the symmetries of a rectangle", [] { return definition_of(klein_four_group()); }},
    {"Z4", "the rotations of a square", [] { return definition_of(cyclic_group(4)); }},
    {"F4", "the field of order 4", [] { return finite_field(4).definition(); }},
    {"mag_id", "a magma that has an identity, from A. J. Reich's finite_algebras", magma_with_identity},
    {"Example 1.4.1", "x + 3y modulo 6, from W. B. Vasantha Kandasamy, Groupoids and Smarandache Groupoids",
     kandasamy_groupoid},
    {"Ex6", "the 2 by 2 matrices over GF(2) with first column zero, from the St Andrews course MT4517",
     ring_of_columns},
    {"Q8", "the units of the quaternions with integer coefficients", [] { return definition_of(dicyclic_group(8)); }},
    {"SD16", "the group with s^8 = t^2 = 1 and t*s*t = s^3", [] { return definition_of(semidihedral_group(16)); }},
    {"A5", "the even permutations of 5 points", [] { return definition_of(alternating_group(5)); }},
    {"F2", "the field of order 2", [] { return finite_field(2).definition(); }},
}};

}  // namespace

std::vector<std::string> example_algebra_names() {
  std::vector<std::string> names;
  names.reserve(example_algebras.size());
  for (const ExampleAlgebra& example : example_algebras) names.emplace_back(example.name);
  return names;
}

std::optional<FiniteAlgebra> example_algebra(std::string_view name) {
  for (const ExampleAlgebra& example : example_algebras) {
    if (example.name != name) continue;
    Definition definition = example.build();
    definition.name = example.name;
    definition.description = example.description;
    return FiniteAlgebra(std::move(definition));
  }
  return std::nullopt;
}

FiniteAlgebra multiplicative_residues(std::size_t modulus) {
  CayleyTable table(modulus, [&](std::size_t a, std::size_t b) { return a * b % modulus; });
  std::vector<std::string> names;
  for (std::size_t a = 0; a < modulus; ++a) names.push_back(fmt::format("a{}", a));
  return FiniteAlgebra(
      {.elements = std::move(names), .table = std::move(table), .name = fmt::format("Mod{}", modulus)});
}

}  // namespace lozenge
