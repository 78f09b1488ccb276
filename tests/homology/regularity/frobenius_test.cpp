#include <gtest/gtest.h>

#include "homology/quiver_samples.hpp"
#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/algebras/structure.hpp"
#include "lozenge/linalg/matrix.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge {
namespace {

using samples::bound_quiver;
using samples::presented;
using samples::shipped;

/// The values of a form on all products of two normal words.
template <class Form>
Matrix values_on_products(const Algebra& algebra, const Form& form) {
  const std::vector<Monomial> words = normal_words(algebra);
  Matrix gram(words.size(), words.size());
  for (std::size_t i = 0; i < words.size(); ++i) {
    for (std::size_t j = 0; j < words.size(); ++j) gram(i, j) = form(algebra.multiply(words[i], words[j]));
  }
  return gram;
}

void expect_witness(const Algebra& algebra, bool is_symmetric) {
  const std::optional<FrobeniusForm> form = AlgebraStructure(algebra).frobenius_form();
  ASSERT_TRUE(form) << algebra;
  EXPECT_EQ(form->is_symmetric, is_symmetric) << algebra;
  const Matrix gram = values_on_products(algebra, *form);
  EXPECT_EQ(gram.rank(), gram.rows()) << algebra;
  EXPECT_EQ(gram == gram.transpose(), is_symmetric) << algebra;
  for (const Monomial& a : algebra.generators()) {
    for (const Monomial& b : normal_words(algebra))
      EXPECT_EQ((*form)(a * b), (*form)(b * form->nakayama(a))) << algebra;
  }
}

TEST(FrobeniusForm, IsAWitness) {
  expect_witness(shipped("quantum-exterior"), false);
  expect_witness(shipped("preprojective-a3"), false);
  expect_witness(shipped("s4-mod-2"), true);
  expect_witness(presented("u, v", "u^2 = -1; v^2 = -1; v*u = -u*v"), true);
  expect_witness(presented("g, x", "g^2 = 1; x^2; x*g = -g*x"), false);
  for (const std::uint64_t prime : {0, 2, 3}) {
    expect_witness(shipped("group-algebra-s3", {.characteristic = prime}), true);
    expect_witness(shipped("exterior-2", {.characteristic = prime}), prime == 2);
  }
  // Over GF(2), a random form on these 16 blocks would seldom do.
  expect_witness(
      presented("a, b, c, d", "a^2 = a; b^2 = b; c^2 = c; d^2 = d; [a,b]; [a,c]; [a,d]; [b,c]; [b,d]; [c,d]", 2), true);
}

TEST(FrobeniusForm, ExistsJustIfASearchOfAllFormsFindsOne) {
  // The first is self-injective, but its Nakayama permutation exchanges simple modules of dimensions 1 and 2.
  const Algebra unbalanced =
      bound_quiver("1, 2, 3", "a: 1 -> 2, b: 2 -> 1, u: 1 -> 3, v: 3 -> 1", "a*b; b*a; u*v = e_1; v*u = e_3", 2);
  EXPECT_TRUE(AlgebraStructure(unbalanced).is_self_injective());
  for (const Algebra& algebra :
       {unbalanced, bound_quiver("1, 2", "a: 1 -> 2, b: 2 -> 1", "a*b; b*a", 2),
        bound_quiver("1, 2", "a: 1 -> 2, b: 2 -> 1", "a*b*a; b*a*b", 2), presented("x, y", "x^2; y^2; x*y; y*x", 2),
        presented("x, y", "x^2; y^2; x*y + y*x = 1", 2), presented("x, y", "x^2 = x*y; y^2 = x*y; y*x", 2),
        presented("w, x", "w^2 + w + 1; x^2; x*w = w*x + x", 2)}) {
    std::vector<Matrix> grams;
    for (const Monomial& word : normal_words(algebra)) {
      grams.push_back(values_on_products(algebra, [&](const Polynomial& a) { return a.coefficient(word); }));
    }
    bool is_frobenius = false;
    bool is_symmetric = false;
    for (unsigned subset = 1; subset < 1U << grams.size(); ++subset) {
      Matrix gram(grams.size(), grams.size());
      for (std::size_t i = 0; i < grams.size(); ++i) gram += grams[i] * residue(subset >> i, 2);
      if (gram.rank() < grams.size()) continue;
      is_frobenius = true;
      is_symmetric = is_symmetric || gram == gram.transpose();
    }
    EXPECT_EQ(AlgebraStructure(algebra).frobenius_form().has_value(), is_frobenius) << algebra;
    if (is_frobenius) expect_witness(algebra, is_symmetric);
  }
}

}  // namespace
}  // namespace lozenge
