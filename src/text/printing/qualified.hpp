#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "lozenge/text/report.hpp"

// People copy an answer and leave the small print behind. So what qualifies an answer is printed as a part of it. JSON
// has the plain value, and keys of its own for the rest.
namespace lozenge::detail {

/// How a number that was computed stands to the true one.
enum class Certainty { exact, lower_bound, upper_bound, assumed };

/// `3`, `>=3`, `<=3` or `3?`.
Formula qualified_formula(const std::string& digits, Certainty certainty, Style style);
Report qualified(std::size_t number, Certainty certainty);

/// `answer`, followed by ", if" and the assumption if there is one.
Report provided(const Report& answer, const std::optional<std::string>& assumption);

}  // namespace lozenge::detail
