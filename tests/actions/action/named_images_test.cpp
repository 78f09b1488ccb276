#include <gtest/gtest.h>

#include "lozenge/actions/group_action.hpp"
#include "lozenge/algebras/shipped_algebras.hpp"
#include "lozenge/homology/cohomology.hpp"
#include "lozenge/representations/representation.hpp"
#include "lozenge/support/run.hpp"
#include "messages.hpp"

namespace lozenge {
namespace {

/// The rule makes x the larger generator, so the algebra lists y first.
class ByName : public testing::Test {
 protected:
  const Monomial x = generators<2>("x y")[0];
  const Monomial y = generators<2>("x y")[1];
  const Algebra plane = Algebra({x, y}, {relation(x * y, -y* x)});
  const NamedImages reflection = by_name({{x, -x}, {y, y}});
  std::vector<std::string> notes;
  const RunScope scope{{.notes = [this](std::string_view note) { notes.emplace_back(note); }}};
};

TEST_F(ByName, GivesAHomomorphismWhateverTheOrder) {
  ASSERT_EQ(plane.generators(), (std::vector{y, x}));
  const Homomorphism map(plane, reflection);
  EXPECT_EQ(map(x), -x);
  EXPECT_EQ(map(y), y);
  EXPECT_EQ(Homomorphism(plane, by_name({{x, -x}})), map);
  const Algebra line({generator("t")}, {});
  EXPECT_EQ(Homomorphism(plane, line, by_name({{x, generator("t")}, {y, 0}}))(x + y), generator("t"));
  EXPECT_THAT(notes, testing::IsEmpty());
}

TEST_F(ByName, IsSuggestedWherePositionsMayMislead) {
  EXPECT_EQ(Homomorphism(plane, {-x, y})(x), y);
  EXPECT_THAT(notes, testing::ElementsAre(testing::HasSubstr("taken for y, x")));
}

TEST_F(ByName, GivesAGroupAction) {
  const GroupAction action(plane, {reflection, by_name({{x, y}, {y, x}})});
  EXPECT_EQ(action.group().order(), 8);
  EXPECT_EQ(action(action.group().generators()[0])(x), -x);

  const Representation sign(finite_group("C2"), {Matrix{{-1, 0}, {0, 1}}});
  const GroupAction linear(plane, sign, {x, y});
  EXPECT_EQ(linear(linear.group().generators()[0]), Homomorphism(plane, reflection));
  EXPECT_THAT([&] { GroupAction(plane, sign, {x, x}); }, fails_with<DomainError>("each generator once"));
  EXPECT_THAT(notes, testing::IsEmpty());
}

TEST_F(ByName, GivesTwistsAndCochains) {
  const Resolution resolution(plane);
  const Twist twist{reflection};
  EXPECT_EQ(Cochain::zero(resolution, 0, twist).twist().images, (std::vector<Polynomial>{y, -x}));
  EXPECT_NE(twist, Twist{});
  // y anticommutes with x and commutes with itself, so it spans HH^0 in weight 1.
  const Cohomology centre(resolution, 0, 1, twist);
  ASSERT_EQ(centre.dimension(), 1U);
  EXPECT_EQ(centre.basis()[0].values()[0].term(0).monic(), y);
  EXPECT_EQ(hochschild_cohomology(resolution, 0, 1, twist).dimensions[0], 1U);

  const Cochain f = Cochain::from_generators(resolution, by_name({{x, x * x}}));
  EXPECT_EQ(f({x}), x * x);
  EXPECT_EQ(f({y}), 0);
  EXPECT_EQ(act(reflection, {f})[0], -f);
  EXPECT_EQ(act(twist.images, {f})[0], -f);
  EXPECT_THAT(notes, testing::IsEmpty());
}

TEST_F(ByName, NamesWhatIsWrong) {
  EXPECT_THAT([&] { by_name({{-x, x}}); }, fails_with<DomainError>("-x is not a generator"));
  EXPECT_THAT([&] { by_name({{x, x}, {y, y}, {x, y}}); }, fails_with<DomainError>("'x' gets two images"));
  EXPECT_THAT(
      [&] {
        Homomorphism(plane, by_name({{generator("z"), x}}));
      },
      fails_with<DomainError>("'z' is not a generator"));
  EXPECT_THAT(
      [&] {
        Homomorphism(plane, read_algebra("polynomial-2"), by_name({{x, 0}}));
      },
      fails_with<DomainError>("'y' gets no image"));
}

TEST(ShippedAlgebras, OpenByName) {
  ASSERT_GT(shipped_algebras().size(), 40U);
  for (const ShippedAlgebra& algebra : shipped_algebras()) {
    const std::string name(algebra.name);
    EXPECT_EQ(read_algebra(name), read_algebra("examples/algebras/" + name + ".alg"));
  }
  EXPECT_EQ(text(read_algebra("quantum-plane", {.values = {{"q", 2}}}).evaluate("y*x")), "2*x*y");
  EXPECT_THAT([] { read_algebra("quantum-plain"); }, fails_with("did you mean 'quantum-plane'"));
}

}  // namespace
}  // namespace lozenge
