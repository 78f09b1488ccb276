#include "lozenge/text/report.hpp"

#include <algorithm>
#include <ostream>

#include "lozenge/support/error.hpp"
#include "support/uninterruptible.hpp"
#include "text/printing/report_node.hpp"

namespace lozenge {

using detail::ReportNode;

namespace {

template <class Content>
std::shared_ptr<ReportNode> node_of(Content content) {
  return std::make_shared<ReportNode>(ReportNode{std::move(content)});
}

}  // namespace

Report::Report(std::shared_ptr<ReportNode> node) : node_(std::move(node)) {}
Report::Report() : Report(Truth::unknown) {}
Report::Report(Truth value) : node_(node_of(value)) {}
Report::Report(std::string words) : node_(node_of(ReportNode::Words{std::move(words)})) {}

Report Report::integer(std::string digits) { return Report(node_of(ReportNode::Number{std::move(digits)})); }

Report Report::integers(std::vector<std::int64_t> values) {
  return Report(node_of(ReportNode::Integers{std::move(values)}));
}

// A stop in the middle of a formula would leave output that cannot be closed.
Report Report::math(std::function<Formula(Style)> print) {
  return Report(node_of(ReportNode::Math{[print = std::move(print)](Style style) {
    const detail::Uninterruptible whole;
    return print(style);
  }}));
}

Report Report::name(std::string name) {
  return math([name = std::move(name)](Style style) { return notation::name(name, style); });
}

Report Report::symbol(std::string text, std::string latex) {
  return math(
      [text = std::move(text), latex = std::move(latex)](Style style) { return notation::symbol(text, latex, style); });
}

Report Report::sentence(std::vector<Report> pieces) { return Report(node_of(ReportNode::Sentence{std::move(pieces)})); }

Report Report::verbatim(std::string lines) { return Report(node_of(ReportNode::Verbatim{std::move(lines), false})); }

Report Report::raw_latex(std::string source) { return Report(node_of(ReportNode::Verbatim{std::move(source), true})); }

Report Report::list(std::vector<Report> items) { return Report(node_of(ReportNode::List{std::move(items)})); }

Report Report::stream(std::function<void(const Emit&)> produce) {
  return Report(node_of(ReportNode::Stream{std::move(produce)}));
}

Report Report::deferred(std::function<Report()> make) { return Report(node_of(ReportNode::Deferred{std::move(make)})); }

Report Report::table(std::vector<Report> header, std::vector<std::vector<Report>> rows) {
  return Report(node_of(ReportNode::Table{std::move(header), std::move(rows)}));
}

Report Report::shown_as(Report data, Report display) {
  return Report(node_of(ReportNode::ShownAs{std::move(data), std::move(display)}));
}

Report Report::record() { return Report(node_of(ReportNode::Record{})); }

Report& Report::put(std::string key, std::optional<Report> label, Report value) {
  if (node_.use_count() > 1) node_ = std::make_shared<ReportNode>(*node_);
  auto* record = std::get_if<ReportNode::Record>(&node_->content);
  if (record == nullptr) throw DomainError("only a record has entries");
  auto place = key.empty() ? record->entries.end() : std::ranges::find(record->entries, key, &ReportNode::Entry::key);
  if (place == record->entries.end()) place = record->entries.emplace(place);
  *place = {std::move(key), std::move(label), std::move(value)};
  return *this;
}

Report& Report::set(std::string key, Report value) {
  std::string label = key;
  std::replace(label.begin(), label.end(), '_', ' ');
  return put(std::move(key), Report(std::move(label)), std::move(value));
}

Report& Report::set(std::string key, Report label, Report value) {
  return put(std::move(key), std::move(label), std::move(value));
}

Report& Report::set_data(std::string key, Report value) { return put(std::move(key), std::nullopt, std::move(value)); }

Report& Report::show(Report label, Report value) { return put("", std::move(label), std::move(value)); }

Report& Report::merge(const Report& other) {
  const auto* record = detail::report_as<ReportNode::Record>(other);
  if (record == nullptr) throw DomainError("only a record can be merged");
  const std::vector<ReportNode::Entry> entries = record->entries;  // `other` may be this report
  for (const ReportNode::Entry& entry : entries) put(entry.key, entry.label, entry.value);
  return *this;
}

const Report* Report::find(std::string_view key) const {
  if (const auto* record = detail::report_as<ReportNode::Record>(*this)) {
    for (const ReportNode::Entry& entry : record->entries) {
      if (entry.key == key) return &entry.value;
    }
  }
  return nullptr;
}

void write(std::ostream& out, const Report& report, Format format, bool abbreviate) {
  const std::exception_ptr interruption = format == Format::json    ? detail::write_json(out, report)
                                          : format == Format::latex ? detail::write_latex(out, report)
                                                                    : detail::write_text(out, report, abbreviate);
  if (interruption) std::rethrow_exception(interruption);
}

}  // namespace lozenge
