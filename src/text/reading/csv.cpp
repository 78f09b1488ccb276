#include "text/reading/csv.hpp"

#include <algorithm>

#include "lozenge/support/run.hpp"
#include "text/characters/unicode.hpp"

namespace lozenge::detail {
namespace {

constexpr std::string_view csv_separators = "\t;,|";
constexpr std::u32string_view formula_starts = U"=+-@\uff1d\uff0b\uff0d\uff20";

bool is_plain_number(std::string_view text) {
  return text.size() > 1 && text.find_first_not_of("0123456789", 1) == std::string_view::npos && text[0] == '-';
}

bool is_blank_or_control(char32_t code) {
  return code <= ' ' || code == 0xa0 || (code >= 0x2000 && code <= 0x200d) || code == 0x202f || code == 0x3000 ||
         code == 0xfeff;
}

// An apostrophe goes before what a spreadsheet would evaluate, and before a blank, which may hide a formula and would
// be trimmed. Apostrophes that are there already are looked past, so that removing one always restores the text.
bool needs_opening_guard(std::string_view text) {
  const std::size_t first = text.find_first_not_of('\'');
  if (first == std::string_view::npos || is_plain_number(text)) return false;
  const char32_t code = first_character(text.substr(first)).code;
  return is_blank_or_control(code) || formula_starts.find(code) != std::u32string_view::npos;
}

// An apostrophe also goes after a final blank, which would otherwise be trimmed.
bool needs_closing_guard(std::string_view text) {
  const std::size_t last = text.find_last_not_of('\'');
  return last != std::string_view::npos && static_cast<unsigned char>(text[last]) <= ' ';
}

// The separator that is most frequent outside quotes and brackets, where names such as (1,2) keep their commas.
char detect_separator(std::string_view text) {
  constexpr std::size_t sampled_bytes = 1U << 20U;  // many rows, and yet quick in a large file
  std::vector<std::size_t> counts(csv_separators.size());
  bool quoted = false;
  std::size_t depth = 0;
  for (const char c : text.substr(0, sampled_bytes)) {
    if (c == '"') quoted = !quoted;
    if (c == '(') ++depth;
    if (c == ')' || c == '\n') depth = c == ')' && depth > 0 ? depth - 1 : 0;
    const std::size_t kind = csv_separators.find(c);
    if (!quoted && depth == 0 && kind != std::string_view::npos) ++counts[kind];
  }
  return csv_separators[static_cast<std::size_t>(std::max_element(counts.begin(), counts.end()) - counts.begin())];
}

class CsvReader {
 public:
  explicit CsvReader(const Span& span) : span_(span), text_(span.view()) {
    // Excel names the separator in a first line such as `sep=;`.
    const bool declared = text_.size() > 5 && text_.starts_with("sep=") && text_[5] == '\n';
    separator_ = declared ? text_[4] : detect_separator(text_);
    position_ = declared ? 6 : 0;
  }

  bool next_row(std::vector<CsvCell>& row) {
    row.clear();
    if (position_ >= text_.size()) return false;
    do {
      row.push_back(next_cell());
    } while (position_++ < text_.size() && text_[position_ - 1] != '\n');
    while (!row.empty() && row.back().text.empty()) row.pop_back();
    return true;
  }

 private:
  bool at_cell_end() const {
    return position_ >= text_.size() || text_[position_] == separator_ || text_[position_] == '\n';
  }

  void skip_spaces() {
    while (!at_cell_end() && text_[position_] == ' ') ++position_;
  }

  CsvCell next_cell() {
    skip_spaces();
    CsvCell cell = !at_cell_end() && text_[position_] == '"' ? quoted_cell() : bare_cell();
    if (cell.text.ends_with('\'') && needs_closing_guard(cell.text)) cell.text.pop_back();
    if (cell.text.starts_with('\'') && needs_opening_guard(cell.text)) return {cell.text.substr(1), cell.span.sub(1)};
    return cell;
  }

  CsvCell bare_cell() {
    const std::size_t start = position_;
    while (!at_cell_end()) ++position_;
    Span place = span_.sub(start, position_ - start).trimmed();
    return {place.str(), std::move(place)};
  }

  CsvCell quoted_cell() {
    const std::size_t open = position_;
    do {
      position_ = text_.find('"', position_ + 1);
      if (position_ == std::string_view::npos) span_.sub(open, 1).fail("this quote is never closed");
    } while (++position_ < text_.size() && text_[position_] == '"');
    CsvCell cell{"", span_.sub(open + 1, position_ - open - 2).trimmed()};
    const std::string_view written = cell.span.view();
    for (std::size_t i = 0; i < written.size(); i += written[i] == '"' ? 2 : 1) cell.text += written[i];
    skip_spaces();
    if (!at_cell_end()) span_.sub(position_, 1).fail("a separator is missing after the closing quote");
    return cell;
  }

  const Span& span_;
  std::string_view text_;
  char separator_;
  std::size_t position_;
};

}  // namespace

void read_csv(const Span& text, const std::function<void(const std::vector<CsvCell>&)>& visit) {
  CsvReader reader(text);
  for (std::vector<CsvCell> row; reader.next_row(row);) {
    checkpoint();
    if (!row.empty()) visit(row);
  }
}

std::string csv_cell(std::string_view text) {
  std::string cell = needs_opening_guard(text) ? "'" : "";
  for (const char c : text) cell.append(c == '"' ? 2 : 1, c);
  if (needs_closing_guard(text)) cell += '\'';
  return cell.find_first_of("\t;,|\"\r\n()") == std::string::npos ? cell : '"' + cell + '"';
}

}  // namespace lozenge::detail
