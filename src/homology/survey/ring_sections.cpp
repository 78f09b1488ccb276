// The sections of a survey on HH^1 as a Lie algebra, the Hochschild cohomology ring and the Yoneda algebra.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "homology/rings/gerstenhaber_state.hpp"
#include "homology/rings/ring_tables.hpp"
#include "homology/survey/draft.hpp"
#include "lozenge/homology/koszul.hpp"
#include "lozenge/homology/yoneda.hpp"
#include "lozenge/modules/constructions.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"
#include "text/printing/latex_layout.hpp"

namespace lozenge::homology {
namespace {

/// The short formulas come first, so that they can stand side by side.
template <class Item>
void list_items(Draft& draft, const std::vector<Item>& items) {
  std::vector<Report> all(items.begin(), items.end());
  const auto first_long = std::stable_partition(all.begin(), all.end(),
                                                [](const Report& each) { return detail::fits_in_column(latex(each)); });
  draft.list({all.begin(), first_long});
  draft.list({first_long, all.end()});
}

void list_cocycles(Draft& draft, const std::vector<CohomologyClass>& classes) {
  std::vector<Report> cocycles;
  cocycles.reserve(classes.size());
  for (const CohomologyClass& each : classes) cocycles.push_back(with_representative(each));
  draft.list(cocycles);
}

/// Records how far a result holds, and gives the start of a sentence that states it.
Report opening(Draft& draft, const Validity& holds, const std::string& plain, const std::string& after_assumption) {
  draft.divided_by(holds.nonzero);
  for (const std::string& each : holds.assumptions) draft.assume(each);
  const std::optional<std::string> assumption = holds.assumption();
  return assumption ? prose("Assuming that " + *assumption + ", " + after_assumption) : plain;
}

std::string lie_properties(const LieAlgebra& algebra) {
  if (algebra.is_nilpotent()) return "nilpotent";
  if (algebra.is_solvable()) return "solvable, but not nilpotent";
  const Truth semisimple = algebra.is_semisimple();
  return semisimple == Truth::yes  ? "semisimple"
         : semisimple == Truth::no ? "neither solvable nor semisimple"
                                   : "not solvable; whether it is semisimple was not decided";
}

void write_lie_algebra(Draft& draft) {
  std::optional<WeightRange> weights;
  if (draft.resolution().is_filtered()) weights = {-std::ranges::max(draft.algebra().grading()), 0};
  const OuterDerivations outer = outer_derivations(draft.resolution(), weights);
  const LieAlgebra& algebra = outer.lie_algebra.value();
  const std::vector<std::size_t> series = algebra.derived_series();
  const std::string properties = lie_properties(algebra);
  const std::vector<Polynomial> center = algebra.center();
  Document& page = draft.document();
  const Report subject = Report::sentence({opening(draft, outer.validity(), "The", "the"), " outer derivations",
                                           weights         ? " of weight at most 0"
                                           : outer.weights ? " of weight 0"
                                                           : ""});
  if (outer.classes.empty()) {
    page.paragraph({subject, " are all zero."});
    return;
  }
  page.paragraph({subject, " form a Lie algebra of dimension ", algebra.dimension(),
                  ". It has this basis, where a generator that is not named goes to 0:"});
  list_cocycles(draft, outer.classes);
  const std::vector<TableEntry> brackets = bracket_entries(outer);
  page.paragraph({brackets.empty() ? "It is abelian." : "The nonzero brackets are"});
  if (brackets.empty()) return;
  list_items(draft, brackets);
  page.paragraph({"It is ", properties, ". Its derived series has the dimension", series.size() == 1 ? " " : "s ",
                  series, center.empty() ? ", and its centre is zero." : ", and its centre has the basis"});
  list_items(draft, center);
}

/// All of a section on a ring is computed before any is written, so that a stop leaves no half of a sentence.
struct RingFindings {
  explicit RingFindings(CohomologyRing found) : ring(std::move(found)), relations(ring.relations()) {
    if (!shows_whole_tables(ring)) return;
    others = other_classes(ring);
    products = shown_entries(ring, TableScope::classes, Operation::product, class_product(ring));
  }

  CohomologyRing ring;
  std::vector<Polynomial> relations;
  std::vector<Report> others;
  std::vector<TableEntry> products;
};

void write_ring(Draft& draft, const RingFindings& found, const Report& subject) {
  const CohomologyRing& ring = found.ring;
  Document& page = draft.document();
  const Report start = Report::sentence({opening(draft, ring.validity(), "Up", "up"), " to degree ", ring.up_to(),
                                         ring.highest_weight(0) ? " and those weights, " : ", ", subject});
  const std::size_t count = ring.generators().size();
  if (count == 0) {
    page.paragraph({start, ring.vertices().empty() ? " holds only the scalars." : " is spanned by the vertices."});
    return;
  }
  page.paragraph({start,
                  ring.vertices().empty() ? " has " : " is a quotient of the path algebra on the same vertices with ",
                  counted(count, !ring.vertices().empty() ? "arrow"
                                 : ring.is_filtered()     ? "generator"
                                                          : "minimal generator"),
                  ":"});
  page.add(generator_table(ring));
  const std::string beyond = ring.is_graded_commutative() ? " beyond graded commutativity" : "";
  if (found.relations.empty()) {
    page.paragraph({"In that range there are no relations", beyond, "."});
  } else {
    page.paragraph({"In that range these expressions vanish, and imply all relations", beyond,
                    ring.has_minimal_relations() ? ". None can be left out." : "."});
    list_items(draft, found.relations);
  }
  if (found.products.empty()) return;
  page.paragraph({"A basis consists of ", ring.vertices().empty() ? "the identity" : "the vertices",
                  found.others.empty() ? " and the generators." : ", the generators and"});
  draft.list(found.others);
  page.paragraph(
      {"Its nonzero products in that range are", ring.is_graded_commutative() ? ", each pair in one order," : ""});
  list_items(draft, found.products);
}

void write_hochschild_ring(Draft& draft, std::size_t up_to) {
  const std::optional<std::vector<Weight>>& weights = draft.options().weights;
  const bool is_whole = !weights || weights->empty() || draft.resolution().is_finite_dimensional();
  const HochschildRing ring =
      hochschild_ring(draft.resolution(), up_to, is_whole ? Weight() : std::ranges::max(*weights));
  const RingFindings found(ring);
  const std::vector<TableEntry> brackets =
      generator_entries(ring, Operation::bracket, GerstenhaberState::class_bracket(ring));
  Document& page = draft.document();
  if (ring.highest_weight(0)) {
    page.paragraph({"We take the weights up to ", known_weights(ring),
                    ring.is_filtered() ? ". Products keep their terms of lower weight, and the generators are minimal "
                                         "for the associated graded ring."
                                       : ". Every factor of a class in this range lies in it too.",
                    " Nothing is claimed beyond this range."});
  }
  write_ring(draft, found, Report::sentence({"the ring ", tex("\\mathrm{HH}^*(A, A)")}));
  if (ring.generators().empty()) return;
  page.paragraph({"The generators are the classes of these cocycles, each by its values: ",
                  "on the relations in degree 2, and on the basis of ", tex("G_n"), " in a higher degree ", tex("n"),
                  "."});
  list_cocycles(draft, ring.generators());
  const std::size_t last = GerstenhaberState::tabulated_degree(ring);
  page.paragraph(
      {last == up_to ? "In that range, " : fmt::format("We computed brackets only up to degree {}. There, ", last),
       brackets.empty() ? "all Gerstenhaber brackets are zero."
                        : "these are the nonzero Gerstenhaber brackets of generators. "
                          "Poisson's rule gives the others."});
  list_items(draft, brackets);
}

/// The generators act as 0 if the relations allow it, and otherwise as 1, as in a group algebra.
std::optional<std::pair<Module, int>> surveyed_module(const Algebra& algebra) {
  for (const int value : {0, 1}) {
    if (value == 1 && algebra.quiver()) break;
    try {
      const std::vector<Coefficient> augmentation(value == 0 ? 0 : algebra.alphabet().size(), value);
      return std::pair(trivial_module(algebra, Side::right, augmentation), value);
    } catch (const DomainError&) {
      continue;
    }
  }
  return std::nullopt;
}

/// Says what the module is, and gives the dimensions of its Yoneda algebra.
void introduce_yoneda_algebra(Draft& draft, int value, const std::vector<std::size_t>& dimensions,
                              const Validity& holds) {
  const std::string ext = fmt::format("\\mathrm{{Ext}}^*_A({0}, {0})", draft.letter('S'));
  draft.document().paragraph(
      {"Let ", tex(draft.letter('S')),
       draft.algebra().quiver()
           ? " be the sum of the simple right modules at the vertices. "
           : fmt::format(" be the field, as the right module on which each generator acts as {}. ", value),
       opening(draft, holds, "From", "from"), " degree 0 on, ", tex(ext), " has the dimensions ", dimensions,
       ". A product is read from left to right."});
}

void write_yoneda_algebra(Draft& draft, const Module& module, int value, std::size_t up_to) {
  const ModuleResolution resolution(module, {.check_degree = draft.options().resolution.check_degree});
  const RingFindings found(yoneda_algebra(resolution, up_to));
  introduce_yoneda_algebra(draft, value, found.ring.dimensions(), found.ring.validity());
  write_ring(draft, found, "this algebra");
}

/// As far as the Koszul complex is exact, it is the minimal resolution, and no other is needed.
void write_koszul_dual(Draft& draft, std::size_t up_to) {
  std::vector<std::size_t> ranks;
  for (std::size_t n = 0; n <= up_to; ++n) ranks.push_back(draft.resolution().rank(n));
  const Algebra dual = quadratic_dual(draft.algebra());
  introduce_yoneda_algebra(draft, 0, ranks, draft.resolution().validity(up_to + 1));
  draft.document().paragraph({"By the Koszul complex, it agrees up to degree ", up_to, " with the quadratic dual ",
                              tex("A^!"), ". That has in degree 1 a class dual to each ",
                              dual.quiver() ? "arrow" : "generator", ", for which we keep the name, and ",
                              dual.relations().empty() ? "no relations." : "these relations:"});
  draft.list(monic_relations(dual));
}

}  // namespace

void write_outer_derivations(Draft& draft) {
  draft.document().section("The Lie algebra of outer derivations");
  draft.attempt("the derivations", [&] { write_lie_algebra(draft); });
}

void write_cohomology_ring(Draft& draft, std::size_t up_to) {
  draft.document().section("The Hochschild cohomology ring");
  draft.attempt("the cohomology ring", [&] { write_hochschild_ring(draft, up_to); });
}

void write_yoneda(Draft& draft, std::size_t up_to) {
  std::optional<std::pair<Module, int>> simple;
  if (!draft.attempt("the Yoneda algebra", [&] { simple = surveyed_module(draft.algebra()); }) || !simple) return;
  draft.document().section("The Yoneda algebra");
  draft.attempt("the Yoneda algebra", [&] {
    if (draft.algebra().is_graded() && draft.resolution().kind() == ResolutionKind::koszul)
      return write_koszul_dual(draft, up_to);
    write_yoneda_algebra(draft, simple->first, simple->second, up_to);
  });
}

}  // namespace lozenge::homology
