#include <algorithm>
#include <ostream>

#include "cli/algebras/load_algebra.hpp"
#include "cli/modules/module_argument.hpp"
#include "cli/modules/module_constructions.hpp"
#include "cli/modules/module_pair.hpp"
#include "lozenge/homology/module_resolution.hpp"
#include "lozenge/modules/module_file.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "support/files.hpp"

namespace lozenge::cli {
namespace {

void check_module_options(const Arguments& arguments) {
  arguments.refuse_together("--left-ideal", {"--right-ideal", "--module"});
  arguments.refuse_together("--right-ideal", {"--module"});
  if (!arguments.has("--left-ideal") && !arguments.has("--right-ideal") && !arguments.has("--module")) {
    throw InputError("give the module with --left-ideal, --right-ideal or --module");
  }
  arguments.refuse_together("--augmentation", {"--left-ideal", "--right-ideal"});
  for (const std::string option : {"--differentials", "--check-degree"}) {
    if (arguments.has(option) && !arguments.has("--up-to")) throw InputError(option + " needs --up-to");
  }
}

Module given_module(const Arguments& arguments, const Algebra& algebra) {
  if (arguments.has("--module")) return module_pair(arguments, algebra, Pairing::hom).first;
  const std::optional<Side> side = side_argument(arguments);
  const bool is_left = arguments.has("--left-ideal");
  if (side && (side == Side::left) != is_left) arguments.span("--side").fail("the ideal is on the other side");
  return parse_cyclic_module(algebra, is_left ? Side::left : Side::right,
                             arguments.span(is_left ? "--left-ideal" : "--right-ideal"),
                             arguments.has("--parameters") ? arguments.span("--parameters") : detail::Span());
}

/// With --degree, a basis that is not known to be finite is cut there, and says so.
void set_basis(Report& result, const Module& module, std::optional<Degree> bound) {
  const Truth is_finite = module.dimension().finite;
  if (is_finite == Truth::no && !bound)
    throw InputError("the module has infinite dimension, so --basis needs --degree");
  if (is_finite == Truth::yes) bound.reset();
  result.set_data("basis_up_to_degree", bound);
  result.set("basis", bound ? "basis, to degree " + std::to_string(*bound) : "basis",
             report_elements(module.cover(), bound ? basis_up_to(module, *bound) : basis_by_vertex(module)));
}

void set_normal_forms(Report& result, const Module& module, const ModuleMatrix& elements) {
  ModuleMatrix reduced;
  std::vector<Report> members;
  for (const ModuleVector& element : elements) {
    reduced.push_back(module.reduce(element));
    members.emplace_back(std::ranges::all_of(reduced.back(), &Polynomial::is_zero));
  }
  result.set("normal_forms", report_elements(module.cover(), reduced));
  result.set("members", "zero in the module", Report::list(std::move(members)));
}

/// With --degree, a graded answer is cut there, and says so.
void set_groebner_results(Report& result, const Arguments& arguments, const Module& module,
                          const std::optional<Degree>& degree) {
  if (!arguments.has("--groebner") && !arguments.has("--syzygies")) return;
  const Submodule& relations = module.relations();
  const bool is_cut = degree && relations.is_graded();
  const Degree bound = degree.value_or(0);
  const std::string cut = is_cut ? ", to degree " + std::to_string(bound) : "";
  result.set_data("up_to_degree", is_cut ? Report(bound) : Report());
  if (arguments.has("--groebner")) {
    result.set("groebner_basis", "Gröbner basis" + cut, std::nullopt);
    const ModuleMatrix basis = is_cut ? relations.groebner_basis(bound) : relations.groebner_basis();
    result.set("groebner_basis", "Gröbner basis" + cut, report_elements(module.cover(), basis));
    publish(result);
  }
  if (arguments.has("--syzygies")) {
    result.set("syzygies", "syzygies" + cut, std::nullopt);
    const Submodule syzygies = is_cut ? relations.syzygies(bound) : relations.syzygies();
    result.set("syzygies", "syzygies" + cut, report_elements(syzygies.ambient(), syzygies.generators()));
    publish(result);
  }
}

Validity set_resolution(Report& result, const Arguments& arguments, const Module& module, std::size_t up_to) {
  const ModuleResolution resolution(module,
                                    {.check_degree = arguments.integer("--check-degree", 0, limits::degree_bound)});
  result.merge(report(resolution, up_to));
  if (arguments.has("--differentials")) result.set("differentials", report_differentials(resolution, up_to));
  return resolution.validity(up_to);
}

/// A construction chooses new generators. They are shown unless the module is small and nothing is written in them.
bool shows_presentation(const Arguments& arguments, const Module& module) {
  if (arguments.has("--presentation") || arguments.has("--syzygies")) return true;
  return has_construction(arguments) && (module.dimension().finite != Truth::yes || arguments.has("--reduce"));
}

void run_module(const Arguments& arguments, Report& result) {
  check_module_options(arguments);
  const std::optional<Degree> degree = arguments.integer("--degree", 0, limits::degree_bound);
  const std::optional<std::int64_t> up_to = arguments.integer("--up-to", 0, limits::homological_degree);
  result.set("side", std::nullopt).set("dimension", std::nullopt).set("gk_dimension", "GK dimension", std::nullopt);
  for (const char* key : {"dimension_vector", "graded", "dimensions", "series"}) result.set_data(key, std::nullopt);
  if (up_to) result.set_data("betti", std::nullopt);
  const Algebra algebra = load_algebra_of_modules(arguments, result, options_with_modules());
  const Module module = constructed(arguments, given_module(arguments, algebra));
  result.set("side", module.side() == Side::left ? "left" : "right");
  if (arguments.has("--save")) {
    detail::write_atomically(arguments.text("--save"),
                             [file = module_file(module)](std::ostream& out) { out << file; });
  }
  result.merge(report_size(module, degree.value_or(10)));
  publish(result);
  if (shows_presentation(arguments, module)) result.merge(report_presentation(module));
  if (arguments.has("--basis")) set_basis(result, module, degree);
  if (arguments.has("--matrices")) result.merge(report_matrices(module));
  if (arguments.has("--reduce")) set_normal_forms(result, module, elements_argument(arguments, "--reduce", module));
  publish(result);
  set_groebner_results(result, arguments, module, degree);
  Validity validity = up_to ? set_resolution(result, arguments, module, static_cast<std::size_t>(*up_to)) : Validity();
  set_validity(result, algebra, validity.merge(module.validity()));
}

std::vector<Parameter> module_command_parameters() {
  std::vector<Parameter> parameters{
      option("--left-ideal", "LIST", "the left module A/(Af + Ag), from 'f, g'"),
      option("--right-ideal", "LIST", "the right module A/(fA + gA)"),
      option("--parameters", "NAMES", "parameters for the ideal and the ELEMENTS, besides the algebra's"),
      option("--module", "MODULE", module_forms),
      option("--side", "SIDE", "left or right, for a module that is no file (default: right)"),
      option("--augmentation", "VALUES", "how the generators act on `--module trivial`, as '1, 0' (default: as 0)"),
      option("--degree", "D", "count dimensions to this degree (default 10), and cut graded bases and syzygies there"),
      option("--up-to", "N", "the ranks of F_0 to F_N in a resolution, and the Betti table if that is minimal"),
      flag("--differentials", "the matrices of that resolution"),
      option("--check-degree", "D", "seek its generators to this degree, where no theorem bounds them"),
      flag("--presentation", "generators and relations"),
      flag("--groebner", "the reduced Gröbner basis of the relations"),
      flag("--syzygies", "the relations among the relations"),
      option("--reduce", "ELEMENTS", "their normal forms, and whether each is in the ideal, or submodule of relations"),
      flag("--basis", "a basis; in infinite dimension, up to --degree"),
      flag("--matrices", "the matrices of the generators on that basis"),
      option("--save", "PATH", "write the module to a module file")};
  for (Parameter& parameter : construction_parameters()) parameters.push_back(std::move(parameter));
  return algebra_parameters(std::move(parameters));
}

const Registration module_command({
    .name = "module",
    .topic = Command::Topic::algebras,
    .summary = "a left or right module: its size, Gröbner basis, resolution and matrices, and new modules from it",
    .example = "lozenge module sl2 --left-ideal 'e, h - 2, f^3' --matrices",
    .parameters = module_command_parameters(),
    .run = run_module,
});

}  // namespace
}  // namespace lozenge::cli
