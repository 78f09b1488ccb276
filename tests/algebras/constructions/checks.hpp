#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <vector>

#include "lozenge/algebras/groebner.hpp"
#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge::checks {

using Sizes = std::vector<Integer>;

inline Sizes dimensions(const Algebra& algebra, Degree degree) { return hilbert(algebra, degree).dimensions; }

/// Whether the relations of each algebra hold in the other.
inline bool same_ideal(const Algebra& a, const Algebra& b) {
  const auto hold_in = [](const Algebra& algebra, const std::vector<Relation>& relations) {
    return std::ranges::all_of(relations, [&](const Relation& each) { return algebra.equal(each.left, each.right); });
  };
  return hold_in(a, b.relations()) && hold_in(b, a.relations());
}

inline void expect_reads_back(const Algebra& algebra) {
  const std::string file = alg_file(algebra.presentation());
  EXPECT_TRUE(parse_algebra(file) == algebra) << file;
}

}  // namespace lozenge::checks
