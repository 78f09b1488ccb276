#include "cli/algebras/load_algebra.hpp"
#include "lozenge/algebras/normal_form.hpp"
#include "lozenge/algebras/parse.hpp"
#include "lozenge/algebras/reduction.hpp"

namespace lozenge::cli {
namespace {

void add_steps(const Algebra& algebra, const Polynomial& element, const Polynomial& normal_form, Report& result) {
  std::vector<Reduction> steps;
  auto step = reductions(algebra, element).begin();
  for (; step != Reductions::end(); ++step) steps.push_back(*step);
  result.set("steps", steps);
  if (step.result() != normal_form) {
    result.set("steps_end_at", "the relations are not confluent, and the steps end at", step.result());
  }
}

void run_reduce(const Arguments& arguments, Report& result) {
  const bool summary = arguments.has("--summary");
  if (!summary) result.set("normal_form", {});
  result.set_data("terms", {});
  const Algebra algebra = load_algebra(arguments, result);
  NormalForm form = normal_form(algebra, arguments.span("EXPR"));
  summary ? result.set("terms", "", form.value.size()) : result.set_data("terms", form.value.size());
  const bool with_steps = arguments.has("--steps");
  const auto shared = std::make_shared<const Polynomial>(std::move(form.value));
  if (!summary) {
    result.set("normal_form", with_steps ? "normal form" : "",
               Report::math([shared](Style style) { return formula(*shared, style); }));
  }
  if (with_steps) result.set("steps", {});
  if (!summary || arguments.format() == Format::json) set_validity(result, algebra, form.validity());
  publish(result);
  if (with_steps) add_steps(algebra, parse_polynomial(algebra, arguments.span("EXPR")), *shared, result);
}

const Registration reduce_command({
    .name = "reduce",
    .topic = Command::Topic::algebras,
    .summary = "bring an expression to its normal form",
    .example = "lozenge reduce quantum-plane '(x + y)^3'",
    .parameters = algebra_parameters({
        positional("EXPR", "an expression in the generators, parameters and definitions"),
        flag("--steps", "also list Bergman's reductions by the relations as given"),
        flag("--summary", "print only the number of terms"),
    }),
    .run = run_reduce,
});

}  // namespace
}  // namespace lozenge::cli
