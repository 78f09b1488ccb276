#include "text/printing/qualified.hpp"

namespace lozenge::detail {

Formula qualified_formula(const std::string& digits, Certainty certainty, Style style) {
  const bool is_latex = style == Style::latex;
  switch (certainty) {
    case Certainty::lower_bound:
      return {(is_latex ? "{\\geq}" : ">=") + digits};
    case Certainty::upper_bound:
      return {(is_latex ? "{\\leq}" : "<=") + digits};
    case Certainty::assumed:
      return {digits + "?"};
    case Certainty::exact:
      break;
  }
  return {digits};
}

Report qualified(std::size_t number, Certainty certainty) {
  if (certainty == Certainty::exact) return number;
  return Report::shown_as(
      number, Report::math([=](Style style) { return qualified_formula(std::to_string(number), certainty, style); }));
}

Report provided(const Report& answer, const std::optional<std::string>& assumption) {
  return assumption ? Report::shown_as(answer, Report::sentence({answer, ", if ", *assumption})) : answer;
}

}  // namespace lozenge::detail
