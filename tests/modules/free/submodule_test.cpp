#include "lozenge/modules/submodule.hpp"

#include <gtest/gtest.h>

#include <map>
#include <random>
#include <string>
#include <thread>

#include "linalg/sparse/chinese_remainder.hpp"
#include "linalg/sparse/echelon.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {
namespace {

/// A shipped algebra by its name, or the text of a file.
Algebra algebra_from(const std::string& given, std::uint64_t characteristic = 0) {
  ReadOptions options;
  if (characteristic != 0) options.characteristic = characteristic;
  return given.find(':') == std::string::npos ? read_algebra(given, options) : parse_algebra(given, options);
}

Submodule ideal_from(const Algebra& algebra, const std::vector<std::string>& generators, Side side = Side::left) {
  std::vector<Polynomial> parsed;
  parsed.reserve(generators.size());
  for (const std::string& each : generators) parsed.push_back(algebra.parse(each));
  return side == Side::left ? left_ideal(algebra, parsed) : right_ideal(algebra, parsed);
}

bool vanishes(const ModuleVector& element) { return std::ranges::all_of(element, &Polynomial::is_zero); }

/// The products of the normal words of the right degree with each of `elements`.
ModuleMatrix multiples_in_degree(const FreeModule& module, const ModuleMatrix& elements, Degree degree) {
  ModuleMatrix multiples;
  for (const ModuleVector& element : elements) {
    const std::optional<Degree> own = module.degree(element);
    if (!own || *own > degree) continue;
    for (const Monomial& word : normal_words(module.algebra, degree - *own))
      multiples.push_back(module.act(word, element));
  }
  return multiples;
}

ModuleMatrix unit_vectors(const FreeModule& module) {
  ModuleMatrix units;
  for (std::size_t i = 0; i < module.rank(); ++i) units.push_back(module.unit_vector(i));
  return units;
}

/// The oracle: the dimension of a graded submodule in one degree, as the rank of all the multiples.
std::size_t rank_in_degree(const FreeModule& module, const ModuleMatrix& generators, Degree degree) {
  std::map<std::pair<std::size_t, Word>, linalg::Column> columns;
  std::vector<linalg::SparseRow<Coefficient>> rows;
  for (const ModuleVector& multiple : multiples_in_degree(module, generators, degree)) {
    rows.emplace_back();
    for (std::size_t i = 0; i < multiple.size(); ++i) {
      for (const auto& term : multiple[i].terms()) {
        rows.back().push_back(columns.try_emplace({i, term.word}, columns.size()).first->second, term.coefficient);
      }
    }
  }
  linalg::Echelon<detail::ExactField> echelon(module.algebra.field(), columns.size());
  for (const auto& row : rows) echelon.insert(row);
  return echelon.rank();
}

/// A few multiples of `elements` with small coefficients, added up. Their degrees run from `lowest` to `highest`.
ModuleVector random_sum(const FreeModule& module, const ModuleMatrix& elements, Degree lowest, Degree highest,
                        std::mt19937& source) {
  ModuleVector sum(module.rank());
  for (auto count = source() % 3 + 1; count-- > 0;) {
    const Degree degree = lowest + static_cast<Degree>(source() % (highest - lowest + 1));
    const ModuleMatrix multiples = multiples_in_degree(module, elements, degree);
    if (multiples.empty()) continue;
    const ModuleVector& chosen = multiples[source() % multiples.size()];
    const int scale = static_cast<int>(source() % 3) + 1;
    for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += scale * chosen[i];
  }
  return module.reduce(sum);
}

Submodule random_submodule_of(const Algebra& algebra, bool is_graded, std::mt19937& source) {
  FreeModule ambient = FreeModule::of_rank(algebra, source() % 2 == 0 ? Side::left : Side::right, source() % 2 + 1);
  if (source() % 3 == 0) ambient.generators.back().degree = source() % 2 == 0 ? -1 : 1;
  ModuleMatrix generators;
  for (auto count = source() % 3 + 1; count-- > 0;) {
    const auto degree = static_cast<Degree>(source() % 2 + 1);
    generators.push_back(random_sum(ambient, unit_vectors(ambient), is_graded ? degree : 0, degree, source));
  }
  return {ambient, generators};
}

void expect_sound_division(const Submodule& submodule, Degree highest, std::mt19937& source) {
  const FreeModule& ambient = submodule.ambient();
  const ModuleVector member = random_sum(ambient, submodule.generators(), 0, highest, source);
  const std::optional<ModuleVector> preimage = submodule.preimage(member);
  ASSERT_TRUE(preimage);
  EXPECT_EQ(ambient.combine(*preimage, submodule.generators()), member);

  ModuleVector other = random_sum(ambient, unit_vectors(ambient), 0, highest, source);
  const ModuleVector remainder = submodule.reduce(other);
  ModuleVector difference = other;
  for (std::size_t i = 0; i < other.size(); ++i) {
    difference[i] -= remainder[i];
    other[i] += member[i];
  }
  EXPECT_EQ(submodule.reduce(other), remainder);
  EXPECT_EQ(submodule.preimage(other).has_value(), vanishes(remainder));
  EXPECT_EQ(ambient.combine(submodule.preimage(difference).value(), submodule.generators()),
            ambient.reduce(difference));
}

const std::string exterior_three = "generators: x, y, z\nrelations:\nx*y + y*x\nx*z + z*x\ny*z + z*y\nx^2\ny^2\nz^2";
const std::string quadric_cone = "generators: x, y, z\nrelations:\nx*y - y*x\nx*z - z*x\ny*z - z*y\n2*x*z - 3*y^2";
const std::string backward_jordan = "generators: x, y\nrelations:\ny*x - x*y - y^2";

TEST(Submodule, GradedOnesAgreeWithLinearAlgebra) {
  constexpr Degree highest = 4;
  std::mt19937 source(1);
  for (const std::string& name : std::vector<std::string>{
           "thesis", "jordan-plane", "quantum-plane", "quantum-plane-zeta3", "quantum-matrices", "sklyanin-3-numeric",
           "fk3", "preprojective-a3", "conifold", "kronecker", exterior_three, quadric_cone, backward_jordan,
           "generators: x, y", "generators: x, y\nrelations:\nx*y*x - y*x*y",
           "generators: x, y\nrelations:\n3*y*x - 2*x*y",
           "generators: x, y\nweights: 1, 2\nrelations:\ny*x - x*y - x^3"}) {
    for (int trial = 0; trial < 6; ++trial) {
      SCOPED_TRACE(name + ", trial " + std::to_string(trial));
      const Algebra algebra = algebra_from(name, trial % 2 == 0 ? 0 : 7);
      const Submodule submodule = random_submodule_of(algebra, true, source);
      const FreeModule& ambient = submodule.ambient();
      const Growth growth = submodule.quotient_growth(highest);
      const Submodule syzygies = submodule.syzygies(highest);
      for (const ModuleVector& syzygy : syzygies.generators()) {
        EXPECT_TRUE(vanishes(ambient.combine(syzygy, submodule.generators())));
      }
      for (Degree degree = submodule.lowest_degree(); degree <= highest; ++degree) {
        const std::size_t rank = rank_in_degree(ambient, submodule.generators(), degree);
        const std::size_t corank = rank_in_degree(ambient, unit_vectors(ambient), degree) - rank;
        EXPECT_EQ(growth.dimensions.at(degree - submodule.lowest_degree()), corank);
        EXPECT_EQ(submodule.normal_basis(degree).size(), corank);
        EXPECT_EQ(rank_in_degree(submodule.source(), syzygies.generators(), degree) + rank,
                  rank_in_degree(submodule.source(), unit_vectors(submodule.source()), degree));
      }
      if (growth.series) {
        EXPECT_EQ(growth.series->expansion(highest - submodule.lowest_degree()), growth.dimensions);
      }
      EXPECT_EQ(submodule.reduce_all(submodule.normal_basis(2)), submodule.normal_basis(2));
      expect_sound_division(submodule, highest, source);
    }
  }
}

TEST(Submodule, OthersDivideSoundlyAndHaveAllTheirSyzygies) {
  std::mt19937 source(2);
  for (const std::string& name : std::vector<std::string>{
           "sl2", "weyl", "heisenberg", "q-weyl", "group-algebra-s3", "preprojective-a3", exterior_three, quadric_cone,
           backward_jordan, "generators: x, y", "generators: x, y\nrelations:\nx*y + y*x - 1\nx^2 - 1\ny^2",
           "vertices: 1, 2\narrows:\na: 1 -> 2\nb: 2 -> 1\nrelations:\na*b - e_1"}) {
    for (int trial = 0; trial < 8; ++trial) {
      SCOPED_TRACE(name + ", trial " + std::to_string(trial));
      const Submodule submodule = random_submodule_of(algebra_from(name, trial % 2 == 0 ? 0 : 5), false, source);
      const FreeModule& ambient = submodule.ambient();
      const FreeModule& cover = submodule.source();
      expect_sound_division(submodule, 4, source);
      const Submodule syzygies = submodule.syzygies();
      for (const ModuleVector& syzygy : syzygies.generators()) {
        EXPECT_TRUE(vanishes(ambient.combine(syzygy, submodule.generators())));
      }
      ModuleVector cycle = random_sum(cover, unit_vectors(cover), 2, 5, source);
      const ModuleVector lifted = submodule.preimage(ambient.combine(cycle, submodule.generators())).value();
      for (std::size_t i = 0; i < cycle.size(); ++i) cycle[i] -= lifted[i];
      EXPECT_TRUE(syzygies.contains(cycle));
      EXPECT_EQ(Submodule(ambient, submodule.groebner_basis()).groebner_basis(), submodule.groebner_basis());
    }
  }
}

TEST(Submodule, KnownModulesOverEnvelopingAndWeylAlgebras) {
  const Algebra sl2 = algebra_from("sl2");
  const Submodule verma = ideal_from(sl2, {"e", "h - 1/2"});
  EXPECT_EQ(verma.groebner_basis().size(), 2U);
  EXPECT_EQ(verma.quotient_growth().gk_dimension.value, 1);
  EXPECT_THROW(verma.normal_basis(), DomainError);
  // e f^n v = n (weight - n + 1) f^(n-1) v
  EXPECT_EQ(verma.reduce({sl2.parse("e*f^3")}), ModuleVector{sl2.parse("-9/2*f^2")});
  EXPECT_EQ(ideal_from(sl2, {"e", "h - 4", "f^5"}).normal_basis().size(), 5U);
  EXPECT_EQ(ideal_from(sl2, {"e", "h - 4", "f^4"}).quotient_growth().dimension.value, 0);
  EXPECT_EQ(ideal_from(sl2, {"f", "h - 4", "e^5"}, Side::right).quotient_growth().dimension.value, 5);
  EXPECT_EQ(ideal_from(sl2, {"e^6", "f^6"}).quotient_growth().dimension.value, 216);

  const Algebra weyl = algebra_from("generators: x, d\ngrading: 0, 1\nrelations:\nd*x - x*d - 1");
  EXPECT_EQ(ideal_from(weyl, {"d^2 - x"}).quotient_growth().gk_dimension.value, 1);
}

TEST(Submodule, FindsAnOrderForAGAlgebra) {
  const Algebra quantum = algebra_from(
      "parameters: q\ngenerators: E, F, K, L\nrelations:\nK*L - 1\nL*K - 1\nK*E - q^2*E*K\nK*F - q^-2*F*K\n"
      "E*F - F*E - (K - L)/(q - 1/q)");
  EXPECT_EQ(ideal_from(quantum, {"E", "K - 2"}).quotient_growth().gk_dimension.value, 1);
  EXPECT_EQ(ideal_from(quantum, {"E", "K - q^2", "F^3"}).quotient_growth().dimension.value, 3);
  EXPECT_EQ(ideal_from(algebra_from("quantum-matrices"), {"a"}).groebner_basis().size(), 1U);
  EXPECT_EQ(ideal_from(algebra_from(backward_jordan), {"x"}).quotient_growth().gk_dimension.value, 1);
}

TEST(Submodule, ReportsWhatItDividedBy) {
  const Algebra sl2 = algebra_from("sl2");
  const Coefficient weight = parameter("w");
  const Submodule generic = left_ideal(sl2, {sl2.parse("e"), sl2.parse("h") - weight, sl2.parse("f^2")});
  EXPECT_EQ(generic.quotient_growth().dimension.value, 0);
  const std::vector<Coefficient> nonzero = generic.validity().nonzero;
  EXPECT_TRUE(std::ranges::any_of(nonzero, [](const Coefficient& c) { return c.substitute({{"w", 1}}).is_zero(); }));
  // A number from outside the field passes through a division.
  EXPECT_EQ(ideal_from(sl2, {"h - 3"}).reduce({weight * sl2.parse("h") + zeta(3)}), ModuleVector{3 * weight + zeta(3)});
}

TEST(Submodule, SaysWhatAnEndlessBasisLeavesOpen) {
  const Algebra algebra = algebra_from("generators: x, y, z\nrelations:\ny*x - x*y");
  const Submodule graded = ideal_from(algebra, {"x*z"});
  EXPECT_EQ(graded.groebner_basis(5).size(), 4U);
  EXPECT_THROW(graded.groebner_basis(), Undecided);
  EXPECT_THROW(graded.syzygies(), Undecided);
  EXPECT_TRUE(graded.quotient_growth().proved);

  const Submodule filtered = ideal_from(algebra, {"x*z - 1"});
  EXPECT_TRUE(filtered.contains({algebra.parse("y^3*x*z - y^3")}));
  EXPECT_THROW(filtered.contains({algebra.parse("y")}), Undecided);
  EXPECT_FALSE(filtered.quotient_growth(3).proved);

  const Algebra braid = algebra_from("generators: x, y\nrelations:\nx*y*x - y*x*y");
  EXPECT_EQ(ideal_from(braid, {"x", "y^2", "x*y"}).quotient_growth().dimension.value, 2);
}

TEST(Submodule, BoundsProveSomeGrowthWithNoFiniteBasis) {
  // The thesis algebra is a domain with the series 1/(1 - t)^4.
  for (const std::string generator : {"x1", "x2", "x3", "x4"}) {
    for (const Side side : {Side::left, Side::right}) {
      const Growth growth = ideal_from(algebra_from("thesis"), {generator}, side).quotient_growth(4);
      EXPECT_EQ(growth.dimensions, (std::vector<Integer>{1, 3, 6, 10, 15}));
      EXPECT_EQ(growth.dimension.finite, Truth::no);
      EXPECT_EQ(growth.gk_dimension.value.value_or(3), 3);
    }
  }
  const Algebra thesis = algebra_from("thesis");
  const Submodule line(FreeModule::of_rank(thesis, Side::left, 2), {{thesis.parse("x2"), 0}});
  EXPECT_THROW(line.groebner_basis(), Undecided);
  EXPECT_EQ(line.quotient_growth().gk_dimension.value, 4);
}

TEST(Submodule, NeedsNoBasisInWordsOfACommutativeRing) {
  const Algebra ring = algebra_from("generators: x, y, z\nrelations:\nx*y - y*x\nx*z - z*x\ny*z - z*y\nx*z - 1");
  const Submodule points = ideal_from(ring, {"x^2 - 2", "y^2 - z*y*x"});
  EXPECT_EQ(points.quotient_growth().dimension.value, 4);
  EXPECT_TRUE(points.contains({ring.parse("2*z - x")}));
}

TEST(Submodule, LargeNumbersAndManyRowsAgreeWithKnownSeries) {
  // Generic quadrics in commuting variables are a regular sequence.
  std::mt19937 source(3);
  for (const auto& [count, characteristic] : {std::pair{6, 0}, {10, 32003}}) {
    std::string names;
    for (int i = 0; i < count; ++i) names += " x" + std::to_string(i);
    const std::vector<Monomial> letters = generators(names);
    Presentation presentation{.characteristic = static_cast<std::uint64_t>(characteristic),
                              .generators = letters[0].alphabet()};
    std::vector<Polynomial> quadrics(letters.size());
    for (std::size_t i = 0; i < letters.size(); ++i) {
      for (std::size_t j = 0; j <= i; ++j) {
        if (j < i) presentation.relations.push_back(relation(letters[i] * letters[j], letters[j] * letters[i]));
        for (Polynomial& quadric : quadrics) quadric += static_cast<int>(source() % 1000) * letters[j] * letters[i];
      }
    }
    EXPECT_EQ(left_ideal(Algebra(presentation), quadrics).quotient_growth().dimension.value, 1 << count);
  }
}

TEST(Submodule, SwollenBasesAgreeWithThoseModuloAPrime) {
  constexpr std::uint64_t prime = 32003;
  const Algebra rational = algebra_from("sl2");
  const Algebra modular = algebra_from("sl2", prime);
  // The first quotient has finite dimension. The second has not, and its proof needs the homogenized basis.
  for (const std::vector<std::string>& generators :
       {std::vector<std::string>{"e^5 + f^3*h", "f^6 - h^2*e"}, {"3*e^4*h + h^4", "9*e*f^4 + e^4*f"}}) {
    for (const Side side : {Side::left, Side::right}) {
      ModuleMatrix basis = ideal_from(rational, generators, side).groebner_basis();
      for (ModuleVector& element : basis) element.front() = element.front().modulo(prime).in(modular.alphabet());
      EXPECT_EQ(basis, ideal_from(modular, generators, side).groebner_basis());
    }
  }
}

TEST(Submodule, IsNotMisledByUnluckyPrimes) {
  // With z = x, the ideal is (nx^2 - x, nxy - y, y^2), which is (x, y) modulo each factor of n. That holds the
  // generators, but lacks the double point at x = 1/n. The letter z keeps those factors out of the coefficients.
  Integer n = 1;
  for (std::size_t i = 0; i < 40; ++i) n *= Integer(linalg::lifting_prime(i));
  const Algebra space = algebra_from("generators: x, y, z\nrelations:\ny*x = x*y\nz*x = x*z\nz*y = y*z");
  const std::string factor = "(" + (n + 1).str() + "*x - z - 1)";
  const Submodule ideal = ideal_from(space, {"z - x", factor + "*x", factor + "*y", "y^2"});
  EXPECT_EQ(ideal.quotient_growth().dimension.value, 3);
}

TEST(Submodule, LeavesOutRedundantSyzygiesWhenNotGraded) {
  const Submodule syzygies = ideal_from(algebra_from("sl2"), {"f^3", "e", "h - 1/2"}).syzygies();
  ModuleMatrix earlier;
  for (const ModuleVector& syzygy : syzygies.generators()) {
    EXPECT_FALSE(Submodule(syzygies.ambient(), earlier).contains(syzygy));
    earlier.push_back(syzygy);
  }
  EXPECT_GE(earlier.size(), 2);
}

TEST(Submodule, DegenerateCases) {
  const Algebra plane = algebra_from("polynomial-2");
  EXPECT_EQ(left_ideal(plane, {}).quotient_growth(2).dimensions, (std::vector<Integer>{1, 2, 3}));
  EXPECT_EQ(left_ideal(plane, {0}).syzygies().generators(), ModuleMatrix{{1}});
  EXPECT_EQ(Submodule(FreeModule{plane}, {}).quotient_growth().dimension.value, 0);
  EXPECT_THROW(Submodule(FreeModule::of_rank(plane, Side::left, 2), {{1}}), DomainError);
  EXPECT_EQ(left_ideal(algebra_from("generators: x\nrelations:\nx\nx - 1"), {}).quotient_growth().dimension.value, 0);
  const Algebra killed = algebra_from("vertices: 1, 2\narrows:\na: 1 -> 2\nrelations:\ne_2");
  EXPECT_EQ(right_ideal(killed, {}).normal_basis().size(), 1U);
}

TEST(Submodule, SurvivesAStopAndIsSharedBetweenThreads) {
  const Submodule ideal = ideal_from(algebra_from("sl2"), {"e^5", "f^5"});
  std::stop_source stop;
  {
    const RunScope scope({.stop = stop.get_token()});
    stop.request_stop();
    while (!scope.stopped()) std::this_thread::yield();
    EXPECT_THROW(ideal.groebner_basis(), Stopped);
  }
  const std::jthread other([ideal] { EXPECT_EQ(ideal.normal_basis().size(), 125U); });
  EXPECT_EQ(ideal.quotient_growth().dimension.value, 125);
}

}  // namespace
}  // namespace lozenge
