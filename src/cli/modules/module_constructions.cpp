#include "cli/modules/module_constructions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <optional>
#include <string>
#include <utility>

#include "cli/modules/module_argument.hpp"
#include "lozenge/modules/constructions.hpp"
#include "lozenge/modules/module_file.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "text/reading/typesetting.hpp"

namespace lozenge::cli {
namespace {

template <class From>
using Constructions = std::vector<std::pair<std::string, Module (*)(const From&)>>;

const Constructions<ModuleMap>& constructions_on_maps() {
  static const Constructions<ModuleMap> all{{"kernel", kernel}, {"image", image}, {"cokernel", cokernel}};
  return all;
}

const Constructions<Module>& constructions_on_modules() {
  static const Constructions<Module> all{
      {"dual", dual},
      {"algebra-dual", algebra_dual},
      {"radical", radical},
      {"socle", socle},
      {"top", top},
      {"projective-cover", [](const Module& module) { return projective_cover(module).source(); }},
      {"syzygy", [](const Module& module) { return kernel(projective_cover(module)); }},
      {"transpose", transpose},
      {"tau", auslander_reiten_translate},
      {"tau-inverse", inverse_auslander_reiten_translate}};
  return all;
}

template <class From>
std::vector<std::string> names_of_constructions(const Constructions<From>& constructions) {
  std::vector<std::string> names;
  for (const auto& construction : constructions) names.push_back(construction.first);
  return names;
}

template <class From>
Module apply_construction(const Constructions<From>& constructions, const detail::Span& step, const From& from) {
  const std::string written = detail::lowercase(step.view());
  for (const auto& [name, construct] : constructions) {
    if (name == written) return construct(from);
  }
  const std::vector<std::string> names = names_of_constructions(constructions);
  step.fail(fmt::format("expected one of {}{}", fmt::join(names, ", "), detail::suggestion(written, names)));
}

/// A step may have a power, as `syzygy^2` has. Only that of `tau` may be negative.
Module apply_step(const detail::Span& step, Module module) {
  const auto sides = step.cut("^");
  const detail::Span name = sides ? sides->first : step;
  const std::string written = detail::lowercase(name.view());
  if (std::ranges::count(names_of_constructions(constructions_on_maps()), written) > 0) {
    step.fail("this needs --map, and must be the first step");
  }
  if (!sides) return apply_construction(constructions_on_modules(), name, module);
  constexpr auto bound = static_cast<std::int64_t>(limits::homological_degree);
  const detail::Span exponent = detail::inside_brackets(sides->second).value_or(sides->second);
  const std::int64_t power = exponent.integer("the power", written == "tau" ? -bound : 1, bound);
  for (std::int64_t i = 0; i < power; ++i) module = apply_construction(constructions_on_modules(), name, module);
  for (std::int64_t i = 0; i > power; --i) module = inverse_auslander_reiten_translate(module);
  return module;
}

std::optional<ModuleMap> map_argument(const Arguments& arguments, const Module& source) {
  if (!arguments.has("--map")) {
    if (arguments.has("--to")) arguments.span("--to").fail("this is the target of a map, so it needs --map");
    return std::nullopt;
  }
  const Module target =
      arguments.has("--to") ? module_argument(arguments, "--to", source.algebra(), source.side()) : source;
  return ModuleMap(source, target, elements_argument(arguments, "--map", target));
}

}  // namespace

const std::vector<std::string>& options_with_modules() {
  static const std::vector<std::string> options{"--module", "--plus", "--to"};
  return options;
}

ModuleMatrix elements_argument(const Arguments& arguments, std::string_view name, const Module& module) {
  return parse_elements(module, arguments.span(name),
                        added_parameters(arguments, module.algebra(), options_with_modules()));
}

std::vector<Parameter> construction_parameters() {
  const std::string steps = fmt::format("{}", fmt::join(names_of_constructions(constructions_on_modules()), ", "));
  return {option("--plus", "MODULE", "add a direct summand", Parameter::Count::many),
          option("--submodule", "ELEMENTS", "pass to the submodule that they generate"),
          option("--quotient", "ELEMENTS", "pass to the quotient by it"),
          option("--map", "ELEMENTS",
                 "the images of the generators under a map; --take then starts with kernel, image or cokernel"),
          option("--to", "MODULE", "the target of that map (default: the module itself)"),
          option("--take", "STEPS", "apply these from left to right, with powers such as tau^-2: " + steps),
          option("--shift", "N", "pass to M(N), whose degree d is degree N + d of M")};
}

bool has_construction(const Arguments& arguments) {
  return std::ranges::any_of(construction_parameters(), [&](const Parameter& it) { return arguments.has(it.name); });
}

Module constructed(const Arguments& arguments, Module module) {
  arguments.refuse_together("--submodule", {"--quotient"}, "--save the first result, and give it with --module");
  if (arguments.has("--plus")) {
    std::vector<Module> summands{module};
    for (const std::string& summand : arguments.all("--plus")) {
      summands.push_back(module_argument(Arguments(Arguments::Values{{"--plus", {summand}}}), "--plus",
                                         module.algebra(), module.side()));
    }
    module = direct_sum(summands);
  }
  if (arguments.has("--submodule")) module = submodule(module, elements_argument(arguments, "--submodule", module));
  if (arguments.has("--quotient")) module = quotient(module, elements_argument(arguments, "--quotient", module));
  std::optional<ModuleMap> map = map_argument(arguments, module);
  if (arguments.has("--take")) {
    for (const detail::Span& step : arguments.span("--take").items(",; ")) {
      module = map ? apply_construction(constructions_on_maps(), step, *map) : apply_step(step, module);
      map.reset();
    }
  }
  if (map) throw InputError("--map needs --take kernel, --take image or --take cokernel");
  constexpr auto bound = static_cast<std::int64_t>(limits::generator_weight);
  if (const auto by = arguments.integer("--shift", -bound, bound)) module = shift(module, *by);
  return module;
}

}  // namespace lozenge::cli
