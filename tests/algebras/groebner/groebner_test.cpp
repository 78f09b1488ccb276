#include "lozenge/algebras/groebner.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>

#include "algebras/formats/ms_file.hpp"
#include "algebras/formats/reading.hpp"
#include "lozenge/algebras/export.hpp"
#include "lozenge/algebras/membership.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "support/files.hpp"

namespace lozenge {
namespace {

Algebra braid_monoid() { return parse_algebra("generators: x, y\nrelations: y*x*y = x*y*x"); }

std::string refusal_of(const std::function<void()>& action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

TEST(Groebner, ATruncatedBasisSaysSo) {
  const Algebra braid = braid_monoid();
  const GroebnerBasis basis = groebner_basis(braid, 5);
  EXPECT_THAT(basis.elements, testing::ElementsAre(braid.parse("yxy - xyx"), braid.parse("yx^2yx - xyx^2y")));
  EXPECT_FALSE(basis.complete);
  EXPECT_TRUE(basis.proved);
  EXPECT_EQ(basis.degree, 5);
}

TEST(Groebner, PartOfAWholeBasisIsNotComplete) {
  const Algebra algebra = read_algebra("examples/algebras/fk3.alg");
  EXPECT_TRUE(groebner_summary(algebra).complete);
  EXPECT_EQ(groebner_summary(algebra, 2).size, 5);
  EXPECT_FALSE(groebner_summary(algebra, 2).complete);
  EXPECT_TRUE(groebner_summary(algebra, 3).complete);
}

TEST(Groebner, LowElementsFromHighOverlapsAreFound) {
  const Algebra algebra = parse_algebra("generators: x, y\nrelations:\nx^7 = 1\ny^2 = 1\ny*x = x^2*y");
  const GroebnerBasis basis = groebner_basis(algebra, 1);
  EXPECT_THAT(basis.elements, testing::ElementsAre(algebra.parse("x - 1")));
  EXPECT_TRUE(basis.proved);
}

TEST(Groebner, KeepsWhatItFoundBeforeAStop) {
  const Algebra braid = braid_monoid();
  groebner_summary(braid, 6);
  {
    const RunScope scope({.seconds = 0.02});
    EXPECT_THROW(groebner_basis(braid), Stopped);
  }
  const GroebnerBasis known = known_basis(braid);
  EXPECT_FALSE(known.complete);
  ASSERT_GE(known.degree, 6);
  EXPECT_EQ(known.elements, groebner_basis(braid_monoid(), known.degree).elements);
}

TEST(Groebner, EliminationFindsTheRelationsOfASubalgebra) {
  const Algebra cusp = parse_algebra("generators: t, x, y\nrelations:\nx = t^2\ny = t^3");
  std::vector<Polynomial> without_t;
  for (const Polynomial& element : groebner_basis(with_elimination_order(cusp, {generator("t")})).elements) {
    if (text(element).find('t') == std::string::npos) without_t.push_back(element);
  }
  const Algebra found({generator("x"), generator("y")}, [&] {
    std::vector<Relation> relations;
    relations.reserve(without_t.size());
    for (const Polynomial& element : without_t) relations.push_back(equation(element));
    return relations;
  }());
  const Algebra expected = parse_algebra("generators: x, y\nrelations:\ny*x = x*y\nx^3 = y^2");
  EXPECT_EQ(groebner_basis(found).elements, groebner_basis(expected).elements);
}

class SavedBasis : public testing::Test {
 protected:
  void TearDown() override { std::filesystem::remove(path); }
  const std::string path =
      testing::TempDir() + testing::UnitTest::GetInstance()->current_test_info()->name() + std::to_string(getpid());
};

TEST_F(SavedBasis, GoesOnWhereItStopped) {
  for (const std::string field :
       {"parameters: q", "define: q = zeta(5)", "field: GF(7)\ndefine: q = 3", "define: q = 2/3"}) {
    const std::string source = field + "\ngenerators: x, y\nrelations:\nq*y*x*y = x*y*x + x^3\nx^8*y";
    const Algebra first = parse_algebra(source);
    const GroebnerBasis saved = groebner_basis(first, 6);
    save_basis(first, path);
    const Algebra second = parse_algebra(source);
    load_basis(second, path);
    EXPECT_EQ(known_basis(second, 6).elements, saved.elements);
    EXPECT_EQ(known_basis(second, 6).nonzero, saved.nonzero);
    EXPECT_EQ(groebner_basis(second, 9).elements, groebner_basis(parse_algebra(source), 9).elements);
  }
}

TEST_F(SavedBasis, RefusesWhatItCannotTrust) {
  const Algebra braid = braid_monoid();
  groebner_summary(braid, 6);
  save_basis(braid, path);
  const std::string good = detail::read_bytes(path);
  const auto refusal = [&](const std::string& bytes) {
    return refusal_of([&] { detail::read_basis(braid_monoid(), detail::Span::from_text(bytes, "state")); });
  };
  const auto changed = [&](const std::string& from, const std::string& to) {
    return std::string(good).replace(good.rfind(from), from.size(), to);
  };
  EXPECT_EQ(refusal(good), "accepted");
  EXPECT_THAT(refusal(changed("x^3", "x^4")), testing::HasSubstr("checksum"));
  EXPECT_THAT(refusal(changed("\"version\": 1", "\"version\": 2")), testing::HasSubstr("version"));
  EXPECT_THAT(refusal(changed("\"rules\"", "\"rulez\"")), testing::HasSubstr("needs the key"));
  EXPECT_NE(refusal(good.substr(0, good.size() / 2)), "accepted");
  EXPECT_THAT(refusal_of([&] { load_basis(parse_algebra("generators: x, y\nrelations: y*x"), path); }),
              testing::HasSubstr("another algebra"));
}

TEST(Membership, HasThreeAnswers) {
  const Algebra braid = braid_monoid();
  EXPECT_EQ(membership(braid, braid.parse("y x^3 y x - x y x^2 y^2")).member, Truth::yes);
  EXPECT_EQ(membership(braid, braid.parse("y x^3 y x")).member, Truth::no);
  const Algebra fresh = braid_monoid();
  EXPECT_EQ(membership(fresh, fresh.parse("y x^3 y x"), {.degree = 4}).member, Truth::unknown);
  EXPECT_EQ(membership(fresh, fresh.parse("x^5 (yxy - xyx)"), {.degree = 4}).member, Truth::yes);
}

TEST(Membership, CertificatesMultiplyOut) {
  // If 1 - ab has the inverse c, then 1 - ba has the inverse 1 + bca.
  const Algebra inverses = parse_algebra("generators: a, b, c\nrelations:\n(1 - a*b)*c = 1\n0\nc*(1 - a*b) = 1");
  const Algebra zero = parse_algebra("generators: x, y\nrelations:\nx*y = 1\ny*x = 2");
  const Algebra plane = read_algebra("examples/algebras/quantum-plane.alg");
  for (const auto& [algebra, expression] : {std::pair{inverses, "(1 - b*a)*(1 + b*c*a) - 1"}, std::pair{zero, "1"},
                                            std::pair{plane, "y^3*x^2/q - q^5*x^2*y^3"}, std::pair{plane, "0"}}) {
    const Polynomial element = algebra.parse(expression);
    const Membership answer = membership(algebra, element, {.certificate = true});
    ASSERT_TRUE(answer.certificate.has_value()) << expression;
    EXPECT_EQ(expand_certificate(algebra, *answer.certificate), element);
  }
}

Algebra from_ms(const std::string& bytes, const ReadOptions& options = {}) {
  return Algebra(detail::read_ms(detail::Span::from_text(bytes, "input.ms"), options));
}

TEST(MsFile, ReadsLikeAnAlgFile) {
  const Algebra expected = parse_algebra("generators: a, b\nrelations:\nb*a - 2/3*a*b\na^3");
  for (const char* bytes :
       {"a,b\n0\nb*a - 2/3*a*b,\na^3", "\xef\xbb\xbf# skew\r\na, b\r\n\r\n0\r\nb*a -\r\n 2/3*a*b, a^3,\r\n"}) {
    EXPECT_EQ(groebner_basis(from_ms(bytes)).elements, groebner_basis(expected).elements);
  }
  EXPECT_EQ(read_algebra("tests/algebras/formats/skew.ms"), expected);
  EXPECT_EQ(from_ms("a\n7\n").characteristic(), 7);
  EXPECT_EQ(from_ms("a\n0\na^2", {.characteristic = 5}).characteristic(), 5);
}

TEST(MsFile, NamesThePlaceOfAFault) {
  const auto refusal = [](const std::string& bytes) { return refusal_of([&] { from_ms(bytes); }); };
  EXPECT_THAT(refusal(""), testing::HasSubstr("variables"));
  EXPECT_THAT(refusal("a,b"), testing::HasSubstr("characteristic"));
  EXPECT_THAT(refusal("a,b\n6\na"), testing::HasSubstr("input.ms:2:1"));
  EXPECT_THAT(refusal("a,b\n0\na*b\nb*a"), testing::HasSubstr("comma"));
  EXPECT_THAT(refusal("a,b\n0\na*b,\nb*c"), testing::HasSubstr("input.ms:4:3"));
  EXPECT_THAT(refusal("a,b\n3\n1/3*a"), testing::HasSubstr("input.ms:3"));
}

TEST(Export, NoNameReachesThePeerAsCode) {
  const Algebra algebra = parse_algebra("parameters: exit\ngenerators: system, I\nrelations: I*system = exit*system*I");
  for (const Peer peer : {Peer::singular, Peer::macaulay2, Peer::gap}) {
    const std::string script = export_script(algebra, peer);
    const std::string code = script.substr(script.find("p1 is exit\n") + 11);
    EXPECT_THAT(code, testing::Not(testing::ContainsRegex("system|exit")));
    EXPECT_THAT(code, testing::HasSubstr("g2*g1"));
  }
}

}  // namespace
}  // namespace lozenge
