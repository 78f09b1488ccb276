// Every operator on every pair of public types that have any. It stands in the top layer, since one layer's overload
// can make another's ambiguous.
#include <gtest/gtest.h>

#include <string>
#include <utility>
#include <vector>

#include "lozenge/algebras/homomorphism.hpp"
#include "lozenge/groups/free_group.hpp"
#include "lozenge/groups/regular_matrix.hpp"
#include "lozenge/homology/chain_maps.hpp"
#include "lozenge/representations/space_group.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

/// Each type has a letter, in this order.
constexpr std::string_view type_letters = "iZQCmPtTMchgwleRSf";

template <template <class...> class Use>
using WithAllTypes =
    Use<int, Integer, Rational, Coefficient, Monomial, Polynomial, PureTensor, Tensor, Matrix, Cochain, Homomorphism,
        Permutation, SyllableWord, LetterWord, GroupExpression, RegularMatrix, SymmetryOperation, double>;

template <class... Types>
struct OperatorTables {
  /// The letter of a result's type, or `b` for a truth value.
  template <class Result>
  static constexpr char letter() {
    std::size_t index = 0;
    const bool found = ((std::same_as<std::remove_cvref_t<Result>, Types> || (++index, false)) || ...);
    if (found) return type_letters[index];
    return std::same_as<Result, bool> ? 'b' : '?';
  }

  /// A dot stands for what does not compile.
  template <class Operation, class... Operands>
  static constexpr char entry() {
    if constexpr (requires(Operation operation, Operands & ... operands) { operation(operands...); }) {
      return letter<decltype(Operation()(std::declval<Operands&>()...))>();
    } else {
      return '.';
    }
  }

  template <class Operation, class... Left>
  static std::string row() {
    return {entry<Operation, Left..., Types>()...};
  }

  /// A row for each left operand with which anything compiles, after its letter.
  template <class Operation>
  static std::vector<std::string> table() {
    std::vector<std::string> rows{(std::string{letter<Types>(), ' '} + row<Operation, Types>())...};
    std::erase_if(rows, [](const std::string& each) { return each.find_first_not_of('.', 2) == std::string::npos; });
    return rows;
  }
};

using AllOperands = WithAllTypes<OperatorTables>;
using TableRows = std::vector<std::string>;

#define LOZENGE_TABLE_OF(expression) \
  AllOperands::table<decltype([](auto& a, const auto& b) -> decltype(expression) { return expression; })>()
#define LOZENGE_ROW_OF(expression) \
  AllOperands::row<decltype([](const auto& a) -> decltype(expression) { return expression; })>()

TEST(Operators, AddAndSubtract) {
  const TableRows expected{
      // iZQCmPtTMchgwleRSf
      "i iZQCPP...........f",  //
      "Z ZZQCPP............",  //
      "Q QQQCPP............",  //
      "C CCCCPP............",  //
      "m PPPPPP............",  //
      "P PPPPPP............",  //
      "t ......TT..........",  //
      "T ......TT..........",  //
      "M ........M.........",  //
      "c .........c........",  //
      "f f................f",
  };
  const TableRows sums = LOZENGE_TABLE_OF(a + b);
  const TableRows differences = LOZENGE_TABLE_OF(a - b);
  EXPECT_EQ(sums, expected);
  EXPECT_EQ(differences, expected);
}

TEST(Operators, Multiply) {
  const TableRows expected{
      // iZQCmPtTMchgwleRSf
      "i iZQCmPtTMc.......f",  //
      "Z ZZQCmPtTMc........",  //
      "Q QQQCmPtTMc........",  //
      "C CCCCmPtTMc........",  //
      "m mmmmmPtT..........",  //
      "P PPPPPPTT..........",  //
      "t tttttTtT..........",  //
      "T TTTTTTTT..........",  //
      "M MMMM....M.........",  //
      "c cccc..............",  //
      "h ..........h.......",  //
      "g ...........g......",  //
      "w ............w.....",  //
      "l .............l....",  //
      "e ..............e...",  //
      "R ...............R..",  //
      "S ................S.",  //
      "f f................f",
  };
  const TableRows products = LOZENGE_TABLE_OF(a * b);
  EXPECT_EQ(products, expected);
}

TEST(Operators, DivideOnlyByScalars) {
  const TableRows expected{
      // iZQCmPtTMchgwleRSf
      "i iZQC.............f",  //
      "Z ZZQC..............",  //
      "Q QQQC..............",  //
      "C CCCC..............",  //
      "m mmmm..............",  //
      "P PPPP..............",  //
      "t TTTT..............",  //
      "T TTTT..............",  //
      "M MMMM..............",  //
      "c cccc..............",  //
      "f f................f",
  };
  const TableRows quotients = LOZENGE_TABLE_OF(a / b);
  const TableRows remainders = LOZENGE_TABLE_OF(a % b);
  EXPECT_EQ(quotients, expected);
  EXPECT_EQ(remainders, (TableRows{"i iZ................", "Z ZZ................"}));
}

TEST(Operators, Compare) {
  const TableRows equalities{
      // iZQCmPtTMchgwleRSf
      "i bbbbbb...........b",  //
      "Z bbbbbb............",  //
      "Q bbbbbb............",  //
      "C bbbbbb............",  //
      "m bbbbbb............",  //
      "P bbbbbb............",  //
      "t ......bb..........",  //
      "T ......bb..........",  //
      "M ........b.........",  //
      "c .........b........",  //
      "h ..........b.......",  //
      "g ...........b......",  //
      "w ............b.....",  //
      "l .............b....",  //
      "e ..............b...",  //
      "R ...............b..",  //
      "S ................b.",  //
      "f b................b",
  };
  const TableRows orders{
      "i bbb..............b",  //
      "Z bbb...............",  //
      "Q bbb...............",  //
      "g ...........b......",  //
      "R ...............b..",  //
      "f b................b",
  };
  for (const TableRows& found : {LOZENGE_TABLE_OF(a == b), LOZENGE_TABLE_OF(a != b)}) EXPECT_EQ(found, equalities);
  const TableRows less = LOZENGE_TABLE_OF(a < b);
  EXPECT_EQ(less, orders);
}

/// The entries of a table whose result has the type of the left operand, for the library's types on the left.
TableRows keeping_the_type(TableRows rows) {
  for (std::string& row : rows) {
    for (std::size_t i = 2; i < row.size(); ++i) row[i] = row[i] == row[0] ? row[i] : '.';
  }
  std::erase_if(rows, [](const std::string& row) {
    return row[0] == 'i' || row[0] == 'f' || row.find(row[0], 2) == std::string::npos;
  });
  return rows;
}

TEST(Operators, AssignWhereverTheTypeIsKept) {
  const std::vector<std::pair<TableRows, TableRows>> tables{{LOZENGE_TABLE_OF(a += b), LOZENGE_TABLE_OF(a + b)},
                                                            {LOZENGE_TABLE_OF(a -= b), LOZENGE_TABLE_OF(a - b)},
                                                            {LOZENGE_TABLE_OF(a *= b), LOZENGE_TABLE_OF(a * b)},
                                                            {LOZENGE_TABLE_OF(a /= b), LOZENGE_TABLE_OF(a / b)},
                                                            {LOZENGE_TABLE_OF(a %= b), LOZENGE_TABLE_OF(a % b)}};
  for (const auto& [assigning, plain] : tables) EXPECT_EQ(keeping_the_type(assigning), keeping_the_type(plain));
}

TEST(Operators, PowersAreWrittenWithPowAndAnInteger) {
  const TableRows carets = LOZENGE_TABLE_OF(a ^ b);
  EXPECT_EQ(carets, TableRows{"i i................."});
  const std::vector<std::string> rows{LOZENGE_ROW_OF(pow(a, 2)), LOZENGE_ROW_OF(pow(a, 0.5)), LOZENGE_ROW_OF(-a),
                                      LOZENGE_ROW_OF(+a)};
  // The powers of built-in numbers depend on the standard headers.
  EXPECT_EQ(rows[0].substr(1, 16), "ZQCmPtTM..gwle..");
  EXPECT_EQ(rows[1].substr(1, 16), "................");
  EXPECT_EQ(rows[2], "iZQCmPtTMc.......f");
  EXPECT_EQ(rows[3], rows[2]);
}

#undef LOZENGE_TABLE_OF
#undef LOZENGE_ROW_OF

TEST(Operators, GiveTheRightValues) {
  const Coefficient q = parameter("q");
  EXPECT_EQ(1 / q, Coefficient::parse("q^-1"));
  EXPECT_EQ(Integer(3) / q, Coefficient::parse("3*q^-1"));
  EXPECT_EQ(Rational(1, 2) / q, Coefficient::parse("(2*q)^-1"));
  EXPECT_EQ(1 / residue(3, 7), residue(5, 7));
  EXPECT_EQ(abs(Rational(-1, 2)), Rational(1, 2));
  Integer n = -7;
  EXPECT_EQ(n /= 2, -4);
  EXPECT_EQ(n %= 3, 2);

  const auto [x, y] = generators<2>("x y");
  Monomial word = +x;
  EXPECT_EQ(text((word *= y) /= 2), "1/2*x*y");
  Polynomial element = x + 1;
  EXPECT_EQ(element /= q, (1 / q) * x + 1 / q);
  Tensor pair = tensor(x, y);
  EXPECT_EQ((pair *= x) /= 2, tensor(x / 2, y * x));
  Matrix matrix{{1, 2}, {3, 4}};
  matrix *= Matrix{{0, 1}, {1, 0}};
  EXPECT_EQ(matrix /= 2, (Matrix{{1, Rational(1, 2)}, {2, Rational(3, 2)}}));

  const Resolution resolution(read_algebra("polynomial-2", {.characteristic = 7}));
  Cochain f(resolution, 1, {x, y});
  f += f * 2;
  EXPECT_EQ(f /= 2, Cochain(resolution, 1, {5 * x, 5 * y}));
  EXPECT_THROW(f / 7, DomainError);
}

}  // namespace
}  // namespace lozenge
