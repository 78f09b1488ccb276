#pragma once

namespace lozenge::cli {

enum ExitStatus { done = 0, system_error = 1, bad_input = 2, stopped = 3 };

}  // namespace lozenge::cli
