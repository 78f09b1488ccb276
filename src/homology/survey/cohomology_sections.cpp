// The sections of a survey on the resolution and on Hochschild cohomology.
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "homology/survey/draft.hpp"
#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/homology/hochschild_table.hpp"
#include "lozenge/homology/koszul.hpp"
#include "lozenge/text/print.hpp"
#include "text/printing/weight_table.hpp"

namespace lozenge::homology {
namespace {

constexpr Degree last_default_weight = 2;

void write_koszulity(Draft& draft) {
  const Koszulity verdict = koszulity(draft.algebra(), draft.options().resolution.check_degree);
  const char* const answer = verdict.koszul == Truth::yes  ? "is Koszul"
                             : verdict.koszul == Truth::no ? "is not Koszul"
                                                           : "may be Koszul";
  const Algebra dual = quadratic_dual(draft.algebra());
  draft.document().paragraph(
      {"The algebra is quadratic, and it ", answer, ": ", prose(verdict.reason), ". Its quadratic dual ", tex("A^!"),
       dual.quiver() ? ", on the same quiver, " : ", with the same names for the dual generators, ",
       !dual.relations().empty() ? "has the relations"
       : dual.quiver()           ? "has no relations."
                                 : "is free."});
  draft.list(monic_relations(dual));
}

/// The span of the vertices.
std::string base_ring(const Draft& draft) { return draft.letter(draft.algebra().quiver() ? 'E' : 'k'); }

/// The rest of the sentence "We resolve A".
Report description_of_terms(const Draft& draft, ResolutionKind kind) {
  const bool has_quiver = draft.algebra().quiver().has_value();
  std::vector<Report> words{" by the free bimodules ", tex("A \\otimes G_n \\otimes A")};
  if (has_quiver) {
    words = {" over the span ", tex(base_ring(draft)), " of the vertices, by the projective bimodules ",
             tex(fmt::format("A \\otimes_{{{0}}} G_n \\otimes_{{{0}}} A", base_ring(draft)))};
  }
  if (kind == ResolutionKind::koszul) {
    words.insert(words.end(), {" of the Koszul complex, where ", tex("G_n = \\bigcap_i V^i R V^{n-2-i}"),
                               " for the span ", tex("V"), has_quiver ? " of the arrows" : " of the generators",
                               " and the span ", tex("R"), " of the relations."});
  } else if (kind == ResolutionKind::anick) {
    words.insert(words.end(),
                 {" of Anick's resolution, where ", tex("G_n"), " is spanned by chains of overlapping leading words."});
  } else {
    words.emplace_back(" of the minimal resolution.");
  }
  return Report::sentence(std::move(words));
}

void write_terms(Draft& draft) {
  const Resolution& resolution = draft.resolution();
  const std::size_t length = draft.options().resolution.length;
  std::vector<Report> header{tex("n")};
  std::vector<Report> ranks{tex("\\dim G_n")};
  for (std::size_t n = 0; n <= length; ++n) {
    header.emplace_back(n);
    ranks.emplace_back(resolution.rank(n));
  }
  draft.assume(resolution.assumption(length));
  draft.divided_by(resolution.nonzero());
  Document& page = draft.document();
  const std::optional<std::string> assumption = resolution.assumption(length);
  page.paragraph(
      {assumption ? Report::sentence({"Assuming that ", prose(*assumption), ", we resolve "}) : "We resolve ", tex("A"),
       description_of_terms(draft, resolution.kind())});
  page.add(Report::table(header, {ranks}));
  if (resolution.rank(3) == 0) return;
  if (resolution.kind() == ResolutionKind::minimal) {
    page.paragraph({"A 3-cochain is written by its values on the generators ", tex(draft.letter('g') + "_i"), " of ",
                    tex("G_3"), ", whose degrees are ", resolution.degrees(3), "."});
    return;
  }
  page.paragraph({"A 3-cochain is written by its values on this basis of ", tex("G_3"), ":"});
  std::vector<Report> basis;
  for (const Polynomial& element : resolution.basis(3))
    basis.push_back(equality(draft.letter('g', basis.size()), element));
  draft.list(basis);
}

/// If the resolution ends, its Euler characteristic is the inverse of the Hilbert series. With several vertices that
/// holds only for matrices of series.
void write_series(Draft& draft) {
  const Resolution& resolution = draft.resolution();
  const std::size_t length = draft.options().resolution.length;
  if (!resolution.is_connected() || resolution.rank(0) != 1) return;
  const BettiNumbers numbers = resolution.betti_numbers(length);
  if (!numbers.by_degree.back().empty()) return;
  HilbertSeries series{{1}, {}};
  for (std::size_t n = 0; n < length; ++n) {
    const std::vector<std::size_t>& row = numbers.by_degree[n];
    series.denominator.resize(std::max(series.denominator.size(), row.size()));
    for (std::size_t degree = 0; degree < row.size(); ++degree)
      series.denominator[degree] += Integer(row[degree]) * (n % 2 == 0 ? 1 : -1);
  }
  while (series.denominator.back() == 0) series.denominator.pop_back();
  draft.document().paragraph(
      {resolution.assumption(length) ? "Under the assumption stated in the last section, the" : "The",
       " minimal resolution ends, and gives the Hilbert series"});
  draft.document().add(equality("H(t)", series));
}

void write_betti_numbers(Draft& draft) {
  const Resolution& resolution = draft.resolution();
  if (!resolution.is_connected()) return;
  Document& page = draft.document();
  if (resolution.kind() != ResolutionKind::koszul) {
    const BettiNumbers numbers = resolution.betti_numbers(draft.options().resolution.length);
    page.paragraph({"The minimal resolution has these Betti numbers, the dimensions of ",
                    tex(fmt::format("\\mathrm{{Tor}}^A_n({0}, {0})", base_ring(draft))), "."});
    page.add(numbers);
    if (numbers.cut) {
      page.paragraph({"Nothing is known beyond degree ", numbers.cut->checked_degree, " from ",
                      tex("n = " + std::to_string(numbers.cut->from)), " on, so there the totals are lower bounds."});
    }
  }
  if (const std::optional<std::size_t> dimension = resolution.global_dimension()) {
    page.paragraph({"The global dimension is ", *dimension, "."});
  } else if (resolution.has_finite_global_dimension() == Truth::no) {
    page.paragraph({"The global dimension is infinite."});
  }
}

std::size_t last_degree(Draft& draft) {
  if (draft.options().up_to) return *draft.options().up_to;
  for (std::size_t n = 1; n <= 4; ++n) {
    if (draft.resolution().rank(n + 1) == 0) return n;
  }
  return 3;
}

std::vector<Weight> weights_to_survey(const Resolution& resolution, std::size_t up_to) {
  if (!resolution.algebra().is_graded() && !resolution.is_filtered()) return {all_weights};
  Degree least = 0;
  for (std::size_t n = 0; n <= up_to; ++n) {
    for (const Degree degree : resolution.degrees(n)) least = std::min(least, -degree);
  }
  Degree most = last_default_weight;
  if (resolution.is_finite_dimensional()) {
    most = 0;
    for (const Monomial& word : normal_words(resolution.algebra()))
      most = std::max(most, resolution.algebra().degree(word.word()));
  }
  std::vector<Weight> weights;
  for (Degree weight = least; weight <= most; ++weight) weights.emplace_back(weight);
  return weights;
}

using DimensionTable = std::map<Weight, HochschildDimensions>;

/// The weights of a filtration are found together. The positive ones cost the most, so they get a turn of their own.
void fill_table(Draft& draft, DimensionTable& table, const std::vector<Weight>& weights, std::size_t up_to) {
  for (const bool are_positive : {false, true}) {
    std::vector<Weight> part = weights;
    std::erase_if(part, [&](Weight weight) { return (weight > 0) != are_positive; });
    hochschild_table(draft.resolution(), {.up_to = up_to, .weights = part}, [&](const HochschildTable& so_far) {
      const auto& [weight, sizes] = so_far.rows.back();
      draft.divided_by(sizes.nonzero);
      if (!sizes.bounds.empty()) draft.assume(sizes.assumption);
      table[weight] = sizes;
    });
  }
}

/// The sentences that say what the weights of the table are, and which of its numbers are bounds.
Report meaning_of_weights(const Draft& draft, const DimensionTable& table) {
  if (draft.algebra().is_graded())
    return Report::sentence({" A cochain has weight ", tex("w"), " if it raises degrees by ", tex("w"), "."});
  const bool has_bounds = std::ranges::any_of(table, [](const auto& row) { return !row.second.bounds.empty(); });
  return Report::sentence(
      {" A cochain lies in ", tex("F_w"), " if it raises the filtration by at most ", tex("w"),
       ", and the row of weight ", tex("w"), " is for ", tex("F_w \\mathrm{HH}^n / F_{w-1} \\mathrm{HH}^n"), ".",
       has_bounds ? " Some entries are upper bounds, since coboundaries were sought only up to a finite weight." : ""});
}

void write_table(Draft& draft, const DimensionTable& table, bool has_total) {
  const std::size_t columns = table.begin()->second.dimensions.size();
  std::vector<Report> header{"weight"};
  for (std::size_t n = 0; n < columns; ++n) header.push_back(detail::hochschild_symbol(n));
  std::vector<std::vector<Report>> rows;
  HochschildDimensions totals{.dimensions = std::vector<std::size_t>(columns)};
  const auto add_row = [&](const Report& label, const HochschildDimensions& sizes) {
    std::vector<Report>& row = rows.emplace_back(1, label);
    for (Report& cell : qualified_dimensions(draft.resolution(), sizes)) row.push_back(std::move(cell));
  };
  for (const auto& [weight, sizes] : table) {
    add_row(weight ? Report(*weight) : Report("all"), sizes);
    for (std::size_t n = 0; n < columns; ++n) totals.dimensions[n] += sizes.dimensions[n];
  }
  if (has_total && table.size() > 1) add_row("all", totals);
  draft.document().add(Report::table(header, rows));
}

void write_centre(Draft& draft, const DimensionTable& table, bool is_whole) {
  std::vector<Report> elements;
  for (const auto& [weight, sizes] : table) {
    if (sizes.dimensions[0] == 0) continue;
    const Cohomology centre(draft.resolution(), 0, weight);
    draft.divided_by(centre.nonzero());
    elements.insert(elements.end(), centre.basis().begin(), centre.basis().end());
  }
  if (elements.empty()) return;
  const bool is_trivial = elements.size() == 1 && table.contains(0) && table.at(0).dimensions[0] == 1;
  draft.document().paragraph({is_whole ? "The centre " : "In these weights, the centre ", detail::hochschild_symbol(0),
                              is_trivial ? " holds only the scalars." : " has the basis"});
  if (!is_trivial) draft.list(elements);
}

}  // namespace

std::vector<Report> monic_relations(const Algebra& algebra) {
  std::vector<Report> relations;
  for (const Relation& each : algebra.relations()) {
    const Polynomial polynomial = each.polynomial();
    relations.emplace_back(equation(polynomial / polynomial.term(0).coefficient()));
  }
  return relations;
}

bool write_resolution(Draft& draft, bool with_series) {
  draft.document().section("Resolution");
  const Algebra& algebra = draft.algebra();
  if (algebra.is_graded() && is_quadratic(algebra) && !algebra.relations().empty())
    draft.attempt("Koszulity", [&] { write_koszulity(draft); });
  if (!draft.attempt("the resolution and the cohomology", [&] { write_terms(draft); })) return false;
  draft.attempt("the Betti numbers", [&] {
    write_betti_numbers(draft);
    if (with_series) write_series(draft);
  });
  return true;
}

std::optional<std::size_t> write_cohomology(Draft& draft) {
  Document& page = draft.document().section("Hochschild cohomology");
  DimensionTable table;
  bool is_whole = false;
  const std::optional<std::string> excuse = draft.excuse_for("further weights", [&] {
    const Resolution& resolution = draft.resolution();
    const std::size_t up_to = last_degree(draft);
    fill_table(draft, table, draft.options().weights ? *draft.options().weights : weights_to_survey(resolution, up_to),
               up_to);
    is_whole = !draft.options().weights && resolution.is_finite_dimensional();
  });
  const auto is_zero = [](const auto& row) { return std::ranges::max(row.second.dimensions) == 0; };
  while (!draft.options().weights && table.size() > 1 && is_zero(*table.begin())) table.erase(table.begin());
  if (!table.empty()) {
    std::vector<Report> words{"The table gives the dimensions of ", tex("\\mathrm{HH}^n(A, A)"), "."};
    if (table.begin()->first) {
      words.push_back(meaning_of_weights(draft, table));
      if (!draft.options().weights)
        words.emplace_back(is_whole ? " In all other weights they are 0." : " In all lower weights they are 0.");
    }
    if (const auto assumption = draft.resolution().assumption(table.begin()->second.dimensions.size() - 1)) {
      words.insert(words.end(),
                   {" Those with a question mark, and the zeros left out, hold if ", prose(*assumption), "."});
    }
    page.paragraph(words);
    write_table(draft, table, is_whole);
  }
  if (excuse) page.paragraph({prose(*excuse)});
  draft.attempt("the centre", [&] { write_centre(draft, table, is_whole); });
  return excuse || table.empty() ? std::nullopt : std::optional(table.begin()->second.dimensions.size() - 1);
}

}  // namespace lozenge::homology
