#include "lozenge/representations/irreps.hpp"

#include <gmock/gmock.h>

#include "lozenge/representations/decomposition.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "representations/bases/real_roots.hpp"
#include "representations/known_groups.hpp"
#include "support/files.hpp"

namespace lozenge {
namespace {

using namespace testing_groups;
using testing::ElementsAre;

std::vector<std::size_t> degrees_in(const std::vector<Irrep>& found) {
  std::vector<std::size_t> degrees;
  degrees.reserve(found.size());
  for (const Irrep& irrep : found) degrees.push_back(irrep.degree);
  std::sort(degrees.begin(), degrees.end());
  return degrees;
}

TEST(Irreps, AreHomomorphismsWithTheRightTraces) {
  for (const FiniteGroup& group : {s4(), q8(), gl23(), a5(), sl25(), psl27()}) {
    const CharacterTable table(group);
    const std::vector<Representation> found = irreducible_representations(table);
    ASSERT_EQ(found.size(), table.size());
    for (std::size_t i = 0; i < table.size(); ++i) {
      const std::vector<Matrix> all = on_all_elements(group, found[i].matrices());
      for (std::size_t c = 0; c < table.size(); ++c) {
        const Permutation& element = table.classes().representative(c);
        EXPECT_EQ(all[group.elements().index_of(element)].trace(), table[i][c]);
        EXPECT_EQ(all[group.elements().index_of(element)], found[i](element));
      }
      EXPECT_TRUE(found[i].is_unitary() || !group.action().is_solvable());
    }
  }
}

TEST(Irreps, SymmetricGroupsGetSmallIntegers) {
  const CharacterTable table(permutations({"(1,2,3,4,5,6,7)", "(1,2)"}));
  for (const Representation& representation : irreducible_representations(table)) {
    EXPECT_NO_THROW(Representation(table.group(), representation.matrices()));
    for (const Matrix& matrix : representation.matrices()) {
      for (const Coefficient& entry : matrix.entries()) {
        ASSERT_TRUE(entry.is_rational() && entry.rational().is_integer());
        EXPECT_LE(abs(entry.rational().numerator()), 5);
      }
    }
  }
}

TEST(SlowIrreps, CharacterThatOccursOnceInNoMonomialModule) {
  const CharacterTable table(
      finite_group(detail::read_bytes("tests/representations/characters/sixfold_cover_of_a7.txt")));
  const std::size_t last = table.size() - 1;
  ASSERT_EQ(table.degree(last), 36U);
  const Representation found = irreducible_representation(table, last);
  EXPECT_EQ(Representation(table.group(), found.matrices()).character(table.classes()), table[last]);
}

TEST(Irreps, DoNotDependOnThreads) {
  const auto with_threads = [](unsigned threads) {
    const RunScope scope({.threads = threads});
    return json(irreps(psl27()));
  };
  EXPECT_EQ(with_threads(1), with_threads(3));
}

TEST(Irreps, RealFormsForEachIndicator) {
  const std::vector<std::pair<FiniteGroup, std::vector<std::size_t>>> cases{
      {q8(), {1, 1, 1, 1, 4}},
      {gl23(), {1, 1, 2, 3, 3, 4, 4}},
      {permutations({"(1,2,3,4,5)", "(2,5)(3,4)"}), {1, 1, 2, 2}},
      {psl27(), {1, 6, 6, 7, 8}}};
  for (const auto& [group, degrees] : cases) {
    const std::vector<Irrep> found = irreps(group, {.real = true, .unitary = group.action().is_solvable()});
    EXPECT_EQ(degrees_in(found), degrees);
    for (const Irrep& irrep : found) {
      const Representation representation(group, irrep.matrices);
      EXPECT_TRUE(representation.is_real());
      EXPECT_TRUE(representation.is_unitary() || !group.action().is_solvable());
    }
  }
}

TEST(Irreps, RealFormOfMatricesInAComplexBasis) {
  const CharacterTable table(a5());
  for (const std::size_t i : {1, 3}) {
    const Representation given = irreducible_representation(table, i);
    Matrix basis = Matrix::identity(given.degree());
    basis(0, 1) = 2 + zeta(5);
    basis(2, 0) = zeta(4);
    const Representation real = real_form(given.in_basis(basis), table.classes());
    EXPECT_TRUE(real.is_real());
    EXPECT_EQ(real.character(table.classes()), table[i]);
  }
  const CharacterTable quaternion(q8());
  EXPECT_THROW(real_form(irreducible_representation(quaternion, 4), quaternion.classes()), DomainError);
}

TEST(Irreps, HaveInvariantFormsAndUnitaryOnesInSmallFields) {
  const auto rotations = unitary_form(irreducible_representation(CharacterTable(a5()), 1));
  for (const Coefficient& entry : rotations.value().matrices().front().entries()) EXPECT_LE(entry.conductor(), 5U);
  const Representation skew = irreducible_representation(CharacterTable(psl27()), 1);
  const Matrix form = skew.invariant_hermitian_form();
  EXPECT_EQ(form, form.conjugate_transpose());
  for (const Matrix& matrix : skew.matrices()) EXPECT_EQ(matrix.conjugate_transpose() * form * matrix, form);
}

TEST(Irreps, RealSquareRoots) {
  for (const Coefficient& value :
       {Coefficient(Rational(49, 3)), 2 + square_root(2), 3 + square_root(5), 5 - square_root(5)}) {
    const auto root = representations::real_square_root(value, 30);
    ASSERT_TRUE(root) << value;
    EXPECT_EQ(*root * *root, value);
    EXPECT_EQ(*root, root->conjugate());
  }
  EXPECT_FALSE(representations::real_square_root(3 + square_root(2), 42));
}

TEST(Representation, RefusesMatricesThatBreakARelation) {
  // These have the orders of the generators, but generate a dihedral group in which their product has order 2.
  const Matrix quarter_turn{{0, -1}, {1, 0}};
  const Matrix mirror{{1, 0}, {0, -1}};
  EXPECT_THROW(Representation(s4(), {quarter_turn, mirror}), DomainError);
  EXPECT_THROW(Representation(s4(), {quarter_turn, Matrix{{1, 7}, {0, -1}}}), DomainError);
  EXPECT_THROW(Representation(s4(), {mirror, Matrix(2, 2)}), DomainError);
  EXPECT_THROW(Representation(s4(), {mirror}), DomainError);
  EXPECT_THROW(Representation(s4(), {mirror, Matrix{{1}}}), DomainError);
  EXPECT_EQ(Representation(s4(), {mirror, mirror}).degree(), 2U);
}

TEST(Decomposition, BasisMakesTheMatricesBlockDiagonal) {
  const CharacterTable table(s4());
  const Representation points = Representation::on_points(table.group());
  for (const Representation& whole : {Representation::regular(table.group()), tensor_product(points, points.dual()),
                                      direct_sum(points, irreducible_representation(table, 2))}) {
    const Decomposition parts = decompose(whole, table);
    const Representation split = whole.in_basis(parts.basis);
    for (std::size_t s = 0; s < 2; ++s) {
      std::vector<Matrix> blocks;
      for (const Representation& block : parts.blocks) blocks.push_back(block.matrices()[s]);
      EXPECT_EQ(split.matrices()[s], direct_sum(blocks));
    }
  }
  EXPECT_THAT(decompose(Representation::regular(table.group()), table).multiplicities, ElementsAre(1, 1, 2, 3, 3));
}

}  // namespace
}  // namespace lozenge
