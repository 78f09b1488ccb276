#include "cli/algebras/derivation_arguments.hpp"
#include "cli/algebras/load_algebra.hpp"
#include "lozenge/algebras/groebner.hpp"
#include "lozenge/algebras/normal_form.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::cli {
namespace {

void run_derive(const Arguments& arguments, Report& result) {
  if (!arguments.has("--delta") && !arguments.has("--inner"))
    throw InputError("give the derivation with --delta or --inner");
  const std::int64_t times = arguments.integer("--times", 0, limits::exponent).value_or(1);
  result.set("image", {}).set_data("derivation", {});
  const Algebra algebra = load_algebra(arguments, result);
  const Derivation delta = derivation_argument(algebra, arguments);
  NormalForm form = normal_form(algebra, arguments.span("EXPR"));
  for (std::int64_t i = 0; i < times && !form.value.is_zero(); ++i) {
    checkpoint();
    form.value = delta(form.value);
  }
  result.set("image", "", form.value).set_data("derivation", delta);
  set_validity(result, algebra, merge(form.validity(), {.nonzero = known_summary(algebra).nonzero}));
}

const Registration derive_command({
    .name = "derive",
    .topic = Command::Topic::algebras,
    .summary = "check a derivation or a skew derivation, and apply it to an expression",
    .example = "lozenge derive weyl 'x^3*d' --delta 'x -> 1'",
    .parameters = algebra_parameters(derivation_options({
        positional("EXPR", "an expression in the generators, parameters and definitions"),
        option("--times", "N", "apply it N times (default: 1)"),
    })),
    .run = run_derive,
});

}  // namespace
}  // namespace lozenge::cli
