#pragma once

#include <cstdint>
#include <vector>

#include "cli/framework/command.hpp"
#include "lozenge/algebras/algebra.hpp"
#include "lozenge/algebras/generic_point.hpp"

namespace lozenge::cli {

/// FILE, then `others`, then the options that every command on an algebra takes: --field, --set, --generic and --seed.
std::vector<Parameter> algebra_parameters(std::vector<Parameter> others = {});

/// The value of --seed, or 0.
std::uint64_t seed_argument(const Arguments& arguments);

/// The algebra in FILE (`.alg`, `.ms`, or the name of a shipped one), after --field and --set. Under --generic,
/// `choose` gives the parameters random values, which `result` then states as its assumption. Even reading may be
/// stopped, so `result` is published first.
GenericPoint load_point(const Arguments& arguments, Report& result,
                        GenericPoint (*choose)(const Algebra&, std::uint64_t) = generic_point);
Algebra load_algebra(const Arguments& arguments, Report& result);

/// Adds the assumptions to those in `result`, and sets `nonzero` if the algebra has parameters; people see that only if
/// it is not empty.
void set_validity(Report& result, const Algebra& algebra, const Validity& validity);

/// Sets the entries of a result's report, and keeps what `result` assumes already.
template <class Found>
void set_findings(Report& result, const Algebra& algebra, const Found& found) {
  const std::optional<std::string> earlier = assumptions(result);
  result.merge(report(found));
  if (earlier) result.set("assumes", *earlier);
  set_validity(result, algebra, found.validity());
}

}  // namespace lozenge::cli
