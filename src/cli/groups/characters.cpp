#include "cli/framework/command.hpp"
#include "cli/groups/crystal_arguments.hpp"
#include "cli/groups/group_argument.hpp"
#include "lozenge/representations/little_characters.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::cli {
namespace {

void run_little_characters(const Arguments& arguments, Spin spin, Report& result) {
  if (arguments.has("--classes")) throw InputError("--classes is for a GROUP; a little group lists every operation");
  const SpaceGroup group = space_group_argument(arguments, result);
  const WaveVector k = wave_vector_argument(arguments, group, result);
  const LittleGroup little(group, k.origin, spin, k.directions);
  publish(result.set("little_cogroup_order", "order of the little co-group", little.operations().size()));
  result.merge(labelled_character_table(little, LittleCharacters(group, little), k));
}

Report class_list(const CharacterTable& table, const std::optional<PointGroup>& point_group) {
  const std::vector<std::string> names = class_names(table.classes());
  std::vector<Report> header{"class", "representative"};
  std::vector<std::vector<Report>> rows;
  for (std::size_t c = 0; c < table.size(); ++c)
    rows.push_back({names[c], table.group().name_of(table.classes().representative(c))});
  if (point_group) {
    header.insert(header.begin(), "symbol");
    const std::vector<SymmetryLabel> symbols = class_symbols(*point_group, table.classes());
    for (std::size_t c = 0; c < table.size(); ++c) rows[c].insert(rows[c].begin(), symbols[c]);
  }
  return Report::table(std::move(header), std::move(rows));
}

void run_characters(const Arguments& arguments, Report& result) {
  const Spin spin = arguments.has("--spinor") ? Spin::half : Spin::none;
  if (has_crystal(arguments)) return run_little_characters(arguments, spin, result);
  if (!arguments.has("GROUP")) throw InputError("give a GROUP, or a space group with --space-group N --k K");
  for (const char* key : {"order", "class_sizes", "class_orders", "degrees", "indicators", "table"})
    result.set(key, {});
  publish(result);
  const FiniteGroup group = finite_group_argument(arguments);
  const std::optional<PointGroup> point_group =
      spin == Spin::half ? intended_point_group(group) : find_point_group(group);
  if (!point_group && spin == Spin::half) {
    arguments.span("GROUP").fail("spin needs a point group by name, such as m-3m, C5v or PointGroup(S4)");
  }
  publish(result.set("order", group.order()));
  const CharacterTable table(point_group ? point_group->group() : group);
  result = point_group ? labelled_character_table(*point_group, table, spin) : report(table);
  if (arguments.has("--classes") && spin == Spin::none) result.show("", class_list(table, point_group));
}

const Registration characters_command({
    .name = "characters",
    .topic = Command::Topic::groups,
    .summary = "the character table of a finite group or a little group, with labels for point groups",
    .example = "lozenge characters A5 --format latex",
    .parameters = with_crystal_parameters({
        group_parameter(Parameter::Count::optional),
        flag("--classes", "show an element of each conjugacy class too"),
        flag("--spinor", "the double-valued characters of a point group or a little group"),
    }),
    .run = run_characters,
});

}  // namespace
}  // namespace lozenge::cli
