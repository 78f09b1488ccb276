#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "cli/algebras/load_algebra.hpp"
#include "cli/modules/derived_functors.hpp"
#include "cli/modules/module_pair.hpp"
#include "cli/resolutions/save_ring.hpp"
#include "lozenge/actions/group_cohomology.hpp"
#include "lozenge/algebras/parse.hpp"
#include "lozenge/groups/group_algebra.hpp"
#include "lozenge/homology/yoneda.hpp"
#include "lozenge/support/error.hpp"
#include "support/files.hpp"

namespace lozenge::cli {
namespace {

/// The group that FILE gives, if it gives no algebra.
std::optional<GroupDefinition> group_in_place_of_file(const Arguments& arguments) {
  const std::string& text = arguments.text("FILE");
  if (text == "-" || text.ends_with(".alg") || text.ends_with(".ms")) return std::nullopt;
  std::string as_algebra;
  try {
    parse_presentation_source(presentation_source(text));
    return std::nullopt;
  } catch (const InputError& error) {
    as_algebra = error.what();
  }
  try {
    return read_group(text);
  } catch (const InputError& error) {
    // A file is read again as an algebra, since it may make sense only with the options.
    if (!arguments.has("--field") || detail::is_file(text)) return std::nullopt;
    throw InputError(as_algebra + "\nNor is it a group: " + error.what());
  }
}

DerivedTable proved_table(const std::vector<std::size_t>& dimensions, bool is_graded = false) {
  const DerivedDimensions row{dimensions, std::vector(dimensions.size(), Certainty::exact)};
  return {DerivedFunctor::ext, dimensions.size() - 1, {{all_weights, row}}, is_graded};
}

void set_yoneda_algebra(const CohomologyRing& ring, const Arguments& arguments, Report& result) {
  result.merge(report(ring));
  if (arguments.has("--save")) save_ring(arguments.text("--save"), ring.presentation(), result);
}

void run_ext_over(const Algebra& algebra, std::vector<Coefficient> augmentation, const Arguments& arguments,
                  Report& result) {
  const ModulePair modules = module_pair(arguments, algebra, Pairing::hom, std::move(augmentation));
  publish(result.set("modules", "", modules.description));
  if (arguments.has("--ring") && modules.first != modules.second) {
    throw InputError("--ring gives Ext of one module with itself, so leave out --with");
  }
  const ModuleResolution resolution(modules.first, module_resolution_options(arguments));
  const auto set_dimensions = [&] {
    return set_derived_functor(DerivedFunctor::ext, resolution, modules.second, arguments, result);
  };
  if (!arguments.has("--ring")) {
    set_dimensions();
    return;
  }
  // The ring has the dimensions too, and may find them without the free resolution. But it does not say which are
  // bounds.
  const CohomologyRing ring = yoneda_algebra(resolution, last_degree_argument(arguments));
  Validity validity = ring.validity();
  if (validity.is_proved()) {
    set_dimension_table(proved_table(ring.dimensions(), modules.first.is_graded()), algebra, assumptions(result),
                        result);
  } else {
    validity.merge(set_dimensions());
  }
  set_validity(result, algebra, validity);
  set_yoneda_algebra(ring, arguments, result);
  set_validity(result, algebra, validity.merge(ring.validity()));
}

std::optional<FiniteGroup> group_if_finite(const GroupDefinition& definition) {
  try {
    return finite_group(definition);
  } catch (const DomainError&) {
    return std::nullopt;
  }
}

void run_ext_of_group(const GroupDefinition& definition, const Arguments& arguments, Report& result) {
  if (!arguments.has("--field")) throw InputError("the cohomology of a group needs a field, such as --field 'GF(2)'");
  for (const char* name : {"--set", "--generic", "--seed", "--weight"}) {
    if (arguments.has(name)) throw InputError(std::string(name) + " is for an algebra, not a group");
  }
  const GroundField field = parse_field(arguments.span("--field"));
  const std::uint64_t characteristic = field.characteristic;
  const bool needs_algebra =
      std::ranges::any_of(std::array{"--module", "--with", "--side", "--augmentation", "--basis"},
                          [&](const char* name) { return arguments.has(name); });
  const std::optional<FiniteGroup> group = needs_algebra ? std::nullopt : group_if_finite(definition);
  if (!group) {
    const Algebra algebra = group_algebra(definition, field);
    return run_ext_over(algebra, std::vector<Coefficient>(algebra.alphabet().size(), 1), arguments, result);
  }
  const std::size_t up_to = last_degree_argument(arguments);
  publish(result.set("modules", "", "the cohomology of the group, with trivial coefficients"));
  if (!arguments.has("--ring")) {
    const auto show = [&](const std::vector<std::size_t>& found) {
      publish(result.merge(report(proved_table(found))));
    };
    group_cohomology_dimensions(*group, characteristic, up_to, show);
    return;
  }
  const CohomologyRing ring = group_cohomology_ring(*group, characteristic, up_to);
  publish(result.merge(report(proved_table(ring.dimensions()))));
  // The presentation is found over the prime field, and holds over any extension.
  result.merge(report(ring));
  Presentation presentation = ring.presentation();
  presentation.set_base_field(field);
  presentation.parameters = field.parameters;
  if (arguments.has("--save")) save_ring(arguments.text("--save"), std::move(presentation), result);
}

void run_ext(const Arguments& arguments, Report& result) {
  if (arguments.has("--save") && !arguments.has("--ring"))
    throw InputError("--save writes the ring, so it needs --ring");
  arguments.refuse_together("--ring", {"--weight", "--basis"}, "the ring has all weights, and a basis of its own");
  result.set_data("modules", {}).set("dimensions", {});
  if (arguments.has("--ring")) result.set("indecomposables", {});
  publish(result);
  if (const std::optional<GroupDefinition> group = group_in_place_of_file(arguments)) {
    return run_ext_of_group(*group, arguments, result);
  }
  run_ext_over(load_algebra_of_pair(arguments, result), {}, arguments, result);
}

std::vector<Parameter> ext_parameters() {
  std::vector<Parameter> all = derived_parameters({
      flag("--ring", "the Yoneda algebra Ext(M, M): generators, relations and a table of products"),
      option("--save", "FILE", "with --ring: write its presentation as an .alg file"),
  });
  all.front().help += "; or a GROUP, with --field";
  return all;
}

const Registration ext_command({
    .name = "ext",
    .topic = Command::Topic::algebras,
    .summary = "Hom and Ext between two modules, the Yoneda algebra, and the cohomology of a group",
    .example = "lozenge ext fk3 --up-to 6",
    .parameters = ext_parameters(),
    .run = run_ext,
});

}  // namespace
}  // namespace lozenge::cli
