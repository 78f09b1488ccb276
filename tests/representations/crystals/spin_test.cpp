#include <gmock/gmock.h>

#include <map>
#include <random>
#include <set>

#include "lozenge/groups/named_groups.hpp"
#include "lozenge/representations/double_group.hpp"
#include "lozenge/representations/wave_vector.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

const Rational one_half(1, 2);

std::vector<std::size_t> corepresentation_degrees(const std::vector<Corepresentation>& found) {
  std::vector<std::size_t> degrees;
  degrees.reserve(found.size());
  for (const Corepresentation& corepresentation : found) degrees.push_back(corepresentation.degree);
  return degrees;
}

/// U sigma_j U^-1 must be the sum of R_ij sigma_i, where R is the proper part of the orthogonal matrix.
void expect_to_cover(const Matrix& spin, const Matrix& orthogonal) {
  const std::vector<Matrix> pauli{{{0, 1}, {1, 0}}, {{0, -zeta(4)}, {zeta(4), 0}}, {{1, 0}, {0, -1}}};
  const Matrix r = orthogonal * orthogonal.determinant();
  ASSERT_TRUE(spin.is_unitary() && spin.determinant().is_one());
  for (std::size_t j = 0; j < 3; ++j) {
    ASSERT_EQ(spin * pauli[j], (r(0, j) * pauli[0] + r(1, j) * pauli[1] + r(2, j) * pauli[2]) * spin);
  }
}

/// One instance of the product law: D(a) times D(b), which is conjugated if a is antiunitary, is `factor` D(c).
struct ProductRelation {
  std::size_t a, b, c;
  Coefficient factor;
};

/// Checks the relations and unitarity, and then irreducibility and completeness: on the n unitary operations the
/// characters are orthogonal with the squared norms n, 4n and 2n for the three types, and they fill the group algebra.
void expect_corepresentations(const std::vector<Corepresentation>& found, std::size_t n,
                              const std::vector<ProductRelation>& relations) {
  std::vector<std::vector<Coefficient>> characters;
  std::size_t filled = 0;
  for (const Corepresentation& corepresentation : found) {
    const std::vector<Matrix>& d = corepresentation.matrices;
    for (const auto& [a, b, c, factor] : relations) {
      ASSERT_EQ(d[a] * (a < n ? d[b] : d[b].conjugate()), factor * d[c]) << a << " times " << b;
      if (b == 0) {
        ASSERT_TRUE(d[a].is_unitary());
      }
    }
    const std::size_t norm = corepresentation.type == HerringType::b   ? 4
                             : corepresentation.type == HerringType::c ? 2
                                                                       : 1;
    std::vector<Coefficient> conjugate;
    auto& character = characters.emplace_back();
    for (std::size_t u = 0; u < n; ++u) {
      character.push_back(d[u].trace());
      conjugate.push_back(character.back().conjugate());
    }
    for (const std::vector<Coefficient>& other : characters) {
      Coefficient sum;
      for (std::size_t u = 0; u < n; ++u) sum.add_product(other[u], conjugate[u]);
      ASSERT_EQ(sum, &other == &character ? norm * n : 0);
    }
    ASSERT_EQ(character[0], corepresentation.degree);
    filled += corepresentation.degree * corepresentation.degree / norm;
  }
  ASSERT_EQ(filled, n);
}

/// The product law as the manual states it, for a among generators and every b. By associativity that is all of it.
std::vector<ProductRelation> stated_relations(const MagneticLittleGroup& little, const SpaceGroup& lattice) {
  const std::vector<MagneticOperation>& operations = little.operations();
  const LittleGroup& unitary = little.unitary_subgroup();
  const std::vector<Matrix> spin = little.spin_matrices();
  std::vector<std::size_t> generators{0};
  for (const Permutation& g : unitary.cogroup().generators())
    generators.push_back(unitary.cogroup().elements().index_of(g));
  if (operations.back().time_reversal) generators.push_back(operations.size() - 1);
  const Matrix to_primitive = [&] {
    Matrix basis(3, 3);
    for (std::size_t i = 0; i < 9; ++i) basis(i % 3, i / 3) = lattice.primitive_basis()[i / 3][i % 3];
    return basis.inverse();
  }();
  std::vector<ProductRelation> relations;
  for (const std::size_t a : generators) {
    for (std::size_t b = 0; b < operations.size(); ++b) {
      const SymmetryOperation product = operations[a].spatial * operations[b].spatial;
      const bool reverses = operations[a].time_reversal != operations[b].time_reversal;
      std::size_t c = 0;
      while (operations.at(c).spatial.rotation != product.rotation || operations[c].time_reversal != reverses) ++c;
      Matrix translation(3, 1);
      Rational turns;
      for (std::size_t i = 0; i < 3; ++i) {
        translation(i, 0) = product.translation[i] - operations[c].spatial.translation[i];
        turns -= unitary.wave_vector()[i] * translation(i, 0).rational();
      }
      const Matrix steps = to_primitive * translation;
      for (const Coefficient& step : steps.entries()) EXPECT_TRUE(step.rational().is_integer());
      Coefficient factor = zeta(*turns.denominator().to_int64(), *turns.numerator().to_int64());
      if (!spin.empty() && spin[a] * (operations[a].time_reversal ? spin[b].conjugate() : spin[b]) != spin[c])
        factor = -factor;
      relations.push_back({a, b, c, factor});
    }
  }
  return relations;
}

void expect_small_corepresentations(const MagneticLittleGroup& little, const SpaceGroup& lattice) {
  expect_corepresentations(corepresentations(little), little.unitary_subgroup().operations().size(),
                           stated_relations(little, lattice));
}

/// The diagonal blocks of the co-representations are the small representations, so this checks those too.
void expect_special_points(int first, int step, Spin spin) {
  for (int number = first; number <= SpaceGroup::count; number += step) {
    const SpaceGroup group(number);
    for (const auto& [letter, k] : special_points(group)) {
      SCOPED_TRACE(group.symbol() + " at " + letter);
      expect_small_corepresentations(MagneticLittleGroup(group, k.origin, spin), group);
    }
  }
}

/// Each group is tried at one of its special points other than the centre, which are taken in turn.
void expect_magnetic_groups(int first, int step, Spin spin, std::size_t shift) {
  for (int number = first; number <= MagneticSpaceGroup::count; number += step) {
    const MagneticSpaceGroup group(number);
    const std::vector<NamedWaveVector> points = special_points(group.space_group());
    const auto& [letter, k] = points[1 + (number + shift) % (points.size() - 1)];
    SCOPED_TRACE(group.bns_number() + " at " + letter);
    expect_small_corepresentations(MagneticLittleGroup(group, k.origin, spin), group.space_group());
  }
}

TEST(Spin, MatricesFollowTheStatedConvention) {
  const Coefficient i = zeta(4);
  EXPECT_EQ(spin_matrix({{0, -1, 0}, {1, 0, 0}, {0, 0, 1}}), Matrix::diagonal({zeta(8, -1), zeta(8)}));
  EXPECT_EQ(spin_matrix(Matrix::diagonal({1, 1, -1})), Matrix::diagonal({-i, i}));
  EXPECT_EQ(spin_matrix(Matrix::diagonal({1, -1, -1})), (Matrix{{0, -i}, {-i, 0}}));
  EXPECT_EQ(spin_matrix(Matrix::diagonal({-1, 1, -1})), (Matrix{{0, -1}, {1, 0}}));
  EXPECT_EQ(spin_matrix({{0, -1, 0}, {-1, 0, 0}, {0, 0, -1}}), (Matrix{{0, zeta(8, -1)}, {zeta(8, 5), 0}}));
  EXPECT_TRUE(spin_matrix(-Matrix::identity(3)).is_identity());
  EXPECT_THROW(spin_matrix({{1, 1, 0}, {0, 1, 0}, {0, 0, 1}}), DomainError);
}

TEST(Spin, StandardSettingsHaveTheUsualAxes) {
  const Matrix hexagonal{{1, 1, 0}, {0, 2, 0}, {0, 0, 1}};
  for (const int number : {2, 14, 62, 76, 115, 121, 141, 143, 149, 150, 157, 166, 187, 194, 198, 216, 227}) {
    const bool is_hexagonal = number >= 143 && number <= 194;
    EXPECT_EQ(cartesian_frame(SpaceGroup(number)).axes(), is_hexagonal ? hexagonal : Matrix::identity(3)) << number;
  }
}

TEST(Spin, AnyCellHasSmallSpinMatricesAndTheSameDegrees) {
  std::mt19937 random(19);
  for (const int number : {14, 19, 76, 136, 146, 152, 176, 194, 198, 212}) {
    Matrix cell = Matrix::identity(3);
    for (std::size_t step = 0; step < 5; ++step) {
      Matrix shear = Matrix::identity(3);
      shear(step % 3, (step + 1 + random() % 2) % 3) = static_cast<int>(random() % 3) - 1;
      cell = cell * shear;
    }
    const SpaceGroup standard(number);
    const SpaceGroup group = standard.in_cell({cell, {Rational(1, 7), 0, Rational(2, 5)}});
    const CartesianFrame frame = cartesian_frame(group);
    EXPECT_GT(frame.axes().determinant().rational(), 0);
    const std::vector<Matrix> spin = spin_matrices(group, group.operations());
    for (std::size_t g = 0; g < spin.size(); ++g) {
      expect_to_cover(spin[g], frame.cartesian(rotation_matrix(group.operations()[g])));
      for (const Coefficient& entry : spin[g].entries()) EXPECT_EQ(24 % entry.conductor(), 0U);
    }
    const Matrix k = Matrix{{0, 0, one_half}} * cell;
    const MagneticLittleGroup little(group, {k(0, 0).rational(), k(0, 1).rational(), k(0, 2).rational()}, Spin::half);
    expect_small_corepresentations(little, group);
    EXPECT_EQ(corepresentation_degrees(corepresentations(little, false)),
              corepresentation_degrees(
                  corepresentations(MagneticLittleGroup(standard, {0, 0, one_half}, Spin::half), false)));
  }
}

void expect_point_group(const std::string& name, Spin spin) {
  SCOPED_TRACE(name);
  const PointGroup group = find_point_group(name).value();
  const GroupElements& elements = group.group().elements();
  const std::size_t n = elements.size();
  const std::vector<Matrix> u = spin_matrices(group);
  for (std::size_t g = 0; g < n; ++g) expect_to_cover(u[g], group.cartesian_matrices()[g]);
  std::vector<std::size_t> generators{n};
  for (const Permutation& g : group.group().generators()) generators.push_back(elements.index_of(g));
  std::vector<ProductRelation> relations;
  for (const std::size_t a : generators) {
    for (std::size_t b = 0; b < 2 * n; ++b) {
      const std::size_t c = elements.product(a % n, b % n);
      const bool negative = spin == Spin::half && (u[a % n] * u[b % n] != u[c]) != (a >= n && b >= n);
      relations.push_back({a, b, (a < n) == (b < n) ? c : c + n, negative ? -1 : 1});
    }
  }
  expect_corepresentations(corepresentations(group, spin), n, relations);
}

TEST(Spin, PointGroupsHaveCorepresentations) {
  for (const std::string name : {"1", "-1", "3", "-4", "3m", "-6m2", "23", "-43m", "C5v", "D4d", "C7h"}) {
    for (const Spin spin : {Spin::none, Spin::half}) expect_point_group(name, spin);
  }
  const auto degrees = [](const std::string& name) {
    return corepresentation_degrees(corepresentations(find_point_group(name).value(), Spin::half, false));
  };
  EXPECT_THAT(degrees("23"), ElementsAre(2, 4));
  EXPECT_THAT(degrees("I"), ElementsAre(2, 2, 4, 6));
}

TEST(SlowSpin, AllPointGroupsHaveCorepresentations) {
  std::vector<std::string> names = point_group_names();
  names.insert(names.end(), {"I", "Ih", "D5h", "D5d", "D6d", "D8h", "C9v", "PointGroup(S10)", "PointGroup(D7)"});
  for (const std::string& name : names) {
    for (const Spin spin : {Spin::none, Spin::half}) expect_point_group(name, spin);
  }
}

TEST(TimeReversal, HerringsTestHasAllThreeOutcomes) {
  const auto types = [](int number, const Coordinates& k, Spin spin) {
    std::string letters;
    for (const Corepresentation& found : corepresentations(MagneticLittleGroup(SpaceGroup(number), k, spin), false)) {
      letters += found.type ? text(*found.type) : "-";
    }
    return letters;
  };
  EXPECT_EQ(types(1, {}, Spin::none), "a");
  EXPECT_EQ(types(1, {}, Spin::half), "b");
  EXPECT_EQ(types(1, {Rational(1, 3), 0, 0}, Spin::half), "-");
  EXPECT_EQ(types(2, {Rational(1, 3), 0, 0}, Spin::half), "b");
  EXPECT_EQ(types(143, {}, Spin::none), "ac");
  EXPECT_EQ(types(19, {one_half, one_half, one_half}, Spin::none), "b");
}

// Bradlyn et al., Science 353 (2016), aaf5037.
TEST(TimeReversal, GivesTheKnownEightfoldFermions) {
  const Coordinates corner{one_half, one_half, one_half};
  const std::map<int, Coordinates> points{{130, corner}, {135, corner}, {218, corner},   {220, {1, 1, 1}},
                                          {222, corner}, {223, corner}, {230, {1, 1, 1}}};
  for (const auto& [number, k] : points) {
    const MagneticLittleGroup little(SpaceGroup(number), k, Spin::half);
    EXPECT_THAT(corepresentation_degrees(corepresentations(little, false)), Contains(8)) << number;
  }
}

TEST(SlowTimeReversal, NoOtherGroupHasAnEightfoldFermion) {
  std::set<int> eightfold;
  for (int number = 1; number <= SpaceGroup::count; ++number) {
    const SpaceGroup group(number);
    for (const NamedWaveVector& point : special_points(group)) {
      const MagneticLittleGroup little(group, point.k.origin, Spin::half);
      if (corepresentations(little, false).back().degree >= 8) eightfold.insert(number);
    }
  }
  EXPECT_THAT(eightfold, ElementsAre(130, 135, 218, 220, 222, 223, 230));
}

TEST(TimeReversal, HoldsAtTheSpecialPointsOfSomeGroups) {
  expect_special_points(19, 43, Spin::none);
  expect_special_points(33, 55, Spin::half);
}

TEST(SlowTimeReversal, HoldsAtAllSpecialPointsWithoutSpin) { expect_special_points(1, 1, Spin::none); }
TEST(SlowTimeReversal, HoldsAtAllSpecialPointsWithSpin) { expect_special_points(1, 1, Spin::half); }

TEST(TimeReversal, HoldsOnLinesAndAtFineWaveVectors) {
  for (const int number : {4, 62, 92, 178, 194, 205}) {
    const SpaceGroup group(number);
    const auto on_line = [&](const Rational& height) {
      return MagneticLittleGroup(group, {one_half, 0, height}, Spin::half);
    };
    const MagneticLittleGroup line(group, {one_half, 0, 0}, Spin::half, {{0, 0, 1}});
    const std::vector<std::size_t> degrees = corepresentation_degrees(corepresentations(line, false));
    expect_small_corepresentations(line, group);
    for (const Rational& height : {Rational(1, 5), Rational(3, 101)})
      expect_small_corepresentations(on_line(height), group);
    for (const Rational& height : {Rational(1, 5), Rational(123457, 1000003)}) {
      EXPECT_EQ(corepresentation_degrees(corepresentations(on_line(height), false)), degrees) << number;
    }
  }
}

TEST(TimeReversal, TheFactorSystemIsTheStatedOne) {
  const MagneticSpaceGroup group(parse_magnetic_number("62.450"));
  const MagneticLittleGroup little(group, {one_half, Rational(1, 5), 0}, Spin::half);
  const Matrix values = little.factor_system();
  for (const auto& [a, b, c, factor] : stated_relations(little, group.space_group())) EXPECT_EQ(values(a, b), factor);
}

TEST(MagneticGroups, SomeHaveCorepresentations) {
  expect_magnetic_groups(3, 97, Spin::none, 0);
  expect_magnetic_groups(7, 89, Spin::half, 0);
}

TEST(SlowMagneticGroups, AllHaveCorepresentationsWithoutSpin) {
  for (const std::size_t shift : {0, 1}) expect_magnetic_groups(1, 1, Spin::none, shift);
}

TEST(SlowMagneticGroups, AllHaveCorepresentationsWithSpin) {
  for (const std::size_t shift : {0, 2}) expect_magnetic_groups(1, 1, Spin::half, shift);
}

TEST(SlowMagneticGroups, EverySettingIsAGroupAndGreyOnesAreTimeReversal) {
  std::multimap<int, int> settings;
  for (int hall = 1; hall <= SpaceGroup::setting_count; ++hall)
    settings.emplace(SpaceGroup::from_hall_number(hall).number(), hall);
  std::array<int, 4> counts{};
  std::set<std::string> different;
  for (int number = 1; number <= MagneticSpaceGroup::count; ++number) {
    const MagneticSpaceGroup group(number);
    ++counts.at(group.type() - 1);
    std::string operations = std::to_string(group.space_group().number());
    for (const SymmetryOperation& operation : group.antiunitary_operations()) operations += text(operation);
    different.insert(operations);
    EXPECT_EQ(parse_magnetic_number(group.bns_number()), number);
    const auto [first, last] = settings.equal_range(group.space_group().number());
    for (auto setting = first; setting != last; ++setting)
      EXPECT_NO_THROW(MagneticSpaceGroup(number, setting->second)) << number;
    if (group.type() != 2) continue;
    const Coordinates k{one_half, 0, one_half};
    EXPECT_EQ(MagneticLittleGroup(group, k).operations(), MagneticLittleGroup(group.space_group(), k).operations());
  }
  EXPECT_THAT(counts, ElementsAre(230, 230, 674, 517));
  EXPECT_EQ(different.size(), 1651U);
}

TEST(MagneticGroups, TheUnitarySubgroupIsThatOfTheBnsNumber) {
  for (const std::string number : {"37.184", "37.185", "37.186"}) {
    const MagneticSpaceGroup group(parse_magnetic_number(number));
    EXPECT_EQ(group.unitary_operations(), SpaceGroup(37).operations());
    expect_small_corepresentations(MagneticLittleGroup(group, {0, 0, one_half}, Spin::half), group.space_group());
  }
}

TEST(MagneticGroups, NumbersAreReadOrRefused) {
  std::mt19937 random(448);
  for (int trial = 0; trial < 20; ++trial) {
    const int number = 1 + static_cast<int>(random() % MagneticSpaceGroup::count);
    const MagneticSpaceGroup group(number);
    EXPECT_EQ(parse_magnetic_number(" BNS " + group.bns_number()), number);
    EXPECT_EQ(parse_magnetic_number("uni" + std::to_string(number)), number);
    EXPECT_THAT([&] { parse_magnetic_number(group.og_number()); },
                ThrowsMessage<InputError>(HasSubstr(group.bns_number())));
  }
  EXPECT_THAT([] { parse_magnetic_number("62.45"); }, ThrowsMessage<InputError>(HasSubstr("62.441 to 62.456")));
  for (const std::string bad : {"", "0", "1652", "BNS 62", "UNI 62.448", "Pn'ma'", "62."}) {
    EXPECT_THROW(parse_magnetic_number(bad), InputError) << bad;
  }
  EXPECT_THROW(MagneticSpaceGroup(546, 1), DomainError);
}

}  // namespace
}  // namespace lozenge
