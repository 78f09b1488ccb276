#pragma once

#include <cstdint>
#include <vector>

#include "rewriting/one_sided/basis.hpp"

namespace lozenge::rewriting::one_sided {

/// A place, by its number among the `Terms`.
using TermId = linalg::Column;

/// What a generator stands for. Of two terms in different parts, the one whose part is listed first is the larger.
enum class Part : std::uint8_t {
  ambient,
  source,  ///< records how a row arose
  scale,   ///< records by what number a row was multiplied
};

/// Numbers the terms of a free module densely, so that a row is an array of numbers and a look-up needs no hashing.
/// Numbers are given out a page at a time: to some consecutive monomials at one generator.
class Terms {
 public:
  explicit Terms(const Monomials& monomials) : monomials_(monomials) {}

  /// Adds a generator, which has this position within its part, and gives its number among all of them.
  std::uint32_t add_generator(Part part, std::uint32_t position, Generator generator);
  const Generator& generator(std::uint32_t number) const { return generators_[number].generator; }

  /// Every term so far is below this.
  std::size_t size() const { return pages_.size() * page_size; }
  TermId term(Place place) {
    const std::vector<TermId>& firsts = generators_[place.generator].first_terms;
    const std::size_t page = place.monomial / page_size;
    const TermId first = page < firsts.size() && firsts[page] != no_page ? firsts[page] : add_page(place);
    return first + place.monomial % page_size;
  }
  Place place(TermId term) const {
    const Place first = pages_[term / page_size];
    return {first.generator, first.monomial + term % page_size};
  }
  Part part(TermId term) const { return generators_[place(term).generator].part; }
  /// The place of a term, with its generator numbered within its part.
  Place place_in_part(TermId term) const { return {generators_[place(term).generator].position, place(term).monomial}; }
  Degree degree(TermId term) const {
    return generator(place(term).generator).degree + monomials_.degree(place(term).monomial);
  }

  /// Puts terms in decreasing order.
  void sort(std::vector<TermId>& terms) const;

 private:
  static constexpr TermId page_size = 16;
  static constexpr TermId no_page = ~TermId{0};

  struct Numbered {
    Part part;
    std::uint32_t position;
    Generator generator;
    std::vector<TermId> first_terms{};  // of each page of monomials
  };

  TermId add_page(Place place);
  /// The same as `sort`, for terms of one degree in one part.
  void sort_by_keys(std::vector<TermId>& terms) const;

  const Monomials& monomials_;
  std::vector<Numbered> generators_;
  std::vector<Place> pages_;  // the first place of each
};

}  // namespace lozenge::rewriting::one_sided
