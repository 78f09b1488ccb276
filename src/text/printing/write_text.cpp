#include <algorithm>
#include <ostream>

#include "text/characters/unicode.hpp"
#include "text/printing/report_node.hpp"

namespace lozenge::detail {
namespace {

/// A list of words or formulas that is longer than this has a line for each item. It leaves room for a label.
constexpr std::size_t longest_one_line_list = 60;
// Abbreviated output shows about a screenful of one value, and a few screenfuls of one list.
constexpr std::size_t most_shown_bytes = 4000;
constexpr std::size_t most_shown_items = 200;
constexpr std::string_view see_all = "; redirect the output to see all";

class TextWriter {
 public:
  TextWriter(std::ostream& out, bool abbreviate) : out_(out), abbreviate_(abbreviate) {}

  std::exception_ptr write_whole(const Report& report) {
    write_block(displayed(report), "");
    if (interruption_) out_ << "complete: no\n";
    return interruption_;
  }

 private:
  /// Thrown to leave `for_each_item` early.
  struct StopVisiting {};

  std::string shortened(std::string text) const {
    if (!abbreviate_ || text.size() <= most_shown_bytes) return text;
    const std::size_t head = std::min(text.find(' ', most_shown_bytes / 2), most_shown_bytes * 3 / 5);
    const std::size_t tail = std::min(text.find(' ', text.size() - most_shown_bytes / 4), text.size() - 1);
    return text.substr(0, head) + " ... (" + std::to_string(tail - head) + " characters left out" +
           std::string(see_all) + ") ..." + text.substr(tail);
  }

  // A value, or a list of numbers or of short values, on one line.
  static std::optional<std::string> one_line(const Report& report) {
    if (auto form = inline_form(report, Style::text)) return form;
    if (report_as<ReportNode::Stream>(report) != nullptr) return std::nullopt;
    std::string line;
    std::exception_ptr unused;
    try {
      const bool is_list = for_each_item(report, unused, [&](const Report& item) {
        const auto form = inline_form(item, Style::text);
        const bool is_number = is_integer(item);
        if (!form || (!is_number && (line.size() + form->size() > longest_one_line_list ||
                                     form->find_first_of(",=") != std::string::npos))) {
          throw StopVisiting();
        }
        line.append(line.empty() ? "" : ", ").append(*form);
      });
      if (!is_list) return std::nullopt;
    } catch (const StopVisiting&) {
      return std::nullopt;
    }
    return line.empty() ? "none" : line;
  }

  void write_block(const Report& report, const std::string& indent) {
    if (const auto* record = report_as<ReportNode::Record>(report)) {
      std::size_t shown = 0;
      for (const ReportNode::Entry& entry : record->entries) {
        if (!entry.label) continue;
        if (abbreviate_ && ++shown > most_shown_items) return write_cut(indent);
        if (const auto value = entry_value(entry, interruption_)) write_entry(*entry.label, displayed(*value), indent);
      }
    } else if (const auto* table = report_as<ReportNode::Table>(report)) {
      write_table(*table, indent);
    } else if (const auto* verbatim = report_as<ReportNode::Verbatim>(report)) {
      out_ << verbatim->text << (verbatim->text.ends_with('\n') ? "" : "\n");
    } else if (auto line = one_line(report)) {
      out_ << indent << shortened(std::move(*line)) << '\n';
    } else {
      write_items(report, indent);
    }
  }

  void write_entry(const Report& label, const Report& value, const std::string& indent) {
    if (is_blank(label)) return write_block(value, indent);
    out_ << indent << inline_form(label, Style::text).value_or("") << ':';
    if (auto line = one_line(value)) {
      out_ << ' ' << shortened(std::move(*line)) << '\n';
    } else {
      out_ << '\n';
      write_block(value, indent + "  ");
    }
  }

  void write_items(const Report& list, const std::string& indent) {
    std::size_t count = 0;
    try {
      for_each_item(list, interruption_, [&](const Report& each) {
        if (abbreviate_ && count == most_shown_items) throw StopVisiting();
        const Report& item = displayed(each);
        const bool is_paragraph =
            report_as<ReportNode::Record>(item) != nullptr || report_as<ReportNode::Table>(item) != nullptr;
        if (count++ > 0 && is_paragraph) out_ << '\n';
        write_block(item, indent);
      });
    } catch (const StopVisiting&) {
      write_cut(indent);
    }
  }

  void write_cut(const std::string& indent) {
    out_ << indent << "... (only the first " << most_shown_items << " are shown" << see_all << ")\n";
  }

  // Columns of numbers and formulas align right; one with words or long formulas, left.
  void write_table(const ReportNode::Table& table, const std::string& indent) {
    constexpr std::size_t widest_right_aligned = 24;
    std::vector<std::vector<std::string>> lines;
    std::vector<std::size_t> widths;
    std::vector<bool> left;
    const auto add_line = [&](const std::vector<Report>& cells) {
      widths.resize(std::max(widths.size(), cells.size()));
      left.resize(widths.size());
      lines.emplace_back();
      for (std::size_t j = 0; j < cells.size(); ++j) {
        lines.back().push_back(shortened(*inline_form(Report::sentence({cells[j]}), Style::text)));
        widths[j] = std::max(widths[j], display_width(lines.back().back()));
        const auto* words = report_as<ReportNode::Words>(displayed(cells[j]));
        const bool has_words = &cells != &table.header && words != nullptr && words->text.size() > 1;
        if (has_words || widths[j] > widest_right_aligned) left[j] = true;
      }
    };
    if (!table.header.empty()) add_line(table.header);
    const std::size_t shown = abbreviate_ ? std::min(table.rows.size(), most_shown_items) : table.rows.size();
    for (std::size_t i = 0; i < shown; ++i) add_line(table.rows[i]);

    for (const auto& cells : lines) {
      std::string line;
      for (std::size_t j = 0; j < cells.size(); ++j) {
        const std::string padding(widths[j] - display_width(cells[j]), ' ');
        line += (j == 0 ? "" : "  ") + (left[j] ? cells[j] + padding : padding + cells[j]);
      }
      out_ << indent << line.substr(0, line.find_last_not_of(' ') + 1) << '\n';
    }
    if (shown < table.rows.size()) write_cut(indent);
  }

  std::ostream& out_;
  bool abbreviate_;
  std::exception_ptr interruption_;
};

}  // namespace

std::exception_ptr write_text(std::ostream& out, const Report& report, bool abbreviate) {
  return TextWriter(out, abbreviate).write_whole(report);
}

}  // namespace lozenge::detail
