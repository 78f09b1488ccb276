#include "cli/framework/command.hpp"
#include "cli/groups/crystal_arguments.hpp"
#include "cli/groups/group_argument.hpp"
#include "cli/groups/irreps_report.hpp"
#include "lozenge/representations/space_group.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::cli {
namespace {

void run_small_irreps(const Arguments& arguments, const IrrepOptions& options, Report& result) {
  if (arguments.has("--factor-system"))
    throw InputError("--factor-system is for a finite GROUP; a space group brings its own");
  const SpaceGroup group = space_group_argument(arguments, result);
  const WaveVector k = wave_vector_argument(arguments, group, result);
  if (!k.is_point()) throw InputError("irreps needs a wave vector without parameters");
  const LittleGroup little(group, k.origin);
  const std::vector<Report> labels(little.operations().begin(), little.operations().end());
  result.set("little_cogroup_order", "order of the little co-group", labels.size());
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
  if (has_crystal(arguments)) return run_small_irreps(arguments, options, result);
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
    .parameters = with_crystal_parameters(
        {
            group_parameter(Parameter::Count::optional),
            flag("--real", "the physically irreducible representations, with real matrices"),
            flag("--unitary", "unitary matrices, or else the invariant Hermitian form"),
            option("--factor-system", "FILE",
                   "projective representations for this JSON or CSV matrix of roots of unity"),
        },
        {flag("--summary", "compute the matrices, but print only the degrees")}),
    .run = run_irreps,
});

}  // namespace
}  // namespace lozenge::cli
