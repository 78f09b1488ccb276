#include <gmock/gmock.h>

#include "lozenge/linalg/parse.hpp"
#include "lozenge/representations/decomposition.hpp"
#include "lozenge/representations/space_group.hpp"
#include "lozenge/scalars/parse.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

TEST(RepresentationProducts, HaveTheCharacterOfTheirMatrices) {
  const FiniteGroup group = finite_group("(1,2,3), (1,2)");
  const CharacterTable table(group);
  RepresentationProduct product(table);
  EXPECT_EQ(product.representation().character(table.classes()), table[0]);
  product.times({group, parse_matrices("[[0,-1],[1,-1]], [[0,1],[1,0]]")}).times_irreducible(2).times_regular();
  EXPECT_EQ(product.character(), (ClassFunction{24, 0, 0}));
  EXPECT_EQ(product.representation().character(table.classes()), product.character());

  const std::vector<Irrep> found = distinct_irreps(decompose(product.representation(), table), table);
  ASSERT_EQ(found.size(), 3U);
  EXPECT_EQ(found[1].matrices[1], Matrix::parse("[[-1]]"));
  EXPECT_EQ(found[2].degree, 2U);
}

TEST(SpaceGroupReaders, TakeNumbersSymbolsAndWaveVectors) {
  EXPECT_EQ(parse_space_group(" Ia-3d ").number(), parse_integer("2*115"));
  EXPECT_EQ(parse_space_group("136").symbol(), "P4_2/mnm");
  EXPECT_EQ(parse_wave_vector("(0 0.5 1/3)"), (Coordinates{0, Rational(1, 2), parse_constant("2/6").rational()}));
  EXPECT_THAT(
      [] {
        parse_wave_vector({"0,q,0", "--k"});
      },
      testing::ThrowsMessage<InputError>(testing::HasSubstr("--k:1:3")));
  EXPECT_THROW(parse_space_group("231"), InputError);
  EXPECT_THROW(parse_integer("1/2"), InputError);
  EXPECT_THROW(parse_constant("q"), InputError);
}

}  // namespace
}  // namespace lozenge
