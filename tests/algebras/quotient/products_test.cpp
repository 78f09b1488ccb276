// The table of exponents against the table of words, with which it shares no step of rewriting.
#include "rewriting/products/products.hpp"

#include <gtest/gtest.h>

#include "lozenge/algebras/groebner.hpp"
#include "random_polynomials.hpp"
#include "rewriting/products/pbw_table.hpp"
#include "rewriting/products/product_table.hpp"
#include "scalars/coefficients/fields.hpp"

namespace lozenge {
namespace {

template <template <class> class Table>
Polynomial product_in(const Algebra& algebra, Side side, const Polynomial& whole, const Polynomial& factor) {
  std::vector<Polynomial::Terms> rules;
  for (const Polynomial& rule : groebner_basis(algebra).elements) rules.push_back(rule.terms());
  Table<detail::ExactField> table(detail::ExactField(), algebra.alphabet().size(), rules);
  const auto a = rewriting::normal_form(table, whole.in(algebra.alphabet()).terms());
  const auto b = rewriting::normal_form(table, factor.in(algebra.alphabet()).terms());
  Polynomial::Terms terms;
  for (const auto& entry : rewriting::multiply(table, side, a, b)) {
    terms.push_back({table.word(entry.word), entry.coefficient});
  }
  return {algebra.alphabet(), terms};
}

Algebra weyl_algebra(int pairs) {
  std::vector<Monomial> letters;
  std::vector<Relation> relations;
  for (int j = 0; j < 2 * pairs; ++j) {
    letters.push_back(generator("x" + std::to_string(j)));
    for (int i = 0; i < j; ++i) {
      relations.push_back(relation(letters[j] * letters[i], letters[i] * letters[j] + (j == i + pairs ? 1 : 0)));
    }
  }
  return {letters, relations};
}

TEST(PbwTable, AgreesWithTheGeneralTableOnBothSides) {
  std::vector<Algebra> algebras{
      parse_algebra("generators: x, y\nrelations: y*x = x*y + x^2"),
      parse_algebra("generators: x, y\nrelations: y*x = 0"),
      parse_algebra("generators: x, y\nweights: 1, 3\nrelations: y*x = -x*y/2 + x^3 + y"),
      parse_algebra("generators: h, e, f\nrelations: e*h = h*e - 2*e; f*h = h*f + 2*f; f*e = e*f - h")};
  for (const std::string name : {"sl2", "sl3", "g2", "weyl-3", "q-weyl", "quantum-matrices-3"}) {
    algebras.push_back(read_algebra("examples/algebras/" + name + ".alg"));
  }
  std::mt19937 source(11);
  for (const Algebra& algebra : algebras) {
    for (int trial = 0; trial < 5; ++trial) {
      const Polynomial a = random_polynomial(algebra.alphabet(), 6, source);
      const Polynomial b = random_polynomial(algebra.alphabet(), 5, source);
      const Polynomial expected = product_in<rewriting::ProductTable>(algebra, Side::right, a, b);
      EXPECT_EQ(product_in<rewriting::PbwTable>(algebra, Side::right, a, b), expected) << algebra;
      EXPECT_EQ(product_in<rewriting::PbwTable>(algebra, Side::left, b, a), expected) << algebra;
      EXPECT_EQ(algebra.multiply(a, b), expected) << algebra;
    }
  }
}

// With 32 letters an exponent has four bits, so these powers lie on both sides of what the table can hold.
TEST(PbwTable, NoExponentOverflows) {
  const Algebra weyl = weyl_algebra(16);
  const Monomial x = weyl.generators()[15];
  const Monomial d = weyl.generators()[31];
  for (int n = 13; n <= 17; ++n) {
    EXPECT_EQ(weyl.reduce(d * pow(x, n)), pow(x, n) * d + n * pow(x, n - 1));
    EXPECT_EQ(weyl.power(d + 1, n), pow(d + 1, n));
    EXPECT_EQ(weyl.multiply(pow(x, n - 1) + 1, x), pow(x, n) + x);
  }
}

TEST(PbwTable, TakesHighPowers) {
  const auto [x, y] = generators<2>("x y");
  const Algebra plane{relation(y * x, -x * y)};
  EXPECT_EQ(plane.reduce(pow(y, 20001) * pow(x, 20001)), -pow(x, 20001) * pow(y, 20001));
}

}  // namespace
}  // namespace lozenge
