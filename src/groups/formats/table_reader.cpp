#include "groups/formats/table_reader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>

#include "groups/formats/table_rows.hpp"
#include "lozenge/groups/table_files.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "text/reading/csv.hpp"
#include "text/reading/json_reader.hpp"

namespace lozenge {
namespace groups {
namespace {

using detail::CsvCell;
using detail::in_quotes;
using detail::JsonValue;

/// The name with a hyphen for each typeset minus sign, since one table may have both.
std::string with_plain_minus(std::string name) {
  for (const std::string_view minus : {"−", "–"}) {
    for (std::size_t at = name.find(minus); at != std::string::npos; at = name.find(minus, at)) {
      name.replace(at, minus.size(), "-");
    }
  }
  return name;
}

/// The names of the elements of a table that is being read.
class ElementIndex {
 public:
  void declare(const std::string& name, const detail::Span& place) {
    if (name.empty()) place.fail("an element needs a name");
    if (size() == limits::table_order) place.fail(fmt::format("a table may have at most {} elements", size()));
    if (!indices_.emplace(name, size()).second) place.fail("the element " + in_quotes(name) + " is listed twice");
    const auto [alike, is_new] = alike_.emplace(with_plain_minus(name), size());
    if (!is_new) alike->second = std::nullopt;
    names_.push_back(name);
  }

  std::uint16_t at(const std::string& name, const detail::Span& place, std::string_view hint = "") const {
    const auto found = indices_.find(name);
    if (found != indices_.end()) return static_cast<std::uint16_t>(found->second);
    if (const auto alike = alike_.find(with_plain_minus(name)); alike != alike_.end()) {
      if (const std::optional<std::size_t> index = alike->second) return static_cast<std::uint16_t>(*index);
    }
    if (name.empty()) place.fail("this cell is empty");
    place.fail(
        fmt::format("{} is not one of the elements{}{}", in_quotes(name), hint, detail::suggestion(name, names_)));
  }

  bool contains(const std::string& name) const { return alike_.contains(with_plain_minus(name)); }
  std::size_t size() const { return names_.size(); }
  const std::vector<std::string>& names() const { return names_; }

 private:
  std::vector<std::string> names_;
  std::unordered_map<std::string, std::size_t> indices_;
  std::unordered_map<std::string, std::optional<std::size_t>> alike_;  // no value where two differ only in a minus sign
};

using TableRows = std::vector<std::vector<std::uint16_t>>;

CayleyTable to_cayley_table(const TableRows& rows) {
  return {rows.size(), [&](std::size_t a, std::size_t b) { return rows[a][b]; }};
}

CayleyTable read_json_rows(const JsonValue& table, const ElementIndex& elements) {
  const auto one_for_each_element = [&](const JsonValue& list, std::string_view what, std::string_view parts) {
    std::vector<JsonValue> items = list.items(what);
    if (items.size() != elements.size()) {
      list.span().fail(fmt::format("{} has {} {} for {} elements", what, items.size(), parts, elements.size()));
    }
    return items;
  };
  const auto last = static_cast<std::int64_t>(elements.size()) - 1;
  TableRows rows;
  for (const JsonValue& row : one_for_each_element(table, "the table", "rows")) {
    checkpoint();
    rows.emplace_back();
    for (const JsonValue& entry : one_for_each_element(row, "the row", "entries")) {
      rows.back().push_back(entry.kind() == JsonValue::Kind::string
                                ? elements.at(entry.str(), entry.span())
                                : static_cast<std::uint16_t>(entry.span().integer("the index of an element", 0, last)));
    }
  }
  return to_cayley_table(rows);
}

/// Where the table stands in a sheet, among titles and notes.
struct SheetLayout {
  std::size_t header_row = 0;
  std::size_t label_column = 0;
  bool has_corner = true;  // R and pandas can leave the corner cell out
};

std::size_t first_filled(const std::vector<CsvCell>& row) {
  return static_cast<std::size_t>(
      std::find_if(row.begin(), row.end(), [](const CsvCell& cell) { return !cell.text.empty(); }) - row.begin());
}

/// Whether an empty cell, which `read_csv` drops, follows `last` on its line.
bool ends_with_empty_cell(const detail::Span& text, const CsvCell& last) {
  const std::string_view cell = last.span.view();
  const std::string_view rest =
      text.view().substr(static_cast<std::size_t>(cell.data() - text.view().data()) + cell.size());
  return rest.find_first_of(",;\t|") < rest.find('\n');
}

using VisitRow = std::function<void(const std::vector<CsvCell>&)>;

/// A table in any notation. Its rows are visited twice, so that a large CSV file is never held as cells.
struct Sheet {
  detail::Span text;
  std::optional<SheetRows> typeset{};

  void for_each_row(const VisitRow& visit) const {
    if (!typeset) return detail::read_csv(text, visit);
    for (const std::vector<CsvCell>& row : *typeset) visit(row);
  }
};

/// The header is the first row that has an empty corner, or mostly repeats the labels of the rows below it.
SheetLayout find_layout(const Sheet& sheet) {
  const detail::Span& text = sheet.text;
  constexpr std::size_t rows_of_title = 50;
  std::vector<std::vector<CsvCell>> top;
  std::vector<std::pair<std::string, std::size_t>> labels;  // the first filled cell of each row, and its column
  std::size_t widest = 0;
  std::size_t first_widest = 0;
  sheet.for_each_row([&](const std::vector<CsvCell>& row) {
    if (top.size() < rows_of_title) top.push_back(row);
    if (row.size() > widest) first_widest = labels.size();
    widest = std::max(widest, row.size());
    const std::size_t column = first_filled(row);
    labels.emplace_back(column < row.size() ? row[column].text : "", column);
  });
  if (labels.size() < 2 || widest < 2) {
    text.fail("expected a Cayley table, with the names of the elements in its first row and column");
  }
  for (std::size_t r = 0; r + 1 < top.size(); ++r) {
    std::set<std::string> below;
    for (std::size_t later = r + 1; later < labels.size(); ++later) below.insert(with_plain_minus(labels[later].first));
    const auto is_label = [&](const CsvCell& cell) { return below.contains(with_plain_minus(cell.text)); };
    const auto repeated = static_cast<std::size_t>(std::count_if(top[r].begin(), top[r].end(), is_label));
    const std::size_t column = labels[r + 1].second;
    const bool empty_corner = first_filled(top[r]) == column + 1 && top[r].size() == top[r + 1].size();
    if (!empty_corner && 2 * repeated + column < std::max(top[r].size(), top[r + 1].size())) continue;
    const bool lacks_corner = top[r].size() + 1 == top[r + 1].size() && repeated + column == top[r].size();
    if (lacks_corner && !sheet.typeset && ends_with_empty_cell(text, top[r].back())) {
      top[r].back().span.fail(
          "the header has its empty cell last, so it is unclear which column names the rows; put that column first");
    }
    return {r, column, !lacks_corner};
  }
  const std::size_t header_row = std::min(first_widest, labels.size() - 2);
  return {header_row, labels[header_row + 1].second, true};
}

/// Takes the rows of a sheet from its header on. Rows and columns may come in any order.
class SheetReader {
 public:
  SheetReader(SheetLayout layout, bool typeset) : layout_(layout), typeset_(typeset) {}

  void add(const std::vector<CsvCell>& row) {
    checkpoint();
    if (missing_ > 0) {
      add_products(row);
    } else if (tables_.empty() || !is_note(row)) {
      add_header(row);
    }
  }

  FiniteAlgebra finish(const detail::Span& text) const {
    for (std::size_t a = 0; a < elements_.size(); ++a) {
      if (tables_.back()[a].empty()) {
        text.sub(text.trimmed().size()).fail("the table has no row for " + in_quotes(elements_.names()[a]));
      }
    }
    FiniteAlgebra::Definition definition{elements_.names(), to_cayley_table(tables_.front())};
    if (tables_.size() > 1) definition.multiplication = to_cayley_table(tables_.back());
    return FiniteAlgebra(std::move(definition));
  }

 private:
  /// A note after a table is a lone cell, or a sentence that was split at its spaces.
  bool is_note(const std::vector<CsvCell>& row) const {
    if (row.size() - first_filled(row) <= 1) return true;
    const auto is_element = [&](const CsvCell& cell) { return elements_.contains(cell.text); };
    return typeset_ && 2 * static_cast<std::size_t>(std::count_if(row.begin(), row.end(), is_element)) < row.size();
  }

  void add_header(const std::vector<CsvCell>& row) {
    const detail::Span place = row.front().span.through(row.back().span);
    const std::size_t first = layout_.label_column + (layout_.has_corner ? 1 : 0);
    if (first >= row.size()) place.fail("expected the names of the elements");
    if (tables_.empty()) {
      for (std::size_t c = first; c < row.size(); ++c) elements_.declare(row[c].text, row[c].span);
    }
    columns_.clear();
    for (std::size_t c = first; c < row.size(); ++c) columns_.push_back(elements_.at(row[c].text, row[c].span));
    missing_ = elements_.size();
    const bool repeats_a_row = !tables_.empty() && layout_.has_corner &&
                               std::count(elements_.names().begin(), elements_.names().end(), row[first - 1].text) > 0;
    if (tables_.size() == 2 || repeats_a_row || columns_.size() != missing_ ||
        std::set(columns_.begin(), columns_.end()).size() != missing_) {
      place.fail("every element has had its row; only a ring's multiplication table, with a header, may follow");
    }
    tables_.emplace_back(missing_);
  }

  void add_products(const std::vector<CsvCell>& row) {
    const std::size_t first = layout_.label_column + 1;
    if (row.size() != first + elements_.size()) {
      row.front()
          .span.through(row.back().span)
          .fail(fmt::format("the row has {} products for {} elements", std::max(row.size(), first) - first,
                            elements_.size()));
    }
    const CsvCell& label = row[first - 1];
    const std::string_view hint = " named in the header";
    std::vector<std::uint16_t>& products = tables_.back()[elements_.at(label.text, label.span, hint)];
    if (!products.empty()) label.span.fail("there is a second row for " + in_quotes(label.text));
    products.resize(elements_.size());
    for (std::size_t c = 0; c < products.size(); ++c) {
      products[columns_[c]] = elements_.at(row[first + c].text, row[first + c].span, hint);
    }
    --missing_;
  }

  SheetLayout layout_;
  bool typeset_;
  ElementIndex elements_;
  std::vector<std::size_t> columns_;
  std::vector<TableRows> tables_;
  std::size_t missing_ = 0;
};

FiniteAlgebra read_sheet(const Sheet& sheet) {
  const SheetLayout layout = find_layout(sheet);
  SheetReader reader(layout, sheet.typeset.has_value());
  std::size_t number = 0;
  sheet.for_each_row([&](const std::vector<CsvCell>& row) {
    if (number++ >= layout.header_row) reader.add(row);
  });
  return reader.finish(sheet.text);
}

}  // namespace

FiniteAlgebra read_json_table(const detail::Span& text) {
  const JsonValue file = JsonValue::parse(text);
  std::map<std::string, JsonValue> members;
  for (const auto& [key, value] : file.members("a table file")) members.emplace(detail::lowercase(key), value);
  // The second spellings are those of early versions of finite_algebras.
  const auto required = [&](const std::string& key, const std::string& older) -> const JsonValue& {
    if (members.contains(key) || members.contains(older)) return members.at(members.contains(key) ? key : older);
    file.span().sub(0, 1).fail("a table file needs the key " + in_quotes(key));
  };
  const auto words = [&](const std::string& key) {
    return members.contains(key) && members.at(key).kind() != JsonValue::Kind::null ? members.at(key).str() : "";
  };

  ElementIndex elements;
  const JsonValue& list = required("elements", "element_names");
  for (const JsonValue& name : list.items("the list of elements")) elements.declare(name.str(), name.span());
  if (elements.size() == 0) list.span().fail("a table needs at least one element");
  FiniteAlgebra::Definition definition{.elements = elements.names(),
                                       .table = read_json_rows(required("table", "mult_table"), elements),
                                       .name = words("name"),
                                       .description = words("description")};
  if (members.contains("table2") && members.at("table2").kind() != JsonValue::Kind::null) {
    definition.multiplication = read_json_rows(members.at("table2"), elements);
  }
  return FiniteAlgebra(std::move(definition));
}

// CSV comes first, since its names may hold what would be markup in the other notations.
FiniteAlgebra read_csv_table(const detail::Span& text) {
  try {
    return read_sheet({text});
  } catch (const InputError&) {
    std::optional<SheetRows> rows = typeset_rows(text);
    if (!rows) throw;
    return read_sheet({text, std::move(rows)});
  }
}

}  // namespace groups

FiniteAlgebra read_table(const std::string& path) {
  const detail::Span text = detail::Span::from_file(path);
  return text.trimmed().view().starts_with('{') ? groups::read_json_table(text) : groups::read_csv_table(text);
}

}  // namespace lozenge
