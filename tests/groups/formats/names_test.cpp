#include <fmt/core.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <numeric>
#include <random>

#include "lozenge/groups/group_products.hpp"
#include "lozenge/groups/group_structure.hpp"
#include "lozenge/groups/read_group.hpp"
#include "lozenge/groups/special_groups.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

/// The order that the generators give, whatever the family claims.
Integer generated_order(const FiniteGroup& group) {
  return StabilizerChain(group.action().degree(), group.generators()).order();
}

/// Invariants that isomorphic groups share.
auto isomorphism_invariants(const std::string& name) {
  const FiniteGroup group = finite_group(parse_group(name));
  EXPECT_EQ(generated_order(group), group.order()) << name;
  const ClassStatistics statistics = class_statistics(group.action());
  return std::tuple(group.order(), statistics.class_count, statistics.element_orders);
}

TEST(GroupNames, AgreeOnTheKnownIsomorphisms) {
  const std::vector<std::vector<std::string>> alike{
      {"A4", "C2^2:C3", "2^2:3", "(Z/2Z)^2 \\rtimes_{\\varphi} Z/3Z", "C3 ⋉ V4", "AGL(1,4)", "Omega(3,3)", "PSU(2,3)"},
      {"S4", "W(A3)", "Weyl(D3)", "SO(3,3)", "\\Sigma_4", "𝔖₄", "SymmetricGroup(IsPermGroup, 4)", "V4:S3[1]"},
      {"A5", "L2(5)", "{\\rm SL}_2(\\mathbb{F}_4)", "Omega-(4,2)", "\\Omega_3(5)", "SU(2,4)", "Sp(2,GF(2,2))"},
      {"S5", "PΓL(2,4)", "GO(-1,4,2)", "GO^-_4(2)", "GOMinus(4,2)", "GO(4,2,-1)"},
      {"S6", "Sp(4,2)", "GO(5,2)", "PSigmaL(2,9)"},
      {"SL(2,3)", "2T", "Q8:C3", "SpecialLinearGroup(2,3)", "\\SL_2(Z/3Z)"},
      {"SL(2,5)", "2I", "2.A5", "SU(2,5)"},
      {"C2xS4", "C2 wr S3", "2 ≀ S_3", "W(B3)", "WeylGroup(['C',3])", "WreathProduct(CyclicGroup(2), Sym(3))"},
      {"C2xA5", "H3", "CoxeterGroup(\"H3\")", "DirectProduct(C2, Alt(5))"},
      {"D4", "C4:C2", "C2 wr C2", "Heis(2)", "I_2(4)", "DihedralGroup(IsPermGroup, 8)", "Dih(4)", "GO-(2,3)"},
      {"D5", "DihedralGroup(5)", "W(H2)", "F10"},
      {"Dic3", "C3:C4", "2D3", "DiCyclicGroup(3)"},
      {"Dic5", "C5:C4[2]"},
      {"F20", "5:4[1]", "AGL(1,5)"},
      {"Heis(3)", "C3^2:C3", "3^{1+2}_+", "UT(3,3)", "H_3(F_3)"},
      {"C9:C3", "3_-^{1+2}"},
      {"S3 wr C2", "GO+(4,2)"},
      {"PSp(4,3)", "U4(2)", "S4(3)", "POmega(5,3)"},
      {"W(E6)", "GO-(6,2)"},
      {"C7", "GL(1,8)", "GU(1,2)^0 x C7", "PSL(1,3) x C7"},
      {"C5xC5", "5^2", "ElementaryAbelianGroup(25)", "AbelianGroup([5, 5])", "ASL(1,25)"},
      {"GL(2,3)", "[[1,1],[0,1]], [[0,1],[1,0]] over GF(3)", "[[1,1],[0,1]], [[0,1],[4,3]] (mod 3)",
       "field: F_3\n[[1,1],[0,1]]\n[[0,1],[1,0]]", "G := MatrixGroup<2, GF(3) | [1,1,0,1], [0,1,1,0]>;",
       "G := Group([[1,1],[0,1]]*Z(3)^0, [[0,1],[1,0]] * One(GF(3)));"},
      {"GL(2,4)", "[[w,0],[0,1]], [[1,1],[1,0]] over GF(4, w)", "[[zeta(3),0],[0,1]], [[1,1],[1,0]] over GF(4)",
       "Group([ [ [ Z(2^2), 0*Z(2) ], [ 0*Z(2), Z(2)^0 ] ],\n [ [ Z(2)^0, Z(2)^0 ], [ Z(2)^0, 0*Z(2) ] ] ])"}};
  for (const std::vector<std::string>& names : alike) {
    const auto expected = isomorphism_invariants(names.front());
    for (const std::string& name : names) EXPECT_EQ(isomorphism_invariants(name), expected) << name;
  }
}

TEST(GroupNames, WithTwoMeaningsOrPastALimitAreRefused) {
  const std::vector<std::pair<std::string, std::string>> causes{{"C5:C4", "C5:C4[2] for a^b = a^4"},
                                                                {"C5:C4[3]", "2 groups"},
                                                                {"C5:C3", "trivial action"},
                                                                {"C5 \\rtimes_2 C4", "subscript"},
                                                                {"C2 x C7:C3", "brackets"},
                                                                {"C7:C3:C2", "brackets"},
                                                                {"C2 wr (C2xC2)", "transitive"},
                                                                {"DihedralGroup(8)", "write D4"},
                                                                {"DicyclicGroup(8)", "Dic8"},
                                                                {"U(3,3)", "GU"},
                                                                {"O5(3)", "POmega"},
                                                                {"SU(3,GF(9))", "Magma"},
                                                                {"GO(4,3)", "sign"},
                                                                {"Sp(3,3)", "even"},
                                                                {"SL(2,Z/4Z)", "prime"},
                                                                {"SU(2)", "finite field"},
                                                                {"E8", "W(E8)"},
                                                                {"W(E9)", "E6 to E8"},
                                                                {"F5", "AGL(1,5)"},
                                                                {"F222", "no name"},
                                                                {"Heis(4)", "prime"},
                                                                {"3^{1+2}", "two such"},
                                                                {"[[1,1],[0,1]] mod 4", "not prime"},
                                                                {"[[1,2],[2,1]] mod 3", "not invertible over GF(3)"},
                                                                {"[[Z(2)^0]], [[Z(3)]]", "characteristic"},
                                                                {"[[1]] over QQ[a]/(a^2 - 2)", "finite field"},
                                                                {"Sp(40,3)", "at most"},
                                                                {"W(A51)", "at most"},
                                                                {"S200 wr S200", "at most"},
                                                                {"S8:C2", "at most"},
                                                                {"SmallGroup(0,1)", "from 1"},
                                                                {"SmallGroup(2^30,1)", "at most"}};
  for (const auto& refusal : causes) {
    EXPECT_THAT([&] { parse_group(refusal.first); }, ThrowsMessage<InputError>(HasSubstr(refusal.second)))
        << refusal.first;
  }
}

TEST(GroupNames, InRandomSpellingsReadBackAsTheyArePrinted) {
  std::mt19937 random(19);
  const auto any_of = [&](const std::vector<std::string>& list) { return list[random() % list.size()]; };
  for (int trial = 0; trial < 40; ++trial) {
    const std::string family = any_of({"GL", "PSL", "Sp", "PSp", "GU", "PSU", "AGL", "PGammaL"});
    const std::string q = any_of({"2", "3", "5"});
    const std::string spelling =
        any_of({"{}(2, {})", "{}2({})", "\\mathrm{{{}}}_{{2}}(\\mathbb{{F}}_{{{}}})", "{}₂(GF({}))"});
    const std::string other = any_of({"C7 ⋊ C3", "Z_2 \\wr S_3", "W(G_2)", "5:4[2]", "2O"});
    const std::string name =
        fmt::format(fmt::runtime(spelling), family, q) + any_of({" x (", "×(", " \\times ("}) + other + ")";
    const FiniteGroup group = finite_group(name);
    EXPECT_EQ(group.order(), finite_group(fmt::format("{}(2,{})", family, q)).order() * finite_group(other).order())
        << name;
    EXPECT_EQ(finite_group(group.name()).generators(), group.generators()) << name;
  }
}

// For a prime p, the action of C_m on C_p is determined up to isomorphism by the order of its image.
TEST(SemidirectProducts, AreCountedAsTheoryCountsThem) {
  for (const std::size_t p : {3, 5, 7, 13}) {
    for (std::size_t m = 1; m <= 12; ++m) {
      std::size_t images = 0;
      for (std::size_t d = 2; d <= m; ++d) images += std::gcd(m, p - 1) % d == 0 ? 1 : 0;
      const auto products =
          semidirect_products(finite_group(fmt::format("C{}", p)), finite_group(fmt::format("C{}", m)));
      EXPECT_EQ(products.size(), images) << p << ":" << m;
    }
  }
  // Two of these four groups are Frobenius groups, with the same class sizes and element orders.
  EXPECT_EQ(semidirect_products(finite_group("C91"), finite_group("C3")).size(), 4);
  // The two actions are not conjugate in GL(3,2), but give one group.
  EXPECT_EQ(semidirect_products(finite_group("C2^3"), finite_group("C7")).size(), 1);
  for (const SemidirectProduct& product : semidirect_products(finite_group("Q8"), finite_group("S3"))) {
    EXPECT_EQ(generated_order(product.group), 48);
    const std::string relation = product.action.substr(0, product.action.find(','));
    const std::size_t equals = relation.find('=');
    EXPECT_EQ(parse_element(product.group, relation.substr(0, equals)),
              parse_element(product.group, relation.substr(equals + 1)));
  }
}

TEST(CoxeterGroups, HaveTheirCoxeterNumbersAndReducedWords) {
  const std::vector<std::tuple<char, std::size_t, int>> numbers{{'A', 5, 6},  {'B', 4, 8},  {'D', 5, 8},  {'E', 6, 12},
                                                                {'E', 7, 18}, {'E', 8, 30}, {'F', 4, 12}, {'G', 2, 6},
                                                                {'H', 3, 10}, {'H', 4, 30}, {'I', 7, 7}};
  for (const auto& [type, n, coxeter_number] : numbers) {
    const FiniteGroup group = coxeter_group(type, n);
    EXPECT_EQ(generated_order(group), group.order());
    EXPECT_EQ(group.action().degree(), group.generators().size() * coxeter_number);
    Permutation product;
    for (const Permutation& s : group.generators()) product *= s;
    EXPECT_EQ(product.order(), coxeter_number);
    EXPECT_EQ(parse_element(group, group.name_of(pow(product, 4))), pow(product, 4));
  }
  const FiniteGroup group = coxeter_group('A', 2);
  EXPECT_EQ(group.name_of(parse_element(group, "s2*s1*s2")), "s1*s2*s1");
}

TEST(MatricesOverFiniteFields, AreNamedByMatricesThatReadBack) {
  const FiniteGroup group = read_matrix_group("[[zeta(8),0],[0,1]], [[-1,1],[-1,0]]", "GF(9)");
  EXPECT_EQ(group.order(), (81 - 1) * (81 - 9));
  std::mt19937 random(9);
  for (int trial = 0; trial < 5; ++trial) {
    const Permutation g = group.chain().element(random() % 5760);
    EXPECT_EQ(parse_element(group, group.name_of(g)), g);
  }
  for (const char* text : {"S4", "(1,2)", "<a | a^2>", "[[1]] over GF(5)", ""}) {
    EXPECT_THROW(read_matrix_group(text, "GF(3)"), InputError) << text;
  }
}

}  // namespace
}  // namespace lozenge
