#include "lozenge/algebras/hilbert.hpp"

#include <algorithm>
#include <utility>

#include "cli/algebras/completion_options.hpp"
#include "cli/algebras/load_algebra.hpp"
#include "cli/framework/command.hpp"
#include "lozenge/algebras/multigrading.hpp"
#include "lozenge/algebras/structure_constants.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"

namespace lozenge::cli {

namespace {

void set_words_by_degree(Report& result, const Algebra& algebra, Degree degree) {
  std::vector<std::vector<Monomial>> words;
  Report display = Report::record();
  for (Degree d = 0; d <= degree; ++d) {
    words.push_back(normal_words(algebra, d));
    if (!words.back().empty()) display.show("degree " + std::to_string(d), words.back());
  }
  result.set("words", Report::shown_as(words, display));
}

void set_regular_matrices(Report& result, const Algebra& algebra) {
  const std::vector<Matrix> matrices = regular_representation(algebra);
  Report by_name = Report::record();
  for (Letter letter = 0; letter < static_cast<Letter>(matrices.size()); ++letter) {
    const std::string& name = algebra.alphabet().name(letter);
    by_name.set(name, Report::name(name), matrices[letter]);
  }
  result.set("basis", normal_words(algebra)).set("matrices", by_name);
}

void set_multigraded_growth(Report& result, const Algebra& algebra, Degree degree) {
  publish(result.set("multigrading", report_multigrading(algebra)));
  result.merge(report(multigraded_hilbert(algebra, degree)));
}

/// Of a ring that is known up to a degree, only the dimensions up to there are given.
void count_known_part(const Arguments& arguments, const Algebra& algebra, Degree degree, Report& result) {
  const Degree known = algebra.presentation().known.value().degree;
  degree = std::min(degree, known);
  complete_and_save(arguments, algebra, degree, [] {});
  const Growth growth = known_growth(algebra, degree);
  result.set("dimensions", growth.dimensions).set("known_up_to_degree", known);
  result.set("note", "nothing is known beyond that degree; for the algebra that the file presents, remove its mark");
  set_validity(result, algebra, growth.validity());
  if (arguments.has("--words")) set_words_by_degree(result, algebra, degree);
}

void run_hilbert(const Arguments& arguments, Report& result) {
  const Degree degree = arguments.integer("--degree", 0, limits::degree_bound).value_or(10);
  result.set("dimensions", std::nullopt).set("dimension", std::nullopt);
  result.set("gk_dimension", "GK dimension", std::nullopt).set("series", std::nullopt);
  const Report blank = result;
  const GenericPoint point = load_point(arguments, result);
  const Algebra& algebra = point.algebra;
  const std::optional<KnownRange>& known = algebra.presentation().known;
  const bool needs_whole = arguments.has("--table") || arguments.has("--regular") || arguments.has("--multigraded");
  if (known && !known->weight && algebra.is_graded() && !needs_whole) {
    set_validity(result = blank, algebra, point.validity());
    return count_known_part(arguments, algebra, degree, result);
  }
  bool is_counted = false;
  Report so_far;
  const auto record = [&] {
    if (std::exchange(is_counted, true)) return;
    // A copy, since the look past the degree may yet prove what is assumed here.
    so_far = result;
    set_findings(so_far, algebra, known_growth(algebra, degree));
    publish(so_far);
  };
  Report structure = Report::record();
  Growth growth;
  try {
    complete_and_save(arguments, algebra, degree, record);
    // A table needs the whole basis, and once that is found the series is known too.
    if (arguments.has("--table")) structure.merge(report(multiplication_table(algebra)));
    if (arguments.has("--regular")) set_regular_matrices(structure, algebra);
    growth = hilbert(algebra, degree);
  } catch (const Error&) {
    if (is_counted) result = so_far;
    throw;
  }
  set_findings(result, algebra, growth);
  if (!growth.series) result.set("note", "the series needs a finite Gröbner basis of moderate size; none was found");
  publish(result);
  if (arguments.has("--multigraded") || !algebra.presentation().multigrading.empty())
    set_multigraded_growth(result, algebra, degree);
  if (arguments.has("--words")) set_words_by_degree(result, algebra, degree);
  result.merge(structure);
}

const Registration hilbert_command({
    .name = "hilbert",
    .topic = Command::Topic::algebras,
    .summary = "dimensions, the Hilbert series and the Gelfand-Kirillov dimension",
    .example = "lozenge hilbert heisenberg-cubic",
    .parameters = completion_parameters({
        option("--degree", "D", "count the normal words up to this degree (default 10)"),
        flag("--multigraded", "also by multidegree, in the finest grading by Z^n; a file that declares one gets that"),
        flag("--words", "list the normal words of each degree"),
        flag("--table", "the multiplication table, if the dimension is finite"),
        flag("--regular", "the matrices of the generators in the left regular representation"),
    }),
    .run = run_hilbert,
});

}  // namespace

}  // namespace lozenge::cli
