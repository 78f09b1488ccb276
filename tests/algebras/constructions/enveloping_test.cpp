#include "lozenge/algebras/enveloping.hpp"

#include <gtest/gtest.h>

#include <random>

#include "checks.hpp"
#include "messages.hpp"

namespace lozenge {
namespace {

Algebra enveloping_of(const std::string& table, const Presentation& setting = {}) {
  return enveloping_algebra(parse_brackets(table, setting));
}

TEST(Enveloping, ReadsSl2AsPeopleWriteIt) {
  for (const std::string table :
       {"[e,f] = h, [h,e] = 2e, [h,f] = -2f", "[e, f]=h; [e, h]=-2*e; [f, h]=2 f; [f, e]=-h; [h, h]=0",
        "[e,f] = h  # [x, y]\r\n[h,e] = 2e\r\n[h,f] = −2f\r\n", "[e,f] = h and 2e = [h,e] and [h,f] + 2f = 0",
        R"($\left[e,f\right] = h$, $[h,e] = \frac{4}{2} e, \quad [h,f] = -\sqrt{4} f$.)"}) {
    EXPECT_TRUE(enveloping_of(table) == read_algebra("sl2")) << table;
  }
  const auto [e, f, h] = generators<3>("e f h");
  EXPECT_TRUE(enveloping_algebra({e, f, h}, {equation(commutator(e, f), h), equation(commutator(h, e), 2 * e),
                                             equation(commutator(h, f), -2 * f)}) == read_algebra("sl2"));
}

TEST(Enveloping, TakesCentralGeneratorsConstantsAndParameters) {
  EXPECT_TRUE(enveloping_of("[x,y] = z") == read_algebra("heisenberg"));
  EXPECT_TRUE(enveloping_of("[x,y] = z, [x,z] = [y,z] = 0") == read_algebra("heisenberg"));
  EXPECT_TRUE(enveloping_of("[x,d] = -1") == read_algebra("weyl"));
  EXPECT_TRUE(enveloping_of("[x,y] = ay", {.parameters = {"a"}}).evaluate("x*y - y*x - a*y").is_zero());
}

TEST(Enveloping, NamesWhatFails) {
  const auto reading = [](const std::string& table) { return [table] { enveloping_of(table); }; };
  EXPECT_THAT(reading("[x,y] = x, [y,z] = y, [z,x] = z"), fails_with<DomainError>("fails for x, y, z"));
  EXPECT_THAT(reading("[x,y] = y, [y,z] = 1"), fails_with<DomainError>("fails for x, y, z"));
  EXPECT_THAT(reading("[x,y] = y, [y,x] = y"), fails_with<DomainError>("[x, y] is given both as y and as -y"));
  EXPECT_THAT(reading("[x,y] = y, [x,x] = y"), fails_with("antisymmetry"));
  EXPECT_THAT(reading("[x,y] = a*y"), fails_with("declared as a parameter"));
  EXPECT_THAT(reading("[x,y] = ay"), fails_with("a scalar times a known one"));
  EXPECT_THAT(reading("[x,[x,y]] = y"), fails_with("not of the form"));
  EXPECT_THAT(reading(""), fails_with("expected brackets"));
  std::string large;
  for (std::size_t i = 0; i < lie_dimension_limit; ++i) large += "[x, y" + std::to_string(i) + "] = 0\n";
  EXPECT_THAT(reading(large), fails_with("the limit is 500"));
}

// Jacobi's identity holds exactly if the commutation rules are a Gröbner basis.
TEST(Enveloping, AcceptsARandomTableExactlyIfItsRulesAreConfluent) {
  std::mt19937 source(4);
  const std::vector<std::string> names{"x", "y", "z", "w"};
  const Presentation setting = parse_presentation("field: GF(3)\ngenerators: x, y, z, w");
  int accepted = 0;
  for (int trial = 0; trial < 100; ++trial) {
    std::string table;
    for (std::size_t j = 0; j < names.size(); ++j) {
      for (std::size_t i = 0; i < j; ++i) {
        const std::string value = source() % 2 == 0 ? "0" : "2" + names[source() % 4];
        table += "[" + names[i] + "," + names[j] + "] = " + value + (source() % 2 == 0 ? ", " : "\n");
      }
    }
    const Algebra typed(parse_brackets(table, setting));
    if (checks::dimensions(typed, 2) == checks::Sizes({1, 4, 10})) {
      EXPECT_TRUE(checks::same_ideal(enveloping_of(table, setting), typed)) << table;
      ++accepted;
    } else {
      EXPECT_THAT([&] { enveloping_of(table, setting); }, fails_with<DomainError>("Jacobi")) << table;
    }
  }
  EXPECT_GT(accepted, 5);
  EXPECT_LT(accepted, 95);
}

}  // namespace
}  // namespace lozenge
