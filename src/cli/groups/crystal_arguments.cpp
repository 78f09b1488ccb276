#include "cli/groups/crystal_arguments.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "lozenge/representations/crystal_structure.hpp"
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

StructureSymmetry structure_argument(const Arguments& arguments) {
  const double tolerance =
      arguments.has("--symprec") ? parse_tolerance(arguments.span("--symprec")) : StructureSymmetry::default_tolerance;
  const std::string block = arguments.has("--block") ? arguments.text("--block") : "";
  return find_symmetry(parse_structure(SourceText::from_file(arguments.text("--structure")), block), tolerance);
}

/// Every operation has a comma, so text without one is meant as the name of a file.
SpaceGroup operations_argument(const Arguments& arguments) {
  const std::string& text = arguments.text("--operations");
  std::error_code ignored;
  const bool is_file = text.find(',') == text.npos || std::filesystem::is_regular_file(text, ignored);
  return SpaceGroup::from_operations(
      parse_operations(is_file ? SourceText::from_file(text) : SourceText(arguments.span("--operations"))));
}

}  // namespace

std::vector<Parameter> crystal_parameters() {
  return {
      option("--space-group", "N", "a space group, by number or symbol"),
      option("--hall", "N", "the setting of the space group, by its Hall number"),
      option("--structure", "FILE", "the space group of the crystal in a POSCAR or CIF file, in the file's own cell"),
      option("--symprec", "D", "how far atoms may be from their symmetric places, in angstroms; 0.001 by default"),
      option("--block", "NAME", "the data block to read, of a CIF with several structures"),
      option("--operations", "LIST", "the space group that these generate, such as '-x,y+1/2,-z; -x,-y,-z', or a file"),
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
  for (const std::string name : {"--symprec", "--block"}) {
    if (arguments.has(name) && !arguments.has("--structure")) throw InputError(name + " needs --structure");
  }
  for (const char* name : {"--space-group", "--hall", "--structure", "--operations"}) {
    if (arguments.has(name)) return true;
  }
  for (const std::string name : {"--k", "--primitive"}) {
    if (arguments.has(name)) throw InputError(name + " needs --space-group, --hall, --structure or --operations");
  }
  return false;
}

SpaceGroup space_group_argument(const Arguments& arguments, Report& result) {
  if (arguments.has("GROUP")) throw InputError("give either GROUP or a space group, not both");
  arguments.refuse_together("--structure", {"--space-group", "--hall", "--operations"});
  arguments.refuse_together("--operations", {"--space-group", "--hall"});
  if (arguments.has("--structure")) {
    const StructureSymmetry symmetry = structure_argument(arguments);
    result.merge(report(symmetry));
    return symmetry.group;
  }
  SpaceGroup group =
      arguments.has("--operations") ? operations_argument(arguments) : tabulated_group_argument(arguments);
  result.merge(describe_setting(group));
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
