#include "lozenge/homology/deformation.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <map>
#include <random>
#include <set>

#include "homology/deformation/read_cocycles.hpp"
#include "homology/deformation/star_product.hpp"
#include "homology/samples.hpp"
#include "linalg/kernels/dependencies.hpp"
#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/linalg/matrix.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge {
namespace {

using samples::presented;
using samples::shipped;
using testing::HasSubstr;
using testing::ThrowsMessage;

std::vector<Cochain> listed_cocycles() {
  return read_cocycles(Resolution(shipped("thesis")), detail::Span::from_file("examples/algebras/thesis.cocycles"));
}

Cochain combination_of(const std::vector<Cochain>& cocycles, const std::vector<int>& scalars) {
  Cochain f = Cochain::zero(cocycles.front().resolution(), 2);
  for (std::size_t i = 0; i < scalars.size(); ++i) f = f + Coefficient(scalars[i]) * cocycles[i];
  return f;
}

std::vector<Monomial> free_words(const Algebra& algebra, Degree degree) {
  return degree < 0 ? std::vector<Monomial>{} : normal_words(Algebra(algebra.generators(), {}), degree);
}

/// Whether the relations leave a free k[t]/(t^(order + 1))-module in one degree, where t has degree -`weight`. It is
/// plain linear algebra in the free algebra, modulo a prime.
bool is_flat_in_degree(const Algebra& algebra, const Lifting& lifting, Degree weight, Degree degree) {
  const auto last = static_cast<Degree>(lifting.order);
  std::map<std::pair<Degree, Word>, linalg::Column> columns;
  std::size_t expected = 0;
  for (Degree power = 0; power <= last; ++power) {
    const Degree length = degree + power * weight;
    for (const Monomial& word : free_words(algebra, length)) columns.try_emplace({power, word.word()}, columns.size());
    if (length >= 0) expected += normal_words(algebra, length).size();
  }
  linalg::ExactMatrix ideal{GroundField{algebra.characteristic() == 0 ? 1'000'000'007 : algebra.characteristic()},
                            columns.size()};
  for (const DeformedRelation& deformed : lifting.relations) {
    std::map<Degree, Polynomial> series{{0, deformed.relation.polynomial()}};
    for (const auto& [scalar, value] : deformed.corrections) {
      for (Degree n = 1; n <= last; ++n) series[n] -= scalar == pow(parameter("t"), n) ? value : 0;
    }
    for (Degree power = 0; power <= last; ++power) {
      for (const Monomial& outer : free_words(algebra, degree + power * weight - algebra.degree(series[0]))) {
        for (Degree cut = 0; cut <= outer.degree(); ++cut) {
          std::vector<std::pair<linalg::Column, Coefficient>> entries;
          for (Degree n = 0; power + n <= last; ++n) {
            for (const Monomial& term : (outer.slice(0, cut) * series[n] * outer.slice(cut)).in(algebra.alphabet())) {
              entries.emplace_back(columns.at({power + n, term.word()}),
                                   term.coefficient().modulo(ideal.field.characteristic()));
            }
          }
          ideal.rows.push_back(linalg::collect_row(entries));
        }
      }
    }
  }
  return columns.size() - linalg::dependencies(ideal, linalg::Want::rank).rank() == expected;
}

/// The dimension of the algebra with a central generator t, by a Gröbner basis.
Integer dimension_over_the_ground_field(const Algebra& algebra, const Lifting& lifting) {
  const Monomial t = generator("central");
  std::vector<Monomial> letters = algebra.generators();
  std::vector<Relation> relations{equation(pow(t, static_cast<std::int64_t>(lifting.order) + 1))};
  for (const Monomial& letter : letters) relations.push_back(equation(letter * t, t * letter));
  for (const DeformedRelation& deformed : lifting.relations) {
    Polynomial polynomial = deformed.relation.polynomial();
    for (const auto& [scalar, value] : deformed.corrections) {
      for (std::int64_t n = 1; n <= static_cast<std::int64_t>(lifting.order); ++n) {
        if (scalar == pow(parameter("t"), n)) polynomial -= pow(t, n) * value;
      }
    }
    relations.push_back(equation(polynomial));
  }
  letters.insert(letters.begin(), t);
  return hilbert(Algebra(letters, relations)).dimension.value.value();
}

/// Tries every choice of every term over a small prime field; or only the first, if `choices` is empty.
bool lifts_by_trial(homology::StarProduct& product, std::size_t order, const std::vector<Cochain>& choices) {
  const std::size_t reached = product.order();
  const std::optional<Cochain> term = primitive(product.obstruction());
  if (!term || reached + 1 == order) return term.has_value();
  std::vector<Cochain> candidates{*term};
  for (const Cochain& choice : choices) {
    const std::size_t count = candidates.size() * (term->algebra().characteristic() - 1);
    for (std::size_t i = 0; i < count; ++i) candidates.push_back(candidates[i] + choice);
  }
  for (const Cochain& candidate : candidates) {
    product.truncate(reached);
    product.append(candidate);
    if (lifts_by_trial(product, order, choices)) return true;
  }
  return false;
}

TEST(Obstructions, AreThePublishedQuadrics) {
  std::vector<Coefficient> published;
  for (const char* quadric : {"t1*t4 - t2*t5", "t1*t6 - t3*t5", "t2*t6 - t3*t4", "t7*(t1 + t2 + t3 - t4 - t5 - t6)",
                              "t8*(t1 + t2 + t3 - t4 - t5 - t6)"}) {
    published.push_back(Coefficient::parse(quadric));
  }
  EXPECT_THAT(quadratic_obstructions(listed_cocycles()).quadrics, testing::UnorderedElementsAreArray(published));
}

TEST(Obstructions, VanishExactlyWhereACocycleLiftsToSecondOrder) {
  std::mt19937 random(1);
  for (const std::uint64_t prime : {0, 2, 3}) {
    for (const ResolutionKind kind : {ResolutionKind::koszul, ResolutionKind::anick}) {
      const Resolution resolution(shipped("thesis", {.characteristic = prime}), {.kind = kind});
      const std::vector<Cochain> basis = Cohomology(resolution, 2, 0).basis();
      const Obstructions obstructions = quadratic_obstructions(basis);
      std::map<bool, int> outcomes;
      for (int trial = 0; trial < 12; ++trial) {
        std::vector<int> scalars;
        Substitution point;
        for (const Coefficient& t : obstructions.coordinates) {
          point.emplace_back(text(t), scalars.emplace_back(random() % 3 == 0 ? 1 : 0));
        }
        const bool vanishes = std::ranges::all_of(
            obstructions.quadrics, [&](const Coefficient& quadric) { return quadric.substitute(point).is_zero(); });
        EXPECT_EQ(lift(combination_of(basis, scalars), 2).lifts, truth(vanishes));
        ++outcomes[vanishes];
      }
      EXPECT_EQ(outcomes.size(), 2U) << prime;
    }
  }
}

TEST(Obstructions, InWeightMinusOneAreTheJacobiIdentity) {
  const Resolution resolution(shipped("polynomial-3"));
  const std::vector<Cochain> brackets = Cohomology(resolution, 2, -1).basis();
  EXPECT_EQ(brackets.size(), 9U);
  EXPECT_EQ(quadratic_obstructions(brackets).quadrics.size(), 3U);
}

TEST(Obstructions, RefuseWhatIsNoCocycle) {
  const Cochain f = Cochain::parse(Resolution(shipped("thesis")), 2, "x4^2, 0, 0, 0, 0, 0");
  EXPECT_THROW(quadratic_obstructions({f}), DomainError);
  EXPECT_THROW(lift(f, 2), DomainError);
}

TEST(DeformedRelations, AvoidTheNamesOfTheAlgebra) {
  const Algebra algebra = parse_algebra("parameters: t\ngenerators: t1, y\nrelations: y*t1 = t*t1*y");
  const Resolution resolution(algebra);
  const DeformedRelation deformed = first_order_relations(algebra, {Cochain::parse(resolution, 2, "t1*y")}).front();
  EXPECT_EQ(text(deformed), "y*t1 = t*t1*y + s1*t1*y");
  EXPECT_EQ(deformed.expanded().right, (parameter("t") + parameter("s1")) * algebra.parse("t1*y"));
  EXPECT_EQ(deformation_parameter(algebra), parameter("s"));
}

TEST(CocycleFiles, TakeLabelsAndCommentsAndBlameALine) {
  const Resolution resolution(shipped("thesis"));
  const auto read = [&](const std::string& lines) {
    return read_cocycles(resolution, detail::Span::from_text(lines, "f"));
  };
  EXPECT_EQ(read("# one\r\n\r\nf1 = (x1x3, 0, 0, x2x3, x1x4, 0)  # again\r\n"), std::vector{listed_cocycles().front()});
  EXPECT_THAT([&] { read("0,0,0,0,0,0\nx4^2,0,0,0,0,0"); },
              ThrowsMessage<InputError>(testing::AllOf(HasSubstr("f:2"), HasSubstr("not a cocycle"))));
  EXPECT_THROW(read("# nothing"), InputError);
}

TEST(Lifting, IsFlatAndNeedsItsHigherTerms) {
  const std::vector<Cochain> cocycles = listed_cocycles();
  const Algebra& algebra = cocycles.front().algebra();
  for (const std::vector<int>& point :
       {std::vector{1, 2, 3, 4, 2, 6, 0, 0}, {1, 2, 3, 2, 1, 3, 1, 2}, {1, -1, 0, -2, 2, 0, 0, 0}}) {
    Lifting lifting = lift(combination_of(cocycles, point), 5);
    ASSERT_EQ(lifting.lifts, Truth::yes);
    EXPECT_TRUE(is_flat_in_degree(algebra, lifting, 0, 3));
    for (DeformedRelation& relation : lifting.relations)
      relation.corrections.resize(std::min<std::size_t>(relation.corrections.size(), 1));
    EXPECT_FALSE(is_flat_in_degree(algebra, lifting, 0, 3));
  }
}

TEST(SlowLifting, IsFlatWithoutAQuadraticBasisAndInOtherWeights) {
  struct Sample {
    Algebra algebra;
    Degree weight;
    std::size_t order;
  };
  const std::vector<Sample> cases{{samples::numeric_sklyanin(), 0, 4},
                                  {samples::numeric_sklyanin(), -1, 3},
                                  {shipped("as4-sklyanin", {.values = {{"beta", 2}, {"gamma", 3}}}), 0, 3},
                                  {shipped("heisenberg-cubic"), 0, 4},
                                  {shipped("heisenberg-cubic"), -1, 3},
                                  {shipped("fk3"), 0, 3},
                                  {shipped("fk3"), -2, 3},
                                  {shipped("polynomial-3"), 0, 3},
                                  {presented("x, y", "y*x = x*y; y^2 = 0"), 1, 3}};
  std::mt19937 random(2);
  std::size_t lifted = 0;
  for (const Sample& sample : cases) {
    const Resolution resolution(sample.algebra);
    std::vector<Cochain> cocycles = Cohomology(resolution, 2, sample.weight).basis();
    cocycles.erase(cocycles.begin() + std::min<std::ptrdiff_t>(std::ssize(cocycles), 2), cocycles.end());
    cocycles.push_back(samples::random_cocycle(resolution, 2, sample.weight, random));
    for (const Cochain& f : cocycles) {
      const Lifting lifting = lift(f, sample.order);
      lifted += lifting.lifts == Truth::yes ? 1 : 0;
      const std::vector<DeformedRelation> start = first_order_relations(sample.algebra, {f});
      for (std::size_t i = 0; i < start.size(); ++i) {
        if (!start[i].corrections.empty()) {
          EXPECT_EQ(lifting.relations[i].corrections.at(0).second, start[i].corrections[0].second);
        }
      }
      for (const Degree degree : {3, 4})
        EXPECT_TRUE(is_flat_in_degree(sample.algebra, lifting, sample.weight, degree)) << sample.algebra << f;
    }
  }
  EXPECT_GT(lifted, 2 * cases.size());
}

TEST(Lifting, IsFlatForAlgebrasWithNoGrading) {
  std::mt19937 random(3);
  for (const Algebra& algebra :
       {presented("x", "x^4 = x^3"), presented("x, y", "y = x^2; x*y = x^2"),
        presented("a, b", "a^2 = 1; b^3 = 1; b*a = a*b^2", 3), presented("x, y", "x^2 = 1; y^2 = y; y*x = x*y", 2)}) {
    const Lifting lifting = lift(samples::random_cocycle(Resolution(algebra), 2, all_weights, random), 3);
    EXPECT_EQ(lifting.lifts, Truth::yes) << algebra;
    EXPECT_EQ(dimension_over_the_ground_field(algebra, lifting), 4 * hilbert(algebra).dimension.value.value())
        << algebra;
  }
}

TEST(Lifting, StopsAtAClassThatNoBracketCancels) {
  const std::vector<Cochain> cocycles = listed_cocycles();
  const Cochain f = combination_of(cocycles, {1, -1, 0, -2, 2, 0, 1, 1});
  const Lifting lifting = lift(f, 3);
  EXPECT_EQ(lifting.lifts, Truth::no);
  ASSERT_EQ(lifting.order, 2U);
  EXPECT_TRUE(is_flat_in_degree(f.algebra(), lifting, 0, 3));

  const Cohomology third(f.resolution(), 3, 0);
  std::vector<std::vector<Coefficient>> classes;
  classes.reserve(cocycles.size());
  for (const Cochain& choice : cocycles) classes.push_back(third.coordinates(bracket(f, choice)));
  const std::size_t rank = Matrix(classes).rank();
  classes.push_back(third.coordinates(lifting.obstruction.value()));
  EXPECT_EQ(Matrix(classes).rank(), rank + 1);
}

TEST(SlowLifting, AgreesWithTryingEveryChoice) {
  constexpr std::size_t order = 4;
  std::mt19937 random(4);
  std::set<std::size_t> orders_reached;
  int saved_by_revision = 0;
  for (const auto& [algebra, special] : std::vector<std::pair<Algebra, std::string>>{
           {presented("x, y", "x^3; x*y^2; y*x^2", 3), "0, x*y*x, y^2*x"},
           {presented("x, y", "y*x^2*y; x*y^3; x^4; y*x*y*x; x^2*y^2", 2), "0, y^4, 0, y^3*x, 0"},
           {presented("x, y", "y^3*x; y*x*y^2; x^4; y^2*x^2; y*x^2*y; x*y^2*x", 3),
            "y^4, y^4, 0, 0, y^2*x*y, x*y^3"}}) {
    const Resolution resolution(algebra);
    const std::vector<Cochain> choices = Cohomology(resolution, 2, 0).basis();
    std::vector<Cochain> cocycles{Cochain::parse(resolution, 2, special)};
    while (cocycles.size() < 12) cocycles.push_back(samples::random_cocycle(resolution, 2, 0, random));
    for (const Cochain& f : cocycles) {
      const Lifting lifting = lift(f, order);
      homology::StarProduct first_choices(f);
      homology::StarProduct all_choices(f);
      EXPECT_EQ(lifting.lifts, truth(lifting.order == order));
      EXPECT_FALSE(lifting.order < order && lifts_by_trial(all_choices, lifting.order + 1, choices)) << algebra << f;
      EXPECT_TRUE(is_flat_in_degree(algebra, lifting, 0, 6)) << algebra << f;
      orders_reached.insert(lifting.order);
      if (lifting.lifts == Truth::yes && !lifts_by_trial(first_choices, order, {})) ++saved_by_revision;
    }
  }
  EXPECT_THAT(orders_reached, testing::ElementsAre(1, 2, 3, 4));
  EXPECT_GT(saved_by_revision, 0);
}

}  // namespace
}  // namespace lozenge
