#include "cli/algebras/load_algebra.hpp"
#include "lozenge/algebras/diamond.hpp"

namespace lozenge::cli {
namespace {

void run_check(const Arguments& arguments, Report& result) {
  result.set("confluent", {}).set("pbw", "PBW", {}).set_data("unresolved", {});
  const Algebra algebra = load_algebra(arguments, result);
  const DiamondCheck check = check_diamond_lemma(algebra);
  result.merge(report(check));
  result.set("generators", "generators, smallest first", algebra.generators());
  const auto& order = algebra.alphabet().order();
  order.is_unweighted() ? result.set_data("weights", order.weights()) : result.set("weights", order.weights());
  set_validity(result, algebra, check.validity());
}

const Registration check_command({
    .name = "check",
    .topic = Command::Topic::algebras,
    .summary = "test the diamond lemma, and show each ambiguity that fails",
    .example = "lozenge check thesis",
    .parameters = algebra_parameters(),
    .run = run_check,
});

}  // namespace
}  // namespace lozenge::cli
