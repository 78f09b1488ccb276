#include "cli/framework/command.hpp"
#include "cli/groups/crystal_arguments.hpp"
#include "cli/groups/crystal_irreps.hpp"
#include "cli/groups/group_argument.hpp"
#include "cli/groups/irreps_report.hpp"
#include "lozenge/representations/factor_system.hpp"
#include "lozenge/representations/mulliken.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::cli {
namespace {

void run_irreps(const Arguments& arguments, Report& result) {
  const IrrepOptions options{arguments.has("--real"), arguments.has("--unitary")};
  const bool is_magnetic = arguments.has("--magnetic-group");
  const bool needs_rotations = arguments.has("--spinor") || arguments.has("--time-reversal");
  if (options.real && (is_magnetic || needs_rotations)) {
    throw InputError(
        "--real does not go with --spinor, --time-reversal or --magnetic-group; the degeneracies under time reversal "
        "are those of the co-representations");
  }
  if (is_magnetic || has_crystal(arguments)) return run_small_irreps(arguments, options, result);
  if (!arguments.has("GROUP")) throw InputError("give a GROUP, or a space group with --space-group N --k K");
  if (needs_rotations) return run_point_group_irreps(arguments, result);
  publish(result.set("degrees", {}));
  const FiniteGroup group = finite_group_argument(arguments);
  if (!arguments.has("--summary")) set_given_elements(result, group);
  std::vector<Irrep> found;
  std::vector<SymmetryLabel> names;
  if (arguments.has("--factor-system")) {
    found = irreps(read_factor_system(group, arguments.text("--factor-system")), options);
  } else {
    const CharacterTable table(group);
    if (!options.real) publish(result.set("degrees", table.degrees()));
    found = irreps(table, options);
    if (const auto point_group = find_point_group(group)) names = mulliken_labels(*point_group, table, options.real);
  }
  result.set("degrees", degrees_of(found));
  if (!names.empty()) result.set("labels", names);
  if (options.unitary) set_unitarity(result, found);
  if (!arguments.has("--summary")) set_irreps(result, found, given_element_labels(group), names);
}

const Registration irreps_command({
    .name = "irreps",
    .topic = Command::Topic::groups,
    .summary = "the irreducible representations of a finite group or a space group, as exact matrices",
    .example = "lozenge irreps --space-group 136 --k 0,1/2,0",
    .parameters = with_crystal_parameters(
        {
            group_parameter(Parameter::Count::optional),
            flag("--real", "the physically irreducible representations, with real matrices"),
            flag("--unitary", "unitary matrices, or else the invariant Hermitian form"),
            option("--factor-system", "FILE",
                   "projective representations for this JSON or CSV matrix of roots of unity"),
        },
        {
            option("--magnetic-group", "N",
                   "the co-representations of a magnetic space group, by its BNS or UNI number"),
            flag("--spinor", "the double-valued representations of a point group or a little group"),
            flag("--time-reversal", "Herring's test and the co-representations"),
            flag("--summary", "compute the matrices, but print only the degrees"),
        }),
    .run = run_irreps,
});

}  // namespace
}  // namespace lozenge::cli
