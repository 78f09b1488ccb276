#include "linalg/read_matrix.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lozenge/support/run.hpp"
#include "scalars/evaluate.hpp"

namespace lozenge::detail {
namespace {

bool is_enclosed(const Span& text, char open, char close) {
  return text.size() >= 2 && text.view().front() == open && text.view().back() == close;
}

Span interior(const Span& text) { return text.sub(1, text.size() - 2).trimmed(); }

std::vector<Coefficient> read_matrix_row(const Span& row) {
  if (!is_enclosed(row, '[', ']')) row.fail("expected a row of a matrix, such as [0, -1]");
  std::vector<Coefficient> entries;
  for (const Span& entry : interior(row).split(",")) {
    checkpoint();
    if (entry.empty()) entry.fail("an entry of the matrix is missing");
    entries.push_back(read_constant(is_enclosed(entry, '"', '"') ? interior(entry) : entry));
  }
  return entries;
}

}  // namespace

Matrix read_matrix(const Span& text) {
  const Span whole = text.trimmed();
  if (!is_enclosed(whole, '[', ']')) whole.fail("expected a matrix, such as [[0, -1], [1, 0]]");
  std::vector<std::vector<Coefficient>> rows;
  for (const Span& row : interior(whole).items(",;\n")) {
    rows.push_back(read_matrix_row(row));
    if (rows.back().size() != rows.front().size()) {
      row.fail(fmt::format("this row has {} entries, but the first has {}", rows.back().size(), rows.front().size()));
    }
  }
  if (rows.empty()) whole.fail("the matrix has no rows");
  return Matrix(rows);
}

std::vector<Matrix> read_matrices(const Span& text) {
  const std::string_view opening = text.view().substr(0, text.view().find_first_not_of("[ \t\n"));
  std::vector<Span> items = text.items(",;\n");
  if (items.size() == 1 && std::count(opening.begin(), opening.end(), '[') == 3 && is_enclosed(items[0], '[', ']')) {
    items = interior(items[0]).items(",;\n");
  }
  std::vector<Matrix> matrices;
  matrices.reserve(items.size());
  for (const Span& item : items) matrices.push_back(read_matrix(item));
  return matrices;
}

}  // namespace lozenge::detail

lozenge::Matrix lozenge::Matrix::parse(std::string_view text) {
  return detail::read_matrix(detail::Span::from_text(text, "matrix"));
}
