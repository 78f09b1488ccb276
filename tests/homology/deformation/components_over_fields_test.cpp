#include <gtest/gtest.h>

#include "lozenge/homology/components.hpp"
#include "support/subprocess.hpp"

namespace lozenge {
namespace {

std::vector<std::size_t> component_degrees(const Coefficient& equation, const GroundField& field) {
  std::vector<std::size_t> degrees;
  for (const Component& each : irreducible_components({equation}, {parameter("s"), parameter("t")}, field).components) {
    degrees.push_back(each.degree);
  }
  return degrees;
}

TEST(Components, SplitOverAnExtension) {
  if (!detail::find_program("Singular")) GTEST_SKIP() << "Singular is not installed";
  using Degrees = std::vector<std::size_t>;
  const Coefficient cubic = Coefficient::parse("s^3 - 2*t^3");
  const FieldExtension root(Coefficient::parse("a^3 - 2"));
  EXPECT_EQ(component_degrees(cubic, {}), (Degrees{3}));
  EXPECT_EQ(component_degrees(cubic, {.extension = root}), (Degrees{1, 2}));
  EXPECT_EQ(component_degrees(cubic, {.conductor = 3, .extension = root}), (Degrees{1, 1, 1}));
  EXPECT_EQ(component_degrees(cubic, galois_field(49)), (Degrees{3}));
  EXPECT_EQ(component_degrees(cubic, galois_field(343)), (Degrees{1, 1, 1}));

  const Coefficient line = parameter("s") - root.generator() * parameter("t");
  const Variety variety = irreducible_components({line * line}, {parameter("s"), parameter("t")});
  ASSERT_EQ(variety.components.size(), 1U);
  EXPECT_TRUE((variety.components[0].equations.at(0) / line).is_constant());
}

}  // namespace
}  // namespace lozenge
