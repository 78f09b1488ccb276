#pragma once

namespace lozenge {

/// The answer to a question that may be undecidable. It does not convert to `bool`, so that unfinished work cannot
/// pass for "no".
enum class Truth { no, yes, unknown };

constexpr Truth truth(bool holds) { return holds ? Truth::yes : Truth::no; }

}  // namespace lozenge
