#include "cli/algebras/load_algebra.hpp"
#include "cli/framework/command.hpp"
#include "lozenge/algebras/center.hpp"
#include "lozenge/algebras/normal_form.hpp"
#include "lozenge/homology/normal_elements.hpp"
#include "lozenge/homology/normality.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::cli {
namespace {

void test_normality(const Arguments& arguments, Report& result) {
  arguments.refuse_together("EXPR", {"--degree", "--singular-time-limit"},
                            "either test one element or search a degree");
  result.set("central", std::nullopt).set("normal", std::nullopt);
  const Algebra algebra = load_algebra(arguments, result);
  const Polynomial element = normal_form(algebra, arguments.span("EXPR")).value;
  publish(result.set("central", is_central(algebra, element)));
  const Normality found = normality(algebra, element);
  set_findings(result, algebra, found);
  if (found.normal == Truth::unknown) {
    throw Undecided("the one-sided ideals of the element have no finite Gröbner basis in sight");
  }
}

void run_normal(const Arguments& arguments, Report& result) {
  if (arguments.has("EXPR")) return test_normality(arguments, result);
  constexpr Degree highest_degree = 10'000;
  const std::optional<Degree> degree = arguments.integer("--degree", 0, highest_degree);
  if (!degree) throw InputError("give an element to test, or --degree D to search for normal elements");
  const std::optional<double> seconds = arguments.seconds("--singular-time-limit", true);
  result.set_data("spaces", std::nullopt);
  const Algebra algebra = load_algebra(arguments, result);
  set_findings(result, algebra,
               seconds ? normal_elements(algebra, *degree, *seconds) : normal_elements(algebra, *degree));
}

const Registration normal_command({
    .name = "normal",
    .topic = Command::Topic::algebras,
    .summary = "whether an element is central or normal, or the normal elements of a degree",
    .example = "lozenge normal q-weyl 'd*x - x*d'",
    .parameters = algebra_parameters({
        positional("EXPR", "the element to test", Parameter::Count::optional),
        option("--degree", "D", "find the normal elements of this degree"),
        option("--singular-time-limit", "SECONDS",
               "the time that Singular may take for one system (default: 20; 0 does without it)"),
    }),
    .run = run_normal,
});

}  // namespace
}  // namespace lozenge::cli
