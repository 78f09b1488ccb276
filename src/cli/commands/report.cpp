#include "cli/homology_arguments.hpp"
#include "cli/load_algebra.hpp"
#include "lozenge/homology/survey.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge::cli {
namespace {

// People get the document and nothing beside it, so that it compiles.
void set_survey(Report& result, const Survey& survey) {
  std::string assumptions;
  for (const std::string& each : survey.assumptions) assumptions += (assumptions.empty() ? "" : "; ") + each;
  result.set("document", "", survey.document).set_data("omissions", survey.omissions);
  result.set_data("nonzero", survey.nonzero).set_data("proved", assumptions.empty());
  if (!assumptions.empty()) result.set_data("assumes", assumptions);
  publish(result);
}

void run_report(const Arguments& arguments, Report& result) {
  SurveyOptions options{.up_to = arguments.integer("--up-to", 0, largest_homological_degree),
                        .weights = weights_argument(arguments),
                        .resolution = resolution_options(arguments, 0)};
  if (const auto seconds = arguments.integer("--step-time", 1, INT32_MAX)) options.seconds_each = *seconds;
  result.set_data("document", {});
  Report loading = Report::record();
  const Algebra algebra = load_algebra(arguments, loading);
  if (const Report* assumption = loading.find("assumes")) options.assumptions.push_back(text(*assumption));
  set_survey(result, survey(algebra, options, [&](const Survey& so_far) { set_survey(result, so_far); }));
}

const Registration report_command({
    .name = "report",
    .topic = Command::Topic::algebras,
    .summary = "a LaTeX document on an algebra: basis, resolution, cohomology and deformations",
    .example = "lozenge report thesis",
    .parameters = resolution_parameters({
        option("--up-to", "N", "the last degree of cohomology (default: 3, or the global dimension up to 4)"),
        option("--weight", "W", "the weights W1..W2 of the cohomology table (default: up to 2, or all)"),
        option("--step-time", "SECONDS", "leave out any one computation that takes longer (default: 30)"),
    }),
    .run = run_report,
});

}  // namespace
}  // namespace lozenge::cli
