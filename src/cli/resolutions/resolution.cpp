#include <fmt/core.h>

#include <algorithm>

#include "cli/algebras/load_algebra.hpp"
#include "cli/resolutions/homology_arguments.hpp"
#include "lozenge/homology/global_dimension.hpp"
#include "lozenge/support/limits.hpp"

namespace lozenge::cli {
namespace {

Report betti_totals(const BettiNumbers& numbers) {
  if (!numbers.cut) return numbers.totals();
  std::vector<Report> pieces;
  std::size_t n = 0;
  for (const std::size_t total : numbers.totals()) {
    if (n > 0) pieces.emplace_back(", ");
    pieces.push_back(n++ < numbers.cut->from ? total : numbers.validity().qualified(total));
  }
  return Report::shown_as(numbers.totals(), Report::sentence(std::move(pieces)));
}

void run_resolution(const Arguments& arguments, Report& result) {
  const auto up_to = static_cast<std::size_t>(arguments.integer("--up-to", 0, limits::homological_degree).value_or(5));
  result.set("resolution", {}).set("ranks", {});
  const Algebra algebra = load_algebra(arguments, result);
  // The ranks of the minimal resolution are those of the basic algebra's.
  const bool is_minimal = resolution_options(arguments, up_to).kind == ResolutionKind::minimal;
  const Resolution resolution =
      is_minimal && !arguments.has("--basis")
          ? load_cheapest_resolution(algebra, arguments, {.up_to = std::max<std::size_t>(up_to, 1) - 1}, result)
          : load_resolution(algebra, arguments, up_to, result);

  std::vector<std::size_t> ranks;
  for (std::size_t n = 0; n <= up_to; ++n) {
    ranks.push_back(resolution.rank(n));
    result.set("ranks", resolution.assumption(up_to) ? "ranks, as far as it is built" : "ranks", ranks);
    publish(result);
  }
  if (resolution.is_connected() || is_minimal) {
    const BettiNumbers numbers = resolution.betti_numbers(up_to);
    result.set("betti_numbers", "Betti numbers", betti_totals(numbers));
    const bool has_degrees = resolution.is_connected() && resolution.algebra() == algebra;
    has_degrees ? result.set("betti_table", "by degree", numbers) : result.set_data("betti_table", {});
    result.set_data("betti_bound", numbers.cut ? Report("lower") : Report());
  } else {
    result.set_data("betti_numbers", {}).set_data("betti_table", {}).set_data("betti_bound", {});
  }
  result.set("global_dimension", {});
  publish(result);
  const GlobalDimension global = global_dimension(resolution);
  result.set("global_dimension", global.dimension);

  if (arguments.has("--basis")) {
    std::vector<Report> bases;
    for (std::size_t n = 0; n <= up_to; ++n) {
      bases.emplace_back(resolution.basis(n));
      if (n == 0 || ranks[n] == 0) continue;
      result.show(Report::symbol(fmt::format("G_{}", n), fmt::format("G_{{{}}}", n)), bases.back());
    }
    result.set_data("bases", bases);
  }
  set_validity(result, algebra, merge(resolution.validity(up_to), global.validity()));
}

const Registration resolution_command({
    .name = "resolution",
    .topic = Command::Topic::algebras,
    .summary = "the Koszul, Anick or minimal resolution: ranks, Betti numbers and global dimension",
    .example = "lozenge resolution heisenberg-cubic --basis",
    .parameters = resolution_parameters({
        option("--up-to", "N", "the last homological degree (default: 5)"),
        flag("--basis", "also print the bases on which cochains take their values"),
    }),
    .run = run_resolution,
});

}  // namespace
}  // namespace lozenge::cli
