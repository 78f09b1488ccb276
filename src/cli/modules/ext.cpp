#include "cli/algebras/load_algebra.hpp"
#include "cli/modules/derived_functors.hpp"
#include "cli/modules/module_pair.hpp"

namespace lozenge::cli {
namespace {

void run_ext(const Arguments& arguments, Report& result) {
  result.set("modules", "", {}).set("dimensions", "", {});
  const ModulePair modules = module_pair(arguments, load_algebra(arguments, result), Pairing::hom);
  result.set("modules", "", modules.description);
  const ModuleResolution resolution(modules.first, module_resolution_options(arguments));
  set_derived_functor(DerivedFunctor::ext, resolution, modules.second, arguments, result);
}

const Registration ext_command({
    .name = "ext",
    .topic = Command::Topic::algebras,
    .summary = "Hom and Ext between two modules",
    .example = "lozenge ext fk3 --up-to 6",
    .parameters = derived_parameters({}),
    .run = run_ext,
});

}  // namespace
}  // namespace lozenge::cli
