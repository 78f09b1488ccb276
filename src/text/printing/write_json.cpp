#include <fmt/core.h>

#include <array>
#include <charconv>
#include <ostream>

#include "text/characters/unicode.hpp"
#include "text/printing/report_node.hpp"

namespace lozenge::detail {
namespace {

class JsonWriter {
 public:
  explicit JsonWriter(std::ostream& out) : out_(out) {}

  std::exception_ptr write_whole(const Report& report) {
    if (const auto* record = report_as<ReportNode::Record>(report)) {
      write_record(*record, true);
    } else {
      write(report);
    }
    out_ << '\n';
    return interruption_;
  }

 private:
  void write(const Report& report) {
    if (const auto* truth = report_as<Truth>(report)) {
      out_ << (*truth == Truth::unknown ? "null" : (*truth == Truth::yes ? "true" : "false"));
    } else if (const auto* number = report_as<ReportNode::Number>(report)) {
      out_ << number->digits;
    } else if (const auto* verbatim = report_as<ReportNode::Verbatim>(report)) {
      write_string(verbatim->text);
    } else if (const auto* both = report_as<ReportNode::ShownAs>(report)) {
      write(both->data);
    } else if (const auto* record = report_as<ReportNode::Record>(report)) {
      write_record(*record, false);
    } else if (const auto* integers = report_as<ReportNode::Integers>(report)) {
      write_integers(integers->values);
    } else if (const auto* table = report_as<ReportNode::Table>(report)) {
      write(Report(table->rows));
    } else if (const auto text = inline_form(report, Style::source)) {
      write_string(*text);
    } else {
      std::string_view separator;
      out_ << '[';
      for_each_item(report, interruption_, [&](const Report& item) {
        out_ << std::exchange(separator, ", ");
        write(item);
      });
      out_ << ']';
    }
  }

  // The outermost `complete` goes last, since a stream before it may yet be stopped.
  void write_record(const ReportNode::Record& record, bool outermost) {
    std::string_view separator;
    const auto write_entry = [&](std::string_view key, const Report& value) {
      out_ << std::exchange(separator, ", ");
      write_string(key);
      out_ << ": ";
      write(value);
    };
    std::optional<Report> complete;
    out_ << '{';
    for (const ReportNode::Entry& entry : record.entries) {
      if (outermost && entry.key == "complete") {
        complete = entry.value;
      } else if (!entry.key.empty()) {
        if (const auto value = entry_value(entry, interruption_)) write_entry(entry.key, *value);
      }
    }
    if (outermost && interruption_) complete = Report(false);
    if (complete) write_entry("complete", *complete);
    out_ << '}';
  }

  void write_integers(const std::vector<std::int64_t>& values) {
    std::string text = "[";
    std::array<char, 24> digits{};
    for (const std::int64_t value : values) {
      if (text.size() > 1) text += ", ";
      text.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr);
    }
    out_ << text << ']';
  }

  void write_string(std::string_view text) {
    out_ << '"';
    while (!text.empty()) {
      std::size_t plain = 0;
      while (plain < text.size() && is_plain(static_cast<unsigned char>(text[plain]))) ++plain;
      out_ << text.substr(0, plain);
      text.remove_prefix(plain);
      if (text.empty()) break;
      const Character next = first_character(text);
      if (next.code == '"' || next.code == '\\' || next.code == '\n') {
        out_ << '\\' << (next.code == '\n' ? 'n' : text.front());
      } else if (next.code < ' ' || !next.valid) {
        out_ << fmt::format("\\u{:04x}", static_cast<std::uint32_t>(next.code));
      } else {
        out_ << text.substr(0, next.bytes);
      }
      text.remove_prefix(next.bytes);
    }
    out_ << '"';
  }

  static bool is_plain(unsigned char byte) { return byte >= ' ' && byte < 0x80 && byte != '"' && byte != '\\'; }

  std::ostream& out_;
  std::exception_ptr interruption_;
};

}  // namespace

std::exception_ptr write_json(std::ostream& out, const Report& report) { return JsonWriter(out).write_whole(report); }

}  // namespace lozenge::detail
