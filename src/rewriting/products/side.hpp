#pragma once

namespace lozenge::rewriting {

/// Where a factor is put.
enum class Side { left, right };

}  // namespace lozenge::rewriting
