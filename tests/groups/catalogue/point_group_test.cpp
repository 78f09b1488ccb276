#include "lozenge/groups/point_group.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <map>
#include <random>
#include <set>

#include "lozenge/groups/named_groups.hpp"
#include "lozenge/groups/read_group.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

std::string schoenflies_of(std::string_view name) {
  const std::optional<PointGroup> group = find_point_group(name);
  return group ? group->type().symbol().text : "none";
}

void expect_cartesian_matrices_represent(const PointGroup& group) {
  const GroupElements& elements = group.group().elements();
  ASSERT_EQ(elements.size(), group.type().order());
  for (std::size_t g = 0; g < elements.size(); ++g) {
    const Matrix& matrix = group.cartesian(elements[g]);
    EXPECT_TRUE(matrix.is_real() && matrix.is_unitary());
    EXPECT_EQ(matrix.trace(), group.matrices().matrix(elements[g]).trace());
    for (const Permutation& s : group.group().generators()) {
      EXPECT_EQ(matrix * group.cartesian(s), group.cartesian(elements[g] * s));
    }
  }
}

TEST(PointGroups, AreReadAsPeopleTypeThem) {
  const std::map<std::string, std::vector<std::string>> spellings{
      {"C5v", {"C5v", "C_{5v}", "$C_{5\\mathrm{v}}$", "C\u2085\u1d65", "C5V", "c5v", "C_5v", "PointGroup(C5v)"}},
      {"Ih", {"Ih", "I_h", "I\u2095", "IH"}},
      {"I", {"I"}},
      {"S4", {"PointGroup(S4)", "point group S_4", "-4", "PointGroup(-4)"}},
      {"S6", {"C3i", "PointGroup(S6)"}},
      {"S10", {"C5i", "PointGroup(S10)"}},
      {"C3h", {"PointGroup(S3)", "-6"}},
      {"Cs", {"C1v", "C1h", "m", "m 1 1", "PointGroup(S1)"}},
      {"Ci", {"PointGroup(S2)", "-1"}},
      {"C2v", {"D1h", "2mm", "c2v"}},
      {"D5", {"PointGroup(D5)"}},
      {"none", {"C3", "D4", "S4", "S8", "C5", "A5", "C5vxC2", "C5d", "D5v", "C2i", "Id", "i", "PointGroup()"}}};
  for (const auto& [symbol, names] : spellings) {
    for (const std::string& name : names) EXPECT_EQ(schoenflies_of(name), symbol) << name;
  }
  EXPECT_EQ(finite_group("S4").order(), 24);
  EXPECT_EQ(finite_group("PointGroup(S4) x C5v").order(), 40);
}

TEST(PointGroups, AreFoundFromTheirFiniteGroups) {
  EXPECT_EQ(find_point_group(finite_group("PointGroup(S8)")).value().type().symbol().text, "S8");
  EXPECT_FALSE(find_point_group(finite_group("D5")));
  EXPECT_FALSE(find_point_group(FiniteGroup(symmetric_group(3).action(), {.group = "3m"})));
}

TEST(PointGroups, RefuseTheInfiniteAndTheTooLarge) {
  using testing::HasSubstr;
  using testing::ThrowsMessage;
  for (const char* name : {"Cinfv", "C_{\\infty v}", "D\u221eh", "Dooh", "Kh"}) {
    EXPECT_THAT([&] { parse_group(name); }, ThrowsMessage<InputError>(HasSubstr("point group is infinite"))) << name;
  }
  for (const char* name : {"C101v", "D99999999999999999999999h"}) {
    EXPECT_THAT([&] { parse_group(name); }, ThrowsMessage<InputError>(HasSubstr("at most 100")));
  }
  EXPECT_THROW(parse_group("C0v"), InputError);
  EXPECT_THROW(PointGroup(MatrixGroup({Matrix::identity(2)})), DomainError);
}

TEST(PointGroups, EveryTypeReadsBackFromItsSymbol) {
  for (int family = 0; family <= static_cast<int>(PointGroupType::Family::Ih); ++family) {
    for (const std::size_t n : {2, 3, 4, 5, 8}) {
      const PointGroupType type{static_cast<PointGroupType::Family>(family), n};
      if (type.is_polyhedral() && n > 2) continue;
      SCOPED_TRACE(type.symbol().text);
      const PointGroup group = find_point_group("PointGroup(" + type.symbol().text + ")").value();
      EXPECT_EQ(group.type().symbol(), type.symbol());
      expect_cartesian_matrices_represent(group);
    }
  }
}

TEST(PointGroups, KeepTheirTypeInAnyBasis) {
  std::minstd_rand random(32);  // NOLINT(cert-msc32-c,cert-msc51-cpp)
  std::set<std::string> types;
  for (const std::string& name : point_group_names()) {
    SCOPED_TRACE(name);
    Matrix basis(3, 3);
    while (basis.determinant().is_zero()) {
      for (std::size_t i = 0; i < 9; ++i) basis(i / 3, i % 3) = static_cast<int>(random() % 7) - 3;
    }
    std::vector<Matrix> generators = point_group(name).value().generators();
    for (Matrix& matrix : generators) matrix = basis.inverse() * matrix * basis;
    const PointGroup group{MatrixGroup(generators)};
    EXPECT_EQ(group.type().symbol().text, schoenflies_of(name));
    expect_cartesian_matrices_represent(group);
    types.insert(group.type().symbol().text);
  }
  EXPECT_EQ(types.size(), 32);
}

TEST(PointGroups, ClassesHaveTheSymbolsOfThePublishedTables) {
  const std::map<std::string, std::multiset<std::string>> headings{
      {"Cs", {"E", "σh"}},
      {"C2v", {"E", "C2", "σv(xz)", "σv'(yz)"}},
      {"C3h", {"E", "C3", "C3^2", "σh", "S3", "S3^5"}},
      {"D2h", {"E", "C2(z)", "C2(y)", "C2(x)", "i", "σ(xy)", "σ(xz)", "σ(yz)"}},
      {"D2d", {"E", "2S4", "C2", "2C2'", "2σd"}},
      {"D3d", {"E", "2C3", "3C2", "i", "2S6", "3σd"}},
      {"D4d", {"E", "2S8", "2C4", "2S8^3", "C2", "4C2'", "4σd"}},
      {"D5h", {"E", "2C5", "2C5^2", "5C2", "σh", "2S5", "2S5^3", "5σv"}},
      {"D6h", {"E", "2C6", "2C3", "C2", "3C2'", "3C2''", "i", "2S3", "2S6", "σh", "3σd", "3σv"}},
      {"Td", {"E", "8C3", "3C2", "6S4", "6σd"}},
      {"Th", {"E", "4C3", "4C3^2", "3C2", "i", "4S6", "4S6^5", "3σh"}},
      {"Oh", {"E", "8C3", "6C2'", "6C4", "3C2", "i", "6S4", "8S6", "3σh", "6σd"}},
      {"Ih", {"E", "12C5", "12C5^2", "20C3", "15C2", "i", "12S10", "12S10^3", "20S6", "15σ"}}};
  for (const auto& [name, expected] : headings) {
    const PointGroup group = find_point_group(name).value();
    std::multiset<std::string> found;
    for (const auto& symbol : class_symbols(group, ConjugacyClasses(group.group().action()))) found.insert(symbol.text);
    EXPECT_EQ(found, expected) << name;
  }
}

TEST(PointGroups, SeitzSymbolsAreThoseOfTheInternationalTables) {
  const std::map<std::string, std::string> symbols{
      {"[[0,-1,0],[1,0,0],[0,0,1]]", "4+_001"}, {"[[0,1,0],[-1,0,0],[0,0,-1]]", "-4+_001"},
      {"[[0,0,1],[1,0,0],[0,1,0]]", "3+_111"},  {"[[0,0,1],[-1,0,0],[0,-1,0]]", "3+_-11-1"},
      {"[[0,1,0],[1,0,0],[0,0,1]]", "m_1-10"},  {"[[0,0,-1],[0,-1,0],[-1,0,0]]", "2_-101"},
      {"[[0,1,0],[-1,1,0],[0,0,1]]", "6-_001"}, {"[[1,0,0],[1,-1,0],[0,0,-1]]", "2_210"},
      {"[[-1,0,0],[0,-1,0],[0,0,-1]]", "-1"}};
  for (const auto& [matrix, symbol] : symbols) EXPECT_EQ(seitz_symbol(Matrix::parse(matrix)).text, symbol);
  EXPECT_THROW(seitz_symbol(Matrix::diagonal({1, 1, 2})), DomainError);
}

}  // namespace
}  // namespace lozenge
