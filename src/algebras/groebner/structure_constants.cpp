#include "lozenge/algebras/structure_constants.hpp"

#include <fmt/core.h>

#include <unordered_map>

#include "lozenge/algebras/groebner.hpp"
#include "lozenge/algebras/hilbert.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge {

namespace {

std::vector<Monomial> table_basis(const Algebra& algebra) {
  std::vector<Monomial> basis = normal_words(algebra);
  if (basis.size() > limits::table_dimension) {
    throw LimitError(fmt::format("the algebra has dimension {}; tables and matrices go up to {}", basis.size(),
                                 limits::table_dimension));
  }
  return basis;
}

Matrix left_multiplication(const Algebra& algebra, const std::vector<Monomial>& basis, const Polynomial& element) {
  std::unordered_map<Word, std::size_t> rows;
  for (const Monomial& word : basis) rows.emplace(word.word(), rows.size());
  Matrix matrix(basis.size(), basis.size());
  for (std::size_t column = 0; column < basis.size(); ++column) {
    checkpoint();
    const Polynomial image = algebra.multiply(element, basis[column]);
    for (const auto& term : image.terms()) matrix(rows.at(term.word), column) = term.coefficient;
  }
  return matrix;
}

}  // namespace

MultiplicationTable multiplication_table(const Algebra& algebra) {
  MultiplicationTable table{table_basis(algebra), {}};
  for (const Monomial& left : table.basis) {
    std::vector<Polynomial>& row = table.products.emplace_back();
    for (const Monomial& right : table.basis) {
      checkpoint();
      row.push_back(algebra.multiply(left, right));
    }
  }
  table.nonzero = known_summary(algebra).nonzero;
  return table;
}

Matrix regular_matrix(const Algebra& algebra, const Polynomial& element) {
  return left_multiplication(algebra, table_basis(algebra), element);
}

std::vector<Matrix> regular_representation(const Algebra& algebra) {
  const std::vector<Monomial> basis = table_basis(algebra);
  std::vector<Matrix> matrices;
  for (const Monomial& generator : algebra.generators())
    matrices.push_back(left_multiplication(algebra, basis, generator));
  return matrices;
}

Report report(const MultiplicationTable& table) {
  std::vector<Report> header{""};
  std::vector<std::vector<Report>> rows;
  for (std::size_t i = 0; i < table.basis.size(); ++i) {
    header.emplace_back(table.basis[i]);
    rows.push_back({table.basis[i]});
    rows.back().insert(rows.back().end(), table.products[i].begin(), table.products[i].end());
  }
  return Report::record()
      .set_data("basis", table.basis)
      .set("table", Report::shown_as(table.products, Report::table(std::move(header), std::move(rows))));
}

}  // namespace lozenge
