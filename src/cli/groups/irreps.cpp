#include <fmt/core.h>

#include "cli/framework/command.hpp"
#include "cli/groups/group_argument.hpp"
#include "cli/groups/irreps_report.hpp"
#include "lozenge/representations/space_group.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::cli {
namespace {

SpaceGroup space_group_argument(const Arguments& arguments) {
  const auto hall_number = arguments.integer("--hall", 1, SpaceGroup::setting_count);
  if (!hall_number) return parse_space_group(arguments.span("--space-group"));
  SpaceGroup group = SpaceGroup::from_hall_number(static_cast<int>(*hall_number));
  if (arguments.has("--space-group") && parse_space_group(arguments.span("--space-group")).number() != group.number()) {
    arguments.span("--hall").fail(
        fmt::format("this is a setting of space group {}, not of {}", group.number(), arguments.text("--space-group")));
  }
  return group;
}

void run_small_irreps(const Arguments& arguments, const IrrepOptions& options, Report& result) {
  if (arguments.has("GROUP")) throw InputError("give either GROUP or a space group, not both");
  if (arguments.has("--factor-system"))
    throw InputError("--factor-system is for a finite GROUP; a space group brings its own");
  const SpaceGroup group = space_group_argument(arguments);
  if (!arguments.has("--k")) throw InputError("a space group needs a wave vector, such as --k 0,1/2,0");
  Coordinates k = parse_wave_vector(arguments.span("--k"));
  if (arguments.has("--primitive")) k = group.conventional_wave_vector(k);
  const LittleGroup little(group, k);
  const std::vector<Report> labels(little.operations().begin(), little.operations().end());
  result.set("space_group", group.number())
      .set("symbol", group.symbol())
      .set("hall_number", "Hall number", group.hall_number());
  result.set("k", Report::name("k"), k).set("little_cogroup_order", "order of the little co-group", labels.size());
  publish(result.set("degrees", {}));
  publish(result.set("degrees", irrep_degrees(little, options)));
  if (arguments.has("--summary")) return;
  result.set_data("operations", labels);
  try {
    const std::vector<Irrep> found = irreps(little, options);
    set_irreps(result.set_data("factor_system", little.factor_system().values()), found, labels);
  } catch (const LimitError& error) {
    throw LimitError(std::string(error.what()) + "; use --summary, or a k with smaller denominators");
  }
}

void run_irreps(const Arguments& arguments, Report& result) {
  const IrrepOptions options{arguments.has("--real"), arguments.has("--unitary")};
  if (arguments.has("--space-group") || arguments.has("--hall")) return run_small_irreps(arguments, options, result);
  for (const std::string name : {"--k", "--primitive"}) {
    if (arguments.has(name)) throw InputError(name + " needs --space-group or --hall");
  }
  if (!arguments.has("GROUP")) throw InputError("give a GROUP, or a space group with --space-group N --k K");
  publish(result.set("degrees", {}));
  const FiniteGroup group = finite_group_argument(arguments);
  if (!arguments.has("--summary")) set_given_elements(result, group);
  std::vector<Irrep> found;
  if (arguments.has("--factor-system")) {
    found = irreps(read_factor_system(group, arguments.text("--factor-system")), options);
  } else {
    const CharacterTable table(group);
    if (!options.real) publish(result.set("degrees", table.degrees()));
    found = irreps(table, options);
  }
  result.set("degrees", degrees_of(found));
  if (!arguments.has("--summary")) set_irreps(result, found, given_element_labels(group));
}

const Registration irreps_command({
    .name = "irreps",
    .topic = Command::Topic::groups,
    .summary = "the irreducible representations of a finite group or a space group, as exact matrices",
    .example = "lozenge irreps --space-group 136 --k 0,1/2,0",
    .parameters =
        {
            group_parameter(Parameter::Count::optional),
            flag("--real", "the physically irreducible representations, with real matrices"),
            flag("--unitary", "unitary matrices, or else the invariant Hermitian form"),
            option("--factor-system", "FILE",
                   "projective representations for this JSON or CSV matrix of roots of unity"),
            option("--space-group", "N", "the small representations of this space group, by number or symbol"),
            option("--hall", "N", "the setting of the space group, by its Hall number"),
            option("--k", "K", "the wave vector in the conventional reciprocal basis, such as 0,1/2,0"),
            flag("--primitive", "take the wave vector in the primitive reciprocal basis"),
            flag("--summary", "compute the matrices, but print only the degrees"),
        },
    .run = run_irreps,
});

}  // namespace
}  // namespace lozenge::cli
