#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "cli/framework/command.hpp"
#include "lozenge/algebras/algebra.hpp"

namespace lozenge::cli {

/// `algebra_parameters(others)`, with --save and --load.
std::vector<Parameter> completion_parameters(std::vector<Parameter> others);

/// Completes the relations up to `degree`, from the state in --load, and writing the state to --save now and then.
/// Calls `record` before the look past `degree` and at the end, also if the work was stopped: it then runs free of the
/// limits, and must be quick.
void complete_and_save(const Arguments& arguments, const Algebra& algebra, std::optional<Degree> degree,
                       const std::function<void()>& record);

}  // namespace lozenge::cli
