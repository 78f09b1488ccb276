#include <filesystem>
#include <ostream>

#include "lozenge/groups/table_files.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "support/files.hpp"
#include "text/reading/csv.hpp"

namespace lozenge {
namespace {

Report rows_of_indices(const CayleyTable& table) {
  return Report::stream([&table](const Report::Emit& emit) {
    for (std::size_t a = 0; a < table.size(); ++a) emit(table.row(a));
  });
}

// The corner stays empty: "+" there would start a formula in a spreadsheet.
void write_csv_rows(std::ostream& out, const std::vector<std::string>& cells, const CayleyTable& table) {
  for (const std::string& cell : cells) out << ',' << cell;
  out << '\n';
  for (std::size_t a = 0; a < table.size(); ++a) {
    checkpoint();
    std::string line = cells[a];
    for (const std::size_t product : table.row(a)) (line += ',') += cells[product];
    out << line << '\n';
  }
}

void refuse_to_replace_other_file(const std::string& path) {
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored) || std::filesystem::file_size(path, ignored) == 0) return;
  try {
    read_table(path);
  } catch (const InputError&) {
    throw InputError(path + ": this is not a Cayley table, so it is left alone; save under another name");
  }
}

}  // namespace

void write_table_json(std::ostream& out, const FiniteAlgebra& algebra) {
  const FiniteAlgebra::Definition& definition = algebra.definition();
  Report file = Report::record();
  file.set("name", definition.name).set("description", definition.description).set("elements", definition.elements);
  file.set("table", rows_of_indices(definition.table));
  if (definition.multiplication) file.set("table2", rows_of_indices(*definition.multiplication));
  write(out, file, Format::json);
}

void write_table_csv(std::ostream& out, const FiniteAlgebra& algebra) {
  std::vector<std::string> cells;
  for (const std::string& name : algebra.elements()) cells.push_back(detail::csv_cell(name));
  write_csv_rows(out, cells, algebra.table());
  if (const auto& multiplication = algebra.definition().multiplication)
    write_csv_rows(out << '\n', cells, *multiplication);
}

void save_table(const std::string& path, const FiniteAlgebra& algebra) {
  const bool json = detail::lowercase(path).ends_with(".json");
  if (!json && !detail::lowercase(path).ends_with(".csv")) {
    throw InputError("the name of a table file must end in .json or .csv, unlike " + detail::in_quotes(path));
  }
  refuse_to_replace_other_file(path);
  detail::write_atomically(path, [&](std::ostream& out) { (json ? write_table_json : write_table_csv)(out, algebra); });
}

}  // namespace lozenge
