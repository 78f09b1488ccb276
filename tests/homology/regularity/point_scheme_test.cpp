#include "lozenge/homology/point_scheme.hpp"

#include <gtest/gtest.h>

#include <array>

#include "homology/samples.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"
#include "support/subprocess.hpp"

namespace lozenge {
namespace {

using samples::presented;
using samples::shipped;

Algebra quantum_projective_plane() { return presented("x, y, z", "y*x = 2*x*y; z*y = 3*y*z; x*z = 5*z*x"); }

TEST(PointScheme, HasTheKnownCubics) {
  const auto is_cut_out_by = [](const Algebra& algebra, std::string_view cubic) {
    const PointScheme scheme = point_scheme(algebra);
    const std::vector<std::string> names = (scheme.equations.at(0) / Coefficient::parse(cubic)).parameters();
    return scheme.equations.size() == 1 && scheme.is_graph == Truth::yes && names.empty();
  };
  EXPECT_TRUE(is_cut_out_by(quantum_projective_plane(), "x*y*z"));
  EXPECT_TRUE(is_cut_out_by(shipped("sklyanin-3"), "a*b*(x^3 + y^3 + z^3) - (a^3 + b^3 + 1)*x*y*z"));
}

TEST(PointScheme, KnowsWhenThereIsNoAutomorphism) {
  for (const Algebra& algebra : {presented("x, y", "y*x"), presented("x, y", ""), presented("x, y, z", "x^2; y^2; z^2"),
                                 presented("x, y", "x*y; x^2 + y*x + y^2; x^2 - y^2; x^2")}) {
    const PointScheme scheme = point_scheme(algebra);
    // With every word a relation the scheme is empty, which is a graph.
    EXPECT_EQ(scheme.is_graph, truth(algebra.relations().size() == 4)) << algebra;
  }
  EXPECT_THROW(sigma_on(point_scheme(presented("x, y", "y*x")), {}), DomainError);
  EXPECT_THROW(point_scheme(shipped("heisenberg-cubic")), DomainError);
  EXPECT_THROW(point_scheme(shipped("kronecker")), DomainError);
}

TEST(PointScheme, OfAPlaneIsTheWholeLine) {
  const PointScheme scheme = point_scheme(shipped("jordan-plane"));
  const Component line = point_components(scheme).components.at(0);
  EXPECT_EQ(line.dimension, 1);
  EXPECT_EQ(sigma_on(scheme, line), (std::vector{parameter("x"), parameter("y") - parameter("x")}));
}

class SlowPointScheme : public testing::Test {
 protected:
  using Shapes = std::vector<std::array<std::size_t, 3>>;

  void SetUp() override {
    if (!detail::find_program("Singular")) GTEST_SKIP() << "Singular is not installed";
  }
  /// The dimension, degree and multiplicity of each component.
  static Shapes shapes(const Algebra& algebra) {
    Shapes all;
    for (const Component& each : point_components(point_scheme(algebra)).components) {
      all.push_back({each.dimension, each.degree, each.multiplicity.value()});
    }
    return all;
  }
};

TEST_F(SlowPointScheme, HasThePublishedComponents) {
  EXPECT_EQ(shapes(quantum_projective_plane()), (Shapes{{1, 1, 1}, {1, 1, 1}, {1, 1, 1}}));
  EXPECT_EQ(shapes(shipped("sklyanin-3")), (Shapes{{1, 3, 1}}));
  EXPECT_EQ(shapes(shipped("sklyanin-4")), (Shapes{{1, 4, 1}, {0, 1, 1}, {0, 1, 1}, {0, 1, 1}, {0, 1, 1}}));
  // The homogenised Weyl algebra has a triple line.
  EXPECT_EQ(shapes(presented("x, y, z", "[y,x] = z^2; [z,x]; [z,y]")), (Shapes{{1, 1, 3}}));
  std::size_t length = 0;
  for (const auto& [dimension, degree, multiplicity] : shapes(shipped("as4-shelton-tingey"))) {
    EXPECT_EQ(dimension, 0);
    length += degree * multiplicity;
  }
  EXPECT_EQ(length, 20);
}

TEST_F(SlowPointScheme, SigmaSolvesTheRelations) {
  const PointScheme scheme = point_scheme(quantum_projective_plane());
  for (const Component& line : point_components(scheme).components) {
    Substitution values{{line.equations.at(0).parameters().at(0), 0}};
    const std::vector<Coefficient> image = sigma_on(scheme, line);
    for (std::size_t i = 0; i < image.size(); ++i) values.emplace_back(text(scheme.next_coordinates[i]), image[i]);
    for (const Coefficient& relation : scheme.multilinear_relations) EXPECT_EQ(relation.substitute(values), 0);
  }
}

TEST(PointScheme, SigmaOfASklyaninAlgebraIsQuadraticOverANumberField) {
  const PointScheme scheme =
      point_scheme(parse_algebra("field: QQ[a]/(a^3 - 2)\ngenerators: x, y, z\nrelations: a*y*z + z*y + x^2; a*z*x + "
                                 "x*z + y^2; a*x*y + y*x + z^2"));
  Component curve;
  curve.equations = scheme.equations;
  Substitution doubled;
  for (const char* name : {"x", "y", "z"}) doubled.emplace_back(name, 2 * parameter(name));
  for (const Coefficient& form : sigma_on(scheme, curve)) {
    EXPECT_FALSE(form.is_zero());
    EXPECT_EQ(form.substitute(doubled), 4 * form);
  }
}

}  // namespace
}  // namespace lozenge
