#pragma once

namespace lozenge::detail {

/// Has each thread but the main one, ours or a user's, call `cleanup` as it ends, if it ever passed a checkpoint. FLINT
/// needs this to free its per-thread caches.
void at_thread_exit(void (*cleanup)());

}  // namespace lozenge::detail
