// The section of a survey on deformations.
#include <fmt/core.h>

#include <map>

#include "homology/survey/draft.hpp"
#include "lozenge/homology/components.hpp"
#include "lozenge/homology/deformation.hpp"
#include "lozenge/homology/graded_cohomology.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge::homology {
namespace {

/// f o f
Report square(const Draft& draft) { return tex(fmt::format("{0} \\circ {0}", draft.letter('f'))); }

/// [f_i, f_j]
Report general_bracket(const Draft& draft) { return tex(fmt::format("[{0}_i, {0}_j]", draft.letter('f'))); }

/// f = t1 f1 + ... + tn fn
Report general_cocycle(const Draft& draft, const std::vector<Coefficient>& coordinates) {
  const auto term = [&](std::size_t i) { return latex(coordinates[i]) + draft.letter('f', i); };
  const std::size_t count = coordinates.size();
  return tex(draft.letter('f') + " = " + term(0) + (count > 2 ? " + \\dots" : "") +
             (count > 1 ? " + " + term(count - 1) : ""));
}

void write_first_order(Draft& draft, const Cohomology& tangent) {
  Document& page = draft.document();
  const bool is_filtered = tangent.resolution().is_filtered();
  const Report space = is_filtered ? tex("F_0 \\mathrm{HH}^2")
                                   : Report::sentence({tex("\\mathrm{HH}^2"), tangent.weight() ? " in weight 0" : ""});
  const char* const kind = is_filtered ? "filtered " : tangent.weight() ? "graded " : "";
  if (tangent.dimension() == 0) {
    // Undoing the first order of a filtered deformation may take the higher orders out of F_0.
    page.paragraph({"Since ", space, " is zero, every ", is_filtered ? "first-order " : "formal ", kind,
                    "deformation of ", tex("A"), " is trivial."});
    return;
  }
  page.paragraph({"The first-order ", kind, "deformations are classified by ", space, ", of dimension ",
                  tangent.dimension(), ". These cocycles give a basis. Each is written by its values on the relations ",
                  tex(draft.letter('r') + "_i"), ", taken as the left side less the right."});
  std::vector<Report> cocycles;
  for (const Cochain& f : tangent.basis()) cocycles.push_back(equality(draft.letter('f', cocycles.size()), f));
  draft.list(cocycles);
  page.paragraph({"To first order, ",
                  general_cocycle(draft, deformation_coordinates(draft.algebra(), tangent.dimension())),
                  " deforms the relations to"});
  const std::vector<DeformedRelation> relations = first_order_relations(draft.algebra(), tangent.basis());
  draft.list({relations.begin(), relations.end()});
}

void write_brackets(Draft& draft, const Obstructions& obstructions) {
  Document& page = draft.document().subsection("Brackets");
  std::map<std::size_t, std::string> names;
  for (const Obstructions::Product& product : obstructions.products) {
    for (const auto& coordinate : product.coordinates) names.try_emplace(coordinate.first);
  }
  std::vector<Report> classes;
  for (auto& [place, name] : names) {
    name = draft.letter('h', classes.size());
    classes.push_back(equality(name, obstructions.classes[place]));
  }
  const bool is_even = draft.algebra().characteristic() == 2;
  std::vector<Report> brackets;
  for (const Obstructions::Product& product : obstructions.products) {
    const bool is_square = product.first == product.second;
    std::vector<Formula> terms;
    for (const auto& [place, scalar] : product.coordinates) {
      const Formula factor = formula_as_factor(is_square && !is_even ? 2 * scalar : scalar, Style::latex);
      terms.push_back(notation::product({factor, Formula{names[place]}}, Style::latex));
    }
    const std::string f = draft.letter('f', product.first);
    const std::string g = draft.letter('f', product.second);
    brackets.push_back(tex((is_square && is_even ? f + " \\circ " + g : "[" + f + ", " + g + "]") + " = " +
                           notation::sum(terms).str()));
  }
  page.paragraph({"The Gerstenhaber bracket of 2-cochains is ", tex("[f, g] = f \\circ g + g \\circ f"), ", where ",
                  tex("(f \\circ g)(a, b, c) = f(g(a, b), c) - f(a, g(b, c))"), ". In ", tex("\\mathrm{HH}^3"),
                  ", the brackets ", general_bracket(draft), " with ", tex("i \\le j"), " that are not zero are"});
  draft.list(brackets);
  page.paragraph({"Here the ", tex(draft.letter('h') + "_i"), " are the independent classes with these values on the ",
                  tex(draft.letter('g') + "_i"), ":"});
  draft.list(classes);
}

void list_equations(Draft& draft, const std::vector<Coefficient>& polynomials) {
  std::vector<Report> equations;
  equations.reserve(polynomials.size());
  for (const Coefficient& polynomial : polynomials) equations.push_back(equality(latex(polynomial), 0));
  draft.list(equations);
}

void write_components(Draft& draft, const Obstructions& obstructions) {
  const Variety variety =
      irreducible_components(obstructions.quadrics, obstructions.coordinates, ground_field(draft.algebra()));
  Document& page = draft.document();
  page.paragraph({"Over ", variety.field, ", this cone has ",
                  counted(variety.components.size(), "irreducible component"),
                  ", as found by Singular. Dimensions are affine."});
  std::size_t number = 0;
  for (const Component& component : variety.components) {
    page.paragraph(
        {"Component ", ++number, " has dimension ", component.dimension, " and degree ", component.degree, ":"});
    list_equations(draft, component.equations);
  }
}

}  // namespace

void write_deformations(Draft& draft) {
  Document& page = draft.document().section("Deformations");
  std::vector<Cochain> cocycles;
  draft.attempt("the deformations", [&] {
    const Resolution& resolution = draft.resolution();
    const Cohomology tangent = resolution.is_filtered()
                                   ? Cohomology::up_to_weight(resolution, 2, 0)
                                   : Cohomology(resolution, 2, deformation_weights(resolution).front());
    draft.assume(tangent.assumption());
    draft.divided_by(tangent.nonzero());
    if (const auto assumption = tangent.assumption(); assumption && tangent.dimension() > 0) {
      page.paragraph({"This section holds if ", prose(*assumption),
                      resolution.is_filtered() ? ". Otherwise some combinations of these cocycles are trivial."
                                               : ". Otherwise there may be fewer cocycles, and more obstructions."});
    }
    write_first_order(draft, tangent);
    cocycles = tangent.basis();
  });
  Obstructions obstructions;
  if (cocycles.empty() || !draft.attempt("the obstructions", [&] { obstructions = quadratic_obstructions(cocycles); }))
    return;
  draft.divided_by(obstructions.nonzero);
  if (obstructions.quadrics.empty()) {
    page.paragraph({"The Gerstenhaber square ", square(draft), " is always a coboundary, and so is every bracket ",
                    general_bracket(draft), ". So each of these deformations extends to second order."});
    return;
  }
  if (obstructions.assumption && draft.resolution().is_filtered()) {
    draft.assume(obstructions.assumption);
    page.paragraph(
        {"The rest holds if ", prose(*obstructions.assumption), ". Otherwise there may be fewer obstructions."});
  }
  write_brackets(draft, obstructions);
  page.subsection("Obstructions");
  page.paragraph({"The deformation ", general_cocycle(draft, obstructions.coordinates),
                  " extends to second order exactly when ", square(draft), " is a coboundary. That imposes ",
                  counted(obstructions.quadrics.size(), "quadratic equation"), ":"});
  list_equations(draft, obstructions.quadrics);
  draft.attempt("the components", [&] { write_components(draft, obstructions); });
}

}  // namespace lozenge::homology
