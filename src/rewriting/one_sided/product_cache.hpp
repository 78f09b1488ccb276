#pragma once

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <vector>

#include "lozenge/rewriting/word.hpp"
#include "lozenge/support/error.hpp"
#include "rewriting/one_sided/packed_vector.hpp"

namespace lozenge::rewriting::one_sided {

/// The products of one letter with monomials, in flat arrays.
template <class Element>
class LetterProducts {
 public:
  bool knows(MonomialId monomial) const {
    return monomial / page_size < pages_.size() && slots_[position(monomial)] != unknown;
  }
  /// Calls `plain(monomial)` if the product is one monomial with the coefficient 1, and otherwise `term(monomial,
  /// value)` for each of its terms.
  template <class Plain, class Term>
  void visit(MonomialId monomial, const Plain& plain, const Term& term) const {
    const std::uint32_t slot = slots_[position(monomial)];
    if (slot < sum_bit) return plain(slot);
    const std::uint32_t end = starts_[slot - sum_bit + 1];
    for (std::uint32_t i = starts_[slot - sum_bit]; i < end; ++i) term(monomials_[i], values_[i]);
  }
  bool has_denominators() const { return !denominators_.empty(); }
  Integer denominator(MonomialId monomial) const {
    return monomial < denominators_.size() ? denominators_[monomial] : Integer(1);
  }

  void remember(MonomialId monomial, MonomialId product) {
    if (product >= sum_bit) throw LimitError("the table of products is full");
    slot(monomial) = product;
  }
  void remember(MonomialId monomial, PackedVector product) {
    if (starts_.size() + monomials_.size() + product.places.size() >= sum_bit)
      throw LimitError("the table of products is full");
    slot(monomial) = sum_bit + static_cast<std::uint32_t>(starts_.size() - 1);
    for (const Place place : product.places) monomials_.push_back(place.monomial);
    starts_.push_back(static_cast<std::uint32_t>(monomials_.size()));
    if (product.empty()) return;
    std::ranges::move(std::get<std::vector<Element>>(product.values), std::back_inserter(values_));
    if (product.denominator.is_one()) return;
    if (monomial >= denominators_.size()) denominators_.resize(monomial + 1, 1);
    denominators_[monomial] = std::move(product.denominator);
  }

 private:
  static constexpr std::uint32_t unknown = ~std::uint32_t{0};
  static constexpr std::uint32_t sum_bit = std::uint32_t{1} << 31U;

  /// Most letters meet few monomials, and those have neighbouring numbers. So slots are made a page at a time.
  static constexpr std::uint32_t page_size = 16;

  std::size_t position(MonomialId monomial) const { return pages_[monomial / page_size] + monomial % page_size; }
  std::uint32_t& slot(MonomialId monomial) {
    const std::size_t page = monomial / page_size;
    if (page >= pages_.size()) pages_.resize(page + 1);
    if (pages_[page] == 0) {
      pages_[page] = static_cast<std::uint32_t>(slots_.size());
      slots_.resize(slots_.size() + page_size, unknown);
    }
    return slots_[position(monomial)];
  }

  std::vector<std::uint32_t> pages_;  // where each begins in `slots_`, whose first page stays unknown
  // A slot holds a plain product, or `sum_bit` and a position in `starts_`.
  std::vector<std::uint32_t> slots_ = std::vector<std::uint32_t>(page_size, unknown);
  std::vector<std::uint32_t> starts_{0};
  std::vector<MonomialId> monomials_;
  std::vector<Element> values_;
  std::vector<Integer> denominators_;  // by monomial, as far as any is not 1
};

/// The products of each letter.
template <class Element>
using ProductCache = std::vector<LetterProducts<Element>>;

}  // namespace lozenge::rewriting::one_sided
