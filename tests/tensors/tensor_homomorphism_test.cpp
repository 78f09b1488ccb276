#include "lozenge/tensors/tensor_homomorphism.hpp"

#include <gtest/gtest.h>

#include "lozenge/algebras/antihomomorphism.hpp"
#include "messages.hpp"
#include "random_polynomials.hpp"

namespace lozenge {
namespace {

class QuantumSl2Coproduct : public testing::Test {
 protected:
  const Algebra u = parse_algebra(
      "parameters: q\ngenerators: K, E, F\ninvertible: K\n"
      "relations: K*E = q^2*E*K, K*F = q^-2*F*K, [E,F] = (K - K^-1)/(q - q^-1)");
  const Monomial k = generator("K");
  const Monomial e = generator("E");
  const Monomial f = generator("F");
  const TensorHomomorphism delta{
      u, {{k, tensor(k, k)}, {e, tensor(e, k) + tensor(1, e)}, {f, tensor(f, 1) + tensor(pow(k, -1), f)}}};
};

TEST_F(QuantumSl2Coproduct, SatisfiesTheHopfAxioms) {
  const Homomorphism counit(u, by_name({{k, 1}, {e, 0}, {f, 0}}));
  const Antihomomorphism antipode(u, by_name({{k, pow(k, -1)}, {e, -e * pow(k, -1)}, {f, -k * f}}));
  EXPECT_TRUE(delta.is_coassociative());
  EXPECT_EQ(delta(pow(k, -1)), tensor(pow(k, -1), pow(k, -1)));
  std::mt19937 source(1);
  for (int i = 0; i < 10; ++i) {
    const Polynomial a = u.reduce(random_polynomial(u.alphabet(), 3, source));
    EXPECT_EQ(on_factor(0, delta, delta(a)), on_factor(1, delta, delta(a)));
    for (const std::size_t side : {0U, 1U}) {
      EXPECT_EQ(multiply_factors(u, on_factor(side, counit, delta(a))), a);
      EXPECT_EQ(multiply_factors(u, on_factor(side, antipode, delta(a))), counit(a));
    }
    EXPECT_EQ(antipode(antipode(a)), u.reduce(k * a * pow(k, -1)));
  }
}

TEST_F(QuantumSl2Coproduct, HasTheQuantumBinomialCoefficients) {
  const Coefficient q = parameter("q");
  EXPECT_TRUE(
      delta.target().equal(delta(e * e), tensor(e * e, k * k) + tensor((1 + q * q) * e, e * k) + tensor(1, e * e)));
}

TEST_F(QuantumSl2Coproduct, WrongImagesAreRefused) {
  const auto with = [&](const TensorHomomorphism::Images& images) {
    return [this, images] { TensorHomomorphism(u, images); };
  };
  const Tensor primitive = tensor(e, 1) + tensor(1, e);
  EXPECT_THAT(with({{k, tensor(k, k)}, {e, primitive}, {f, delta(f)}}), fails_with<DomainError>("relation 3"));
  EXPECT_THAT(with({{k, tensor(k, k)}, {e, primitive}}), fails_with<DomainError>("'F' gets no image"));
  EXPECT_THAT(with({{k, primitive}}), fails_with<DomainError>("no pure tensor"));
  EXPECT_THAT(with({{k, tensor(k, k, k)}}), fails_with<DomainError>("3 factors"));
  EXPECT_THAT(with({{e, primitive}, {e, primitive}}), fails_with<DomainError>("two images"));
  EXPECT_THAT([&] { Antihomomorphism(u, by_name({})); }, fails_with<DomainError>("relation 1"));
  EXPECT_THAT([&] { on_factor(2, delta, delta(e)); }, fails_with<DomainError>("none at position 2"));
}

TEST(TensorHomomorphism, NeedNotBeCoassociative) {
  const Monomial x = generator("x");
  EXPECT_FALSE(TensorHomomorphism(Algebra({x}, {}), {{x, tensor(x, 1) + tensor(2, x)}}).is_coassociative());
}

TEST(TensorHomomorphism, QuantumMatricesCoactOnTheQuantumPlane) {
  const Algebra matrices = parse_algebra(
      "parameters: q\ngenerators: a, b, c, d\n"
      "relations: ba = qab, ca = qac, db = qbd, dc = qcd, cb = bc, da - ad = (q - 1/q)bc");
  const Algebra plane = read_algebra("quantum-plane");
  const auto [a, b, c, d, x, y] = generators<6>("a b c d x y");
  const TensorHomomorphism coaction(plane, {matrices, plane},
                                    {{x, tensor(a, x) + tensor(b, y)}, {y, tensor(c, x) + tensor(d, y)}});
  EXPECT_EQ(text(coaction(x)), text(tensor(b, y) + tensor(a, x)));
  EXPECT_THROW(static_cast<void>(coaction.is_coassociative()), DomainError);
}

}  // namespace
}  // namespace lozenge
