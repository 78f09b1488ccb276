// Inputs on which the plain method would stall, or a fixed prime would mislead.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>
#include <random>

#include "algebras/quotient/algebra_state.hpp"
#include "lozenge/algebras/groebner.hpp"
#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

TEST(HighPowers, AreSquaredWhereTheyStayShort) {
  const Algebra cyclic = parse_algebra("generators: x\nrelations: x^3 = 1");
  EXPECT_EQ(cyclic.evaluate("x^5000000"), cyclic.parse("x^2"));
  EXPECT_EQ(cyclic.power(cyclic.parse("x"), 1'000'000'000'000'000'000), cyclic.parse("x"));

  const Algebra golden = parse_algebra("field: GF(1000003)\ngenerators: x\nrelations: x^2 = x + 1");
  std::uint64_t before = 1;
  std::uint64_t fibonacci = 0;
  for (int n = 0; n < 1'234'567; ++n) before = std::exchange(fibonacci, (before + fibonacci) % 1'000'003);
  EXPECT_EQ(golden.evaluate("x^1234567"), Coefficient(fibonacci) * golden.parse("x") + before * golden.parse("1"));
}

TEST(HighPowers, AgreeWithRepeatedProducts) {
  for (const char* text : {"generators: x, y\nrelations: x^2 = 1; y^3 = 1; (x*y)^2 = 1",
                           "parameters: q\ngenerators: x, y\nrelations: y*x = q*x*y; x^2 = 1; y^2 = 0",
                           "generators: x, y\nrelations: y*x = -x*y"}) {
    const Algebra algebra = parse_algebra(text);
    for (const char* base : {"y*x", "2*x", "x + y*x - 1"}) {
      Polynomial product = 1;
      for (int n = 1; n <= (base[0] == 'x' ? 40 : 70); ++n) {
        product = algebra.multiply(product, algebra.parse(base));
        ASSERT_EQ(algebra.power(algebra.parse(base), n), product) << text << ": (" << base << ")^" << n;
      }
    }
  }
}

TEST(HighPowers, AreRefusedWhereTheyOutgrowTheLimits) {
  EXPECT_THROW(parse_algebra("generators: x, y\nrelations: y*x = x*y").evaluate("x^5000000"), InputError);
  const Algebra scaled = parse_algebra("generators: x\nrelations: x^2 = 2^100000*x");
  EXPECT_THROW(scaled.power(scaled.parse("x"), 1'000'000'000), LimitError);
}

TEST(HighPowers, OfAParameterReadBack) {
  const Algebra plane = parse_algebra("parameters: q\ngenerators: x, y\nrelations: y*x = q^5000000*x*y");
  const Polynomial value = plane.evaluate("y^3*x^7");
  EXPECT_EQ(text(value), "q^105000000*x^7*y^3");
  EXPECT_EQ(plane.parse(text(value)), value);
  EXPECT_THROW(plane.parse("(q^1000000000000 - 1)/(q - 1)"), InputError);
}

TEST(HighPowers, ReadBackFromASavedBasis) {
  const std::filesystem::path path = std::filesystem::path(testing::TempDir()) / "exponents.basis";
  for (const char* text : {"parameters: q\ngenerators: x, y\nrelations: y*x*y = q^9000000*x*y*x",
                           "generators: x, y, z\neliminate: y, z\nrelations: y = x^600000; z = y*y"}) {
    const Algebra saved = parse_algebra(text);
    groebner_summary(saved, saved.parameters().empty() ? std::nullopt : std::optional<Degree>(6));
    std::filesystem::remove(path);
    save_basis(saved, path);
    const Algebra loaded = parse_algebra(text);
    load_basis(loaded, path);
    EXPECT_TRUE(known_basis(loaded).elements == known_basis(saved).elements) << text;
  }
  std::filesystem::remove(path);
}

TEST(UnluckyPrimes, DoNotHideAFiniteBasis) {
  for (const char* number :
       {"2147483647", "2147483648", "1/2147483647", "2147483647*2147483629*2147483587*2147483579"}) {
    const Algebra algebra = parse_algebra(std::string("generators: x\nrelations: x^2 = ") + number + "*x");
    EXPECT_EQ(normal_words(algebra).size(), 2) << number;
  }
  // Modulo 2^31 - 1 the last two relations are one, and the basis is infinite.
  const Algebra algebra =
      parse_algebra("generators: x, y\nrelations: x^9 = y^9 = 1; y*x*y = x*y*x; y*x*y = 2147483648*x*y*x");
  EXPECT_THAT(normal_words(algebra), testing::IsEmpty());
}

TEST(LookPastTheDegree, StopsWithinItsEffort) {
  using rewriting::Completion;
  for (const char* relation : {"y*x*y = x*y*x + 1/2*x", "y*x*y = 2/3*x*y*x"}) {
    const Algebra algebra = parse_algebra(std::string("generators: x, y\nrelations: ") + relation);
    detail::AlgebraState::of(algebra).with_completion([](Completion& completion) {
      completion.run(6);
      EXPECT_FALSE(completion.look_for_end());
      EXPECT_EQ(completion.size(), 3);
    });
  }
}

TEST(LookPastTheDegree, ComesAfterTheAnswer) {
  const Algebra algebra = parse_algebra("generators: x, y\nrelations: y*x = x*y + x^2; y^3");
  std::vector<Integer> early;
  complete_up_to(algebra, 2, {.at_degree = [&] { early = known_growth(algebra, 2).dimensions; }});
  EXPECT_THAT(early, testing::ElementsAre(1, 2, 3));
  EXPECT_TRUE(known_basis(algebra).complete);
}

// Counting by the difference from the start's edges sets in at 16 letters.
TEST(ManyGenerators, CountAsTheWordsListed) {
  std::mt19937_64 random(14);
  for (int trial = 0; trial < 10; ++trial) {
    const std::size_t count = 16 + random() % 4;
    std::string text = "generators:";
    std::string weights = "\nweights:";
    for (std::size_t i = 0; i < count; ++i) {
      text += " x" + std::to_string(i);
      weights += random() % 3 == 0 ? " 2" : " 1";
    }
    text += weights + "\nrelations:\n";
    for (int relation = 0; relation < 25; ++relation) {
      for (std::size_t length = 1 + (random() % 20 + 9) / 10; length > 0; --length) {
        text += " x" + std::to_string(random() % (relation % 2 == 0 ? 3 : count));
      }
      text += "\n";
    }
    const Algebra algebra = parse_algebra(text);
    const Growth growth = hilbert(algebra, 3);
    ASSERT_TRUE(growth.series) << text;
    for (Degree degree = 0; degree <= 3; ++degree) {
      EXPECT_EQ(growth.dimensions[degree], normal_words(algebra, degree).size()) << text;
    }
  }
}

TEST(ManyMonomials, StillOverlapWithOtherRelations) {
  const Algebra algebra = parse_algebra("generators: x, y, z\nrelations: x*x*z; z*z*x; x*z*z; z*y = y*y");
  EXPECT_TRUE(algebra.evaluate("x*x*y*y").is_zero());
  EXPECT_TRUE(algebra.evaluate("x*y*y*y").is_zero());
  EXPECT_FALSE(algebra.evaluate("x*y*y").is_zero());
}

}  // namespace
}  // namespace lozenge
