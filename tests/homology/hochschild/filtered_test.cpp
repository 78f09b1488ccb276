// Hochschild (co)homology by filtration weight, against theorems and against ranks of whole matrices.
#include <gmock/gmock.h>

#include <map>

#include "homology/samples.hpp"
#include "linalg/kernels/dependencies.hpp"
#include "lozenge/algebras/constructions.hpp"
#include "lozenge/homology/hochschild_table.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::samples {
namespace {

using WeightRows = std::vector<Sizes>;

HochschildTable table_of(const Resolution& resolution, std::size_t up_to, Degree lowest, Degree highest,
                         bool is_homology = false, const Twist& twist = {}) {
  std::vector<Weight> weights;
  for (Degree weight = lowest; weight <= highest; ++weight) weights.emplace_back(weight);
  return hochschild_table(resolution, {.up_to = up_to, .weights = weights, .homology = is_homology, .twist = twist});
}

WeightRows rows_of(const HochschildTable& table) {
  WeightRows rows;
  rows.reserve(table.rows.size());
  for (const auto& [weight, row] : table.rows) rows.push_back(row.dimensions);
  return rows;
}

/// Algebras of many kinds, each with a finite Gröbner basis, and none of them graded.
std::vector<Algebra> filtered_samples() {
  return {presented("x, d", "d*x = x*d + 1", 2),
          presented("x, d", "d*x = 2*x*d + 1"),
          presented("x, d", "d*x = zeta(3)*x*d + 1"),
          presented("x, y", "y*x = x*y + x^2 + x"),
          presented("a, b", "a^2 = 1, b^2 = 1", 2),
          presented("x, y", "y*x = x*y, y^2 = x^2 + 1"),
          presented("x, y, h", "h*x = x*h + x, h*y = y*h - y, y*x = x*y + 1"),
          presented("x, y", "x^2 = x, y^2 = 0"),
          parse_algebra("generators: x, y\nweights: 1, 3\nrelations: y*x = x*y + x^2 + 1"),
          parse_algebra("generators: g, x, d\ngrading: 0, 1, 1\n"
                        "relations: g^2 = 1; x*g = -g*x; d*g = -g*d; d*x = x*d + 1 + 3*g")};
}

/// The cochains with one normal word as their only value, up to a weight.
std::vector<Cochain> basic_cochains(const Resolution& resolution, std::size_t n, Degree highest) {
  const std::vector<Degree> degrees = resolution.degrees(n);
  std::vector<Cochain> cochains;
  for (std::size_t i = 0; i < degrees.size(); ++i) {
    for (Degree degree = 0; degree <= highest + degrees[i]; ++degree) {
      for (const Polynomial& word : basis_words(resolution.algebra(), degree)) {
        std::vector<Polynomial> values(degrees.size());
        values[i] = word;
        cochains.emplace_back(resolution, n, values);
      }
    }
  }
  return cochains;
}

/// The rank of the coboundaries of some cochains, modulo those of weight up to `above`.
std::size_t coboundary_rank(const std::vector<Cochain>& cochains, Degree above = -100) {
  if (cochains.empty()) return 0;
  const Algebra& algebra = cochains.front().algebra();
  const std::vector<Degree> degrees = cochains.front().resolution().degrees(cochains.front().degree() + 1);
  std::map<std::pair<std::size_t, Word>, linalg::Column> columns;
  linalg::ExactMatrix matrix{algebra.field()};
  for (const Cochain& f : cochains) {
    std::vector<std::pair<linalg::Column, Coefficient>> entries;
    const Cochain image = coboundary(f);
    for (std::size_t i = 0; i < degrees.size(); ++i) {
      for (const auto& term : image.values()[i].terms()) {
        if (algebra.degree(term.word) - degrees[i] <= above) continue;
        entries.emplace_back(columns.try_emplace({i, term.word}, columns.size()).first->second, term.coefficient);
      }
    }
    matrix.rows.push_back(linalg::collect_row(entries));
  }
  matrix.column_count = columns.size();
  return linalg::dependencies(matrix, linalg::Want::rank).rank();
}

/// The cocycles of weight up to `weight`, modulo the coboundaries of cochains of weight up to `cut`.
std::size_t classes_by_ranks(const Resolution& resolution, std::size_t n, Degree weight, Degree cut) {
  const std::vector<Cochain> cochains = basic_cochains(resolution, n, weight);
  const std::vector<Cochain> sources = n == 0 ? std::vector<Cochain>{} : basic_cochains(resolution, n - 1, cut);
  return cochains.size() - coboundary_rank(cochains) - coboundary_rank(sources) + coboundary_rank(sources, weight);
}

TEST(Filtered, ACutComplexHasTheDimensionsThatWholeMatricesGive) {
  for (const Algebra& algebra : filtered_samples()) {
    for (const Degree depth : {0, 1, 3}) {
      const Resolution resolution(algebra, {.search_depth = depth});
      const HochschildTable table = table_of(resolution, 2, -4, 1);
      Sizes sums(3);
      for (const auto& [weight, row] : table.rows) {
        for (std::size_t n = 0; n <= 2; ++n) {
          sums[n] += row.dimensions[n];
          if (weight < -1) continue;
          EXPECT_EQ(sums[n], classes_by_ranks(resolution, n, weight.value(), 1 + depth))
              << text(algebra) << ", HH^" << n << ", weight " << weight.value() << ", depth " << depth;
        }
      }
    }
  }
}

TEST(Filtered, ADeeperSearchChangesOnlyBoundsAndTheDefaultIsDeepEnough) {
  for (const Algebra& algebra : filtered_samples()) {
    for (const bool is_homology : {false, true}) {
      const WeightRows deep = rows_of(table_of(Resolution(algebra, {.search_depth = 12}), 2, -3, 3, is_homology));
      EXPECT_EQ(rows_of(table_of(Resolution(algebra), 2, -3, 3, is_homology)), deep) << text(algebra);
      for (const Degree depth : {0, 1}) {
        const HochschildTable shallow = table_of(Resolution(algebra, {.search_depth = depth}), 2, -3, 3, is_homology);
        for (std::size_t i = 0; i < deep.size(); ++i) {
          const HochschildDimensions& row = shallow.rows[i].second;
          for (std::size_t n = 0; n <= 2; ++n) {
            EXPECT_GE(row.dimensions[n], deep[i][n]);
            EXPECT_TRUE(row.dimensions[n] == deep[i][n] || !row.validity_of(n).is_proved()) << text(algebra);
          }
        }
      }
    }
  }
}

// For a semisimple Lie algebra, HH is its own cohomology times the centre. H^3 has weight -3, and the Casimir elements
// of sl3 have the degrees 2 and 3.
TEST(Filtered, EnvelopingAlgebrasHaveLieCohomologyTimesTheCentre) {
  const HochschildTable sl2 = table_of(Resolution(shipped("sl2")), 3, -3, 2);
  EXPECT_EQ(rows_of(sl2),
            (WeightRows{{0, 0, 0, 1}, {0, 0, 0, 0}, {0, 0, 0, 1}, {1, 0, 0, 0}, {0, 0, 0, 1}, {1, 0, 0, 0}}));
  EXPECT_TRUE(sl2.validity().is_proved());
  const HochschildTable sl3 = table_of(Resolution(shipped("sl3")), 3, -3, 0);
  EXPECT_EQ(rows_of(sl3), (WeightRows{{0, 0, 0, 1}, {0, 0, 0, 0}, {0, 0, 0, 1}, {1, 0, 0, 1}}));
  EXPECT_TRUE(sl3.validity().is_proved());
}

TEST(Filtered, WeylAlgebrasHaveOneClassOrTheDifferentialFormsOnTheCentre) {
  const Resolution second(shipped("weyl-2"));
  EXPECT_EQ(table_of(second, 4, -4, 2).totals(), (Sizes{1, 0, 0, 0, 0}));
  const HochschildTable homology = table_of(second, 4, 0, 5, true);
  EXPECT_EQ(homology.totals(), (Sizes{0, 0, 0, 0, 1}));
  EXPECT_TRUE(homology.validity().is_proved());

  // In characteristic p it is an Azumaya algebra over k[x^p, d^p], and a vector field on that plane has weight p - 2.
  const HochschildTable modular = table_of(Resolution(shipped("weyl", {.characteristic = 5})), 2, -2, 13);
  for (const auto& [weight, row] : modular.rows) {
    const auto monomials = [](Degree d) { return static_cast<std::size_t>(d >= 0 && d % 5 == 0 ? d / 5 + 1 : 0); };
    const Degree w = weight.value();
    EXPECT_EQ(row.dimensions, (Sizes{monomials(w), 2 * monomials(w - 3), monomials(w - 6)})) << w;
    EXPECT_TRUE(row.validity_of(0).is_proved());
    EXPECT_EQ(row.validity_of(2).certainty, row.dimensions[2] == 0 ? Certainty::exact : Certainty::upper_bound);
  }
}

TEST(Filtered, ATheoremIsUsedOnlyWhereItsHypothesesHold) {
  const auto is_proved = [](const std::string& generators, const std::string& relations, std::uint64_t prime = 0) {
    return table_of(Resolution(presented(generators, relations, prime)), 2, -2, 2).validity().is_proved();
  };
  const std::string apart = "a*x = x*a, a*y = y*a, b*x = x*b, b*y = y*b, y*x = x*y + x, ";
  EXPECT_TRUE(is_proved("x, y", "y*x = x*y + x"));
  EXPECT_FALSE(is_proved("x, y", "y*x = x*y + x", 3));
  EXPECT_FALSE(is_proved("x, y", "y*x = x*y + x + 1"));
  EXPECT_TRUE(is_proved("x, y, a, b", apart + "b*a = a*b + 1"));
  EXPECT_TRUE(is_proved("x, y, a, b", apart + "b*a = -a*b"));
  EXPECT_FALSE(is_proved("x, y, a, b", apart + "b*a = -a*b + 1"));
}

// A quantum torus has one word in each multidegree. For generic q it has the cohomology of a torus.
TEST(Filtered, FiniteMultigradedPiecesProveTheDimensions) {
  const HochschildTable torus = table_of(
      Resolution(parse_algebra("parameters: q\ngenerators: x, y\ninvertible: x, y\nrelations: y*x = q*x*y")), 3, -2, 2);
  EXPECT_EQ(torus.totals(), (Sizes{1, 2, 1, 0}));
  EXPECT_TRUE(torus.validity().is_proved());
  const Algebra heisenberg = presented("x, y, z", "y*x = x*y - z, z*x = x*z, z*y = y*z", 3);
  EXPECT_TRUE(table_of(Resolution(heisenberg), 3, -3, 2).validity().is_proved());
}

// Van den Bergh (1998): HH^n(A) is HH_(d-n)(A, A_g), where g is the Nakayama automorphism or its inverse.
TEST(Filtered, HomologyIsDualToCohomology) {
  const Resolution sl2(shipped("sl2", {.characteristic = 3}));
  const Resolution affine(presented("x, y", "y*x = x*y + x"));
  const Twist shift{{affine.algebra().parse("x"), affine.algebra().parse("y + 1")}};
  for (const auto& [resolution, d, twist] : {std::tuple(sl2, 3, Twist{}), std::tuple(affine, 2, shift)}) {
    WeightRows dual = rows_of(table_of(resolution, d, 0, 6, true, twist));
    for (Sizes& row : dual) std::ranges::reverse(row);
    EXPECT_EQ(rows_of(table_of(resolution, d, -d, 6 - d)), dual) << text(resolution.algebra());
  }
}

TEST(Filtered, TheWeightsOfAFiniteDimensionalAlgebraAddUp) {
  for (const Algebra& algebra :
       {shipped("group-algebra-s3", {.characteristic = 3}), presented("x", "x^5 = x^2"),
        presented("x, y", "x^2 = y^3, x*y, y*x"),
        parse_algebra(
            "vertices: 1, 2\narrows:\n a: 1 -> 2\n b: 2 -> 1\n c: 1 -> 1\nrelations: a*b = c^3; b*a; c*a; b*c")}) {
    for (const bool is_homology : {false, true}) {
      const Resolution resolution(algebra);
      const HochschildTable table = table_of(resolution, 3, -15, 15, is_homology);
      EXPECT_EQ(table.totals(), hochschild_table(resolution, {.homology = is_homology}).totals()) << text(algebra);
      EXPECT_TRUE(table.validity().is_proved());
    }
  }
}

TEST(Filtered, TheOrderOfWordsDoesNotMatter) {
  const auto rows = [](const std::string& order, const std::string& relation) {
    const Algebra algebra = parse_algebra(order + "\ngrading: 1, 1\nrelations: " + relation);
    return rows_of(table_of(Resolution(with_filtered_basis(algebra)), 3, -3, 2));
  };
  const std::string jordan = "y*x = x*y + x^2 + x";
  EXPECT_EQ(rows("generators: x, y\nweights: 1, 4", jordan), rows("generators: x, y", jordan));
  EXPECT_EQ(rows("generators: x, y\neliminate: y", jordan), rows("generators: x, y", jordan));
  const std::string curve = "y*x = x*y; y^2 = x^3";
  EXPECT_EQ(rows("generators: x, y\nweights: 1, 2", curve), rows("generators: y, x", curve));
  const Algebra cusp = parse_algebra("generators: x, y\nweights: 1, 2\ngrading: 1, 1\nrelations: " + curve);
  EXPECT_THROW(hochschild_cohomology(Resolution(cusp), 1, 0), DomainError);
}

TEST(Filtered, ACocycleIsItsClassPlusACoboundary) {
  std::mt19937 random(1);
  for (const Algebra& algebra : filtered_samples()) {
    const Resolution resolution(algebra);
    const HochschildTable table = table_of(resolution, 2, -4, 2);
    for (const std::size_t n : {1, 2}) {
      const Cohomology space = Cohomology::up_to_weight(resolution, n, 2);
      ASSERT_EQ(space.dimension(), table.totals()[n]) << text(algebra);
      const Cochain boundary = coboundary(random_cochain(resolution, n - 1, 2, random));
      EXPECT_EQ(coboundary(primitive(boundary).value()), boundary);
      Cochain cocycle = boundary;
      std::vector<Coefficient> scales;
      for (const Cochain& f : space.basis()) {
        EXPECT_TRUE(is_cocycle(f));
        cocycle = cocycle + scales.emplace_back(Coefficient(random() % 5).modulo(algebra.characteristic())) * f;
      }
      EXPECT_EQ(space.coordinates(cocycle), scales);

      const Cohomology top(resolution, n, 2);
      const Cohomology::Decomposition parts = top.decompose({cocycle}).front();
      Cochain sum = coboundary(parts.primitive.value()) + parts.lower.value();
      for (std::size_t i = 0; i < top.dimension(); ++i) sum = sum + parts.coordinates[i] * top.basis()[i];
      EXPECT_EQ(sum, cocycle);
      EXPECT_THAT(parts.lower.value().weights(), testing::Each(testing::Lt(2)));
      EXPECT_EQ(homology_basis(resolution, n, 3).size(), hochschild_homology(resolution, n, 3).dimensions[n]);
    }
  }
}

TEST(Filtered, APrimitiveMayLieHigherAndAFailedSearchIsNoProof) {
  const Resolution weyl(shipped("weyl"));
  const Cochain unit = Cochain::from_relations(weyl, {1});
  EXPECT_EQ(primitive(unit).value().weights().back(), unit.weights().back() + 2);

  const Resolution modular(shipped("weyl", {.characteristic = 3}));
  const Cochain obstinate = Cochain::from_relations(modular, {modular.algebra().parse("x^2*d^2")});
  const PrimitiveSearch search = find_primitive(obstinate);
  EXPECT_FALSE(search.primitive);
  EXPECT_THAT(search.validity.assumption().value(), testing::HasSubstr("weight above"));
  EXPECT_THROW(is_coboundary(obstinate), Undecided);
  EXPECT_FALSE(is_coboundary(Cohomology(Resolution(shipped("sl2")), 3, -3).basis().front()));
}

// Here the Gröbner basis has yx - xy, which is no relation, and has a lower degree than the overlap that it comes from.
TEST(Filtered, ACocycleIsKnownByItsValuesOnTheRelations) {
  std::mt19937 random(2);
  const Resolution resolution(presented("x, y", "x^2 = 1, x*y*x = y"));
  for (const Degree weight : {-1, 0, 2}) {
    const Cochain cocycle = random_cocycle(resolution, 2, weight, random);
    EXPECT_EQ(Cochain::from_relations(resolution, cocycle.on_relations()), cocycle);
  }
}

TEST(Filtered, ATwistOfTheWeylAlgebraWithOneFixedPointHasOneClass) {
  const Resolution weyl(shipped("weyl"));
  const Twist sign{{weyl.algebra().parse("-x"), weyl.algebra().parse("-d")}};
  EXPECT_EQ(table_of(weyl, 2, -2, 4, false, sign).totals(), (Sizes{0, 0, 1}));
  EXPECT_EQ(table_of(weyl, 2, 0, 4, true, sign).totals(), (Sizes{1, 0, 0}));
  EXPECT_EQ(Cohomology::up_to_weight(weyl, 2, 2, sign).basis(), std::vector{Cochain::from_relations(weyl, {1}, sign)});
}

TEST(Filtered, RefusesWhatDoesNotRespectTheFiltration) {
  const Resolution weyl(shipped("weyl"));
  const Twist bend{{weyl.algebra().parse("x"), weyl.algebra().parse("d + x^2")}};
  EXPECT_THROW(hochschild_cohomology(weyl, 1, 0, bend), DomainError);
  EXPECT_THROW(hochschild_cohomology(weyl, 1, all_weights), DomainError);
  EXPECT_THROW(Resolution(parse_algebra("generators: x, d\ngrading: 0, 1\nrelations: d*x = x*d + 1")), DomainError);
  const Resolution minimal(presented("x, y", "x^2 = y^3, x*y, y*x"), {.kind = ResolutionKind::minimal});
  EXPECT_THROW(hochschild_cohomology(minimal, 1, 0), DomainError);
}

}  // namespace
}  // namespace lozenge::samples
