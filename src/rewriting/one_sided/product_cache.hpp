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
  /// The positions of the terms of one product.
  struct Range {
    std::uint32_t first = unknown;
    std::uint32_t last = unknown;
  };

  bool knows(MonomialId monomial) const { return monomial < ranges_.size() && ranges_[monomial].first != unknown; }
  Range range(MonomialId monomial) const { return ranges_[monomial]; }
  MonomialId monomial_at(std::uint32_t position) const { return monomials_[position]; }
  const Element& value_at(std::uint32_t position) const { return values_[position]; }
  bool has_denominators() const { return !denominators_.empty(); }
  Integer denominator(MonomialId monomial) const {
    return monomial < denominators_.size() ? denominators_[monomial] : Integer(1);
  }

  void remember(MonomialId monomial, PackedVector product) {
    if (monomials_.size() + product.places.size() >= unknown) throw LimitError("the table of products is full");
    if (monomial >= ranges_.size()) ranges_.resize(monomial + 1);
    ranges_[monomial].first = static_cast<std::uint32_t>(monomials_.size());
    for (const Place place : product.places) monomials_.push_back(place.monomial);
    ranges_[monomial].last = static_cast<std::uint32_t>(monomials_.size());
    if (product.empty()) return;
    std::ranges::move(std::get<std::vector<Element>>(product.values), std::back_inserter(values_));
    if (product.denominator.is_one()) return;
    if (monomial >= denominators_.size()) denominators_.resize(monomial + 1, 1);
    denominators_[monomial] = std::move(product.denominator);
  }

 private:
  static constexpr std::uint32_t unknown = ~std::uint32_t{0};

  std::vector<Range> ranges_;  // by monomial
  std::vector<MonomialId> monomials_;
  std::vector<Element> values_;
  std::vector<Integer> denominators_;  // by monomial, as far as any is not 1
};

/// The products of each letter.
template <class Element>
using ProductCache = std::vector<LetterProducts<Element>>;

}  // namespace lozenge::rewriting::one_sided
