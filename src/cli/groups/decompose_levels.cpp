#include "cli/groups/decompose_levels.hpp"

#include "cli/groups/crystal_arguments.hpp"
#include "lozenge/representations/level_splitting.hpp"
#include "lozenge/representations/mulliken.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::cli {
namespace {

void refuse_options_on_matrices(const Arguments& arguments, const std::string& cause) {
  for (const char* option :
       {"--matrices", "--permutation", "--tensor", "--factor-system", "--basis", "--idempotents", "--induce"}) {
    if (arguments.has(option)) throw InputError(option + cause);
  }
}

}  // namespace

// Before the first list of values, only a double-valued label has a slash.
bool needs_spin(const Arguments& arguments, const LabelledGroup& group) {
  if (arguments.has("--spinor")) return true;
  if (!group.point_group || !arguments.has("REPRESENTATION")) return false;
  const std::string& text = arguments.text("REPRESENTATION");
  return text.find("spin") != std::string::npos || text.find('/') < text.find_first_of("[,");
}

void decompose_with_spin(const Arguments& arguments, const LabelledGroup& group, Report& result) {
  if (!group.point_group) throw InputError("--spinor is for a point group or a space group");
  refuse_options_on_matrices(arguments, " cannot be used with spin");
  const PointGroup& points = *group.point_group;
  const bool is_given = arguments.has("REPRESENTATION");
  if (is_given && !arguments.has("--spinor")) group.note_order_of_values(arguments.span("REPRESENTATION"));
  const LevelSplitting level = split_level(points, is_given ? SourceText(arguments.span("REPRESENTATION")) : "regular",
                                           arguments.has("--spinor") ? Spin::half : Spin::none);
  if (!arguments.has("--restrict")) return void(result.merge(level));
  const LabelledSubgroup subgroup = subgroup_argument(arguments, "--restrict", group, result);
  if (!subgroup.group.point_group) throw InputError("with spin, give the subgroup by its name");
  const auto moved = [&](const LevelSplitting& given) {
    return restricted(given, points, *subgroup.group.point_group, subgroup.embedding);
  };
  if (is_given) return void(result.merge(moved(level)));
  std::vector<Report> sums;
  std::vector<std::vector<Integer>> multiplicities;
  for (const SymmetryLabel& label : level.labels) {
    const LevelSplitting parts = moved(split_level(points, label.text, Spin::half));
    multiplicities.push_back(parts.multiplicities);
    sums.push_back(label_sum(parts.labels, parts.multiplicities));
    result.set_data("labels", parts.labels);
  }
  set_correlation(result, {level.labels.begin(), level.labels.end()}, multiplicities, sums);
}

/// With a space group there is no GROUP, so the first argument is the representation.
void decompose_in_little_group(const Arguments& arguments, Report& result) {
  if (arguments.has("REPRESENTATION")) throw InputError("give either GROUP or a space group, not both");
  refuse_options_on_matrices(arguments, " is for a finite GROUP, and not for a space group");
  if (arguments.has("--restrict")) throw InputError("--restrict is for a finite GROUP; see lozenge compatibility");
  Arguments::Values values;
  for (const Parameter& parameter : crystal_parameters()) {
    if (arguments.has(parameter.name)) values.emplace(parameter.name, arguments.all(parameter.name));
  }
  const Arguments crystal(std::move(values));
  const SpaceGroup group = space_group_argument(crystal, result);
  const WaveVector k = wave_vector_argument(crystal, group, result);
  publish(result);
  const SourceText text(arguments.has("GROUP") ? arguments.text("GROUP") : "regular", "REPRESENTATION");
  result.merge(split_level(group, k, text, arguments.has("--spinor") ? Spin::half : Spin::none));
}

}  // namespace lozenge::cli
