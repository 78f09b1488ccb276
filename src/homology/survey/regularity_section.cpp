#include "homology/survey/draft.hpp"
#include "lozenge/homology/regularity.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge::homology {
namespace {

constexpr std::size_t most_terms_of_a_displayed_superpotential = 48;

void write_nakayama(Draft& draft, const Regularity& found) {
  Document& page = draft.document();
  const bool is_calabi_yau = found.calabi_yau == Truth::yes;
  page.paragraph({is_calabi_yau ? "It is Calabi–Yau" : "It is twisted Calabi–Yau", ", with Gorenstein parameter ",
                  found.gorenstein_parameter, ".",
                  is_calabi_yau ? "" : " In the convention where the dualising bimodule has a generator with ",
                  is_calabi_yau ? "" : Report::sentence({tex("ua = \\nu(a)u"), ", its Nakayama automorphism is"})});
  if (!is_calabi_yau) {
    std::vector<Report> images;
    for (const Monomial& letter : draft.algebra().generators()) {
      images.push_back(equality("\\nu(" + latex(letter) + ")", found.nakayama.value()(letter)));
    }
    draft.list(images);
  }
  if (!found.superpotential || found.superpotential->size() > most_terms_of_a_displayed_superpotential) return;
  page.paragraph({is_calabi_yau ? "Its superpotential is" : "Its twisted superpotential is"});
  draft.list({*found.superpotential});
}

}  // namespace

void write_regularity(Draft& draft) {
  if (!is_connected_graded(draft.algebra())) return;
  draft.attempt("regularity", [&] {
    const Regularity found = regularity(draft.algebra());
    if (found.as_regular == Truth::unknown) return;
    draft.assume(found.assumption);
    draft.divided_by(found.nonzero);
    draft.document().paragraph({found.assumption ? prose("If " + *found.assumption + ", the algebra") : "The algebra",
                                found.as_regular == Truth::yes ? " is" : " is not", " Artin–Schelter regular, since ",
                                prose(found.reason), "."});
    if (found.nakayama) write_nakayama(draft, found);
  });
}

}  // namespace lozenge::homology
