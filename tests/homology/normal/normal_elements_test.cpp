#include "lozenge/homology/normal_elements.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "lozenge/algebras/linear.hpp"
#include "lozenge/homology/normality.hpp"
#include "lozenge/text/print.hpp"

// None of these calls Singular, which tests/scripts/centers_test.py does.
namespace lozenge {
namespace {

std::vector<std::string> normal_spaces(const Algebra& algebra, Degree degree) {
  const NormalElements found = normal_elements(algebra, degree, 0);
  EXPECT_TRUE(found.candidates.empty());
  std::vector<std::string> spaces;
  for (const NormalSpace& space : found.spaces) {
    EXPECT_EQ(normality(algebra, sum(space.basis)).normal, Truth::yes);
    spaces.push_back(text(space.basis));
  }
  std::ranges::sort(spaces);
  return spaces;
}

TEST(NormalElements, OfFamiliarAlgebras) {
  using Spaces = std::vector<std::string>;
  EXPECT_EQ(normal_spaces(read_algebra("quantum-plane"), 2), (Spaces{"x*y", "x^2", "y^2"}));
  EXPECT_EQ(normal_spaces(read_algebra("quantum-plane-zeta3"), 3), (Spaces{"x*y^2", "x^2*y", "x^3, y^3"}));
  EXPECT_EQ(normal_spaces(read_algebra("jordan-plane"), 4), Spaces{"x^4"});
  EXPECT_EQ(normal_spaces(read_algebra("quantum-matrices"), 1), Spaces{"b, c"});
  EXPECT_EQ(normal_spaces(read_algebra("quantum-matrices"), 2).size(), 2U);
  EXPECT_EQ(normal_spaces(read_algebra("q-weyl"), 2), Spaces{"x*d + 1/(q - 1)"});
  EXPECT_EQ(normal_spaces(read_algebra("weyl"), 3), Spaces{});
  EXPECT_EQ(normal_spaces(read_algebra("exterior-2"), 1), Spaces{"x, y"});
}

TEST(NormalElements, SayWhenTheyMayBeIncomplete) {
  EXPECT_TRUE(normal_elements(read_algebra("sl2"), 2, 0).validity().is_proved());
  EXPECT_FALSE(normal_elements(read_algebra("group-algebra-s3"), 1, 0).validity().is_proved());
  EXPECT_FALSE(normal_elements(read_algebra("sklyanin-3-numeric"), 3, 0).candidates.empty());
}

TEST(NormalElements, MissNoneThatTryingEveryElementFinds) {
  for (const std::string name : {"jordan-plane", "skew-plane", "heisenberg-cubic", "exterior-2", "weyl", "fk3"}) {
    const Algebra algebra = read_algebra(name, {.characteristic = 3});
    const Degree degree = name == "jordan-plane" ? 3 : 2;
    const NormalElements found = normal_elements(algebra, degree, 0);
    const LinearSpan whole =
        algebra.is_graded() ? LinearSpan::of_degree(algebra, degree) : LinearSpan::up_to_degree(algebra, degree);
    std::vector<Polynomial> elements{0};
    for (const Polynomial& word : whole.basis()) {
      for (std::size_t i = 0, count = elements.size(); i < 2 * count; ++i) elements.push_back(elements[i] + word);
    }
    for (const Polynomial& a : elements) {
      if (algebra.degree(a) != degree) continue;
      const bool is_listed = std::ranges::any_of(
          found.spaces, [&](const NormalSpace& space) { return LinearSpan(algebra, space.basis).contains(a); });
      if (!is_listed && !found.candidates.empty()) continue;
      EXPECT_EQ(normality(algebra, a).normal, truth(is_listed)) << name << ": " << a;
    }
  }
}

}  // namespace
}  // namespace lozenge
