#pragma once

namespace lozenge {

/// The side on which a factor multiplies, or on which an algebra acts.
enum class Side { left, right };

constexpr Side opposite(Side side) { return side == Side::left ? Side::right : Side::left; }

}  // namespace lozenge
