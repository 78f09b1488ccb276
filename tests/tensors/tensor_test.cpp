#include <gtest/gtest.h>

#include <unordered_set>

#include "lozenge/tensors/bimodule_map.hpp"
#include "messages.hpp"
#include "random_polynomials.hpp"

namespace lozenge {
namespace {

class Tensors : public testing::Test {
 protected:
  const Monomial x = generators<2>("x y")[0];
  const Monomial y = generators<2>("x y")[1];
  const Coefficient q = parameter("q");
  const Algebra plane{relation(y * x, q* x* y)};
  const Subspace relations = relation_space(plane);
};

TEST_F(Tensors, AreMultilinear) {
  static_assert(std::same_as<decltype(tensor(1, x, q * y)), PureTensor>);
  EXPECT_EQ(tensor(x + 2 * y, y - 1), tensor(x, y) + 2 * tensor(y, y) - tensor(x, 1) - tensor(y, 2));
  EXPECT_EQ(tensor(tensor(x, y), x), tensor(x, tensor(y, x)));
  EXPECT_EQ(y * tensor(x, 1, x) * y, tensor(y * x, 1, x * y));
  EXPECT_EQ(pow(tensor(x, 1) + tensor(1, y), 2), tensor(x * x, 1) + 2 * tensor(x, y) + tensor(1, y * y));
  EXPECT_TRUE((tensor(q * x, y) - tensor(x, q * y)).is_zero());
  EXPECT_THROW(tensor(x, y) + tensor(x, y, x), DomainError);
}

TEST_F(Tensors, OfPathAlgebrasAreTakenOverTheField) {
  const Algebra kronecker = read_algebra("kronecker");
  const auto [e1, e2] = idempotents<2>(*kronecker.quiver());
  const auto [a, b] = arrows<2>(*kronecker.quiver());
  EXPECT_EQ(tensor_power(kronecker, 2).reduce(tensor(1, a + a * b)), tensor(e1, a) + tensor(e2, a));
}

TEST_F(Tensors, AreIndexedSlicedAndHashed) {
  const PureTensor pure = tensor(2 * x, y * y, 3);
  EXPECT_EQ(pure.coefficient(), 6);
  EXPECT_EQ(pure[1], y * y);
  EXPECT_EQ(pure.slice(0, -1), tensor(x, y * y));
  EXPECT_EQ(pure.degree(), 3);
  EXPECT_EQ(*pure.begin(), pure);
  EXPECT_EQ((std::unordered_set<Tensor>{tensor(x + y, x), tensor(y, x) + tensor(generator("x"), x), pure}).size(), 2U);
  EXPECT_EQ(text(tensor(x, y) - (q + 1) * tensor(1, x)), "x|y + (-q - 1)|x");
  EXPECT_EQ(latex(-pure), "-6x \\otimes y^{2} \\otimes 1");
}

TEST_F(Tensors, ReduceOnlyInFactorsThatAreNotFree) {
  const TensorAlgebra product{plane, Algebra{}, plane};
  EXPECT_EQ(product.reduce(tensor(y * x, y * x, y * x)), q * q * tensor(x * y, y * x, x * y));
  EXPECT_THROW(product.reduce(tensor(x, y)), DomainError);
}

TEST_F(Tensors, HoldARelationWhole) {
  const TensorAlgebra koszul{plane, relations, plane};
  const Tensor written_out = tensor(y * x, plane.relations()[0], x + 1);
  EXPECT_EQ(text(koszul.reduce(written_out)), "q*x*y|r1|x + q*x*y|r1|1");
  EXPECT_EQ(koszul.expand(tensor(1, relations[0], x)), tensor(1, y * x - q * x * y, x));
  EXPECT_THAT([&] { koszul.reduce(tensor(1, y * x, 1)); }, fails_with<DomainError>("not in the subspace"));

  const Subspace dependent("w", {x + y, x - y, 2 * x});
  EXPECT_EQ(dependent.express(dependent[2]), dependent[0] + dependent[1]);
}

TEST_F(Tensors, MapsExtendLinearlyAndOverTheOuterFactors) {
  const auto multiply =
      bimodule_map(TensorAlgebra{plane, plane}, plane, [](const PureTensor& t) { return t[0] * t[1]; });
  EXPECT_EQ(text(multiply(tensor(y * x, x) + tensor(x * y, y))), "x*y^2 + q^2*x^2*y");

  const auto bar = bimodule_map(tensor_power(plane, 3), tensor_power(plane, 2),
                                [](const PureTensor& t) { return tensor(t[1], 1) - tensor(1, t[1]); });
  std::mt19937 source(5);
  const auto random = [&] { return random_polynomial(plane.alphabet(), 2, source); };
  for (int trial = 0; trial < 10; ++trial) {
    const Polynomial a = random();
    const Polynomial b = random();
    const Polynomial c = random();
    EXPECT_EQ(bar(tensor(a, b, c)), bar.codomain().reduce(tensor(a * b, c) - tensor(a, b * c)));
    EXPECT_TRUE(compose(multiply, bar)(tensor(a, b, c)).is_zero());
  }
  EXPECT_THROW(compose(bar, bar), DomainError);
}

TEST_F(Tensors, DualsActOnVectorsOfValues) {
  const Subspace letters({"x", "y"}, {x, y});
  const TensorAlgebra first{plane, letters, plane};
  const auto k2 = bimodule_map(TensorAlgebra{plane, relations, plane}, first, [&](const PureTensor& t) {
    Tensor image;
    for (const Monomial& w : relations.expand(t[1]))
      image += w.coefficient() * (tensor(w[0], w[1], 1) + tensor(1, w[0], w[1]));
    return image;
  });
  // Scaling x is a derivation; sending x to y is none.
  EXPECT_EQ(dual(k2)(bimodule_map(first, plane, {x, 0})).values(), std::vector<Polynomial>{0});
  EXPECT_EQ(dual(k2)(bimodule_map(first, plane, {y, 0})).values(), std::vector<Polynomial>{(1 - q) * y * y});
}

}  // namespace
}  // namespace lozenge
