#include "cli/framework/command.hpp"
#include "lozenge/groups/abelian_group.hpp"
#include "lozenge/scalars/parse.hpp"

namespace lozenge::cli {
namespace {

void run_abelian(const Arguments& arguments, Report& result) {
  const detail::Span given = arguments.span("N");
  const Integer order = parse_integer(given);
  if (order.sign() <= 0) given.fail("the order of a group must be positive");
  result.set("order", order).set("count", {});
  publish(result);
  const AbelianGroups groups(order);
  result.set("count", groups.count());
  if (!arguments.has("--summary")) result.set("groups", "", groups);
}

const Registration abelian_command({
    .name = "abelian",
    .topic = Command::Topic::groups,
    .summary = "count and list the abelian groups of an order",
    .example = "lozenge abelian 36",
    .parameters = {positional("N", "the order, as digits or as an expression such as 2^100*3"),
                   flag("--summary", "print the count alone")},
    .run = run_abelian,
});

}  // namespace
}  // namespace lozenge::cli
