#pragma once

#include <string_view>
#include <vector>

#include "cli/framework/command.hpp"
#include "lozenge/actions/group_action.hpp"

namespace lozenge::cli {

/// `--action IMAGES`, once for each generator of the group.
Parameter action_option();

/// The maps in each use of an option, which keep the degree if there is one. Images follow the generators as declared.
std::vector<Homomorphism> load_automorphisms(const Algebra& algebra, const Arguments& arguments, std::string_view name);

/// The group that the --action options generate. Its order and generators go into `result`.
GroupAction load_action(const Algebra& algebra, const Arguments& arguments, Report& result);

/// Sets `classes`: a representative and the size of each conjugacy class, for JSON.
void set_classes(Report& result, const GroupAction& action);

}  // namespace lozenge::cli
