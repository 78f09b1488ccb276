#include "lozenge/homology/tor.hpp"

#include "cli/modules/derived_functors.hpp"
#include "cli/modules/module_pair.hpp"
#include "cli/resolutions/homology_arguments.hpp"

namespace lozenge::cli {
namespace {

void run_tor(const Arguments& arguments, Report& result) {
  const std::size_t up_to = last_degree_argument(arguments);
  const auto weights = weights_argument(arguments);
  result.set_data("modules", {}).set("dimensions", {});
  const ModulePair modules = module_pair(arguments, load_algebra_of_pair(arguments, result), Pairing::tensor);
  result.set("modules", "", modules.description);
  const ResolvedPair pair = resolve_for_tor(modules.first, modules.second, up_to, weights && weights->front(),
                                            module_resolution_options(arguments));
  if (arguments.has("--basis")) {
    const bool is_first = pair.resolution.module() == modules.first;
    result.set("resolved", is_first ? Report("M") : Report::shown_as("N", "N, so the coefficients n lie in M"));
  }
  set_derived_functor(DerivedFunctor::tor, pair.resolution, pair.other, arguments, result);
}

const Registration tor_command({
    .name = "tor",
    .topic = Command::Topic::algebras,
    .summary = "Tor between a right and a left module",
    .example = "lozenge tor fk3 --up-to 6",
    .parameters = derived_parameters({}),
    .run = run_tor,
});

}  // namespace
}  // namespace lozenge::cli
