#include "lozenge/representations/compatibility.hpp"

#include "cli/framework/command.hpp"
#include "cli/groups/crystal_arguments.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::cli {
namespace {

WaveVector line_argument(const Arguments& arguments, const detail::Span& typed, const SpaceGroup& group) {
  // Here G can only be the line or plane of that name, and not Gamma.
  for (const NamedWaveVector& entry : named_wave_vectors(group)) {
    if (entry.letter == typed.view() && !entry.k.is_point()) return entry.k;
  }
  WaveVector line = parse_wave_vector(typed, group, reciprocal_basis_argument(arguments));
  if (line.is_point()) typed.fail("this is a point; give a line or plane, such as DT or u,u,0");
  return line;
}

void run_compatibility(const Arguments& arguments, Report& result) {
  if (!has_crystal(arguments)) throw InputError("give a space group and a point, such as --space-group Fd-3m --k X");
  const SpaceGroup group = space_group_argument(arguments, result);
  const WaveVector k = wave_vector_argument(arguments, group, result);
  if (!k.is_point()) arguments.span("--k").fail("this must be a point; give the line or plane with --along");
  std::vector<WaveVector> lines;
  for (const detail::Span& typed : arguments.spans("--along")) lines.push_back(line_argument(arguments, typed, group));
  if (lines.empty()) lines = lines_through(group, k.origin);
  const Spin spin = arguments.has("--spinor") ? Spin::half : Spin::none;
  const auto found = compatibility(group, k.origin, lines, spin, arguments.has("--time-reversal"));
  result.set("numbering", "lozenge's own, which need not be Bilbao's or Koster's").set_data("relations", found);
  for (const CompatibilityRelations& relations : found) result.show("", relations);
}

const Registration compatibility_command({
    .name = "compatibility",
    .topic = Command::Topic::groups,
    .summary = "how the small representations at a point split along the lines through it",
    .example = "lozenge compatibility --space-group Fd-3m --k X --along DT",
    .parameters = with_crystal_parameters(
        {},
        {
            option("--along", "K", "a line or plane, such as DT or u,u,0; by default each named line through k",
                   Parameter::Count::many),
            flag("--spinor", "the double-valued representations"),
            flag("--time-reversal", "the co-representations with time reversal"),
        }),
    .run = run_compatibility,
});

}  // namespace
}  // namespace lozenge::cli
