#include "linalg/formats/read_matrix.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lozenge/linalg/parse.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/formats/evaluate.hpp"

namespace lozenge::detail {
namespace {

bool is_enclosed(const Span& text, char open, char close) {
  return text.size() >= 2 && text.view().front() == open && text.view().back() == close;
}

Span interior(const Span& text) { return text.sub(1, text.size() - 2).trimmed(); }

}  // namespace

Coefficient read_matrix_entry(const Span& text) {
  if (text.empty()) text.fail("an entry of the matrix is missing");
  static const Names imaginary_unit({"i"});
  return evaluate_scalar(parse_expression(text, imaginary_unit), [](const Expression&) { return zeta(4); });
}

void split_matrix(const Span& text, const std::function<void(const Span&, const std::vector<Span>&)>& visit) {
  const Span whole = text.trimmed();
  if (!is_enclosed(whole, '[', ']')) whole.fail("expected a matrix, such as [[0, -1], [1, 0]]");
  const std::vector<Span> rows = interior(whole).items(",;\n");
  if (rows.empty()) whole.fail("the matrix has no rows");
  for (const Span& row : rows) {
    checkpoint();
    if (!is_enclosed(row, '[', ']')) row.fail("expected a row of a matrix, such as [0, -1]");
    std::vector<Span> entries = interior(row).split(",");
    for (Span& entry : entries) {
      if (is_enclosed(entry, '"', '"')) entry = interior(entry);
    }
    visit(row, entries);
  }
}

Matrix read_matrix(const Span& text) { return read_matrix(text, read_matrix_entry); }

Matrix read_matrix(const Span& text, const std::function<Coefficient(const Span&)>& read_entry) {
  std::vector<std::vector<Coefficient>> rows;
  split_matrix(text, [&](const Span& row, const std::vector<Span>& entries) {
    if (!rows.empty() && entries.size() != rows.front().size()) {
      row.fail(fmt::format("this row has {} entries, but the first has {}", entries.size(), rows.front().size()));
    }
    rows.emplace_back();
    for (const Span& entry : entries) rows.back().push_back(read_entry(entry));
  });
  return Matrix(rows);
}

std::vector<Span> split_matrices(const Span& text) {
  const std::string_view opening = text.view().substr(0, text.view().find_first_not_of("[ \t\n"));
  std::vector<Span> items = text.items(",;\n");
  if (items.size() == 1 && std::count(opening.begin(), opening.end(), '[') == 3 && is_enclosed(items[0], '[', ']')) {
    items = interior(items[0]).items(",;\n");
  }
  return items;
}

std::vector<Matrix> read_matrices(const Span& text) {
  const std::vector<Span> items = split_matrices(text);
  std::vector<Matrix> matrices;
  matrices.reserve(items.size());
  for (const Span& item : items) matrices.push_back(read_matrix(item));
  return matrices;
}

}  // namespace lozenge::detail

lozenge::Matrix lozenge::Matrix::parse(std::string_view text) {
  return detail::read_matrix(detail::Span::from_text(text, "matrix"));
}

std::vector<lozenge::Matrix> lozenge::parse_matrices(const SourceText& text) {
  return detail::read_matrices(text.span());
}
