#include "cli/algebras/load_algebra.hpp"
#include "lozenge/homology/point_scheme.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::cli {
namespace {

constexpr double default_seconds_for_points = 20;

void run_points(const Arguments& arguments, Report& result) {
  const double seconds = arguments.seconds("--singular-time-limit", true).value_or(default_seconds_for_points);
  result.set_data("multilinear_relations", {})
      .set_data("matrix", {})
      .set_data("equations", {})
      .set_data("components", {});
  const Algebra algebra = load_algebra(arguments, result);
  const PointScheme scheme = point_scheme(algebra);
  set_findings(result, algebra, scheme);
  publish(result);
  if (seconds == 0) return;
  try {
    result.merge(report(scheme, point_components(scheme, seconds)));
  } catch (const Undecided& error) {
    result.set("note", "no components", error.what());
  }
}

const Registration points_command({
    .name = "points",
    .topic = Command::Topic::algebras,
    .summary = "the point scheme of a quadratic algebra: its equations, components and automorphism",
    .example = "lozenge points sklyanin-3-numeric",
    .parameters = algebra_parameters({
        option("--singular-time-limit", "SECONDS",
               "how long Singular may look for components (default: 20; 0 skips them)"),
    }),
    .run = run_points,
});

}  // namespace
}  // namespace lozenge::cli
