#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <numeric>

#include "linalg/formats/read_matrix.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/run.hpp"
#include "representations/projective/factor_values.hpp"
#include "text/reading/csv.hpp"

namespace lozenge {
namespace {

using detail::CsvCell;
using detail::Span;

class FactorSystemReader {
 public:
  explicit FactorSystemReader(const FiniteGroup& group)
      : group_(group), size_(representations::factor_system_size(group)), columns_(size_), rows_(size_) {
    std::iota(columns_.begin(), columns_.end(), 0);
  }

  FactorSystem read(const Span& text) {
    if (text.trimmed().view().starts_with('[') && text.trimmed().view().ends_with(']')) {
      detail::split_matrix(text,
                           [&](const Span& row, const std::vector<Span>& entries) { add_row(row, count_, entries); });
    } else {
      names_ = group_.elements().names();
      for (std::size_t g = 0; g < size_; ++g) numbers_.emplace(names_[g], g);
      detail::read_csv(text, [&](const std::vector<CsvCell>& cells) { add_csv_row(cells); });
    }
    if (count_ < size_) {
      text.trimmed()
          .sub(text.trimmed().size())
          .fail(
              fmt::format("a factor system needs a row for each of the {} elements, but there are {}", size_, count_));
    }
    std::vector<std::uint32_t> choices;
    for (const auto& row : rows_) choices.insert(choices.end(), row.begin(), row.end());
    try {
      return representations::factor_system_of_turns(group_, turns_, std::move(choices));
    } catch (const DomainError& error) {
      throw InputError(text.source_name() + ": " + error.what());
    }
  }

 private:
  static bool is_scalar(const CsvCell& cell) {
    try {
      detail::read_matrix_entry(cell.span);
      return true;
    } catch (const InputError&) {
      return false;
    }
  }

  std::size_t element_named(const CsvCell& cell) const {
    const auto found = numbers_.find(cell.text);
    if (found != numbers_.end()) return found->second;
    cell.span.fail("the group has no element " + detail::in_quotes(cell.text) + detail::suggestion(cell.text, names_));
  }

  /// Takes the row as the names of the columns, if it ends with every element once.
  bool take_header(const std::vector<CsvCell>& cells) {
    if (cells.size() < size_ || cells.size() > size_ + 1 || (cells.size() == 1 && is_scalar(cells.front())))
      return false;
    std::vector<std::size_t> columns;
    for (auto cell = cells.end() - static_cast<std::ptrdiff_t>(size_); cell != cells.end(); ++cell) {
      if (!numbers_.contains(cell->text) && is_scalar(*cell)) return false;
      columns.push_back(element_named(*cell));
    }
    if (!std::is_permutation(columns.begin(), columns.end(), columns_.begin())) return false;
    columns_ = std::move(columns);
    return true;
  }

  void add_csv_row(const std::vector<CsvCell>& cells) {
    if (count_ == 0 && !has_header_) {
      const bool is_title = (cells.size() < size_ || cells.size() == 1) && !is_scalar(cells.front()) &&
                            !numbers_.contains(cells.front().text);
      if (is_title || (has_header_ = take_header(cells))) return;
    }
    const bool is_named =
        cells.size() == size_ + 1 && (numbers_.contains(cells.front().text) || !is_scalar(cells.front()));
    std::vector<Span> entries;
    for (std::size_t j = is_named ? 1 : 0; j < cells.size(); ++j) entries.push_back(cells[j].span);
    const Span row = cells.front().span.through(cells.back().span);
    if (!is_named && !std::is_sorted(columns_.begin(), columns_.end())) {
      row.fail("the columns are not in the order of the group's elements, so each row must start with its element");
    }
    add_row(row, is_named ? element_named(cells.front()) : count_, entries);
  }

  void add_row(const Span& row, std::size_t g, const std::vector<Span>& entries) {
    checkpoint();
    if (entries.size() != size_) {
      row.fail(fmt::format("a row of a factor system needs an entry for each of the {} elements, but this has {}",
                           size_, entries.size()));
    }
    if (count_++ == size_) row.fail(fmt::format("a factor system of this group has only {} rows", size_));
    if (!rows_[g].empty()) row.fail("this element already has a row");
    rows_[g].resize(size_);
    for (std::size_t j = 0; j < size_; ++j) rows_[g][columns_[j]] = choice_for(entries[j]);
  }

  std::uint32_t choice_for(const Span& entry) {
    const auto known = spellings_.find(entry.view());
    if (known != spellings_.end()) return known->second;
    if (entry.view().starts_with("(1") && entry.view().find_first_not_of("0.", 2) == entry.size() - 1) {
      entry.fail("spreadsheets write a negative number in brackets, so this is ambiguous: write 1 or -1");
    }
    const auto turns = representations::turns_of(detail::read_matrix_entry(entry));
    if (!turns) entry.fail("a factor system takes exact roots of unity, such as -1, i or zeta(3)^2");
    turns_.push_back(*turns);
    return spellings_[entry.str()] = static_cast<std::uint32_t>(turns_.size() - 1);
  }

  const FiniteGroup& group_;
  std::size_t size_;
  std::vector<std::string> names_;
  std::map<std::string, std::size_t> numbers_;
  std::vector<std::size_t> columns_;  // the element of each
  bool has_header_ = false;
  std::vector<std::vector<std::uint32_t>> rows_;  // by element, as places in `turns_`
  std::size_t count_ = 0;
  std::vector<Rational> turns_;
  std::map<std::string, std::uint32_t, std::less<>> spellings_;
};

}  // namespace

FactorSystem representations::read_factor_system(const FiniteGroup& group, const Span& text) {
  return FactorSystemReader(group).read(text);
}

FactorSystem read_factor_system(const FiniteGroup& group, const std::string& path) {
  return representations::read_factor_system(group, Span::from_file(path));
}

}  // namespace lozenge
