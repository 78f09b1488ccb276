#include "cli/framework/command.hpp"
#include "cli/groups/group_argument.hpp"
#include "lozenge/representations/character_table.hpp"

namespace lozenge::cli {
namespace {

void run_characters(const Arguments& arguments, Report& result) {
  for (const char* key : {"order", "class_sizes", "class_orders", "degrees", "indicators", "table"})
    result.set(key, {});
  publish(result);
  const FiniteGroup group = finite_group_argument(arguments);
  publish(result.set("order", group.order()));
  const CharacterTable table(group);
  result = report(table);
  if (!arguments.has("--classes")) return;
  const std::vector<std::string> names = class_names(table.classes());
  std::vector<std::vector<Report>> rows;
  for (std::size_t c = 0; c < table.size(); ++c)
    rows.push_back({names[c], group.name_of(table.classes().representative(c))});
  result.show("", Report::table({"class", "representative"}, std::move(rows)));
}

const Registration characters_command({
    .name = "characters",
    .topic = Command::Topic::groups,
    .summary = "the character table, with power maps and Frobenius-Schur indicators",
    .example = "lozenge characters A5 --format latex",
    .parameters = {group_parameter(), flag("--classes", "show an element of each conjugacy class too")},
    .run = run_characters,
});

}  // namespace
}  // namespace lozenge::cli
