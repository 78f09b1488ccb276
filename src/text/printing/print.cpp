#include "lozenge/text/print.hpp"

#include <sstream>

#include "text/printing/report_node.hpp"

namespace lozenge {
namespace {

std::string written(const Report& value, Format format) {
  std::ostringstream out;
  write(out, value, format);
  std::string result = std::move(out).str();
  if (result.ends_with('\n')) result.pop_back();
  return result;
}

}  // namespace

std::string text(const Report& value) { return written(value, Format::text); }

std::string latex(const Report& value) {
  const Report& shown = detail::displayed(value);
  if (const auto* math = detail::report_as<detail::ReportNode::Math>(shown)) return math->print(Style::latex).str();
  if (const auto* number = detail::report_as<detail::ReportNode::Number>(shown)) return number->digits;
  return written(value, Format::latex);
}

std::string latex_display(const Report& value) { return written(value, Format::latex); }

std::string json(const Report& value) { return written(value, Format::json); }

}  // namespace lozenge
