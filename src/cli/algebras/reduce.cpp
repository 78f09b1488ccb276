#include "cli/algebras/load_algebra.hpp"
#include "lozenge/algebras/multigrading.hpp"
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

void add_parts(const Algebra& algebra, const Polynomial& element, Report& result) {
  std::vector<Report> records;
  Report shown = Report::record();
  for (const auto& [key, part] : homogeneous_parts(algebra, element)) {
    records.push_back(Report::record().set("multidegree", key).set("part", part));
    shown.show(report_multidegree(key), part);
  }
  result.set("multigrading", report_multigrading(algebra));
  result.set("parts", Report::shown_as(Report::list(std::move(records)), shown));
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
    result.set("normal_form", with_steps || arguments.has("--parts") ? "normal form" : "",
               Report::math([shared](Style style) { return formula(*shared, style); }));
  }
  if (with_steps) result.set("steps", {});
  if (!summary || arguments.format() == Format::json) set_validity(result, algebra, form.validity());
  publish(result);
  if (arguments.has("--parts")) add_parts(algebra, *shared, result);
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
        flag("--parts", "also split it by multidegree, in the file's grading by Z^n or else the finest"),
        flag("--summary", "print only the number of terms"),
    }),
    .run = run_reduce,
});

}  // namespace
}  // namespace lozenge::cli
