#include <gtest/gtest.h>

#include "homology/samples.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::samples {
namespace {

Coefficient sign_of(std::size_t exponent) { return exponent % 2 == 0 ? 1 : -1; }

/// Calls `check` on random cocycles of degrees that add up to at most `total`.
void for_random_triples(std::size_t total,
                        const std::function<void(const Cochain&, const Cochain&, const Cochain&)>& check) {
  std::mt19937 random(8);
  const std::vector<std::pair<Algebra, Weight>> cases{{shipped("thesis"), 0},
                                                      {shipped("exterior-2"), all_weights},
                                                      {presented("x", "x^3", 3), all_weights},
                                                      {shipped("group-algebra-s3", {.characteristic = 2}), all_weights},
                                                      {shipped("heisenberg-cubic"), 0},
                                                      {numeric_sklyanin(), 0},
                                                      {braid_monoid(), 0}};
  for (const auto& [algebra, weight] : cases) {
    SCOPED_TRACE(text(algebra));
    const Resolution resolution(algebra, {.length = total + 1});
    for (const Sizes& degrees :
         std::vector<Sizes>{{1, 1, 1}, {1, 2, 0}, {2, 1, 1}, {2, 2, 0}, {1, 2, 2}, {2, 2, 2}, {3, 1, 1}}) {
      if (degrees[0] + degrees[1] + degrees[2] > total) continue;
      const Cochain f = random_cocycle(resolution, degrees[0], weight, random);
      const Cochain g = random_cocycle(resolution, degrees[1], weight, random);
      check(f, g, random_cocycle(resolution, degrees[2], weight, random));
    }
  }
}

TEST(Gerstenhaber, TheCupProductIsAssociativeAndGradedCommutativeOnClasses) {
  std::size_t nontrivial = 0;
  for_random_triples(4, [&](const Cochain& f, const Cochain& g, const Cochain& h) {
    const Cochain product = cup(f, g);
    EXPECT_TRUE(is_cocycle(product));
    EXPECT_TRUE(is_coboundary(product - sign_of(f.degree() * g.degree()) * cup(g, f)));
    EXPECT_TRUE(is_coboundary(cup(product, h) - cup(f, cup(g, h))));
    nontrivial += is_coboundary(product) ? 0 : 1;
  });
  EXPECT_GT(nontrivial, 5);
}

TEST(Gerstenhaber, TheBracketSatisfiesJacobisIdentityOnClasses) {
  std::size_t nontrivial = 0;
  for_random_triples(6, [&](const Cochain& f, const Cochain& g, const Cochain& h) {
    EXPECT_TRUE(is_cocycle(bracket(f, g)));
    const Cochain left = bracket(f, bracket(g, h));
    const Cochain right =
        bracket(bracket(f, g), h) + sign_of((f.degree() + 1) * (g.degree() + 1)) * bracket(g, bracket(f, h));
    EXPECT_TRUE(is_coboundary(left - right));
    nontrivial += is_coboundary(left) ? 0 : 1;
  });
  EXPECT_GT(nontrivial, 5);
}

TEST(Gerstenhaber, TheBracketSatisfiesLeibnizsRuleOnClasses) {
  std::size_t nontrivial = 0;
  for_random_triples(5, [&](const Cochain& f, const Cochain& g, const Cochain& h) {
    const Cochain left = bracket(cup(f, g), h);
    const Cochain right = cup(bracket(f, h), g) + sign_of(f.degree() * (h.degree() + 1)) * cup(f, bracket(g, h));
    EXPECT_TRUE(is_coboundary(left - right));
    nontrivial += is_coboundary(left) ? 0 : 1;
  });
  EXPECT_GT(nontrivial, 5);
}

TEST(Gerstenhaber, ABracketWithACoboundaryIsACoboundary) {
  std::mt19937 random(9);
  for (const Algebra& algebra : {shipped("thesis-q"), shipped("fk3"), numeric_sklyanin()}) {
    const Resolution resolution(algebra);
    const Cochain exact = coboundary(random_cochain(resolution, 1, 0, random));
    const Cochain product = bracket(random_cocycle(resolution, 2, 0, random), exact);
    EXPECT_EQ(coboundary(primitive(product).value()), product);
  }
}

/// A multiple of a wedge of partial derivatives in three variables.
struct Polyvector {
  Polynomial coefficient;
  std::vector<Letter> derivatives;
};

class PolynomialRing : public testing::Test {
 protected:
  Polynomial partial(const Polynomial& element, Letter letter) const {
    Polynomial result;
    for (const auto& term : element.terms()) {
      for (std::size_t i = 0; i < term.word.size(); ++i) {
        if (term.word[i] == letter)
          result += Monomial(algebra.alphabet(), Word(term.word).erase(i, 1), term.coefficient);
      }
    }
    return result;
  }

  /// The Hochschild-Kostant-Rosenberg map, up to a factorial: the cup product of the derivations.
  Cochain cochain(const Polyvector& field) const {
    Cochain result(resolution, 0, {field.coefficient});
    for (const Letter letter : field.derivatives) {
      std::vector<Polynomial> images(3);
      images[letter] = 1;
      result = cup(result, Cochain(resolution, 1, images));
    }
    return result;
  }

  /// The sum over the derivatives in `a` of (-1)^i times the rest of them, applied to the coefficient of `b`.
  Cochain contraction(const Polyvector& a, const Polyvector& b) const {
    Cochain sum = Cochain::zero(resolution, a.derivatives.size() + b.derivatives.size() - 1);
    for (std::size_t i = 0; i < a.derivatives.size(); ++i) {
      Polyvector term{a.coefficient * partial(b.coefficient, a.derivatives[i]), a.derivatives};
      term.derivatives.erase(term.derivatives.begin() + static_cast<std::ptrdiff_t>(i));
      term.derivatives.insert(term.derivatives.begin(), b.derivatives.begin(), b.derivatives.end());
      sum = sum + sign_of(i) * cochain(term);
    }
    return sum;
  }

  Algebra algebra = shipped("polynomial-3");
  Resolution resolution{algebra};
};

TEST_F(PolynomialRing, CohomologyIsThePolyvectorFields) {
  for (Degree weight = -3; weight <= 4; ++weight) {
    Sizes expected;
    for (Degree n = 0; n <= 4; ++n) {
      const Degree degree = weight + n;
      expected.push_back(degree < 0 ? 0 : Sizes{1, 3, 3, 1, 0}[n] * (degree + 1) * (degree + 2) / 2);
    }
    EXPECT_EQ(hochschild_cohomology(resolution, 4, weight).dimensions, expected);
  }
}

TEST_F(PolynomialRing, HomologyIsTheDifferentialForms) {
  EXPECT_EQ(hochschild_homology(resolution, 4, 3).dimensions, (Sizes{10, 18, 9, 1, 0}));
}

TEST_F(PolynomialRing, TheBracketIsSchoutens) {
  std::mt19937 random(10);
  const std::vector<std::vector<Letter>> wedges{{}, {0}, {2}, {0, 1}, {1, 2}, {0, 2}, {0, 1, 2}};
  for (const auto& first : wedges) {
    for (const auto& second : wedges) {
      if (first.empty() && second.empty()) continue;
      const Polyvector a{random_element(algebra, 2, random), first};
      const Polyvector b{random_element(algebra, 3, random), second};
      const Coefficient swap = sign_of((first.size() + 1) * (second.size() + 1));
      EXPECT_EQ(bracket(cochain(a), cochain(b)), contraction(a, b) - swap * contraction(b, a));
    }
  }
}

TEST_F(PolynomialRing, CochainsOfOtherResolutionsAreRefused) {
  const Cochain other = Cochain::zero(Resolution(shipped("thesis")), 1);
  EXPECT_THROW(bracket(Cochain::zero(resolution, 1), other), DomainError);
  EXPECT_THROW(bracket(Cochain::zero(resolution, 0), Cochain::zero(resolution, 0)), DomainError);
  EXPECT_TRUE(cup(Cochain::zero(Resolution(algebra), 1), Cochain::zero(resolution, 1)).is_zero());
}

}  // namespace
}  // namespace lozenge::samples
