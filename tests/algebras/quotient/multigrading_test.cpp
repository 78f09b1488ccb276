#include "lozenge/algebras/multigrading.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <random>

#include "lozenge/algebras/groebner.hpp"
#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

Multigrading declared_in(const std::string& file) { return parse_algebra(file).presentation().multigrading; }

TEST(Multigrading, IsReadAsPeopleTypeIt) {
  for (const std::string line : {"1, -1", "1 −1", "(1, -1)", "[+1, -1]", "(1), (-1)", "$1, -1$"}) {
    const Algebra weyl = parse_algebra("generators: x, d\ngrading: " + line + "\nrelations: d*x = x*d + 1");
    EXPECT_EQ(weyl.presentation().multigrading, (Multigrading{{1}, {-1}})) << line;
    EXPECT_EQ(weyl.grading(), (std::vector<Degree>{1, 1})) << line;
  }
  for (const std::string line : {"(1,0), (0,-1)", "(1, 0) (0, −1)", "[[1, 0], [0, -1]]", "{{1,0},{0,-1}}",
                                 "\n (1 0)\n (0 -1)", "\\left(1, 0\\right), \\left(0, -1\\right)"}) {
    EXPECT_EQ(declared_in("generators: x, y\ngrading: " + line), (Multigrading{{1, 0}, {0, -1}})) << line;
  }
  EXPECT_EQ(declared_in("generators: x\ngrading: (1, 2)"), (Multigrading{{1, 2}}));
  EXPECT_EQ(declared_in("generators: x, y\ngrading: 2, 0"), Multigrading());
}

TEST(Multigrading, FillsInIdempotentsAndInverses) {
  EXPECT_EQ(declared_in("vertices: 1, 2\narrows: a: 1 -> 2, b: 2 -> 1\ngrading: 1, -1"),
            (Multigrading{{0}, {0}, {1}, {-1}}));
  EXPECT_EQ(declared_in("generators: x, y\ninvertible: x\ngrading: 1, 2"), (Multigrading{{1}, {-1}, {2}}));
  EXPECT_EQ(declared_in("generators: x, y, x^-1\ngrading: 1, 2, -1"), (Multigrading{{1}, {-1}, {2}}));
  EXPECT_EQ(declared_in("generators: K, K^-1\ngrading: (1, -1)"), (Multigrading{{1}, {-1}}));
}

TEST(Multigrading, RefusalsNameTheCause) {
  const auto refuses = [](const std::string& file, const std::string& cause) {
    EXPECT_THAT([&] { parse_algebra(file); }, ThrowsMessage<InputError>(HasSubstr(cause))) << file;
  };
  refuses("generators: x, d\ngrading: 1, -2\nrelations:\n x^2\n d*x = x*d + 1", "5:2: the relation 'd*x = x*d + 1' is");
  refuses("generators: x, y\ngrading: (1, 0), 1", "this degree lies in Z^1, but the first in Z^2");
  refuses("generators: x, y\ngrading: (1, 0), (0, 1), (1, 1)", "there are 2 generators");
  refuses("generators: x, y\ngrading: (1, 0), (0, 1/2)", "must be an integer");
  refuses("generators: x, y\ngrading: (), ()", "a degree is an integer");
  refuses("generators: K, K^-1\ngrading: -1, -1", "K^-1 must have degree 1, not -1");
  EXPECT_THAT(
      [] {
        with_multigrading(read_algebra("weyl"), {{1}, {1}});
      },
      ThrowsMessage<DomainError>(HasSubstr("is not homogeneous")));
}

TEST(Multigrading, FollowsItsGenerators) {
  const Algebra algebra =
      parse_algebra("parameters: q\ngenerators: x, y\ngrading: (1, 0), (0, -1)\nrelations: x*y -> q*y*x");
  ASSERT_EQ(algebra.alphabet().names().front(), "y");
  for (const Algebra& same : {algebra, algebra.substitute({{"q", 2}}), parse_algebra(alg_file(algebra.presentation())),
                              with_elimination_order(algebra, {generator("y")})}) {
    EXPECT_EQ(multidegree(same, same.parse("x*y^2")), (Multidegree{1, -2}));
  }
}

TEST(Multigrading, RandomOnesReadBack) {
  std::mt19937 random(5);
  for (int trial = 0; trial < 200; ++trial) {
    Presentation presentation{.generators = Alphabet::parse(std::string("a b c").substr(0, 1 + 2 * (random() % 3)))};
    presentation.multigrading.assign(presentation.generators.size(), Multidegree(1 + random() % 3));
    for (Multidegree& each : presentation.multigrading) {
      for (Degree& entry : each) entry = static_cast<Degree>(random() % 5) - 2;
      presentation.grading.push_back(static_cast<Degree>(random() % 2));
    }
    const Algebra read = parse_algebra(alg_file(presentation));
    EXPECT_EQ(read.presentation().multigrading, presentation.multigrading) << alg_file(presentation);
    EXPECT_EQ(read.grading(), presentation.grading);
  }
}

TEST(Multigrading, TheFinestIsThatOfTheRootLattice) {
  const auto finest = [](const std::string& file) { return finest_multigrading(parse_algebra(file)); };
  EXPECT_EQ(finest("generators: e, f, h\nrelations: [e,f] = h, [h,e] = 2e, [h,f] = -2f"),
            (Multigrading{{1}, {-1}, {0}}));
  EXPECT_EQ(finest("generators: x, y, z\nrelations: [x,y] = z"), (Multigrading{{1, 0}, {0, 1}, {1, 1}}));
  EXPECT_EQ(finest("generators: x, y\nrelations: x^2 = y^3"), (Multigrading{{3}, {2}}));
  EXPECT_EQ(finest("generators: a, b\nrelations: a^2 = 1, b^2 = 1"), (Multigrading{{}, {}}));
  EXPECT_EQ(finest_multigrading(read_algebra("g2")).front().size(), 2U);
}

TEST(Multigrading, SplitsElements) {
  const Algebra weyl = parse_algebra("generators: x, d\nrelations: d*x = x*d + 1");
  const std::map<Multidegree, Polynomial> expected{
      {{-2}, weyl.parse("d^2")}, {{0}, weyl.parse("2*x*d + 1")}, {{2}, weyl.parse("x^2")}};
  EXPECT_EQ(homogeneous_parts(weyl, weyl.parse("(x + d)^2")), expected);
  EXPECT_THROW(multidegree(weyl, weyl.parse("x + d")), DomainError);
  EXPECT_THROW(multidegree(weyl, weyl.parse("d*x - x*d - 1")), DomainError);
  EXPECT_EQ(implied_degree(weyl, {1}), std::nullopt);
  EXPECT_EQ(implied_degree(parse_algebra("generators: x, y\nweights: 2, 3"), {1, -2}), -4);
  EXPECT_EQ(parse_multidegree(weyl, "(−3)"), Multidegree{-3});
  EXPECT_THROW(parse_multidegree(weyl, "1, 2"), InputError);
}

TEST(Multigrading, CountsAgreeWithTheListOfWordsAndWithTheSeries) {
  constexpr Degree last = 5;
  std::vector<Algebra> algebras{parse_algebra("generators: x, y, g\ngrading: 1, 2, 0\nrelations: g^2, g*x*y, y^2")};
  for (const char* name : {"weyl", "sl2", "heisenberg-cubic", "kronecker", "conifold", "fk3", "group-algebra-s3"})
    algebras.push_back(read_algebra(name));
  for (const Algebra& algebra : algebras) {
    const MultigradedGrowth growth = multigraded_hilbert(algebra, last);
    MultigradedSeries::Terms counted;
    for (Degree degree = 0; degree <= last; ++degree) {
      std::map<Multidegree, Integer> listed;
      for (const Monomial& word : normal_words(algebra, degree)) listed[multidegree(algebra, word)] += 1;
      EXPECT_EQ(growth.dimensions[degree], listed) << algebra.name();
      for (const auto& [key, count] : listed) {
        std::vector<Degree> exponents{degree};
        exponents.insert(exponents.end(), key.begin(), key.end());
        counted[exponents] = count;
      }
    }
    ASSERT_TRUE(growth.series.has_value()) << algebra.name();
    const auto value = [](const MultigradedSeries& series) {
      return Coefficient::parse(formula(series, Style::source).str());
    };
    const Coefficient rest = (value(*growth.series) - value({counted})) / pow(parameter("t"), last + 1);
    EXPECT_NO_THROW(rest.substitute({{"t", 0}})) << algebra.name();
  }
}

TEST(Multigrading, SerreRelationsGiveKostantsPartitionFunction) {
  const Algebra positive = parse_algebra("generators: a, b\nrelations: [a,[a,b]], [b,[b,a]]");
  EXPECT_EQ(text(multigraded_hilbert(positive, 2).series.value()), "1/((1 - t*z1)*(1 - t*z2)*(1 - t^2*z1*z2))");
}

}  // namespace
}  // namespace lozenge
