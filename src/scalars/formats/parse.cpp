#include "lozenge/scalars/parse.hpp"

#include "scalars/formats/evaluate.hpp"

namespace lozenge {

Integer parse_integer(const SourceText& text) {
  return detail::evaluate_integer(detail::parse_expression(text.span(), {}));
}

Coefficient parse_constant(const SourceText& text) { return detail::read_constant(text.span()); }

}  // namespace lozenge
