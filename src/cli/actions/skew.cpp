#include "cli/actions/action_arguments.hpp"
#include "cli/algebras/load_algebra.hpp"
#include "lozenge/actions/skew_group_algebra.hpp"

namespace lozenge::cli {
namespace {

void run_skew(const Arguments& arguments, Report& result) {
  // As text, the output is an .alg file, which nothing may be printed beside.
  Report beside = result.set_data("file", {});
  const Algebra skew = skew_group_algebra(load_action(load_algebra(arguments, beside), arguments, beside));
  const Report file = Report::verbatim(assumptions_as_comment(beside, "#") + alg_file(skew.presentation()));
  if (arguments.format() == Format::text) {
    result.set("file", "", file);
  } else {
    result.merge(beside).merge(report(skew)).set_data("file", file);
  }
}

const Registration skew_command({
    .name = "skew",
    .topic = Command::Topic::algebras,
    .summary = "the skew group algebra of an action, as an .alg file",
    .example = "lozenge skew polynomial-2 --action 'y, x'",
    .parameters = algebra_parameters({action_option()}),
    .run = run_skew,
});

}  // namespace
}  // namespace lozenge::cli
