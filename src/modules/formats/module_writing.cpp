#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "lozenge/modules/module_file.hpp"
#include "lozenge/modules/module_map.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/text/print.hpp"
#include "modules/formats/entry_reader.hpp"
#include "modules/presented/module_state.hpp"

namespace lozenge {
namespace {

const char* name_of_side(Side side) { return side == Side::left ? "left" : "right"; }

Formula formula_of_entries(const ModuleVector& element, Style style) {
  std::vector<Formula> entries;
  for (const Polynomial& entry : element) entries.push_back(formula(entry, style));
  return {"[" + notation::sequence(entries).str() + "]"};
}

std::vector<std::string> vertices_of_generators(const FreeModule& free) {
  std::vector<std::string> names;
  for (const auto& generator : free.generators) names.push_back(free.algebra.quiver()->vertices()[generator.vertex]);
  return names;
}

/// The degrees in the order of the vertices, if `by_vertex`, and otherwise as they come.
std::vector<Degree> degrees_of_places(std::vector<finite_module::Place> places, bool by_vertex) {
  if (by_vertex) std::ranges::stable_sort(places, {}, &finite_module::Place::vertex);
  std::vector<Degree> degrees;
  degrees.reserve(places.size());
  for (const finite_module::Place& place : places) degrees.push_back(place.degree);
  return degrees;
}

/// t^lowest times the series.
Report laurent_series(const HilbertSeries& series, Degree lowest) {
  if (lowest == 0) return series;
  return Report::math([=](Style style) {
    const Formula shift = notation::power(notation::name("t", style), notation::number(lowest), style);
    return notation::product({shift, formula(series, style)}, style);
  });
}

std::string presentation_sections(const Module& module) {
  const FreeModule& cover = module.cover();
  std::string file = fmt::format("rank: {}\n", cover.rank());
  if (cover.rank() == 0) return file;
  if (cover.algebra.quiver()) file += fmt::format("vertices: {}\n", fmt::join(vertices_of_generators(cover), ", "));
  file += fmt::format("degrees: {}\nrelations:\n", fmt::join(degrees_of_places(cover.generators, false), ", "));
  for (const ModuleVector& row : module.presentation_matrix())
    file += "  " + formula_of_entries(row, Style::source).str() + '\n';
  return file;
}

std::string matrix_sections(const Module& module) {
  std::string file = fmt::format("acting on: {}\ndimensions: {}\n", module.side() == Side::left ? "columns" : "rows",
                                 fmt::join(module.dimension_vector(), ", "));
  if (module.is_graded() && !module.is_zero()) {
    file += fmt::format("degrees: {}\n", fmt::join(degrees_of_places(detail::action_of(module).places, true), ", "));
  }
  file += "matrices:\n";
  for (const auto& [arrow, block] : module.blocks()) {
    file += fmt::format("  {} = {}\n", formula(arrow, Style::source).str(),
                        block.is_zero() ? "0" : formula(block, Style::source).str());
  }
  return file;
}

}  // namespace

std::string module_file(const Module& module) {
  std::string file = fmt::format("side: {}\n", name_of_side(module.side()));
  if (const auto& parameters = module.field().parameters; !parameters.empty()) {
    file += fmt::format("parameters: {}\n", fmt::join(parameters, ", "));
  }
  file += module.is_given_by_matrices() ? matrix_sections(module) : presentation_sections(module);
  for (const Validity validity = module.validity(); const Coefficient& divisor : validity.nonzero) {
    file += fmt::format("# assumed not zero: {}\n", text(divisor));
  }
  return file;
}

Report report_size(const Module& module, Degree degree) {
  // Counting by degree would have to find generators, and is of no use without a grading.
  const bool is_counted = module.is_given_by_matrices() && !module.is_graded();
  const Growth growth =
      is_counted ? Growth{.dimension = module.dimension(), .gk_dimension = {Truth::yes, 0}} : hilbert(module, degree);
  Report result =
      Report::record().set("dimension", growth.dimension).set("gk_dimension", "GK dimension", growth.gk_dimension);
  if (module.algebra().quiver() && growth.dimension.value &&
      *growth.dimension.value <= Integer(limits::module_dimension))
    result.set("dimension_vector", module.dimension_vector());
  result.set("graded", module.is_graded());
  if (module.is_graded()) {
    const Degree lowest = module.lowest_degree();
    result.set_data("lowest_degree", lowest);
    result.set("dimensions", lowest == 0 ? "dimensions" : fmt::format("dimensions, from degree {}", lowest),
               growth.dimensions);
    result.set("series", growth.series ? laurent_series(*growth.series, lowest) : Report());
  }
  if (growth.dimension.finite == Truth::unknown)
    result.set("note", "the dimension needs a finite Gröbner basis of moderate size; none was found");
  return result;
}

Report report_element(const FreeModule& free, const ModuleVector& element) {
  if (detail::is_part_of_algebra(free)) return Report::shown_as(element, sum(element));
  return Report::shown_as(element, Report::math([element](Style style) { return formula_of_entries(element, style); }));
}

Report report_elements(const FreeModule& free, const ModuleMatrix& elements) {
  std::vector<Report> items;
  items.reserve(elements.size());
  for (const ModuleVector& element : elements) items.push_back(report_element(free, element));
  return Report::list(std::move(items));
}

Report report_presentation(const Module& module) {
  const FreeModule& cover = module.cover();
  Report result = Report::record().set("rank", "generators", cover.rank());
  if (cover.algebra.quiver()) {
    std::vector<Report> names;
    for (std::string& name : vertices_of_generators(cover)) names.push_back(Report::name(std::move(name)));
    result.set("vertices", "their vertices", Report::list(std::move(names)));
  }
  if (module.is_graded()) result.set("degrees", "their degrees", degrees_of_places(cover.generators, false));
  return result.set("relations", report_elements(cover, module.presentation_matrix()));
}

Report report_matrices(const Module& module) {
  Report result = Report::record();
  if (module.algebra().quiver()) result.set("dimension_vector", module.dimension_vector());
  if (module.is_graded()) result.set("basis_degrees", degrees_of_places(detail::action_of(module).places, true));
  Report by_name = Report::record();
  for (const auto& [arrow, block] : module.blocks()) {
    const std::string& name = module.algebra().alphabet().name(arrow.word().front());
    by_name.set(name, Report::name(name), block.entries().empty() ? Report::shown_as(block, 0) : Report(block));
  }
  return result.set("matrices", module.side() == Side::left ? "matrices, on columns" : "matrices, on rows", by_name);
}

Report report(const Module& module) {
  Report result = Report::record().set("side", name_of_side(module.side()));
  return result.merge(module.is_given_by_matrices() ? report_matrices(module) : report_presentation(module));
}

Report report(const ModuleMap& map) {
  return Report::record().set("images", report_elements(map.target().cover(), map.images()));
}

}  // namespace lozenge
