#include "cli/algebras/load_algebra.hpp"
#include "cli/resolutions/homology_arguments.hpp"
#include "lozenge/homology/survey.hpp"
#include "lozenge/support/limits.hpp"

namespace lozenge::cli {
namespace {

// People get the document and nothing beside it, so that it compiles.
void set_survey(Report& result, const Survey& survey, bool is_complete) {
  const std::optional<std::string> assumed = survey.validity().assumption();
  result.set("document", "", survey.document).set_data("omissions", survey.omissions);
  result.set_data("nonzero", survey.nonzero).set_data("proved", !assumed);
  if (assumed) result.set_data("assumes", assumed);
  publish(result.set_data("complete", is_complete));
}

void run_report(const Arguments& arguments, Report& result) {
  SurveyOptions options{.up_to = arguments.integer("--up-to", 0, limits::homological_degree),
                        .weights = weights_argument(arguments),
                        .resolution = resolution_options(arguments, 0)};
  if (const auto seconds = arguments.seconds("--step-time-limit")) options.seconds_each = *seconds;
  Report loading = result.set_data("document", {});
  const Algebra algebra = load_algebra(arguments, loading);
  if (const auto assumption = assumptions(loading)) options.assumptions.push_back(*assumption);
  set_survey(result, survey(algebra, options, [&](const Survey& so_far) { set_survey(result, so_far, false); }), true);
}

const Registration report_command({
    .name = "report",
    .topic = Command::Topic::algebras,
    .summary = "a LaTeX document on an algebra: basis, resolution, cohomology, its rings, and deformations",
    .example = "lozenge report thesis",
    .parameters = resolution_parameters({
        option("--up-to", "N", "the last degree of cohomology (default: 3, or the global dimension up to 4)"),
        option("--weight", "W", "the weights W1..W2 of the cohomology table (default: up to 2, or all)"),
        option("--step-time-limit", "SECONDS", "leave out any one computation that takes longer (default: 30)"),
    }),
    .run = run_report,
});

}  // namespace
}  // namespace lozenge::cli
