#include <fmt/core.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <random>
#include <set>

#include "groups/formats/group_reader.hpp"
#include "lozenge/groups/group_algebra.hpp"
#include "lozenge/groups/group_structure.hpp"
#include "lozenge/groups/named_groups.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(NamedGroups, HaveTheOrdersThatTheyClaim) {
  const std::vector<std::pair<std::string, std::int64_t>> orders{
      {"S1", 1},           {"S2", 2},          {"A1", 1},          {"A2", 1},
      {"A3", 3},           {"A8", 20160},      {"C1", 1},          {"Z/4 x Z/2Z", 8},
      {"D1", 2},           {"D2", 4},          {"D7", 14},         {"Q4", 4},
      {"Dic5", 20},        {"SD32", 32},       {"M9", 72},         {"M10", 720},
      {"M11", 7920},       {"M12", 95040},     {"M20", 960},       {"M21", 20160},
      {"M22", 443520},     {"M23", 10200960},  {"M24", 244823040}, {"GL(2,2)", 6},
      {"GL(2,3)", 48},     {"SL(2,9)", 720},   {"PSL(2,8)", 504},  {"PGL(2,9)", 720},
      {"PSL(3,4)", 20160}, {"SL(4,2)", 20160}, {"SL(3,3)", 5616},  {"PSL(4,3)", 6065280},
      {"PSL(2,25)", 7800}, {"GL(2,4)", 180},   {"C2^3xS3X", 48},   {"mmmx3", 24}};
  for (const auto& [name, order] : orders) {
    EXPECT_EQ(finite_group(name).order(), order) << name;
    EXPECT_EQ(PermutationGroup(finite_group(name).generators()).order(), order) << name;
  }
}

TEST(NamedGroups, SatisfyTheirRelationsAndReadTheirOwnElements) {
  const auto trivial = [](const char* group, const char* word) {
    return parse_element(finite_group(group), word).is_identity();
  };
  EXPECT_TRUE(trivial("Q8", "i*j*k*-1"));
  EXPECT_TRUE(trivial("SD16", "t*s*t*s^-3"));
  EXPECT_TRUE(trivial("D5", "(rf)^2"));
  EXPECT_TRUE(trivial("S4", "(1,2,3)^2*(1,2)*(1,3)"));
  EXPECT_FALSE(trivial("Q16", "b^2"));
  EXPECT_THROW(parse_element(finite_group("A4"), "(1,2)"), InputError);
  for (const char* name : {"Q8", "D6", "Q16", "V4xC3", "S3X", "F4", "A4", "3m", "<x, y | x^3, y^2, (x*y)^3>"}) {
    const FiniteGroup group = finite_group(name);
    for (std::size_t i = 0; i < group.elements().size(); ++i) {
      EXPECT_EQ(parse_element(group, group.elements().name(i)), group.elements()[i]) << name;
    }
  }
}

TEST(NamedGroups, AreReadAsPeopleWriteThem) {
  const auto order = [](const char* text) {
    return finite_group(groups::read_definition(detail::Span::from_text(text, "g.txt"))).order();
  };
  for (const char* spelling : {"C2xS3", "c2 x s3", "ℤ₂ × S₃", "$\\mathbb{Z}_{2} \\times S_3$", "D(6)", "\\bar{3}m",
                               "−3m", "3̄m", "D3d", "Group([ (1,2,3), (1,2), (4,5) ]);", "<(1 2 3), (1 2), (4 5)>",
                               "# two lines\n(1,2,3)(4,5)\n(1,2) # a flip\n", "[[1,-1],[1,0]]\n[[0,1],[1,0]]\n"}) {
    EXPECT_EQ(order(spelling), 12) << spelling;
  }
  const auto refused = [&](const char* text, const char* cause) {
    EXPECT_THAT([&] { order(text); }, ThrowsMessage<InputError>(HasSubstr(cause)));
  };
  refused("Pinter92", "Pinter29");
  refused("M6", "Mod6");
  refused("SD20", "power of 2");
  refused("S0", "at least 1");
  refused("S99999999999999999999", "at most");
  refused("C2xMod6", "must be groups");
  refused("[[1,1],[1,1]]", "not invertible");
  refused("[[1]], [[1,0],[0,1]]", "rows");
}

TEST(NamedGroups, AreReadFromGapMagmaAndPapers) {
  for (const char* text :
       {"G := Group((1,2,3,4),(1,2));;",
        "gap> G := Group( [ (1,2,3,4),\n> (1,2) ] );;",
        "G = <(1,2,3,4), (1,2)>",
        "a := (1,2,3,4);; b := (1,2);;\nG := Group(a, b);",
        "gens := [(1,2,3,4), (1,2)];\nGroup(gens);",
        "G := PermutationGroup< 4 | (1,2,3,4), (1,2) >; // Magma",
        "S := Sym(5);\nG := sub< S | (1,2,3,4), (1,2) >;",
        "G := sub<Sym(4) | (1,2,3,4), Sym(4)!(1,2)>;",
        "G := SymmetricGroup(4);",
        "The cube's rotations\nS4\n",
        "Permutation group G acting on a set of cardinality 4\nOrder = 24 = 2^3 * 3\n  (1, 2, 3, 4)\n  (1, 2)\n",
        "Octahedral group (rotations)\n<a, b | a^2, b^3, (ab)^4>\n",
        "SL_2(\\mathbb{F}_3)",
        "(Z/2Z)^2 x S3",
        "C_{2^3} \\times C_3",
        "Z/2^3Z x Z/(3)",
        "C₂³ × C₃",
        "C2**3xC3",
        "SL(2,GF(3))",
        "s = (1 2 3 4), t = (1 2)",
        "Z_2^{\\oplus 3} \\oplus Z_3",
        "(C2xC2)^1x(S3)"}) {
    EXPECT_EQ(finite_group(parse_group(text)).order(), 24) << text;
  }
  EXPECT_EQ(abelianization(finite_group("C_{2^3}").action()), AbelianGroup({8}));
  EXPECT_THAT(finite_group("G<y, x> := PermutationGroup<3 | (1,2,3), (1,2)>;").generator_names(),
              testing::ElementsAre("y", "x"));
  for (const char* text : {"a := (1,2,3);\nb := Group((1,2));", "Matrices modulo 4\n[[1,1],[0,1]]",
                           "G := Group((1,2));\nH := Group((1,2,3));", "S3 x\nC2", "S3\nC2", "C 2 3", "4_32",
                           "D_{2 \\times 4}", "DihedralGroup(8)", "Z_8^*"}) {
    EXPECT_THROW(parse_group(text), InputError) << text;
  }
}

TEST(NamedGroups, AStarIsTheFreeProduct) {
  for (const char* text : {"Z2*Z3", "Z/2 * Z/3", "\\mathbb{Z}_2 \\ast \\mathbb{Z}_3", "C₂ ∗ C₃", "(Z/2Z)*(Z/3Z)"}) {
    const auto group = std::get<PresentedGroup>(parse_group(text));
    EXPECT_TRUE(group.order().is_infinite()) << text;
    EXPECT_EQ(group.abelianization(), AbelianGroup({6})) << text;
  }
  EXPECT_EQ(std::get<PresentedGroup>(parse_group("Z*Z")).is_abelian(), Truth::no);
  for (const char* text : {"S3*C2", "Z2*Z2xZ3", "Z4 *_{Z2} Z6"}) {
    EXPECT_THAT([&] { parse_group(text); }, ThrowsMessage<InputError>(HasSubstr("free product")));
  }
}

TEST(NamedGroups, AreSuggestedOnlyForSlipsOfThePen) {
  for (const char* text : {"C3^-1", "PSX(3,3)", "E8", "B3", "Fm-3m", "PLS(2,6)"}) {
    EXPECT_THAT([&] { parse_group(text); }, ThrowsMessage<InputError>(testing::Not(HasSubstr("did you mean"))));
  }
  EXPECT_THAT([] { parse_group("PLS(2,7)"); }, ThrowsMessage<InputError>(HasSubstr("did you mean 'PSL(2,7)'")));
}

TEST(LargeProducts, AgreeWithTheirPermutations) {
  for (const char* name : {"S3", "A5", "Q8", "S4"}) {
    const LargeProduct product({Integer(4), finite_group(name), Integer(6)});
    const PermutationGroup action = finite_group(product.definition()).action();
    EXPECT_EQ(product.order().finite, action.order());
    EXPECT_EQ(product.abelianization(), abelianization(action));
    EXPECT_EQ(product.derived_orders().size(), action.derived_series().size());
    EXPECT_EQ(product.class_statistics().class_count, class_statistics(action).class_count);
    EXPECT_EQ(product.class_statistics().element_orders, class_statistics(action).element_orders);
  }
  EXPECT_EQ(std::get<PresentedGroup>(parse_group("C1000000007xC2")).order().finite, Integer(2000000014));
  EXPECT_EQ(std::get<PresentedGroup>(parse_group("Z2 x Z6 x Z")).abelianization(), AbelianGroup({2, 6, 0}));
}

TEST(ElementNames, ReadBackAloneAndInWords) {
  std::mt19937 random(14);
  for (const char* name : {"Q8",
                           "D6",
                           "Q16",
                           "SD16",
                           "V4",
                           "C20000",
                           "D9000",
                           "S9",
                           "GL(2,3)",
                           "S3X",
                           "Pinter29",
                           "GF(9)",
                           "GF(7)",
                           "m-3m",
                           "D4xD4",
                           "Q8xC2",
                           "C2xS9",
                           "3mxQ8xD5",
                           "C30000xV4",
                           "[[zeta(5)]]",
                           "[[0,-1],[1,0]], [[zeta(8),0],[0,1/zeta(8)]]",
                           "<x, y | x^3, y^2, (x*y)^5>"}) {
    const FiniteGroup group = finite_group(name);
    const auto size = static_cast<std::uint64_t>(group.order().to_int64().value());
    const auto read = [&](const std::string& text) { return parse_element(group, text); };
    EXPECT_TRUE(read(group.name_of(group.action().identity())).is_identity()) << name;
    for (int trial = 0; trial < 6; ++trial) {
      const Permutation g = group.chain().element(random() % size);
      const Permutation h = group.chain().element(random() % size);
      const std::string a = group.name_of(g);
      const std::string b = group.name_of(h);
      SCOPED_TRACE(testing::Message() << name << ": " << a << " and " << b);
      EXPECT_EQ(read(a), g);
      EXPECT_EQ(read(std::string(a).append("*").append(b)), g * h);
      EXPECT_EQ(read(fmt::format("(({})*({})^-1)^(2)", a, b)), pow(g * h.inverse(), 2));
      EXPECT_EQ(read(fmt::format("[({}), {}]", a, b)), commutator(g, h));
    }
  }
  const FiniteGroup quaternions = finite_group("Q8");
  for (const char* text : {"i*(-j)", "i(−j)", "-(i*j)", "-i*j", "k^(-1)", "k^(-j)", "-k^5"}) {
    EXPECT_EQ(quaternions.name_of(parse_element(quaternions, text)), "-k") << text;
  }
  EXPECT_EQ(parse_element(finite_group("GF(7)"), "1^3"), parse_element(finite_group("GF(7)"), "3"));
  EXPECT_EQ(parse_element(finite_group("S4"), "(1,2,3,4)^(3)"), Permutation::parse("(1,4,3,2)"));
  EXPECT_THAT([&] { parse_element(quaternions, "(-j)*z"); },
              ThrowsMessage<InputError>(HasSubstr("'z' is not declared")));
}

TEST(ElementNames, MayBeMatrices) {
  const auto read = [](const char* group, const char* text) {
    return parse_group_element(std::get<MatrixGroup>(parse_group(group)), text);
  };
  EXPECT_EQ(read("[[0,-1],[1,0]]", "a*[[0, -1], [1, 0]]^2"), Matrix::parse("[[0,1],[-1,0]]"));
  EXPECT_EQ(read("[[1,1],[0,1]]", "[[1, 5], [0, 1]]*a"), Matrix::parse("[[1,6],[0,1]]"));
  EXPECT_TRUE(read("3m", "[[a,b],[b,a]]").is_identity());
  EXPECT_THAT([&] { read("321", "[[0,-1,0],[-1,0,0],[0,0,-1]]"); }, ThrowsMessage<InputError>(HasSubstr("not in")));
  EXPECT_THAT([&] { read("321", "[[1,0],[0,1]]"); }, ThrowsMessage<InputError>(HasSubstr("3 by 3")));
}

// The numbers of rotations and rotoinversions of each order tell the 32 classes apart.
TEST(PointGroups, AreThe32GeometricClasses) {
  std::vector<int> orders;
  std::set<std::multiset<std::string>> signatures;
  for (const std::string& name : point_group_names()) {
    const MatrixGroup group = point_group(name).value();
    const GroupElements& elements = group.finite_group().elements();
    std::multiset<std::string> signature;
    for (std::size_t i = 0; i < elements.size(); ++i) {
      const Matrix matrix = group.matrix(elements[i]);
      signature.insert(text(matrix.trace()) + "," + text(matrix.determinant()));
    }
    const auto mirrors = signature.count("1,-1");
    EXPECT_EQ(mirrors > 0, name.find('m') != std::string::npos || name == "-6") << name;
    signatures.insert(signature);
    orders.push_back(static_cast<int>(elements.size()));
  }
  EXPECT_EQ(signatures.size(), 32);
  EXPECT_EQ(orders, (std::vector{1, 2, 2, 2,  4, 4, 4,  8,  4,  4,  8,  8,  8,  8,  16, 3,
                                 6, 6, 6, 12, 6, 6, 12, 12, 12, 12, 24, 12, 24, 24, 24, 48}));
}

TEST(MatrixGroups, AreFiniteOrHaveAnElementOfInfiniteOrder) {
  const auto order = [](const char* matrices) { return text(std::get<MatrixGroup>(parse_group(matrices)).order()); };
  EXPECT_EQ(order("[[0,-1],[1,0]], [[zeta(4),0],[0,-zeta(4)]]"), "8");
  EXPECT_EQ(order("[[1/sqrt(2),1/sqrt(2)],[1/sqrt(2),-1/sqrt(2)]], [[1,0],[0,zeta(4)]]"), "192");
  EXPECT_EQ(order("[[1,1000],[0,-1]], [[-1,0],[0,-1]]"), "4");
  EXPECT_EQ(order("[[zeta(105)]]"), "105");
  for (const char* infinite :
       {"[[1,1],[0,1]]", "[[2]]", "[[3/5,-4/5],[4/5,3/5]]", "[[1+zeta(5)]]", "[[-1,0],[0,1]], [[-1,1],[0,1]]",
        "[[0,-1],[1,0]], [[0,-1],[1,1]]", "[[zeta(7),0],[0,1]], [[zeta(7),1],[0,1]]"}) {
    EXPECT_EQ(order(infinite), "infinite") << infinite;
  }
  EXPECT_THROW(MatrixGroup({Matrix{{parameter("q")}}}), DomainError);
}

TEST(GroupAlgebras, MultiplyAsTheGroupDoes) {
  for (const char* name : {"S4", "Q8", "C2xC3", "Pinter29", "(1,2), (1,2), ()"}) {
    const FiniteGroup group = finite_group(name);
    const Algebra algebra = group_algebra(group);
    const auto basis = [&](std::size_t i) {
      Polynomial product = 1;
      for (const std::size_t g : group.elements().word(i)) product *= algebra.generators()[g];
      return product;
    };
    for (std::size_t i = 0; i < group.elements().size(); ++i) {
      for (std::size_t j = 0; j < group.elements().size(); ++j) {
        ASSERT_EQ(algebra.reduce(basis(i) * basis(j)), basis(group.elements().product(i, j))) << name;
      }
    }
  }
  const Algebra laurent = group_algebra(parse_group("<a, b | [a,b], b^2>"), 3);
  EXPECT_EQ(laurent.evaluate("(a*b + a_inv)^3"), laurent.parse("a^3*b + a_inv^3"));
}

}  // namespace
}  // namespace lozenge
