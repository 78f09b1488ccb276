#include <fmt/core.h>

#include <filesystem>
#include <numeric>

#include "cli/groups/group_argument.hpp"
#include "lozenge/groups/read_group.hpp"
#include "lozenge/groups/regular_representation.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "support/files.hpp"

namespace lozenge::cli {
namespace {

RegularRepresentation regular_representation_of(const GroupDefinition& group) {
  const auto* const table = std::get_if<FiniteAlgebra>(&group);
  return table != nullptr ? RegularRepresentation(*table) : RegularRepresentation(finite_group(group));
}

std::optional<sparse::Layout> sparse_layout(const Arguments& arguments) {
  std::optional<sparse::Layout> layout;
  if (arguments.has("--sparse") && !(layout = sparse::find_layout(arguments.text("--sparse")))) {
    arguments.span("--sparse").fail("the layouts are bsr, coo, csc, csr, dia, dok and lil");
  }
  if (arguments.has("--block-size") && layout != sparse::Layout::bsr)
    throw InputError("--block-size needs --sparse bsr");
  return layout;
}

std::vector<std::size_t> chosen_elements(const Arguments& arguments, const RegularRepresentation& regular) {
  std::vector<std::size_t> chosen = arguments.has("--generators") ? regular.generators() : std::vector<std::size_t>();
  for (const detail::Span& name : arguments.spans("--element")) chosen.push_back(regular.index_of(name.view()));
  if (!arguments.has("--generators") && chosen.empty()) {
    chosen.resize(regular.degree());
    std::iota(chosen.begin(), chosen.end(), std::size_t{0});
  }
  return chosen;
}

// Files are numbered, because the name of an element need not be safe in a path.
void save_matrix_market(const std::string& folder, const RegularRepresentation& regular,
                        const std::vector<std::size_t>& chosen) {
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error)
    throw SystemError(fmt::format("cannot make the folder {}: {}", detail::in_quotes(folder), error.message()));
  for (const std::size_t g : chosen) {
    detail::write_atomically(fmt::format("{}/{}.mtx", folder, g), [&](std::ostream& out) {
      write_matrix_market(out, regular.matrix(g), regular.elements()[g]);
    });
  }
}

void run_regular(const Arguments& arguments, Report& result) {
  const std::optional<sparse::Layout> layout = sparse_layout(arguments);
  const auto block_size =
      static_cast<std::size_t>(arguments.integer("--block-size", 1, limits::dense_regular_order).value_or(1));
  const bool prints_matrices = !arguments.has("--summary") && !arguments.has("--matrix-market");
  result.set("elements", {}).set("verified", {});
  publish(result);

  const RegularRepresentation regular = regular_representation_of(group_definition(group_argument(arguments)));
  const std::vector<std::size_t> chosen = chosen_elements(arguments, regular);
  if (prints_matrices && !layout && regular.degree() > limits::dense_regular_order) {
    throw LimitError(fmt::format("dense matrices are printed up to order {}, and this is {}; use --sparse csr",
                                 limits::dense_regular_order, regular.degree()));
  }
  if (regular.degree() % block_size != 0) {
    arguments.span("--block-size").fail(fmt::format("the block size must divide the order, {}", regular.degree()));
  }
  std::vector<Report> names;
  for (const std::string& name : regular.elements()) names.push_back(element_name(name));
  result.set("elements", Report::list(names));
  result.set("verified", regular.verify());

  if (arguments.has("--matrix-market")) {
    save_matrix_market(arguments.text("--matrix-market"), regular, chosen);
    result.set("files", chosen.size());
  }
  if (!prints_matrices) return;
  Report matrices = Report::record();
  for (const std::size_t g : chosen) {
    matrices.set(regular.elements()[g], names[g], Report::deferred([=]() -> Report {
                   return layout ? sparse::arrays(regular.matrix(g), *layout, block_size) : regular.matrix(g);
                 }));
  }
  result.set("matrices", std::move(matrices));
}

const Registration regular_command({
    .name = "regular",
    .topic = Command::Topic::groups,
    .summary = "write the regular representation of a group or monoid, dense or sparse",
    .example = "lozenge regular Z4 --sparse csr",
    .parameters = {group_parameter(), matrix_field_parameter(),
                   option("--sparse", "LAYOUT", "SciPy's bsr, coo, csc, csr, dia, dok or lil"),
                   option("--block-size", "B", "the side of bsr's blocks (default 1)"),
                   option("--element", "NAME", "only the matrix of this element", Parameter::Count::many),
                   flag("--generators", "only the matrices of the generators"),
                   option("--matrix-market", "FOLDER", "write FOLDER/i.mtx for element i, counted from 0"),
                   flag("--summary", "verify the matrices without printing them")},
    .run = run_regular,
});

}  // namespace
}  // namespace lozenge::cli
