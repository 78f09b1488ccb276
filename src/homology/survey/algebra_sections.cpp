// The sections of a survey that need no resolution.
#include <algorithm>

#include "homology/survey/draft.hpp"
#include "lozenge/algebras/constructions.hpp"
#include "lozenge/algebras/diamond.hpp"
#include "lozenge/algebras/groebner.hpp"
#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/algebras/multigrading.hpp"
#include "lozenge/algebras/quiver_drawing.hpp"
#include "lozenge/homology/components.hpp"
#include "lozenge/homology/pbw.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge::homology {
namespace {

constexpr Degree last_counted_degree = 8;
constexpr int largest_listed_dimension = 120;
constexpr std::size_t most_listed_leading_words = 40;
constexpr std::size_t most_drawn_arrows = 100;

Report comma_separated(const std::vector<Monomial>& words) {
  std::string all;
  for (const Monomial& word : words) all += (all.empty() ? "" : ", ") + latex(word);
  return tex(all);
}

void write_rules(Draft& draft, const Algebra& algebra, Degree degree) {
  GroebnerBasis basis = known_basis(algebra);
  if (!basis.complete) basis = groebner_basis(algebra, degree);
  draft.divided_by(basis.nonzero);
  std::vector<Monomial> leading;
  std::vector<Report> rules;
  for (const Polynomial& element : basis.elements) {
    leading.push_back(element.term(0));
    rules.emplace_back(equation(leading.back(), leading.back() - element));
  }
  const DiamondCheck check = check_diamond_lemma(algebra);
  const char* const groebner = "Gröbner basis";
  Document& page = draft.document();
  if (check.is_confluent()) {
    page.paragraph({"Every ambiguity of the relations resolves, so by the diamond lemma they are a ", groebner,
                    check.is_pbw() ? ", and a quadratic one: the basis of normal words is a PBW basis." : "."});
  } else if (basis.complete) {
    page.paragraph(
        {"The relations are not confluent. Their reduced ", groebner, " has ", counted(basis.size, "element"), ":"});
    draft.list(rules);
  } else {
    page.paragraph({"The relations are not confluent, and no finite ", groebner, " was found. Completed to degree ",
                    degree, ", it has ", counted(basis.size, "element"), ":"});
    draft.list(rules);
  }
  if (basis.complete && !leading.empty() && !leading.front().word().empty() &&
      leading.size() <= most_listed_leading_words) {
    page.paragraph({algebra.quiver() ? "The paths" : "The words", " that contain none of ", leading, " are a basis of ",
                    tex("A"), "."});
  }
}

void write_growth(Draft& draft, const Growth& growth) {
  Document& page = draft.document();
  const Algebra& algebra = draft.algebra();
  std::vector<Report> degrees{"degree"};
  std::vector<Report> counts{algebra.is_graded() ? "dimension" : "normal words"};
  for (const Integer& dimension : growth.dimensions) {
    degrees.emplace_back(counts.size() - 1);
    counts.emplace_back(dimension);
  }
  page.add(Report::table(degrees, {counts}));
  if (!growth.proved)
    page.paragraph({"These are only upper bounds: an overlap of higher degree may bring shorter relations."});
  if (growth.series) {
    page.paragraph({"The Hilbert series", algebra.is_graded() ? "" : " of the normal words", " is"});
    page.add(equality("H(t)", *growth.series));
  }
  if (const std::optional<Integer>& dimension = growth.dimension.value) {
    const bool is_listed = *dimension > 0 && *dimension <= largest_listed_dimension;
    page.paragraph({"The algebra has dimension ", *dimension, is_listed ? ", with the basis" : "."});
    if (is_listed) page.add(comma_separated(normal_words(algebra)));
  } else if (growth.gk_dimension.finite != Truth::unknown) {
    page.paragraph({"The Gelfand–Kirillov dimension is ", growth.gk_dimension, "."});
  }
}

void write_quiver(Draft& draft, const Report& field) {
  const Quiver& quiver = draft.algebra().quiver().value();
  const auto name = [](const std::string& plain) { return notation::name(plain, Style::latex).str(); };
  std::vector<Report> vertices;
  for (const std::string& vertex : quiver.vertices()) vertices.push_back(tex(name(vertex)));
  std::vector<Report> listed;
  for (const Quiver::Arrow& arrow : quiver.arrows()) {
    listed.push_back(tex(name(arrow.name) + "\\colon " + name(quiver.vertices()[arrow.source]) + " \\to " +
                         name(quiver.vertices()[arrow.target])));
  }
  draft.document().paragraph({"Let ", field, ", and let ", tex(draft.letter('Q')), " be the quiver with the ",
                              vertices.size() == 1 ? "vertex " : "vertices ", vertices,
                              listed.empty() ? " and no arrows." : " and the " + counted(listed.size(), "arrow")});
  draft.list(listed);
  if (!listed.empty() && listed.size() <= most_drawn_arrows) draft.document().picture(tikz_picture(quiver));
}

/// Ends in a sentence that the relations follow, if there are any.
void write_generators(Draft& draft) {
  const Algebra& algebra = draft.algebra();
  Document& page = draft.document();
  const bool is_free = algebra.relations().empty();
  const Report field = equality(draft.letter('k'), ground_field(algebra));
  const std::string relations = is_free ? "." : " with the " + counted(algebra.relations().size(), "relation");
  if (!algebra.quiver()) {
    page.paragraph({"Let ", field, ", and let ", tex("A"), is_free ? " be the free " : " be the ",
                    tex(draft.letter('k')), "-algebra on ", algebra.generators(), relations});
    return;
  }
  write_quiver(draft, field);
  page.paragraph({"Paths run from left to right, and ", tex("e_v"), " is the path that stays at the vertex ", tex("v"),
                  ". Let ", tex("A"), " be the path algebra ", tex(draft.letter('k') + " " + draft.letter('Q')),
                  relations});
}

void write_grading(Draft& draft) {
  const Algebra& algebra = draft.algebra();
  const WordOrder& order = algebra.alphabet().order();
  const auto vertices = static_cast<std::ptrdiff_t>(algebra.quiver() ? algebra.quiver()->vertices().size() : 0);
  const std::vector<Degree> degrees(algebra.grading().begin() + vertices, algebra.grading().end());
  const std::vector<std::uint32_t> weights(order.weights().begin() + vertices, order.weights().end());
  const std::string letter = algebra.quiver() ? "arrow" : "generator";
  const std::string ordered = algebra.quiver() ? "Paths are ordered by " : "Words are ordered by ";
  const bool is_standard = std::ranges::all_of(degrees, [](Degree degree) { return degree == 1; });
  std::vector<Report> words{
      is_standard ? Report("Each " + letter + " has degree 1")
                  : Report::sentence({"The " + letter + "s have degrees ", degrees}),
      algebra.is_graded() ? ", and the algebra is graded. " : ", and the relations are not homogeneous. ",
      order.is_unweighted() ? Report(ordered + "length") : Report::sentence({ordered + "the weights ", weights}),
      ", and then letter by letter from the left, with the " + letter + "s increasing as "};
  if (!algebra.quiver()) {
    words.emplace_back("listed.");
  } else if (!degrees.empty()) {
    const std::vector<Monomial> letters = algebra.generators();
    words.insert(words.end(), {std::vector(letters.begin() + vertices, letters.end()), "."});
  } else {
    return;
  }
  draft.document().paragraph(words);
}

}  // namespace

void write_presentation(Draft& draft) {
  const Algebra& algebra = draft.algebra();
  draft.document().section("Presentation");
  write_generators(draft);
  std::vector<Report> relations;
  for (const Relation& each : algebra.relations()) {
    relations.push_back(tex(draft.letter('r', relations.size()) + "\\colon\\ " + latex(each)));
  }
  draft.list(relations);
  write_grading(draft);
  if (const Multigrading& degrees = algebra.presentation().multigrading; !degrees.empty()) {
    const std::string power = degrees.front().size() == 1 ? "" : "^{" + std::to_string(degrees.front().size()) + "}";
    draft.document().paragraph(
        {"The algebra has a grading by ", tex("\\mathbb{Z}" + power), ", with ", report_multigrading(algebra), "."});
  }
}

bool write_basis(Draft& draft) {
  draft.document().section("Basis and Hilbert series");
  // A copy of its own, lest the later sections inherit what this completion divides by in high degrees.
  const Algebra algebra(draft.algebra().presentation());
  Degree longest = 0;
  for (const Relation& each : algebra.relations()) longest = std::max(longest, algebra.degree(each.polynomial()));
  const Degree shown_degree = longest + (algebra.parameters().empty() ? 2 : 1);

  // Over a function field, the coefficients of an infinite basis soon grow out of reach.
  std::optional<Growth> growth;
  const std::optional<std::string> excuse = draft.excuse_for("the Hilbert series", [&] {
    growth = hilbert(algebra, algebra.parameters().empty() ? last_counted_degree : longest + 2);
    if (growth->series) growth = hilbert(algebra, last_counted_degree);
  });
  if (!algebra.relations().empty()) draft.attempt("the basis", [&] { write_rules(draft, algebra, shown_degree); });
  if (excuse) draft.document().paragraph({prose(*excuse)});
  if (!growth) return false;
  draft.divided_by(growth->nonzero);
  write_growth(draft, *growth);
  return growth->series.has_value();
}

void write_associated_graded(Draft& draft) {
  Document& page = draft.document().section("The associated graded algebra");
  draft.attempt("the associated graded algebra", [&] {
    const Algebra filtered = with_filtered_basis(Algebra(draft.algebra().presentation()));
    const Algebra graded = associated_graded(filtered);
    draft.divided_by(known_basis(filtered).nonzero);
    page.paragraph({"Let ", tex("F_d A"), " be the span of the words of degree at most ", tex("d"), ". The algebra ",
                    tex("\\mathrm{gr}\\, A = \\bigoplus_d F_d A / F_{d-1} A"), " is generated by the classes ",
                    graded.generators(), " of the generators, with the ",
                    counted(graded.relations().size(), "relation")});
    draft.list(monic_relations(graded));
  });
}

void write_pbw_test(Draft& draft) {
  const Algebra& algebra = draft.algebra();
  const auto has_two_letters = [](const Relation& each) { return each.polynomial().degree() == 2; };
  if (algebra.is_graded() || !std::ranges::all_of(algebra.relations(), has_two_letters)) return;
  // The quadratic part of K*K^-1 = 1 would make K both invertible and a divisor of zero.
  if (algebra.alphabet().has_inverses()) return;
  Document& page = draft.document().section("The PBW property");
  draft.attempt("Braverman and Gaitsgory's test", [&] {
    const PbwTest test = braverman_gaitsgory(algebra, draft.options().resolution.check_degree);
    draft.assume(test.assumption);
    draft.divided_by(test.nonzero);
    const char* const verdict = test.pbw == Truth::yes
                                    ? (test.assumption ? "shows, on an assumption, that it is" : "shows that it is")
                                : test.pbw == Truth::no ? "shows that it is not"
                                                        : "leaves this open";
    page.paragraph(
        {"Filtered by the length of words, ", tex("A"),
         " is a PBW deformation if the quadratic parts of its relations present its associated graded algebra. ",
         "Braverman and Gaitsgory's test ", verdict, ": ", test.reason, "."});
    if (test.failures.empty()) return;
    page.paragraph({"These elements lie in the ideal, but not in the span of the relations:"});
    std::vector<Report> remainders;
    for (const PbwTest::Failure& failure : test.failures) remainders.emplace_back(failure.remainder);
    draft.list(remainders);
    if (test.conditions.empty() || test.conditions.front().is_constant()) return;
    page.paragraph({"They vanish where the parameters satisfy"});
    std::vector<Report> conditions;
    for (const Coefficient& condition : test.conditions) conditions.push_back(equality(latex(condition), 0));
    draft.list(conditions);
  });
}

}  // namespace lozenge::homology
