#include "cli/groups/crystal_arguments.hpp"

#include <fmt/core.h>

#include "lozenge/support/error.hpp"

namespace lozenge::cli {
namespace {

SpaceGroup tabulated_group_argument(const Arguments& arguments) {
  const auto hall_number = arguments.integer("--hall", 1, SpaceGroup::setting_count);
  if (!hall_number) return parse_space_group(arguments.span("--space-group"));
  SpaceGroup group = SpaceGroup::from_hall_number(static_cast<int>(*hall_number));
  if (arguments.has("--space-group") && parse_space_group(arguments.span("--space-group")).number() != group.number()) {
    arguments.span("--hall").fail(
        fmt::format("this is a setting of space group {}, not of {}", group.number(), arguments.text("--space-group")));
  }
  return group;
}

}  // namespace

std::vector<Parameter> crystal_parameters() {
  return {
      option("--space-group", "N", "a space group, by number or symbol"),
      option("--hall", "N", "the setting of the space group, by its Hall number"),
      option("--k", "K", "the wave vector: a letter such as X, or conventional coordinates such as 0,1/2,0 or u,u,0"),
      flag("--primitive", "take the wave vector in the primitive reciprocal basis"),
  };
}

std::vector<Parameter> with_crystal_parameters(std::vector<Parameter> before, const std::vector<Parameter>& after) {
  const std::vector<Parameter> crystal = crystal_parameters();
  before.insert(before.end(), crystal.begin(), crystal.end());
  before.insert(before.end(), after.begin(), after.end());
  return before;
}

bool has_crystal(const Arguments& arguments) {
  if (arguments.has("--space-group") || arguments.has("--hall")) return true;
  for (const std::string name : {"--k", "--primitive"}) {
    if (arguments.has(name)) throw InputError(name + " needs --space-group or --hall");
  }
  return false;
}

SpaceGroup space_group_argument(const Arguments& arguments, Report& result) {
  if (arguments.has("GROUP")) throw InputError("give either GROUP or a space group, not both");
  SpaceGroup group = tabulated_group_argument(arguments);
  result.set("space_group", group.number())
      .set("symbol", group.symbol())
      .set("hall_number", "Hall number", group.hall_number());
  return group;
}

ReciprocalBasis reciprocal_basis_argument(const Arguments& arguments) {
  return arguments.has("--primitive") ? ReciprocalBasis::primitive : ReciprocalBasis::given;
}

WaveVector wave_vector_argument(const Arguments& arguments, const SpaceGroup& group, Report& result) {
  if (!arguments.has("--k")) throw InputError("a space group needs a wave vector, such as --k 0,1/2,0");
  WaveVector k = parse_wave_vector(arguments.span("--k"), group, reciprocal_basis_argument(arguments));
  const std::optional<std::string> letter = wave_vector_letter(group, k);
  result.set("k", Report::name("k"), Report::shown_as(k, lettered(letter, k))).set_data("k_letter", letter);
  return k;
}

}  // namespace lozenge::cli
