#include "lozenge/tensors/subspace.hpp"

#include <algorithm>
#include <map>
#include <mutex>

#include "algebras/free/words.hpp"
#include "algebras/quotient/algebra_state.hpp"
#include "linalg/sparse/echelon.hpp"
#include "lozenge/support/error.hpp"

namespace lozenge {
namespace {

Alphabet letters_of(const std::vector<Polynomial>& elements) {
  Alphabet letters;
  for (const Polynomial& element : elements) letters = join(letters, element.alphabet());
  return letters;
}

std::vector<std::string> numbered_symbols(const std::string& prefix, const std::vector<Polynomial>& basis) {
  const Alphabet letters = letters_of(basis);
  for (std::string primes;; primes += '\'') {
    std::vector<std::string> symbols;
    while (symbols.size() < basis.size())
      symbols.push_back((prefix + std::to_string(symbols.size() + 1)).append(primes));
    if (std::ranges::none_of(symbols, [&](const std::string& symbol) { return letters.find(symbol).has_value(); })) {
      return symbols;
    }
  }
}

}  // namespace

struct Subspace::Data {
  using Row = linalg::SparseRow<Coefficient>;

  Data(std::vector<std::string> names, std::vector<Polynomial> elements)
      : symbols(std::move(names)), letters(letters_of(elements)), basis(std::move(elements)) {}

  /// The coefficients of an element by column, or nothing if it has a word that no basis element has.
  std::optional<Row> row_of(const Polynomial& element) const {
    std::map<linalg::Column, Coefficient> entries;
    for (const auto& term : element.terms()) {
      const auto column = columns.find(detail::translate(term.word, element.alphabet(), letters));
      if (column == columns.end()) return std::nullopt;
      entries.emplace(column->second, term.coefficient.modulo(characteristic));
    }
    Row row;
    for (auto& [column, value] : entries) {
      if (value.is_zero()) continue;
      row.columns.push_back(column);
      row.values.push_back(std::move(value));
    }
    return row;
  }

  // Brings the matrix (basis | identity) to echelon form, with a column for each word and then one for each symbol. An
  // element of the subspace then reduces to minus its combination of symbols. The symbols are in reverse order, so that
  // the symbol of a basis element that depends on earlier ones becomes a pivot, and so occurs in no result.
  void eliminate() {
    for (const Polynomial& element : basis) {
      for (const auto& term : element.terms()) {
        columns.emplace(detail::translate(term.word, element.alphabet(), letters), columns.size());
        characteristic = std::max(characteristic, term.coefficient.characteristic());
      }
    }
    const detail::ExactField field(GroundField{characteristic});
    linalg::Echelon<detail::ExactField> rows(field, columns.size() + basis.size());
    for (std::size_t i = 0; i < basis.size(); ++i) {
      Row row = row_of(basis[i]).value();
      row.columns.push_back(static_cast<linalg::Column>(mirrored(i)));
      row.values.push_back(field.one());
      rows.insert(row);
    }
    echelon.emplace(std::move(rows));
  }

  /// The column of the symbol with this index. The map is its own inverse, so it also gives the symbol of a column.
  std::size_t mirrored(std::size_t index) const { return columns.size() + basis.size() - 1 - index; }

  Alphabet symbols;
  Alphabet letters;
  std::vector<Polynomial> basis;

  // The echelon form is computed when `express` first needs it, and the mutex guards all that follows.
  std::mutex mutex;
  std::map<Word, linalg::Column> columns;
  std::uint64_t characteristic = 0;
  std::optional<linalg::Echelon<detail::ExactField>> echelon;
};

Subspace::Subspace(const std::string& prefix, std::vector<Polynomial> basis) {
  std::vector<std::string> symbols = numbered_symbols(prefix, basis);
  data_ = std::make_shared<Data>(std::move(symbols), std::move(basis));
}

Subspace::Subspace(std::vector<std::string> symbols, std::vector<Polynomial> basis)
    : data_(std::make_shared<Data>(std::move(symbols), std::move(basis))) {
  if (data_->symbols.size() != size()) throw DomainError("a subspace needs one symbol for each element of its basis");
  for (std::size_t i = 0; i < size(); ++i) {
    if (data_->letters.find(data_->symbols.names()[i]) && data_->basis[i] != (*this)[i]) {
      throw DomainError("the symbol " + data_->symbols.names()[i] + " is a generator, and stands for something else");
    }
  }
}

const std::vector<Polynomial>& Subspace::basis() const { return data_->basis; }

Monomial Subspace::operator[](std::size_t index) const {
  return {data_->symbols,
          Word(1, static_cast<Letter>(detail::checked_index(static_cast<std::ptrdiff_t>(index), size())))};
}

std::optional<std::size_t> Subspace::index(const Monomial& symbol) const {
  if (symbol.degree() != 1) return std::nullopt;
  return data_->symbols.find(symbol.alphabet().name(symbol.word()[0]));
}

Polynomial Subspace::expand(const Polynomial& symbols) const {
  std::vector<Polynomial> terms;
  for (const Monomial& term : symbols) {
    const auto position = index(term);
    terms.push_back(position ? term.coefficient() * basis()[*position] : term);
  }
  return sum(terms);
}

Polynomial Subspace::express(const Polynomial& element) const {
  const std::lock_guard lock(data_->mutex);
  if (!data_->echelon) data_->eliminate();
  const auto row = data_->row_of(expand(element));
  const Data::Row rest = row ? data_->echelon->reduce(*row) : Data::Row();
  if (!row || (!rest.columns.empty() && rest.columns.front() < data_->columns.size())) {
    throw DomainError(detail::in_quotes(text(element)) + " is not in the subspace");
  }
  Polynomial::Terms terms;
  for (std::size_t i = 0; i < rest.columns.size(); ++i) {
    terms.push_back({Word(1, static_cast<Letter>(data_->mirrored(rest.columns[i]))), -rest.values[i]});
  }
  return {data_->symbols, std::move(terms)};
}

bool operator==(const Subspace& a, const Subspace& b) {
  return a.data_ == b.data_ || (a.data_->symbols == b.data_->symbols && a.basis() == b.basis());
}

Subspace relation_space(const Algebra& algebra) { return {"r", detail::AlgebraState::of(algebra).relations()}; }

Formula formula(const Subspace& space, Style style) {
  std::vector<Formula> symbols;
  for (std::size_t i = 0; i < space.size(); ++i) symbols.push_back(formula(space[i], style));
  return {notation::symbol("span", "\\operatorname{span}", style).str() + notation::tuple(symbols).str()};
}

}  // namespace lozenge
