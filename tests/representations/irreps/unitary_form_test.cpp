#include <gmock/gmock.h>

#include "lozenge/representations/irreps.hpp"
#include "representations/bases/real_roots.hpp"

namespace lozenge {
namespace {

/// Checks the relations of the group, the characters, and that every matrix is unitary.
void expect_unitary_irreps(const std::string& name) {
  SCOPED_TRACE(name);
  const CharacterTable table(finite_group(name));
  const std::vector<Irrep> found = irreps(table, {.unitary = true});
  ASSERT_EQ(found.size(), table.size());
  for (std::size_t i = 0; i < found.size(); ++i) {
    EXPECT_FALSE(found[i].hermitian_form) << i;
    const Representation representation(table.group(), found[i].matrices);
    EXPECT_TRUE(representation.is_unitary()) << i;
    EXPECT_EQ(representation.character(table.classes()), table[i]);
  }
}

TEST(UnitaryForm, IsFoundForSmallInsolubleGroups) {
  for (const char* name : {"A5", "S5", "SL(2,5)", "PSL(2,7)", "A6", "S6", "PSL(2,8)"}) expect_unitary_irreps(name);
}

TEST(SlowUnitaryForm, IsFoundForCuspidalRepresentations) {
  for (const char* name : {"SL(2,7)", "SL(2,9)", "SL(2,11)"}) expect_unitary_irreps(name);
}

TEST(UnitaryForm, IsOrthogonalWhereRealMatricesAreAskedFor) {
  for (const char* name : {"SL(2,5)", "PSL(2,7)", "A6", "PGL(2,7)"}) {
    const FiniteGroup group = finite_group(name);
    for (const Irrep& irrep : irreps(group, {.real = true, .unitary = true})) {
      const Representation representation(group, irrep.matrices);
      EXPECT_TRUE(representation.is_real() && representation.is_unitary()) << name << ", degree " << irrep.degree;
      EXPECT_FALSE(irrep.hermitian_form);
    }
  }
}

TEST(UnitaryForm, NeedsOnlyRootsOfRationalsForASymmetricGroup) {
  for (const Irrep& irrep : irreps(finite_group("S6"), {.unitary = true})) {
    for (const Matrix& matrix : irrep.matrices) {
      for (const Coefficient& entry : matrix.entries()) ASSERT_TRUE((entry * entry).is_rational()) << entry;
    }
  }
}

TEST(UnitaryForm, DoesNotDependOnAGoodBasis) {
  const CharacterTable table(finite_group("S6"));
  const std::size_t last = table.size() - 1;
  Matrix basis = Matrix::identity(table.degree(last));
  for (std::size_t i = 1; i < basis.rows(); ++i) basis(i - 1, i) = Rational(static_cast<int>(i), 7);
  const Representation found = unitary_form(irreducible_representation(table, last).in_basis(basis)).value();
  EXPECT_TRUE(found.is_real() && found.is_unitary());
  EXPECT_EQ(Representation(table.group(), found.matrices()).character(table.classes()), table[last]);
}

TEST(UnitaryForm, LengthsAreFoundInFieldsOfAnyDegree) {
  for (const int order : {5, 7, 9, 13, 16, 21}) {
    const Coefficient cosine = zeta(order) + zeta(order, -1);
    const Coefficient number = 3 + cosine / 2 - pow(cosine, 3);
    for (const Coefficient& factor : {Coefficient(1), Coefficient(Rational(2, 3)), 2 + cosine, 2 - cosine}) {
      const Coefficient square = factor * number * number;
      const Coefficient length = representations::cyclotomic_length(square, 6).value();
      EXPECT_EQ(length * length, square);
      EXPECT_EQ(length, length.conjugate());
    }
  }
  // The root of 3 + sqrt(2) generates a field that is not normal.
  EXPECT_FALSE(representations::cyclotomic_length(3 + square_root(2), 42));
}

}  // namespace
}  // namespace lozenge
