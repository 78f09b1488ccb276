// Rings that are made from a graded algebra, whose own presentation is then the oracle.
#include "lozenge/homology/cohomology_ring.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "homology/rings/graded_products.hpp"
#include "homology/rings/spans.hpp"
#include "homology/samples.hpp"
#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge {
namespace {

using samples::Sizes;

/// The normal words of a graded algebra as classes, in reverse so that the first choice is a poor one.
class ProductsOfWords : public homology::GradedProducts {
 public:
  explicit ProductsOfWords(const std::string& file) : algebra_(parse_algebra(file)), ends_(algebra_.presentation()) {}

  Description description() override {
    return {.field = algebra_.field(),
            .vertices = algebra_.quiver() ? algebra_.quiver()->vertices() : std::vector<std::string>()};
  }
  std::vector<CohomologyClass> classes(std::size_t degree) override {
    std::vector<Monomial>& words = words_.emplace_back(normal_words(algebra_, static_cast<Degree>(degree)));
    std::ranges::reverse(words);
    std::vector<CohomologyClass> all;
    all.reserve(words.size());
    for (const Monomial& word : words)
      all.push_back({.source = ends_.source(word.word()), .target = ends_.target(word.word())});
    return all;
  }
  homology::ExactRows idempotents() override {
    if (!algebra_.quiver()) return {row(1, 0)};
    homology::ExactRows rows;
    for (const Monomial& vertex : lozenge::idempotents(*algebra_.quiver())) rows.push_back(row(vertex, 0));
    return rows;
  }
  std::vector<homology::ExactRows> multiply(const std::vector<Factor>& lefts, std::size_t degree) override {
    std::vector<homology::ExactRows> all;
    for (const Factor& left : lefts) {
      homology::ExactRows& rows = all.emplace_back();
      for (const Monomial& right : words_[degree - left.degree])
        rows.push_back(row(words_[left.degree][left.index] * right, degree));
    }
    return all;
  }
  Validity validity() override { return {}; }

 private:
  linalg::ExactRow row(const Polynomial& element, std::size_t degree) const {
    const Polynomial normal = algebra_.reduce(element);
    linalg::ExactRow coordinates;
    for (linalg::Column i = 0; i < words_[degree].size(); ++i) {
      if (const Coefficient c = normal.coefficient(words_[degree][i]); !c.is_zero()) coordinates.push_back(i, c);
    }
    return coordinates;
  }

  Algebra algebra_;
  detail::PathEnds ends_;
  std::vector<std::vector<Monomial>> words_;
};

CohomologyRing ring_of_words(const std::string& file, std::size_t up_to) {
  ProductsOfWords products(file);
  return {products, up_to};
}

Sizes presented_dimensions(const Presentation& presentation, Degree degree) {
  Sizes sizes;
  for (const Integer& each : hilbert(parse_algebra(alg_file(presentation)), degree).dimensions)
    sizes.push_back(each.to_int64().value());
  return sizes;
}

struct KnownPresentation {
  const char* file;
  std::size_t generators;
  std::size_t relations;
};

TEST(CohomologyRing, FindsAMinimalPresentationAgain) {
  for (const auto& [file, generators, relations] : std::initializer_list<KnownPresentation>{
           {"generators: x, y\nrelations: y*x*y = x*y*x", 2, 1},
           {"generators: a, b, c\nrelations: a^2, b^2, c^2, ab + bc + ca, ba + ac + cb", 3, 5},
           {"parameters: q\ngenerators: x, y, z\nweights: 1, 1, 2\nrelations: yx = qxy, z = xy + y^2", 2, 1},
           {"arrows: a: 1 -> 2, b: 2 -> 1, c: 2 -> 2\nrelations: a*b, b*a = c^2, a*c^3", 3, 2},
           {"field: GF(2)\ngenerators: z, x\ngrading: 0, 1\nrelations: z^3, xz = z^2x, x^3", 2, 3},
           {"generators: g, x\ngrading: 0, 1\nrelations: g^3 = 1, xg = zeta(3)gx, x^3", 2, 3},
           {"arrows: z: 1 -> 2, x: 2 -> 1\ngrading: 0, 1\nrelations: z*x*z*x*z", 2, 1}}) {
    SCOPED_TRACE(file);
    const CohomologyRing ring = ring_of_words(file, 5);
    EXPECT_EQ(ring.generators().size(), generators);
    EXPECT_EQ(ring.relations().size(), relations);
    EXPECT_EQ(presented_dimensions(ring.presentation(), 5), ring.dimensions());
    for (const Polynomial& each : ring.relations()) EXPECT_TRUE(ring.reduce(each).is_zero()) << each;
    for (const CohomologyClass& each : ring.classes())
      EXPECT_EQ(ring.reduce(ring.in_generators(ring[each.name])), ring[each.name]);
  }
}

TEST(CohomologyRing, PresentsAMatrixAlgebraInDegreeZero) {
  const CohomologyRing ring =
      ring_of_words("generators: e, f, x\ngrading: 0, 0, 1\nrelations: e^2, f^2, ef + fe = 1, xe = ex, xf = fx", 2);
  EXPECT_EQ(ring.indecomposables(), (Sizes{4, 0}));
  EXPECT_EQ(presented_dimensions(ring.presentation(), 2), (Sizes{4, 4, 4}));
}

TEST(CohomologyRing, RefusesAProductBeyondItsDegree) {
  const CohomologyRing ring = ring_of_words("generators: x", 2);
  EXPECT_EQ(ring.reduce(pow(ring["y1_1"], 2)), ring["y2_1"]);
  EXPECT_THROW(ring.multiply(ring["y1_1"], ring["y2_1"]), Undecided);
  EXPECT_THROW(ring["y1_2"], DomainError);
}

TEST(CohomologyRing, PresentsTheZeroRing) {
  EXPECT_EQ(presented_dimensions(ring_of_words("generators: x\nrelations: 1", 1).presentation(), 1), (Sizes{0, 0}));
}

TEST(CohomologyRing, TheMarkSurvivesReading) {
  const Presentation read = parse_presentation(alg_file(ring_of_words("arrows: a: 1 -> 2", 3).presentation()));
  EXPECT_EQ(read.known, KnownRange{3});
  EXPECT_EQ(Algebra(read).presentation().known, KnownRange{3});
  EXPECT_EQ(parse_presentation("arrows:\n known: 1 -> 2\nKnown up to weight: -1\nknown up to degree: 2").known,
            (KnownRange{2, -1}));
  EXPECT_FALSE(parse_presentation("generators: x").known);
  for (const char* mark :
       {"known up to degree: -1", "known up to degree:", "known up to weight: 2", "known up to: 2"}) {
    EXPECT_THROW(parse_presentation(std::string("generators: x\n") + mark), InputError) << mark;
  }
}

}  // namespace
}  // namespace lozenge
