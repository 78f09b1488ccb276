#pragma once

#include <cstddef>
#include <functional>

namespace lozenge::detail {

/// Calls `body(index, worker)` for each index below `count`, handing out indices in order as workers come free.
/// `worker` is below `thread_count()`, and names scratch space that no other running call shares. Workers inherit the
/// `RunScope`, and see a `thread_count()` of 1, so loops within loops do not multiply threads. If calls throw, the
/// exception of the lowest index is rethrown. Starting a worker costs some tens of microseconds.
void parallel_for(std::size_t count, const std::function<void(std::size_t index, unsigned worker)>& body);

}  // namespace lozenge::detail
