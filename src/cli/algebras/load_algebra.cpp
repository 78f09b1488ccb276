#include "cli/algebras/load_algebra.hpp"

#include <limits>

#include "cli/algebras/load_presentation.hpp"
#include "lozenge/rewriting/completion.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge::cli {

std::vector<Parameter> algebra_parameters(std::vector<Parameter> others) {
  others.insert(others.begin(), positional("FILE",
                                           "an .alg or .ms file, - for standard input, the name of an example, or <a, "
                                           "b | relators> for a group algebra"));
  others.push_back(option("--field", "FIELD", "in place of the file's field: QQ, 'GF(9)', 'QQ[a]/(a^3-2)', ..."));
  others.push_back(option("--set", "NAME=VALUE", "give a parameter a value", Parameter::Count::many));
  others.push_back(flag("--generic", "work at random values of the parameters: faster, and not a proof"));
  others.push_back(option("--seed", "N", "with --generic: another number gives another point (default: 0)"));
  return others;
}

std::uint64_t seed_argument(const Arguments& arguments) {
  if (arguments.has("--seed") && !arguments.has("--generic")) {
    arguments.span("--seed").fail("a seed chooses the point for --generic; nothing else is left to chance");
  }
  return arguments.integer("--seed", 0, std::numeric_limits<std::int64_t>::max()).value_or(0);
}

GenericPoint load_point(const Arguments& arguments, Report& result,
                        GenericPoint (*choose)(const Algebra&, std::uint64_t)) {
  publish(result);
  const std::uint64_t seed = seed_argument(arguments);
  const Algebra family(load_presentation(arguments));
  if (const auto& known = family.presentation().known) assume(result, known->assumption());
  if (!arguments.has("--generic") || family.parameters().empty()) return {family, family};
  GenericPoint point = choose(family, seed);
  set_validity(result, point.algebra, point.validity());
  return point;
}

Algebra load_algebra(const Arguments& arguments, Report& result) { return load_point(arguments, result).algebra; }

void set_validity(Report& result, const Algebra& algebra, const Validity& validity) {
  for (const std::string& assumption : validity.assumptions) assume(result, assumption);
  if (!validity.nonzero.empty()) {
    result.merge(report(Validity{.nonzero = validity.nonzero}));
  } else if (!algebra.parameters().empty()) {
    result.set_data("nonzero", validity.nonzero);
  }
}

}  // namespace lozenge::cli
