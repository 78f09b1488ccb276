#include "homology/regularity/forms.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <utility>

#include "linalg/sparse/echelon.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::homology {
namespace {

/// The choices of rows whose minors are expanded. Six generators with 15 relations have 5005.
constexpr int most_row_choices = 10'000;

Word commutative_product(const Word& a, const Word& b) {
  Word product;
  std::ranges::merge(a, b, std::back_inserter(product));
  return product;
}

RowProduct times_row(const RowProduct& product, const std::vector<Form>& row) {
  RowProduct longer;
  for (const auto& [columns, minor] : product) {
    for (Word column(1, 0); column[0] < row.size(); ++column[0]) {
      if (columns.find(column) != Word::npos) continue;
      checkpoint();
      const bool is_odd = std::ranges::count_if(columns, [&](Letter other) { return other > column[0]; }) % 2 == 1;
      Form& sum = longer[commutative_product(columns, column)];
      for (const auto& [variable, factor] : row[column[0]]) {
        for (const auto& [monomial, scalar] : minor) {
          sum[commutative_product(monomial, variable)].add_product(is_odd ? -factor : factor, scalar);
        }
      }
    }
  }
  for (auto& entry : longer) std::erase_if(entry.second, [](const auto& term) { return term.second.is_zero(); });
  std::erase_if(longer, [](const auto& entry) { return entry.second.empty(); });
  return longer;
}

bool visit_row_products(const FormMatrix& matrix, std::size_t first, std::size_t wanted, const RowProduct& product,
                        const std::function<bool(const RowProduct&)>& visit) {
  if (product.empty()) return true;
  if (wanted == 0) return visit(product);
  for (std::size_t i = first; i + wanted <= matrix.size(); ++i) {
    if (!visit_row_products(matrix, i + 1, wanted - 1, times_row(product, matrix[i]), visit)) return false;
  }
  return true;
}

/// `monomials` gets the monomial of each column.
linalg::ExactMatrix matrix_of_forms(const std::vector<Form>& forms, const GroundField& field,
                                    std::vector<Word>& monomials) {
  std::map<Word, linalg::Column> columns;
  for (const Form& form : forms) {
    for (const auto& term : form) columns.emplace(term.first, 0);
  }
  for (auto& [monomial, column] : columns) {
    column = static_cast<linalg::Column>(monomials.size());
    monomials.push_back(monomial);
  }
  linalg::ExactMatrix matrix{field, columns.size()};
  for (const Form& form : forms) {
    checkpoint();
    linalg::ExactRow& row = matrix.rows.emplace_back();
    for (const auto& [monomial, scalar] : form) row.push_back(columns.at(monomial), scalar);
  }
  return matrix;
}

linalg::Dependencies dependencies_of_forms(const std::vector<Form>& forms, const GroundField& field, linalg::Want want,
                                           detail::NonzeroConditions& nonzero) {
  std::vector<Word> monomials;
  linalg::Dependencies found = linalg::dependencies(matrix_of_forms(forms, field, monomials), want);
  nonzero.merge(found.nonzero);
  return found;
}

}  // namespace

FormMatrix relation_matrix(const std::vector<Polynomial>& relations, std::size_t generator_count, Side side) {
  FormMatrix matrix;
  for (const Polynomial& relation : relations) {
    std::vector<Form>& row = matrix.emplace_back(generator_count);
    for (const auto& [word, scalar] : relation.terms()) {
      Word rest = word.substr(side == Side::left ? 1 : 0, word.size() - 1);
      for (std::size_t k = 0; k < rest.size(); ++k) rest[k] += k * generator_count;
      row[side == Side::left ? word.front() : word.back()].emplace(std::move(rest), scalar);
    }
  }
  return matrix;
}

void for_each_row_product(const FormMatrix& matrix, std::size_t size,
                          const std::function<bool(const RowProduct&)>& visit) {
  if (size > matrix.size()) return;
  std::size_t choices = 1;
  for (std::size_t i = 1; i <= size; ++i) {
    choices = choices * (matrix.size() - size + i) / i;
    if (choices > most_row_choices) {
      throw LimitError(fmt::format("the minors need more than {} choices of {} among the {} relations",
                                   most_row_choices, size, matrix.size()));
    }
  }
  visit_row_products(matrix, 0, size, {{Word(), Form{{Word(), Coefficient(1)}}}}, visit);
}

std::vector<Form> minors_of(const FormMatrix& matrix, std::size_t size) {
  std::vector<Form> all;
  for_each_row_product(matrix, size, [&](const RowProduct& product) {
    for (const auto& entry : product) all.push_back(entry.second);
    return true;
  });
  return all;
}

std::vector<Word> commutative_monomials(std::size_t first, std::size_t count, std::size_t degree) {
  std::vector<Word> monomials(1);
  for (std::size_t length = 0; length < degree; ++length) {
    for (const Word& shorter : std::exchange(monomials, {})) {
      for (std::size_t next = shorter.empty() ? first : shorter.back(); next < first + count; ++next) {
        monomials.push_back(shorter + static_cast<Letter>(next));
      }
    }
  }
  return monomials;
}

std::vector<Form> multiples_of(const std::vector<Form>& forms, const std::vector<Word>& monomials) {
  std::vector<Form> multiples;
  for (const Form& form : forms) {
    for (const Word& factor : monomials) {
      checkpoint();
      Form& multiple = multiples.emplace_back();
      for (const auto& [monomial, scalar] : form) multiple.emplace(commutative_product(monomial, factor), scalar);
    }
  }
  return multiples;
}

std::vector<Form> independent_forms(const std::vector<Form>& forms, const GroundField& field,
                                    detail::NonzeroConditions& nonzero) {
  std::vector<Form> kept = forms;
  const linalg::Dependencies found = dependencies_of_forms(forms, field, linalg::Want::echelon_kernel, nonzero);
  for (const linalg::ExactRow& relation : found.relations) kept[relation.columns.back()].clear();
  std::erase_if(kept, [](const Form& form) { return form.empty(); });
  return kept;
}

std::size_t rank_of_forms(const std::vector<Form>& forms, const GroundField& field,
                          detail::NonzeroConditions& nonzero) {
  return dependencies_of_forms(forms, field, linalg::Want::rank, nonzero).rank();
}

std::vector<Form> remainders_of(std::vector<Form> forms, std::vector<Form> span, const GroundField& field) {
  const std::size_t span_size = span.size();
  span.insert(span.end(), forms.begin(), forms.end());
  std::vector<Word> monomials;
  const linalg::ExactMatrix matrix = matrix_of_forms(span, field, monomials);
  linalg::Echelon echelon(matrix.field, matrix.column_count);
  echelon.insert(std::span(matrix.rows).first(span_size));
  for (std::size_t i = 0; i < forms.size(); ++i) {
    const linalg::ExactRow row = echelon.reduce(matrix.rows[span_size + i]);
    forms[i].clear();
    for (std::size_t k = 0; k < row.size(); ++k) forms[i].emplace(monomials[row.columns[k]], row.values[k]);
  }
  return forms;
}

}  // namespace lozenge::homology
