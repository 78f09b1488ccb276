#pragma once

namespace lozenge::detail {

/// Has GMP and FLINT call `handler`, which must not return, where they would abort for lack of memory. It changes the
/// whole process, so it is for programs to call, not for the library.
void on_out_of_memory(void (*handler)());

}  // namespace lozenge::detail
