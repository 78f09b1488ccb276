#pragma once

#include <cstddef>
#include <functional>

#include "lozenge/groups/large_product.hpp"

namespace lozenge {

struct GroupDescriptionOptions {
  /// Whether to stop at the order.
  bool summary = false;
  /// A presented group gets its subgroups up to this index, one from each conjugacy class.
  std::size_t subgroup_index = 0;
  /// It is called with the entries so far, before each step that may take long.
  std::function<void(const Report&)> on_progress{};
};

/// Sets the order and structure of a group in the record `result`, as the command `group` prints them. Cheap entries
/// come first, so that if this throws `Undecided` or is stopped, `result` has all that was proved, and `null` for the
/// entries that were under way.
void describe_group(const GroupOrProduct& group, Report& result, const GroupDescriptionOptions& options = {});

}  // namespace lozenge
