#pragma once

namespace lozenge::rewriting {

/// The side on which a factor multiplies.
enum class Side { left, right };

}  // namespace lozenge::rewriting
