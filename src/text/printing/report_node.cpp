#include "text/printing/report_node.hpp"

#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::detail {

const Report& displayed(const Report& report) {
  const auto* both = report_as<ReportNode::ShownAs>(report);
  return both == nullptr ? report : displayed(both->display);
}

bool for_each_item(const Report& report, std::exception_ptr& interruption, const Report::Emit& visit) {
  if (const auto* list = report_as<ReportNode::List>(report)) {
    for (const Report& item : list->items) visit(item);
  } else if (const auto* integers = report_as<ReportNode::Integers>(report)) {
    for (const std::int64_t value : integers->values) visit(value);
  } else if (const auto* stream = report_as<ReportNode::Stream>(report)) {
    try {
      stream->produce([&](const Report& item) {
        checkpoint();
        visit(item);
      });
    } catch (const Stopped&) {
      interruption = std::current_exception();
    }
  } else {
    return false;
  }
  return true;
}

std::optional<Report> entry_value(const ReportNode::Entry& entry, std::exception_ptr& interruption) {
  const auto* deferred = report_as<ReportNode::Deferred>(entry.value);
  if (deferred == nullptr) return entry.value;
  try {
    checkpoint();
    return deferred->make();
  } catch (const Stopped&) {
    interruption = std::current_exception();
    return std::nullopt;
  }
}

std::optional<std::string> inline_form(const Report& report, Style style) {
  const Report& shown = displayed(report);
  const auto as_math = [style](const std::string& text) { return style == Style::latex ? "$" + text + "$" : text; };
  if (const auto* truth = report_as<Truth>(shown)) {
    return *truth == Truth::unknown ? "unknown" : (*truth == Truth::yes ? "yes" : "no");
  }
  if (const auto* number = report_as<ReportNode::Number>(shown)) return as_math(number->digits);
  if (const auto* math = report_as<ReportNode::Math>(shown)) return as_math(math->print(style).str());
  if (const auto* words = report_as<ReportNode::Words>(shown)) {
    return style == Style::latex ? notation::escape_latex(words->text) : words->text;
  }

  const auto* sentence = report_as<ReportNode::Sentence>(shown);
  if (sentence == nullptr) return std::nullopt;
  std::string text;
  const std::function<void(const Report&)> append = [&](const Report& piece) {
    if (const auto form = inline_form(piece, style)) {
      text += *form;
    } else if (const auto* verbatim = report_as<ReportNode::Verbatim>(displayed(piece))) {
      text += style == Style::latex && !verbatim->is_latex ? notation::escape_latex(verbatim->text) : verbatim->text;
    } else {
      std::exception_ptr interruption;
      std::string_view separator;
      const bool is_list = for_each_item(displayed(piece), interruption, [&](const Report& item) {
        text += std::exchange(separator, ", ");
        append(item);
      });
      if (interruption) std::rethrow_exception(interruption);
      if (!is_list) throw DomainError("a table or a record cannot stand in a sentence");
    }
  };
  for (const Report& piece : sentence->pieces) append(piece);
  return text;
}

bool is_integer(const Report& report) {
  const auto* both = report_as<ReportNode::ShownAs>(report);
  return report_as<ReportNode::Number>(both == nullptr ? report : both->data) != nullptr;
}

bool is_blank(const Report& label) {
  const auto* words = report_as<ReportNode::Words>(label);
  return words != nullptr && words->text.empty();
}

}  // namespace lozenge::detail
