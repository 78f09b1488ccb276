#include "lozenge/algebras/derivation.hpp"

#include <gtest/gtest.h>

#include "lozenge/text/print.hpp"
#include "messages.hpp"
#include "random_polynomials.hpp"

namespace lozenge {
namespace {

TEST(Derivation, InnerOnesAreTwistedCommutatorsAndReadBack) {
  std::mt19937 source(3);
  for (const auto& [file, images] : std::vector<std::pair<std::string, std::string>>{
           {"generators: x, d\nrelations: [d,x] = 1", "d, -x"},
           {"field: GF(9)\ngenerators: x, K\ninvertible: K\nrelations: K*x = zeta(4)*x*K", "K -> -K"},
           {"arrows: a: 1 -> 2, b: 2 -> 1\nrelations: a*b*a, b*a*b", "e_2, e_1, b, a"}}) {
    const Algebra algebra = parse_algebra(file);
    const Homomorphism sigma = Homomorphism::parse(algebra, algebra, images);
    for (int i = 0; i < 10; ++i) {
      const Polynomial f = random_polynomial(algebra.alphabet(), 2, source, {"integers", algebra.characteristic()});
      const Polynomial a = random_polynomial(algebra.alphabet(), 4, source, {"integers", algebra.characteristic()});
      const Derivation delta = Derivation::inner(sigma, f);
      EXPECT_EQ(delta(a), algebra.reduce(f * a - sigma(a) * f));
      EXPECT_EQ(Derivation::parse(sigma, text(delta)), delta);
    }
  }
}

TEST(Derivation, SumsAndCommutatorsFollowThoseOfTheElements) {
  const Algebra sl2 = read_algebra("sl2");
  const auto ad = [&](std::string_view element) { return Derivation::inner(sl2, sl2.parse(element)); };
  EXPECT_EQ(commutator(ad("e"), ad("f^2")), ad("[e, f^2]"));
  EXPECT_EQ(2 * ad("e") - ad("h"), ad("2e - h"));
  EXPECT_TRUE(ad("2*e*f + 2*f*e + h^2").is_zero());
}

TEST(Derivation, JacksonsTakesPowersToQuantumNumbers) {
  const Algebra laurent = parse_algebra("parameters: q\ngenerators: x\ninvertible: x");
  const Derivation jackson = Derivation::parse(Homomorphism::parse(laurent, laurent, "q*x"), "1");
  EXPECT_EQ(jackson(laurent.parse("x^3")), laurent.parse("(1 + q + q^2)*x^2"));
  EXPECT_EQ(jackson(laurent.parse("x^-2")), laurent.parse("(q^-2 - 1)/(q - 1)*x^-3"));
  const Derivation euler = Derivation::parse(laurent, "x -> x");
  EXPECT_THAT([&] { return jackson + euler; }, fails_with<DomainError>("same sigma"));
  EXPECT_EQ(commutator(jackson, euler), jackson);
  EXPECT_THAT([&] { commutator(jackson, Derivation::parse(laurent, "1")); }, fails_with<DomainError>("at x"));
}

TEST(Derivation, NamesTheRelationThatFails) {
  const Algebra weyl = read_algebra("weyl");
  const Monomial x = generator("x");
  EXPECT_THAT([&] { Derivation(weyl, by_name({{x, x}})); }, fails_with<DomainError>("relation 1, d*x = x*d + 1"));
  EXPECT_THAT([&] { Derivation::parse(weyl, "1"); }, fails_with("each generator needs one image"));
  EXPECT_THAT([] { Derivation::parse(read_algebra("kronecker"), "e_1 -> e_1"); }, fails_with("path algebra"));
}

}  // namespace
}  // namespace lozenge
