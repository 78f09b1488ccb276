#include "rewriting/one_sided/macaulay_matrix.hpp"

#include <algorithm>
#include <utility>

#include "linalg/sparse/chinese_remainder.hpp"
#include "linalg/sparse/echelon.hpp"

namespace lozenge::rewriting::one_sided {
namespace {

constexpr linalg::Column no_column = ~linalg::Column{0};

void renumber(std::vector<linalg::Column>& columns, const std::vector<linalg::Column>& numbers) {
  for (linalg::Column& column : columns) column = numbers[column];
}

}  // namespace

// The reducers are not copied: their terms are turned into columns here, and back by `release`.
template <class Scalars>
void MacaulayMatrix<Scalars>::lay_out(std::vector<Row> rows) {
  rows_ = std::move(rows);
  std::vector<Row*> found;
  const auto collect = [&](const Row& row) {
    columns_.resize(reducers_.terms().size(), no_column);
    for (const TermId term : row.columns) {
      if (std::exchange(columns_[term], 0) == no_column) terms_.push_back(term);
    }
  };
  for (const Row& row : rows_) collect(row);
  for (std::size_t next = 0; next < terms_.size(); ++next) {
    if (reducers_.is_reducible(terms_[next])) collect(*found.emplace_back(&reducers_.row(terms_[next])));
  }
  reducers_.terms().sort(terms_);
  for (linalg::Column column = 0; column < terms_.size(); ++column) columns_[terms_[column]] = column;
  for (Row& row : rows_) renumber(row.columns, columns_);
  pivots_.assign(terms_.size(), nullptr);
  for (Row* pivot : found) {
    renumber(pivot->columns, columns_);
    pivots_[pivot->columns.front()] = pivot;
  }
}

template <class Scalars>
auto MacaulayMatrix<Scalars>::release(std::vector<Row> results) -> std::vector<Row> {
  for (Row& row : results) renumber(row.columns, terms_);
  for (Row* pivot : pivots_) {
    if (pivot != nullptr) renumber(pivot->columns, terms_);
  }
  for (const TermId term : terms_) columns_[term] = no_column;
  terms_.clear();
  rows_.clear();
  return results;
}

template <class Scalars>
auto MacaulayMatrix<Scalars>::eliminate(linalg::Lead lead) -> std::vector<Row> {
  linalg::Pivots<Element> pivots(pivots_.size());
  for (std::size_t column = 0; column < pivots_.size(); ++column) {
    if (pivots_[column] != nullptr) pivots[column] = pivots_[column]->view();
  }
  std::vector<linalg::RowView<Element>> views;
  views.reserve(rows_.size());
  for (const Row& row : rows_) views.push_back(row.view());
  linalg::Eliminators<Scalars> eliminators(reducers_.scalars(), terms_.size());
  std::vector<Row> results = eliminators.reduce(pivots, views, lead, linalg::lane_count);
  work_ += eliminators.work();
  rows_.clear();
  return results;
}

template <class Scalars>
auto MacaulayMatrix<Scalars>::remainders(std::vector<Row> rows, linalg::Lead lead) -> std::vector<Row> {
  lay_out(std::move(rows));
  return release(eliminate(lead));
}

/// Whether a prime shows that a matrix of large integers has a pivot in each column. That is common in the last
/// degree of a module of finite dimension, where the numbers are largest. If the prime is trusted, only the rows
/// that raise the rank are kept.
template <class Scalars>
bool MacaulayMatrix<Scalars>::sift_modulo_a_prime() {
  if constexpr (std::same_as<Element, Integer>) {
    constexpr std::size_t least_bits = 32;
    const auto is_large = [](const Row& row) { return !row.empty() && row.values.back().bits() >= least_bits; };
    const bool may_be_full = std::cmp_greater_equal(rows_.size(), std::ranges::count(pivots_, nullptr));
    if (!(may_be_full || trusts_a_prime_) || std::ranges::none_of(rows_, is_large)) return false;
    const detail::PrimeField field(linalg::lifting_prime(1));  // The first, 2^31 - 1, does turn up in inputs.
    linalg::Echelon<detail::PrimeField> echelon(field, terms_.size());
    const auto insert = [&](const Row& row) {
      linalg::SparseRow<std::uint64_t> image{row.columns, {}};
      for (const Integer& value : row.values) image.values.push_back(value.residue(field.characteristic()));
      return echelon.insert(image).has_value();
    };
    for (auto pivot = pivots_.rbegin(); pivot != pivots_.rend(); ++pivot) {
      if (*pivot != nullptr) insert(**pivot);
    }
    for (auto row = rows_.begin(); row != rows_.end() && echelon.rank() < terms_.size(); ++row) {
      if (!insert(*row) && trusts_a_prime_) *row = {};
    }
    return echelon.rank() == terms_.size();
  }
  return false;
}

template <class Scalars>
auto MacaulayMatrix<Scalars>::echelon_form(std::vector<Row> rows, Part last_part) -> std::vector<Row> {
  lay_out(std::move(rows));
  const auto is_kept = [&](TermId term) { return reducers_.terms().part(term) <= last_part; };
  const auto kept = static_cast<linalg::Column>(std::ranges::partition_point(terms_, is_kept) - terms_.begin());
  if (sift_modulo_a_prime()) {
    std::vector<Row> units;
    for (linalg::Column column = 0; column < kept; ++column) {
      if (pivots_[column] == nullptr) units.push_back({{column}, {Element(1)}});
    }
    return release(std::move(units));
  }

  std::vector<Row> left = eliminate(linalg::Lead::eliminate);
  for (Row& row : left) {
    row.columns.erase(std::ranges::lower_bound(row.columns, kept), row.columns.end());
    row.values.resize(row.columns.size());
  }
  std::erase_if(left, [](const Row& row) { return row.empty(); });
  linalg::EchelonForm<Element> form = linalg::echelon_form(reducers_.scalars(), std::move(left), kept);
  divisors_.merge(form.divisors);
  for (const Row& row : form.rows) work_ += row.size();
  return release(std::move(form.rows));
}

template class MacaulayMatrix<detail::PrimeField>;
template class MacaulayMatrix<detail::ExactField>;
template class MacaulayMatrix<linalg::IntegerRows>;

}  // namespace lozenge::rewriting::one_sided
