#pragma once

#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "lozenge/representations/irreps.hpp"

namespace lozenge::testing_groups {

inline FiniteGroup permutations(const std::vector<std::string>& cycles) {
  std::vector<Permutation> generators;
  generators.reserve(cycles.size());
  for (const std::string& text : cycles) generators.push_back(Permutation::parse(text));
  return FiniteGroup(PermutationGroup(generators));
}

inline FiniteGroup s4() { return permutations({"(1,2,3,4)", "(1,2)"}); }
inline FiniteGroup a5() { return permutations({"(1,2,3,4,5)", "(3,4,5)"}); }
inline FiniteGroup q8() { return permutations({"(1,6,4,2)(3,5,8,7)", "(1,8,4,3)(2,7,6,5)"}); }
inline FiniteGroup gl23() { return permutations({"(1,2)(5,8)(6,7)", "(1,6,3)(2,5,4)"}); }
inline FiniteGroup psl27() { return permutations({"(4,6)(5,7)", "(1,2,4)(3,6,5)"}); }
inline FiniteGroup sl25() {
  return permutations({"(1,8,4,2)(3,5,9,6)(7,17,13,12)(10,15,11,14)(16,24,21,20)(18,23,19,22)",
                       "(1,7,3)(2,10,5)(4,13,9)(6,8,11)(12,20,16)(14,22,18)(15,23,19)(17,24,21)"});
}

/// The matrix of every element, by walking the Cayley graph; fails the test if two ways disagree.
inline std::vector<Matrix> on_all_elements(const FiniteGroup& group, const std::vector<Matrix>& generators) {
  const GroupElements& elements = group.elements();
  std::vector<Matrix> all(elements.size());
  all[elements.identity()] = Matrix::identity(generators.front().rows());
  std::vector<std::size_t> reached{elements.identity()};
  for (std::size_t next = 0; next < reached.size(); ++next) {
    for (std::size_t s = 0; s < generators.size(); ++s) {
      const std::size_t image = elements.times_generator(reached[next], s);
      Matrix product = all[reached[next]] * generators[s];
      if (all[image].rows() == 0) {
        all[image] = std::move(product);
        reached.push_back(image);
      } else {
        EXPECT_EQ(all[image], product);
      }
    }
  }
  return all;
}

}  // namespace lozenge::testing_groups
