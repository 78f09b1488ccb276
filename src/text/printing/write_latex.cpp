#include <algorithm>
#include <ostream>

#include <utility>
#include "text/printing/latex_layout.hpp"
#include "text/printing/report_node.hpp"

namespace lozenge::detail {
namespace {

/// Formulas are laid out this many at a time, so that a long stream is never held in memory.
constexpr std::size_t most_held_formulas = 1600;
constexpr std::size_t table_rows_per_block = 40;  // a tabular cannot cross a page
// These two are in the units of `latex_width`.
constexpr std::size_t table_column_gap = 2;
constexpr std::size_t table_width = 84;  // what fits across the page in small type, with narrow gaps

/// Writes for text mode, using nothing beyond amsmath and amssymb.
class LatexWriter {
 public:
  explicit LatexWriter(std::ostream& out) : out_(out) {}

  std::exception_ptr write_whole(const Report& report) {
    write_block(displayed(report));
    if (interruption_) out_ << "\n\\noindent\\textbf{Complete:} no\n";
    return interruption_;
  }

 private:
  static std::string run_on(const Report& report) { return *inline_form(Report::sentence({report}), Style::latex); }

  static std::optional<std::string> math_of(const Report& report) {
    const auto* math = report_as<ReportNode::Math>(displayed(report));
    return math == nullptr ? std::nullopt : std::optional(math->print(Style::latex).str());
  }

  static bool is_matrix(const std::string& math) { return math.find("\\begin") != std::string::npos; }

  static bool is_small(const std::string& math) {
    return latex_width(math) <= latex_line_width / 4 && !is_matrix(math);
  }

  // Whether the value can follow its label in a paragraph, where TeX breaks the lines.
  static bool runs_on(const Report& report) {
    if (const auto math = math_of(report)) return is_small(*math);
    if (const auto* list = report_as<ReportNode::List>(report)) {
      return std::all_of(list->items.begin(), list->items.end(), [](const Report& item) {
        const auto math = is_integer(item) ? std::nullopt : math_of(item);
        return math ? is_small(*math) && math->find_first_of("=,") == std::string::npos : is_integer(item);
      });
    }
    return report_as<ReportNode::Integers>(report) != nullptr || inline_form(report, Style::latex).has_value();
  }

  void write_block(const Report& report) {
    if (const auto* record = report_as<ReportNode::Record>(report)) {
      write_record(*record, false);
    } else if (const auto* table = report_as<ReportNode::Table>(report)) {
      write_table(*table);
    } else if (const auto* verbatim = report_as<ReportNode::Verbatim>(report)) {
      write_verbatim(*verbatim);
    } else if (const auto math = math_of(report)) {
      out_ << latex_lines({*math}) << '\n';
    } else if (runs_on(report)) {
      const std::string text = run_on(report);
      out_ << (text.empty() ? "none" : text) << '\n';
    } else {
      write_items(report);
    }
  }

  // Formulas that follow one another share a display.
  void hold(std::string formula) {
    held_.push_back(std::move(formula));
    if (held_.size() == most_held_formulas) write_held();
  }

  void write_held() {
    if (!held_.empty()) out_ << latex_lines(std::exchange(held_, {})) << '\n';
  }

  void write_record(const ReportNode::Record& record, bool follows_label) {
    bool ends_paragraph = follows_label;
    for (const ReportNode::Entry& entry : record.entries) {
      const auto made = entry.label ? entry_value(entry, interruption_) : std::nullopt;
      if (!made) continue;
      const auto element = math_of(*entry.label);
      if (const auto image = element ? math_of(*made) : std::nullopt; image && is_matrix(*image)) {
        hold(*element + " \\mapsto " + *image);
      } else {
        write_held();
        if (ends_paragraph) out_ << '\n';
        write_entry(*entry.label, displayed(*made));
      }
      ends_paragraph = true;
    }
    write_held();
  }

  void write_entry(const Report& label, const Report& value) {
    if (is_blank(label)) return write_block(value);
    std::string heading = run_on(label);
    if (!heading.empty() && heading[0] >= 'a' && heading[0] <= 'z')
      heading[0] = static_cast<char>(heading[0] - 'a' + 'A');
    const bool in_line = runs_on(value);
    out_ << "\\noindent\\textbf{" << heading << ":}" << (in_line ? ' ' : '\n');
    if (const auto math = in_line ? math_of(value) : std::nullopt) {
      out_ << '$' << *math << "$\n";
    } else if (const auto* record = report_as<ReportNode::Record>(value)) {
      write_record(*record, true);
    } else {
      write_block(value);
    }
  }

  void write_items(const Report& list) {
    for_each_item(list, interruption_, [&](const Report& item) {
      if (auto math = math_of(item)) return hold(std::move(*math));
      write_held();
      out_ << "\\par\\smallskip\\noindent\n";
      write_block(displayed(item));
    });
    write_held();
  }

  void write_verbatim(const ReportNode::Verbatim& verbatim) {
    if (verbatim.is_latex) {
      out_ << verbatim.text << (verbatim.text.ends_with('\n') ? "" : "\n");
      return;
    }
    // Escaped, since no delimiter of a verbatim environment is safe from a user's text.
    out_ << "\\begin{flushleft}\\ttfamily\n";
    for (std::string_view rest = verbatim.text; !rest.empty();) {
      const std::string_view line = rest.substr(0, rest.find('\n'));
      out_ << "\\mbox{}" << notation::escape_latex(line) << "\\par\n";
      rest.remove_prefix(std::min(rest.size(), line.size() + 1));
    }
    out_ << "\\end{flushleft}\n";
  }

  using Cells = std::vector<std::string>;

  // A table too large for the page is cut into blocks, each with the header and the first column.
  void write_table(const ReportNode::Table& table) {
    std::vector<std::size_t> widths;
    const auto cells_of = [&](const std::vector<Report>& row) {
      Cells cells;
      widths.resize(std::max(widths.size(), row.size()));
      for (const Report& cell : row) {
        const std::string text = run_on(cell);
        const std::size_t width = latex_width(math_of(cell).value_or(text)) + table_column_gap;
        widths[cells.size()] = std::max(widths[cells.size()], width);
        cells.push_back(text);
      }
      return cells;
    };
    const Cells header = cells_of(table.header);
    std::vector<Cells> rows;
    rows.reserve(table.rows.size());
    for (const auto& row : table.rows) rows.push_back(cells_of(row));
    if (widths.empty()) return;

    std::size_t next = 1;
    do {
      std::vector<std::size_t> columns{0};
      for (std::size_t width = widths[0]; next < widths.size(); columns.push_back(next++)) {
        width += widths[next];
        if (width > table_width && columns.size() > 1) break;
      }
      for (std::size_t first = 0; first == 0 || first < rows.size(); first += table_rows_per_block) {
        write_tabular(header, rows, first, columns, widths);
      }
    } while (next < widths.size());
  }

  void write_tabular(const Cells& header, const std::vector<Cells>& rows, std::size_t first,
                     const std::vector<std::size_t>& columns, const std::vector<std::size_t>& widths) {
    const auto write_row = [&](const Cells& cells) {
      for (const std::size_t j : columns) out_ << (j == 0 ? "  " : " & ") << (j < cells.size() ? cells[j] : "");
      out_ << " \\\\\n";
    };
    std::size_t width = 0;
    for (const std::size_t j : columns) width += widths[j];
    out_ << "\\begin{center}\\renewcommand{\\arraystretch}{1.3}"
         << (width > latex_line_width ? "\\footnotesize\\setlength{\\tabcolsep}{3pt}" : "") << "\n\\begin{tabular}{";
    for (const std::size_t j : columns) {
      // TeX breaks the lines of a paragraph cell.
      out_ << (widths[j] + widths[0] > table_width && widths[j] > table_width / 2 ? "p{0.6\\linewidth}" : "c");
      if (j == 0 && !header.empty() && columns.size() > 1) out_ << '|';
    }
    out_ << "}\n";
    if (!header.empty()) {
      write_row(header);
      out_ << "  \\hline\n";
    }
    for (std::size_t i = first; i < std::min(rows.size(), first + table_rows_per_block); ++i) write_row(rows[i]);
    out_ << "\\end{tabular}\n\\end{center}\n";
  }

  std::ostream& out_;
  std::vector<std::string> held_;
  std::exception_ptr interruption_;
};

}  // namespace

std::exception_ptr write_latex(std::ostream& out, const Report& report) { return LatexWriter(out).write_whole(report); }

}  // namespace lozenge::detail
