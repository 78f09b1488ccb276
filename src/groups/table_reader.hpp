#pragma once

#include "lozenge/groups/finite_algebra.hpp"
#include "text/source.hpp"

namespace lozenge::groups {

FiniteAlgebra read_json_table(const detail::Span& text);
FiniteAlgebra read_csv_table(const detail::Span& text);

}  // namespace lozenge::groups
