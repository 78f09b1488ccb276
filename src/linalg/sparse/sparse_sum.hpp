#pragma once

#include <algorithm>
#include <concepts>
#include <cstdint>
#include <utility>
#include <vector>

#include "lozenge/scalars/coefficient.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::linalg {

/// The order in which the entries of a sum are handed out.
enum class SumOrder { as_touched, by_index };

/// A sum of sparse vectors, in time that depends on their entries and not on their length. This is the sparse
/// accumulator of Gilbert, Moler and Schreiber (1992), with the values packed so that an unused index costs four bytes.
template <class Value>
class SparseSum {
 public:
  /// The value to add to, which starts as `Value{}`. The reference lasts until the next call.
  Value& at(std::uint32_t index) {
    if (index >= places_.size()) places_.resize(std::max<std::size_t>(std::size_t{index} + 1, places_.size() * 3 / 2));
    if (places_[index] == 0) {
      terms_.push_back({index, {}});
      places_[index] = static_cast<std::uint32_t>(terms_.size());
    }
    return terms_[places_[index] - 1].value;
  }

  /// The number of indices that were touched.
  std::size_t size() const { return terms_.size(); }

  /// Empties the sum. Calls `visit(index, value)` in the order in which the indices were first touched, even where the
  /// value has cancelled. `visit` may move the value away.
  template <class Visit>
  void drain(const Visit& visit) {
    for (Term& term : terms_) {
      places_[term.index] = 0;
      visit(term.index, term.value);
    }
    terms_.clear();
  }

  /// The same as `drain`, by increasing index.
  template <class Visit>
  void drain_sorted(const Visit& visit) {
    order_.clear();
    for (const Term& term : terms_) order_.push_back(term.index);
    std::sort(order_.begin(), order_.end());
    for (const std::uint32_t index : order_) visit(index, terms_[std::exchange(places_[index], 0) - 1].value);
    terms_.clear();
  }

  template <class Visit>
  void drain(SumOrder order, const Visit& visit) {
    if (order == SumOrder::by_index && terms_.size() > 1) return drain_sorted(visit);
    drain(visit);
  }

  /// Calls `visit(value)` for each index that was touched, and keeps the sum.
  template <class Visit>
  void for_each(const Visit& visit) {
    for (Term& term : terms_) visit(term.value);
  }

 private:
  struct Term {
    std::uint32_t index;
    Value value;
  };

  std::vector<Term> terms_;
  std::vector<std::uint32_t> places_;  // for each index, its place in `terms_` counted from 1, or 0 if it has none
  std::vector<std::uint32_t> order_;
};

/// `row + factor * other`, for rows that list their nonzero entries by increasing column.
template <class Index, class Value>
std::vector<std::pair<Index, Value>> plus_multiple(std::vector<std::pair<Index, Value>> row, const Value& factor,
                                                   const std::vector<std::pair<Index, Value>>& other) {
  std::vector<std::pair<Index, Value>> sum;
  sum.reserve(std::max(row.size(), other.size()));
  auto ours = row.begin();
  for (const auto& [column, value] : other) {
    // A single product of rational functions can take long.
    if constexpr (std::same_as<Value, Coefficient>) checkpoint();
    for (; ours != row.end() && ours->first < column; ++ours) sum.push_back(std::move(*ours));
    Value entry = ours != row.end() && ours->first == column ? std::move(ours++->second) : Value();
    entry.add_product(factor, value);
    if (!entry.is_zero()) sum.emplace_back(column, std::move(entry));
  }
  for (; ours != row.end(); ++ours) sum.push_back(std::move(*ours));
  return sum;
}

}  // namespace lozenge::linalg
