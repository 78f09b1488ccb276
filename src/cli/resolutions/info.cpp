#include "cli/algebras/load_algebra.hpp"
#include "lozenge/algebras/structure.hpp"
#include "lozenge/homology/algebra_info.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/text/print.hpp"

namespace lozenge::cli {
namespace {

void print_basic_algebra(const Arguments& arguments, Report& result) {
  // Anything printed beside the file would break it, so it states in comments how far it holds.
  Report beside = result.set_data("basic_algebra", {});
  const Algebra algebra = load_algebra(arguments, beside);
  const AlgebraStructure structure(algebra);
  if (structure.dimension() == 0) throw DomainError("the algebra is zero, so it has no basic algebra");
  const std::optional<Algebra> basic = structure.basic_algebra();
  if (!basic) {
    throw Undecided("no basic algebra was found: the algebra modulo its radical may not split over this field");
  }
  set_validity(beside, algebra, structure.validity());
  if (arguments.format() == Format::json) result.merge(beside);
  std::string comments = assumptions_as_comment(beside, "#");
  for (const Coefficient& value : structure.validity().nonzero) {
    comments += "# This holds where " + text(value) + " is not 0.\n";
  }
  result.set("basic_algebra", "", Report::verbatim(comments + alg_file(basic->presentation())));
}

void run_info(const Arguments& arguments, Report& result) {
  if (arguments.has("--basic")) {
    print_basic_algebra(arguments, result);
    return;
  }
  result.merge(report(AlgebraInfo{}));
  const Algebra algebra = load_algebra(arguments, result);
  // The conditions come last, after the entries that only a finite dimension brings.
  const Report before = result;
  algebra_info(algebra, [&](const AlgebraInfo& info) {
    result = before;
    set_findings(result, algebra, info);
    publish(result);
  });
}

const Registration info_command({
    .name = "info",
    .topic = Command::Topic::algebras,
    .summary = "dimension, global dimension, regularity, Nakayama automorphism; centre, radical, Frobenius form",
    .example = "lozenge info preprojective-a3",
    .parameters = algebra_parameters({
        flag("--basic", "print instead the basic algebra, as an .alg file with a quiver"),
    }),
    .run = run_info,
});

}  // namespace
}  // namespace lozenge::cli
