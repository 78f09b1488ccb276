#include "lozenge/algebras/center.hpp"

#include "cli/algebras/load_algebra.hpp"
#include "cli/framework/command.hpp"
#include "lozenge/algebras/parse.hpp"

namespace lozenge::cli {
namespace {

void run_center(const Arguments& arguments, Report& result) {
  constexpr Degree highest_degree = 10'000;
  const std::optional<Degree> degree = arguments.integer("--degree", 0, highest_degree);
  result.set("dimensions", std::nullopt).set("basis", std::nullopt).set("generators", std::nullopt);
  const Algebra algebra = load_algebra(arguments, result);
  if (!arguments.has("--centralizer")) return set_findings(result, algebra, center(algebra, degree));
  const std::vector<Polynomial> elements = parse_polynomials(algebra, arguments.span("--centralizer"));
  set_findings(result, algebra, centralizer(algebra, elements, degree));
}

const Registration center_command({
    .name = "center",
    .topic = Command::Topic::algebras,
    .summary = "the centre, or a centraliser, up to a degree",
    .example = "lozenge center sl2 --degree 4",
    .parameters = algebra_parameters({
        option("--degree", "D", "the highest degree (default: all in a small finite dimension, else 6 or less)"),
        option("--centralizer", "ELEMENTS", "find what commutes with these elements, parted by commas"),
    }),
    .run = run_center,
});

}  // namespace
}  // namespace lozenge::cli
