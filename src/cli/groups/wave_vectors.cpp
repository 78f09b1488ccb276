#include "cli/framework/command.hpp"
#include "cli/groups/crystal_arguments.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::cli {
namespace {

void run_wave_vectors(const Arguments& arguments, Report& result) {
  if (!has_crystal(arguments)) throw InputError("give a space group, such as --space-group Fd-3m");
  const SpaceGroup group = space_group_argument(arguments, result);
  std::vector<Report> data;
  std::vector<std::vector<Report>> rows;
  for (const NamedWaveVector& entry : named_wave_vectors(group)) {
    const Report letter = Report::math([name = entry.letter](Style style) { return letter_formula(name, style); });
    const WaveVector primitive = in_primitive_basis(group, entry.k);
    const std::size_t order = little_cogroup_order(group, entry.k);
    rows.push_back({letter, entry.k, primitive, order});
    data.push_back(Report::record()
                       .set("letter", entry.letter)
                       .set("k", entry.k)
                       .set("primitive", primitive)
                       .set("little_cogroup_order", order));
  }
  result.set("convention", "Cracknell, Davies, Miller and Love");
  result.set(
      "wave_vectors",
      Report::shown_as(Report::list(data), Report::table({"letter", Report::name("k"), "primitive", "order"}, rows)));
}

std::vector<Parameter> space_group_parameters() {
  std::vector<Parameter> parameters = crystal_parameters();
  std::erase_if(parameters, [](const Parameter& p) { return p.name == "--k" || p.name == "--primitive"; });
  return parameters;
}

const Registration wave_vectors_command({
    .name = "wave-vectors",
    .topic = Command::Topic::groups,
    .summary = "the special points, lines and planes of a space group, with their letters",
    .example = "lozenge wave-vectors --space-group Fd-3m",
    .parameters = space_group_parameters(),
    .run = run_wave_vectors,
});

}  // namespace
}  // namespace lozenge::cli
