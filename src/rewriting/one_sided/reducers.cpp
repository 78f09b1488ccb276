#include "rewriting/one_sided/reducers.hpp"

#include <algorithm>
#include <utility>

#include "lozenge/support/run.hpp"

namespace lozenge::rewriting::one_sided {

template <class Scalars>
Reducers<Scalars>::Reducers(Monomials& monomials, Terms& terms)
    : scalars_(std::get<Scalars>(monomials.scalars())),
      monomials_(monomials),
      terms_(terms),
      arithmetic_(monomials, terms) {}

template <class Scalars>
Leads& Reducers<Scalars>::leads(std::uint32_t generator) {
  if (generator >= leads_.size()) leads_.resize(generator + 1);
  if (!leads_[generator]) leads_[generator] = monomials_.new_leads(terms_.generator(generator).vertex);
  return *leads_[generator];
}

template <class Scalars>
bool Reducers<Scalars>::is_reducible(TermId term) {
  const auto [generator, monomial] = terms_.place(term);
  return find(term) != nullptr ||
         (generator < leads_.size() && leads_[generator] && leads_[generator]->divides(monomial));
}

template <class Scalars>
void Reducers<Scalars>::store(TermId term, Row row, bool is_element) {
  if (Stored* known = find(term)) {
    known->row = std::move(row);
    return;
  }
  if (term >= slots_.size()) slots_.resize(terms_.size(), none);
  slots_[term] = static_cast<std::uint32_t>(stored_.size());
  stored_.push_back({term, is_element, std::move(row)});
}

template <class Scalars>
auto Reducers<Scalars>::insert(Row row, std::vector<Overlap>& overlaps) -> std::vector<Row> {
  const TermId lead = row.columns.front();
  const auto [generator, monomial] = terms_.place(lead);
  std::vector<Row> displaced;
  for (const MonomialId multiple : leads(generator).insert(monomial, overlaps)) {
    Stored& old = *find(terms_.term({generator, multiple}));
    old.is_element = false;
    displaced.push_back(old.row);
  }
  store(lead, std::move(row), true);
  return displaced;
}

template <class Scalars>
std::vector<TermId> Reducers<Scalars>::leading_terms() const {
  std::vector<TermId> leads;
  for (const Stored& each : stored_) {
    if (each.is_element) leads.push_back(each.term);
  }
  return leads;
}

template <class Scalars>
void Reducers<Scalars>::forget_below(Degree degree) {
  for (const Stored& each : stored_) slots_[each.term] = none;
  std::erase_if(stored_, [&](const Stored& each) { return !each.is_element && terms_.degree(each.term) < degree; });
  for (std::uint32_t slot = 0; slot < stored_.size(); ++slot) slots_[stored_[slot].term] = slot;
}

template <class Scalars>
Step Reducers<Scalars>::best_step_to(TermId term) {
  const auto [generator, monomial] = terms_.place(term);
  steps_.clear();
  leads(generator).steps_to(monomial, steps_);
  const auto known = std::ranges::find_if(steps_, [&, at = generator](Step step) {
    return find(terms_.term({at, step.from})) != nullptr;
  });
  return known != steps_.end() ? *known : steps_.front();
}

template <class Scalars>
auto Reducers<Scalars>::row(TermId term) -> const Row& {
  std::vector<std::pair<TermId, Step>> missing;
  for (TermId next = term; find(next) == nullptr;) {
    missing.emplace_back(next, best_step_to(next));
    next = terms_.term({terms_.place(next).generator, missing.back().second.from});
  }
  for (auto link = missing.rbegin(); link != missing.rend(); ++link) choose_row(link->first, link->second);
  return find(term)->row;
}

template <class Scalars>
void Reducers<Scalars>::choose_row(TermId term, Step step) {
  Row made = multiple(terms_.place(term).generator, step);
  const auto lead = static_cast<std::size_t>(std::ranges::find(made.columns, term) - made.columns.begin());
  std::swap(made.columns.front(), made.columns.at(lead));
  std::swap(made.values.front(), made.values[lead]);
  if constexpr (std::same_as<Element, Coefficient>) divisors_.add(made.values.front());
  linalg::normalize(scalars_, made);
  work_ += made.size();
  store(term, std::move(made), false);
}

/// The terms of the rows, and of all the reducers that they need.
template <class Scalars>
std::vector<TermId> Reducers<Scalars>::collect_terms(const std::vector<Row>& rows, linalg::Lead /*lead*/) {
  std::vector<TermId> found;
  const auto collect = [&](const Row& row) {
    columns_.resize(terms_.size(), none);
    for (const TermId term : row.columns) {
      if (std::exchange(columns_[term], 0) == none) found.push_back(term);
    }
  };
  for (const Row& each : rows) collect(each);
  for (std::size_t next = 0; next < found.size(); ++next) {
    if (is_reducible(found[next])) collect(row(found[next]));
  }
  return found;
}

/// Reduces the pivot rows by each other, from the smallest leading term up.
template <class Scalars>
void Reducers<Scalars>::reduce_tails(linalg::Eliminators<Scalars>& eliminators, linalg::Pivots<Element>& pivots,
                                     const std::vector<TermId>& terms) {
  constexpr std::size_t batch_size = std::same_as<Scalars, detail::PrimeField> ? linalg::lane_count : 1;
  std::vector<linalg::RowView<Element>> batch;
  const auto flush = [&] {
    for (Row& reduced : eliminators.own().reduce(pivots, batch, linalg::Lead::keep)) {
      linalg::normalize(scalars_, reduced);
      const linalg::Column column = reduced.columns.front();
      pivots[column] = (find(terms[column])->row = std::move(reduced)).view();
    }
    batch.clear();
  };
  const auto has_pivot = [&](linalg::Column column) { return pivots[column].size != 0; };
  for (std::size_t column = pivots.size(); column-- > 0;) {
    const linalg::RowView<Element> pivot = pivots[column];
    if (pivot.size == 0 || std::none_of(pivot.columns + 1, pivot.columns + pivot.size, has_pivot)) continue;
    batch.push_back(pivot);
    if (batch.size() == batch_size) flush();
  }
  flush();
}

// The stored rows take part in the matrix as they are: their terms are turned into columns, and afterwards back.
template <class Scalars>
auto Reducers<Scalars>::reduce(std::vector<Row> rows, linalg::Lead lead) -> Remainders<Element> {
  std::vector<TermId> terms = collect_terms(rows, lead);
  terms_.sort(terms);
  for (linalg::Column column = 0; column < terms.size(); ++column) columns_[terms[column]] = column;
  const auto renumber = [](Row& row, const std::vector<linalg::Column>& numbers) {
    for (linalg::Column& column : row.columns) column = numbers[column];
    return row.view();
  };
  linalg::Pivots<Element> pivots(terms.size());
  for (linalg::Column column = 0; column < terms.size(); ++column) {
    if (Stored* known = find(terms[column])) pivots[column] = renumber(known->row, columns_);
  }
  std::vector<linalg::RowView<Element>> views;
  views.reserve(rows.size());
  for (Row& each : rows) views.push_back(renumber(each, columns_));

  linalg::Eliminators<Scalars> eliminators(scalars_, terms.size());
  reduce_tails(eliminators, pivots, terms);
  std::vector<Row> remainders = eliminators.reduce(pivots, views, lead, linalg::lane_count);
  work_ += eliminators.work();

  for (const TermId term : terms) {
    if (Stored* known = find(term)) renumber(known->row, terms);
    columns_[term] = none;
  }
  return {std::move(remainders), std::move(terms)};
}

template class Reducers<detail::PrimeField>;
template class Reducers<detail::ExactField>;
template class Reducers<linalg::IntegerRows>;

}  // namespace lozenge::rewriting::one_sided
