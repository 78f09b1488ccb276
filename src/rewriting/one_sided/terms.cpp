#include "rewriting/one_sided/terms.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "lozenge/support/error.hpp"

namespace lozenge::rewriting::one_sided {

std::uint32_t Terms::add_generator(Part part, std::uint32_t position, Generator generator) {
  generators_.push_back({part, position, std::move(generator)});
  return static_cast<std::uint32_t>(generators_.size() - 1);
}

TermId Terms::add_page(Place place) {
  if (size() >= no_page - page_size) throw LimitError("the table of terms is full");
  std::vector<TermId>& firsts = generators_[place.generator].first_terms;
  const MonomialId page = place.monomial / page_size;
  if (page >= firsts.size()) firsts.resize(page + 1, no_page);
  firsts[page] = static_cast<TermId>(size());
  pages_.push_back({place.generator, page * page_size});
  return firsts[page];
}

// Keys take much memory, so they are made for one degree at a time.
void Terms::sort(std::vector<TermId>& terms) const {
  std::map<std::pair<Part, Degree>, std::vector<TermId>> groups;
  for (const TermId term : terms) groups[{part(term), -degree(term)}].push_back(term);
  auto next = terms.begin();
  for (auto& [rank, group] : groups) {
    if (group.size() > 1) sort_by_keys(group);
    next = std::ranges::copy(group, next).out;
  }
}

void Terms::sort_by_keys(std::vector<TermId>& terms) const {
  struct Keyed {
    TermId term;
    std::uint32_t generator;
    std::size_t first;  // in `keys`
    std::size_t last;
  };
  std::vector<std::int64_t> keys;
  std::vector<Keyed> keyed;
  keyed.reserve(terms.size());
  for (const TermId term : terms) {
    const Place at = place(term);
    const std::size_t first = keys.size();
    monomials_.append_key(at.monomial, generator(at.generator).offset, keys);
    // The keys of exponent vectors all have one length, and growing by doubling would waste much memory.
    if (keyed.empty()) keys.reserve(keys.size() * terms.size());
    keyed.push_back({term, at.generator, first, keys.size()});
  }
  std::ranges::sort(keyed, [&](const Keyed& a, const Keyed& b) {
    const auto order = std::lexicographical_compare_three_way(keys.data() + a.first, keys.data() + a.last,
                                                              keys.data() + b.first, keys.data() + b.last);
    return std::is_neq(order) ? std::is_gt(order) : a.generator < b.generator;
  });
  for (std::size_t k = 0; k < terms.size(); ++k) terms[k] = keyed[k].term;
}

}  // namespace lozenge::rewriting::one_sided
