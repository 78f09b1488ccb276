#include "rewriting/one_sided/reducers.hpp"

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <utility>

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
  if (find(term) != nullptr) return true;
  const auto [generator, monomial] = terms_.place(term);
  return generator < leads_.size() && leads_[generator] && leads_[generator]->divides(monomial);
}

template <class Scalars>
auto Reducers<Scalars>::find_or_add(TermId term) -> Stored& {
  if (Stored* known = find(term)) return *known;
  if (term >= slots_.size()) slots_.resize(terms_.size(), none);
  slots_[term] = static_cast<std::uint32_t>(stored_.size());
  return stored_.emplace_back(Stored{term});
}

template <class Scalars>
auto Reducers<Scalars>::insert(Row row, std::vector<Overlap>& overlaps) -> std::vector<Row> {
  const TermId lead = row.columns.front();
  const auto [generator, monomial] = terms_.place(lead);
  std::vector<Row> displaced;
  for (const MonomialId multiple : leads(generator).insert(monomial, overlaps)) {
    Stored& old = find_or_add(terms_.term({generator, multiple}));
    old.is_element = false;
    displaced.push_back(old.row);
  }
  find_or_add(lead) = {.term = lead, .is_element = true, .row = std::move(row)};
  return displaced;
}

template <class Scalars>
auto Reducers<Scalars>::leading_terms() const -> Row {
  Row leads;
  for (const Stored& each : stored_) {
    if (each.is_element) leads.push_back(each.term, each.row.values.front());
  }
  return leads;
}

template <class Scalars>
void Reducers<Scalars>::forget_unused() {
  constexpr std::size_t negligible_terms = 50'000;
  std::size_t size = 0;
  for (const Stored& each : stored_) size += each.is_element ? 0 : each.row.size();
  if (size <= negligible_terms) return;
  for (const Stored& each : stored_) slots_[each.term] = none;
  std::erase_if(stored_, [](const Stored& each) { return !each.is_element && !each.is_used; });
  for (std::uint32_t slot = 0; slot < stored_.size(); ++slot) {
    stored_[slot].is_used = false;
    slots_[stored_[slot].term] = slot;
  }
}

template <class Scalars>
void Reducers<Scalars>::forget_multiples() {
  for (const Stored& each : stored_) slots_[each.term] = none;
  std::erase_if(stored_, [](const Stored& each) { return !each.is_element; });
  for (std::uint32_t slot = 0; slot < stored_.size(); ++slot) slots_[stored_[slot].term] = slot;
}

template <class Scalars>
auto Reducers<Scalars>::build(TermId term) -> Stored& {
  if (Stored* known = find(term)) return *known;
  const std::uint32_t generator = terms_.place(term).generator;
  const auto has_row = [this, generator](MonomialId from) { return find(terms_.term({generator, from})) != nullptr; };
  boost::container::small_vector<std::pair<TermId, Step>, 8> missing;
  for (TermId next = term; find(next) == nullptr;) {
    missing.emplace_back(next, leads(generator).step_to(terms_.place(next).monomial, has_row));
    next = terms_.term({generator, missing.back().second.from});
  }
  for (auto link = missing.rbegin(); link != missing.rend(); ++link) choose_row(link->first, link->second);
  return find_or_add(term);
}

template <class Scalars>
auto Reducers<Scalars>::row(TermId term) -> Row& {
  Stored& found = build(term);
  found.is_used = true;
  return found.row;
}

template <class Scalars>
auto Reducers<Scalars>::multiple(std::uint32_t generator, Step step) -> Row {
  Row made = arithmetic_.times(step.letter, build(terms_.term({generator, step.from})).row);
  work_ += made.size();
  return made;
}

template <class Scalars>
void Reducers<Scalars>::choose_row(TermId term, Step step) {
  Row made = multiple(terms_.place(term).generator, step);
  const auto lead = static_cast<std::size_t>(std::ranges::find(made.columns, term) - made.columns.begin());
  std::swap(made.columns.front(), made.columns.at(lead));
  std::swap(made.values.front(), made.values[lead]);
  if constexpr (std::same_as<Element, Coefficient>) divisors_.add(made.values.front());
  linalg::normalize(scalars_, made);
  find_or_add(term).row = std::move(made);
}

template class Reducers<detail::PrimeField>;
template class Reducers<detail::ExactField>;
template class Reducers<linalg::IntegerRows>;

}  // namespace lozenge::rewriting::one_sided
