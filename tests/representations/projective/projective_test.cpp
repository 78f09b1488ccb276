#include <gmock/gmock.h>

#include <random>

#include "lozenge/representations/space_group.hpp"
#include "lozenge/support/error.hpp"
#include "representations/known_groups.hpp"
#include "representations/projective/factor_values.hpp"

namespace lozenge {
namespace {

using namespace testing_groups;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

FiniteGroup named_four_group() {
  GroupNaming naming;
  naming.position = [](const Permutation& g) -> std::size_t { return (g[0] == 0 ? 0 : 1) + (g[2] == 2 ? 0 : 2); };
  naming.element = [position = naming.position](const Permutation& g) { return std::string(1, "ehvr"[position(g)]); };
  naming.tabulated = true;
  return FiniteGroup(permutations({"(1,2)", "(3,4)"}).action(), naming);
}

FactorSystem four_group_factors(const std::string& text) {
  return representations::read_factor_system(named_four_group(), detail::Span::from_text(text, "mu"));
}

const char* const pauli_factors = "[[1,1,1,1],[1,1,1,1],[1,-1,1,-1],[1,-1,1,-1]]";

std::vector<std::size_t> checked_degrees(const FactorSystem& factors, const std::vector<Irrep>& found) {
  const GroupElements& elements = factors.group().elements();
  std::vector<std::size_t> degrees;
  for (const Irrep& irrep : found) {
    degrees.push_back(irrep.degree);
    for (std::size_t g = 0; g < elements.size(); ++g) {
      for (const Permutation& generator : factors.group().generators()) {
        const std::size_t h = elements.index_of(generator);
        EXPECT_EQ(irrep.matrices[g] * irrep.matrices[h], factors(g, h) * irrep.matrices[elements.product(g, h)]);
      }
    }
  }
  std::sort(degrees.begin(), degrees.end());
  return degrees;
}

TEST(FactorSystem, PauliMatrices) {
  const FactorSystem factors = four_group_factors(pauli_factors);
  EXPECT_THAT(checked_degrees(factors, irreps(factors)), ElementsAre(2));
  EXPECT_EQ(irreps(factors).front().indicator, 1);
  EXPECT_EQ(factors.regular_matrix(2) * factors.regular_matrix(1), -factors.regular_matrix(3));
}

TEST(FactorSystem, ACoboundaryChangesNoDegree) {
  const FactorSystem pauli = four_group_factors(pauli_factors);
  std::mt19937 random(5);
  for (const int order : {2, 3, 8, 60}) {
    std::vector<Coefficient> phases(4);
    for (Coefficient& phase : phases) phase = zeta(order, random() % order);
    Matrix values(4, 4);
    for (std::size_t g = 0; g < 4; ++g) {
      for (std::size_t h = 0; h < 4; ++h) values(g, h) = pauli(g, h) * phases[g] * phases[h] / phases[g ^ h];
    }
    const FactorSystem factors(pauli.group(), values);
    const ProjectiveDecomposition parts = decompose_regular(factors);
    EXPECT_THAT(checked_degrees(factors, parts.irreps), ElementsAre(2));
    EXPECT_EQ(parts.irreps.front().indicator.has_value(), factors.is_real());
    EXPECT_THAT(parts.idempotents.front(), ElementsAre(1 / factors(0, 0), 0, 0, 0));
    for (std::size_t g = 0; g < 4; ++g) {
      const Matrix& block = parts.irreps.front().matrices[g];
      EXPECT_EQ(parts.basis.inverse() * factors.regular_matrix(g) * parts.basis, direct_sum({block, block}));
    }
  }
}

TEST(FactorSystem, ReadsTablesAsSpreadsheetsSaveThem) {
  const FactorSystem pauli = four_group_factors(pauli_factors);
  for (const char* text : {"1,1,1,1\n1,1,1,1\n1,-1,1,-1\n1,-1,1,-1\n",
                           "Pauli\r\n\r\nmu;e;h;v;r\r\nr;1;−1;1;-1\r\ne;1;1;1;1\r\nv;1;i^2;1;-1\r\nh;1;1;1;1.0",
                           ",h,e,v,r\ne,1,1,1,1\nh,1,1,1,1\nv,-1,1,1,-1\nr,-1,1,1,-1",
                           R"j([[1,1,1,1],[1,1,1,1],[1,"-1",1,"zeta(2)"],[1,-1,1,-1]])j"}) {
    const FactorSystem factors = four_group_factors(text);
    for (std::size_t i = 0; i < 16; ++i) EXPECT_EQ(factors(i / 4, i % 4), pauli(i / 4, i % 4)) << text;
  }
}

TEST(FactorSystem, NamesWhatIsWrong) {
  for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
           {"[[1,1,1,1],[1,1,-1,1],[1,1,1,1],[1,1,1,1]]", "cocycle condition fails"},
           {"1,1,1,1\n1,2,1,1\n1,1,1,1\n1,1,1,1", "roots of unity"},
           {"1,1,1,1\n1,1,1,1\n1,1,1,(3+4*i)/5\n1,1,1,1", "roots of unity"},
           {"1,1,1,1\n1,1,1\n", "this has 3"},
           {"1,1,1,1\n", "there are 1"},
           {"1,1,1,(1)\n", "ambiguous"},
           {"", "there are 0"},
           {"e,1,1,1,1\ne,1,1,1,1", "already has a row"},
           {"e,1,1,1,1\nx,1,1,1,1", "no element"}}) {
    EXPECT_THAT([&text = text] { four_group_factors(text); }, ThrowsMessage<InputError>(HasSubstr(cause)));
  }
}

TEST(SpaceGroup, GarnetAtH) {
  const SpaceGroup garnet = SpaceGroup::from_symbol("I a -3 d");
  EXPECT_EQ(garnet.number(), 230);
  EXPECT_EQ(SpaceGroup::from_symbol("Fm3m").number(), 225);
  const Coordinates h = garnet.conventional_wave_vector({Rational(1, 2), Rational(-1, 2), Rational(1, 2)});
  EXPECT_EQ(h, (Coordinates{0, 1, 0}));
  const LittleGroup little(garnet, h);
  EXPECT_THAT(checked_degrees(little.factor_system(), irreps(little)), ElementsAre(2, 2, 2, 6));
  EXPECT_THAT(checked_degrees(little.factor_system(), irreps(little, {.real = true})), ElementsAre(2, 4, 6));
  EXPECT_THROW(SpaceGroup(231), DomainError);
}

TEST(SpaceGroup, ScrewAxisAtAGeneralPoint) {
  const LittleGroup little(SpaceGroup(76), {0, 0, Rational(1, 7)});
  for (const Irrep& irrep : irreps(little)) EXPECT_EQ(pow(irrep.matrices[1], 4), Matrix{{zeta(7, -1)}});
  for (const Irrep& irrep : irreps(little, {.real = true})) {
    EXPECT_TRUE(irrep.matrices[1].is_real() && irrep.matrices[1].is_unitary());
    EXPECT_EQ(pow(irrep.matrices[1], 4).trace(), zeta(7) + zeta(7, -1));
  }
}

TEST(SpaceGroup, EverySettingIsClosedModuloItsPrimitiveLattice) {
  for (int hall_number = 1; hall_number <= SpaceGroup::setting_count; ++hall_number) {
    const SpaceGroup group = SpaceGroup::from_hall_number(hall_number);
    for (const Coordinates& reciprocal : {Coordinates{1, 0, 0}, Coordinates{0, 1, 0}, Coordinates{0, 0, 1}}) {
      const LittleGroup little(group, group.conventional_wave_vector(reciprocal));
      EXPECT_EQ(little.operations().size(), group.operations().size()) << hall_number;
      EXPECT_EQ(little.factor_system().order(), 1U) << hall_number;
    }
  }
}

/// The points of halves in the primitive basis, with K and H of hexagonal lattices, P of body-centred ones, and W.
std::vector<Coordinates> symmetric_wave_vectors(const SpaceGroup& group) {
  std::vector<Coordinates> points;
  points.reserve(11);
  for (int bits = 0; bits < 8; ++bits) {
    points.push_back(
        group.conventional_wave_vector({Rational(bits & 1, 2), Rational(bits & 2, 4), Rational(bits & 4, 8)}));
  }
  const Rational half(1, 2);
  const Rational third(1, 3);
  if (group.number() >= 143 && group.number() <= 194)
    points.insert(points.end(), {{third, third, 0}, {third, third, half}});
  if (group.symbol().front() == 'I') points.push_back({half, half, half});
  if (group.symbol().front() == 'F') points.push_back({half, 1, 0});
  return points;
}

/// Checks D(a) D(b) = exp(-2 pi i k.t) D(c) against the operations themselves, for b among the generators.
void expect_small_representations(const LittleGroup& little, const std::vector<Irrep>& found) {
  const std::vector<SymmetryOperation>& operations = little.operations();
  for (const Permutation& generator : little.cogroup().generators()) {
    const std::size_t b = little.cogroup().elements().index_of(generator);
    for (const Irrep& irrep : found) EXPECT_TRUE(irrep.matrices[b].is_unitary());
    for (std::size_t a = 0; a < operations.size(); ++a) {
      const SymmetryOperation product = operations[a] * operations[b];
      std::size_t c = 0;
      while (operations.at(c).rotation != product.rotation) ++c;
      Rational turns;
      for (std::size_t i = 0; i < 3; ++i)
        turns += little.wave_vector()[i] * (operations[c].translation[i] - product.translation[i]);
      const Coefficient phase = zeta(*turns.denominator().to_int64(), *turns.numerator().to_int64());
      for (const Irrep& irrep : found) ASSERT_EQ(irrep.matrices[a] * irrep.matrices[b], phase * irrep.matrices[c]);
    }
  }
}

TEST(SpaceGroup, FineWaveVectorsKeepTheirPhases) {
  const Rational u(37, 303);
  for (const auto& [number, k] : std::vector<std::pair<int, Coordinates>>{{230, {u, u, u}},
                                                                          {227, {u, 0, 0}},
                                                                          {194, {Rational(1, 3), Rational(1, 3), u}},
                                                                          {62, {u, Rational(1, 2), 0}}}) {
    const LittleGroup little(SpaceGroup(number), k);
    const std::vector<Irrep> found = irreps(little);
    expect_small_representations(little, found);
    std::size_t squares = 0;
    for (const Irrep& irrep : found) squares += irrep.degree * irrep.degree;
    EXPECT_EQ(squares, little.operations().size());
  }
}

TEST(SpaceGroup, DegreesNeedNoRootsOfUnity) {
  const LittleGroup little(SpaceGroup(194), {0, 0, Rational(16'666'666'666'666'667, 100'000'000'000'000'000)});
  EXPECT_THAT(irrep_degrees(little), ElementsAre(1, 1, 1, 1, 2, 2));
  EXPECT_THAT(irrep_degrees(little, {.real = true}), ElementsAre(2, 2, 2, 2, 4, 4));
  EXPECT_THROW(irreps(little), LimitError);
  EXPECT_THROW(little.factor_system(), LimitError);
}

TEST(SlowSpaceGroup, AllAtTheirSpecialPoints) {
  for (int number = 1; number <= SpaceGroup::count; ++number) {
    const SpaceGroup group(number);
    for (const Coordinates& k : symmetric_wave_vectors(group)) {
      SCOPED_TRACE(text(Report::sentence({number, " at ", k})));
      const LittleGroup little(group, k);
      const std::vector<Irrep> found = irreps(little);
      expect_small_representations(little, found);
      std::size_t squares = 0;
      for (const Irrep& irrep : found) squares += irrep.degree * irrep.degree;
      EXPECT_EQ(squares, little.operations().size());
      if (!little.is_self_conjugate()) continue;
      const std::vector<Irrep> real = irreps(little, {.real = true});
      expect_small_representations(little, real);
      for (const Irrep& irrep : real) EXPECT_TRUE(irrep.matrices.back().is_real());
    }
  }
}

}  // namespace
}  // namespace lozenge
