#pragma once

namespace lozenge::detail {

/// Has each worker of `parallel_for` call `cleanup` before it ends. FLINT needs this to free its per-thread caches.
void at_worker_exit(void (*cleanup)());

}  // namespace lozenge::detail
