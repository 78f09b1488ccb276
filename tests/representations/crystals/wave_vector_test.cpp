#include "lozenge/representations/wave_vector.hpp"

#include <gmock/gmock.h>

#include <map>
#include <random>
#include <sstream>

#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"
#include "representations/projective/wave_phases.hpp"

namespace lozenge {
namespace {

std::string letter_at(const SpaceGroup& group, const std::string& k) {
  return wave_vector_letter(group, parse_wave_vector(k, group)).value_or("none");
}

/// For the full symmetry of each Bravais lattice, the order of the little co-group of each special point.
const std::map<int, std::string> special_point_orders = {
    {2, "GM2 X2 Y2 Z2 V2 U2 T2 R2"},  {10, "GM4 Y4 Z4 B4 C4 A4 D4 E4"}, {12, "GM4 Y4 A4 M4 V2 L2"},
    {47, "GM8 X8 Y8 Z8 S8 U8 T8 R8"}, {65, "GM8 Y8 Z8 T8 S4 R4"},       {69, "GM8 T8 Y8 Z8 L2"},
    {71, "GM8 X8 S4 R4 T4 W4"},       {123, "GM16 X8 M16 Z16 R8 A16"},  {139, "GM16 M16 X8 P8 N4"},
    {166, "GM12 T12 F4 L4"},          {191, "GM24 M8 K12 A24 L8 H12"},  {221, "GM48 X16 M16 R48"},
    {225, "GM48 X16 L12 W8"},         {229, "GM48 H48 N8 P24"},
};

TEST(WaveVectorLetters, SpecialPointsHaveTheirLittleCogroups) {
  for (const auto& [number, expected] : special_point_orders) {
    const SpaceGroup group(number);
    std::string orders;
    for (const auto& [letter, k] : special_points(group))
      orders += letter + std::to_string(little_cogroup_order(group, k)) + " ";
    EXPECT_EQ(orders, expected + " ") << number;
  }
}

// A letter that were equivalent to an earlier one would come back as that one.
TEST(WaveVectorLetters, NoTwoAreEquivalent) {
  std::vector<int> numbers{1, 5, 23, 38, 82, 143, 146, 150, 195, 196, 197};
  for (const auto& entry : special_point_orders) numbers.push_back(entry.first);
  for (const int number : numbers) {
    const SpaceGroup group(number);
    for (const auto& [letter, k] : named_wave_vectors(group)) EXPECT_EQ(wave_vector_letter(group, k), letter) << number;
  }
}

// If a point or line were missing from the table, its letter would be that of something with less symmetry.
TEST(WaveVectorLetters, EveryWaveVectorHasTheSymmetryOfItsLetter) {
  std::mt19937 random(19);
  for (const auto& entry : special_point_orders) {
    const SpaceGroup group(entry.first);
    std::map<std::string, std::size_t> orders;
    for (const auto& [letter, k] : named_wave_vectors(group)) orders[letter] = little_cogroup_order(group, k);
    for (int trial = 0; trial < 30; ++trial) {
      const int parts = std::array{2, 4, 6}[trial % 3];
      const auto coordinate = [&] { return Rational(static_cast<int>(random() % 17) - 8, parts); };
      const Coordinates k = group.conventional_wave_vector({coordinate(), coordinate(), coordinate()});
      EXPECT_EQ(orders.at(wave_vector_letter(group, k).value()), little_cogroup_order(group, k)) << text(WaveVector(k));
    }
  }
}

TEST(WaveVectorLetters, HoldInEverySetting) {
  // Hall numbers of monoclinic, orthorhombic and rhombohedral settings, where the axes vary.
  for (int hall_number = 3; hall_number <= 461; hall_number += hall_number < 340 ? 7 : 1) {
    const SpaceGroup group = SpaceGroup::from_hall_number(hall_number);
    if (hall_number > 348 && !group.symbol().starts_with('R')) continue;
    const SpaceGroup standard(group.number());
    const std::vector<NamedWaveVector> here = special_points(group), there = special_points(standard);
    ASSERT_EQ(here.size(), there.size());
    for (std::size_t i = 0; i < here.size(); ++i) {
      EXPECT_EQ(irrep_degrees(LittleGroup(group, here[i].k.origin)).size(),
                irrep_degrees(LittleGroup(standard, there[i].k.origin)).size())
          << group.symbol() << " at " << here[i].letter;
    }
    EXPECT_EQ(wave_vector_letter(group, here.back().k), here.back().letter);
  }
  EXPECT_EQ(letter_at(SpaceGroup::from_symbol("R-3m:R"), "1/2,1/2,1/2"), "T");
  EXPECT_EQ(letter_at(SpaceGroup::from_symbol("R-3m:R"), "1/2,0,0"), "L");
  EXPECT_EQ(letter_at(SpaceGroup::from_symbol("Pbnm"), "0,0,1/2"), "Y");
}

TEST(WaveVectorLetters, DependOnTheStarInTheGroupItself) {
  EXPECT_EQ(letter_at(SpaceGroup(227), "0,0,3"), "X");
  EXPECT_EQ(letter_at(SpaceGroup(227), "1/4,1,1/4"), "SM");
  EXPECT_EQ(letter_at(SpaceGroup(194), "2/3,2/3,0"), "K");
  EXPECT_EQ(letter_at(SpaceGroup(189), "2/3,2/3,0"), "KA");
  EXPECT_EQ(letter_at(SpaceGroup(221), "1/2,u,0"), "Z");
  EXPECT_EQ(letter_at(SpaceGroup(200), "1/2,u,0"), "none");
  EXPECT_EQ(letter_at(SpaceGroup(191), "2u,-u,0"), "LD");
}

TEST(WaveVectorReader, TakesEachSpellingOfALetter) {
  const SpaceGroup group(227);
  for (const char* gamma : {"GM", "G", "Gamma", "gamma", "GAMMA", "Γ", "\\Gamma", " $\\Gamma$ "}) {
    EXPECT_EQ(parse_wave_vector(gamma, group), WaveVector()) << gamma;
  }
  for (const char* delta : {"DT", "Δ", "Delta", "(0, v, 0)"})
    EXPECT_EQ(text(parse_wave_vector(delta, group)), "0, v, 0");
  EXPECT_EQ(text(parse_wave_vector("x", group, ReciprocalBasis::primitive)), "0, 1, 0");
  EXPECT_EQ(text(parse_wave_vector("u,0,u", group, ReciprocalBasis::primitive)), "0, 2*u, 0");
}

TEST(WaveVectorReader, NamesTheCauseOfARefusal) {
  const std::map<std::string, std::string> causes = {
      {"K", "the points GM X L W; the lines DT SM LD Q V; the planes A C"},
      {"u^2,0,0", "linear"},
      {"u*v,0,0", "linear"},
      {"1/u,0,0", "linear"},
      {"sqrt(2)*u,0,0", "rational"},
      {"u+v,0,0", "independent"},
      {"u,v,w+x", "independent"},
      {"pi,0,0", "pi"},
      {"u,0", "3 coordinates"},
      {"0,0," + std::string(1000, '0'), "at most 1000 bytes"},
  };
  for (const auto& entry : causes) {
    EXPECT_THAT([&] { parse_wave_vector(entry.first, SpaceGroup(227)); },
                testing::ThrowsMessage<InputError>(testing::HasSubstr(entry.second)));
  }
}

TEST(WaveVectorReader, ReadsRandomLinesAndPlanesAsTheyAreTypedOrPrinted) {
  std::mt19937 random(1919);
  const auto fraction = [&] { return Rational(static_cast<int>(random() % 13) - 6, 1 + random() % 4); };
  const SpaceGroup group(1);
  for (int trial = 0; trial < 200; ++trial) {
    WaveVector k(Coordinates{fraction(), fraction(), fraction()});
    for (int i = 0; i < trial % 3; ++i) {
      k.parameters.emplace_back(i == 0 ? "u" : "beta");
      k.directions.push_back(i == 0 ? Coordinates{1 + random() % 3, fraction(), fraction()}
                                    : Coordinates{0, fraction(), -2});
    }
    std::string typed;
    for (std::size_t j = 0; j < 3; ++j) {
      typed += j == 0 ? "" : std::array{",", " ; ", ",\u00a0"}[random() % 3];
      for (std::size_t i = 0; i < k.directions.size(); ++i) {
        typed += "(" + text(k.directions[i][j]) + ")" + (i == 0 ? "u" : "β") + " + ";
      }
      typed += "(" + text(k.origin[j]) + ")";
    }
    for (const std::string& form : {typed, "[" + typed + "]", text(k), latex(k)}) {
      EXPECT_EQ(parse_wave_vector(form, group), k) << form;
    }
  }
}

TEST(WaveVectorPhases, AreWrittenInEachFormat) {
  const WaveVector k = parse_wave_vector("u,0,w", SpaceGroup(1));
  const Report value = with_phase(Matrix{{0, -1}, {zeta(4), 0}}, k, {{}, {Rational(1, 2), 1, Rational(-1, 4)}});
  const auto written = [&](Format format) {
    std::ostringstream out;
    write(out, Report::record().set("D", value), format);
    return out.str();
  };
  EXPECT_THAT(written(Format::text), testing::HasSubstr("exp(-pi*i*u + pi*i*w/2)*[[0, -1], [zeta(4), 0]]"));
  EXPECT_THAT(written(Format::latex), testing::HasSubstr("e^{-\\pi iu + \\pi iw/2}"));
  EXPECT_THAT(written(Format::json), testing::HasSubstr("\"0\", \"-exp(-pi*i*u + pi*i*w/2)\""));
}

// The characters on a line, with their phases, are those that are found at a general point of it.
TEST(WaveVectorPhases, AgreeWithAGeneralPoint) {
  for (const int number : {14, 62, 92, 142, 167, 178, 212, 227}) {
    const SpaceGroup group(number);
    for (const auto& [letter, k] : named_wave_vectors(group)) {
      if (k.directions.size() != 1) continue;
      const Spin spin = letter.size() == 1 ? Spin::none : Spin::half;
      const LittleGroup line(group, k.origin, spin, k.directions), point(group, k.at({Rational(1, 5)}), spin);
      ASSERT_EQ(line.operations(), point.operations());
      const auto characters = [](const LittleGroup& little, const Coordinates& direction) {
        std::vector<std::vector<Coefficient>> rows;
        for (const Irrep& irrep : irreps(little)) {
          rows.emplace_back();
          for (std::size_t g = 0; g < irrep.matrices.size(); ++g) {
            const Rational turns = -representations::turns_along(direction, little.operations()[g].translation) / 5;
            rows.back().push_back(irrep.matrices[g].trace() * representations::phase_of_turns(turns));
          }
        }
        return rows;
      };
      EXPECT_THAT(characters(line, k.directions[0]), testing::UnorderedElementsAreArray(characters(point, {})));
    }
  }
}

}  // namespace
}  // namespace lozenge
