#include "rewriting/one_sided/monomials.hpp"

#include <algorithm>
#include <map>

#include "lozenge/support/run.hpp"

namespace lozenge::rewriting::one_sided {

Degree Monomials::degree(WordView word) const {
  Degree total = 0;
  for (const Letter letter : word) total += letter_degrees_[letter];
  return total;
}

/// The normal form of a word, which is built up by letting its letters act on 1.
std::vector<std::pair<MonomialId, Coefficient>> Monomials::evaluate(WordView word) {
  std::map<MonomialId, Coefficient> value{{0, 1}};
  for (std::size_t done = 0; done < word.size(); ++done) {
    const Letter letter = word[side_ == Side::right ? done : word.size() - 1 - done];
    for (const auto& [monomial, scale] : std::exchange(value, {})) {
      checkpoint();
      const PackedVector next = product({letter, monomial});
      const std::vector<Coefficient> values = coefficients(scalars_, next);
      for (std::size_t k = 0; k < values.size(); ++k) value[next.places[k].monomial].add_product(scale, values[k]);
    }
  }
  return {value.begin(), value.end()};
}

PackedVector Monomials::pack(const std::vector<Combination<Coefficient>>& entries) {
  std::map<Place, Coefficient> sum;
  for (std::uint32_t generator = 0; generator < entries.size(); ++generator) {
    for (const auto& [word, coefficient] : entries[generator]) {
      if (const std::optional<MonomialId> found = find(word)) {
        sum[{generator, *found}] += coefficient;
      } else {
        for (const auto& [monomial, value] : evaluate(word)) sum[{generator, monomial}].add_product(coefficient, value);
      }
    }
  }
  std::vector<Place> places;
  std::vector<Coefficient> values;
  for (auto& [place, value] : sum) {
    if (value.is_zero()) continue;
    places.push_back(place);
    values.push_back(std::move(value));
  }
  return one_sided::pack(scalars_, std::move(places), values);
}

std::vector<Combination<Coefficient>> Monomials::unpack(const PackedVector& vector, std::size_t rank) const {
  std::vector<Combination<Coefficient>> entries(rank);
  std::vector<Coefficient> values = coefficients(scalars_, vector);
  for (std::size_t k = 0; k < values.size(); ++k) {
    entries[vector.places[k].generator].push_back({word(vector.places[k].monomial), std::move(values[k])});
  }
  return entries;
}

}  // namespace lozenge::rewriting::one_sided
