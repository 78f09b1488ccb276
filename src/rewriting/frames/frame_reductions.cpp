#include "rewriting/frames/frame_reductions.hpp"

#include <algorithm>
#include <utility>

#include "scalars/rings/random_points.hpp"

namespace lozenge::rewriting::one_sided {
namespace {

struct ProductRule {
  Word word;
  PackedVector value;
};

std::vector<Word> ideal_lead_words(const ExponentMonomials& monomials) {
  std::vector<Word> words;
  for (const Exponents lead : monomials.ideal_leads()) words.push_back(monomials.fields().word(lead));
  return words;
}

/// The normal forms of the descending pairs of letters and of the leading monomials, which determine all products.
std::vector<ProductRule> product_rules(ExponentMonomials& monomials) {
  std::vector<Word> words = ideal_lead_words(monomials);
  const auto count = static_cast<Letter>(monomials.letter_degrees().size());
  for (Letter larger = 1; larger < count; ++larger) {
    for (Letter smaller = 0; smaller < larger; ++smaller) words.push_back({larger, smaller});
  }
  std::vector<ProductRule> rules;
  rules.reserve(words.size());
  for (const Word& word : words) rules.push_back({word, monomials.pack({{{word, 1}}})});
  return rules;
}

bool has_marked_letter(WordView word, const std::vector<bool>& is_marked) {
  return std::ranges::any_of(word, [&](Letter letter) { return is_marked[letter]; });
}

/// Clears the marks of the letters of a word, and says whether there were any.
bool unmark_letters(WordView word, std::vector<bool>& is_marked) {
  const bool had_any = has_marked_letter(word, is_marked);
  for (const Letter letter : word) is_marked[letter] = false;
  return had_any;
}

std::vector<bool> regular_letters(ExponentMonomials& monomials, const std::vector<Place>& leads) {
  std::vector<bool> is_regular(monomials.letter_degrees().size(), true);
  for (const Place lead : leads) unmark_letters(monomials.word(lead.monomial), is_regular);
  const std::vector<ProductRule> rules = product_rules(monomials);
  const auto is_in_ideal = [&](Place term) { return has_marked_letter(monomials.word(term.monomial), is_regular); };
  for (bool has_changed = true; std::exchange(has_changed, false);) {
    for (const Word& lead : ideal_lead_words(monomials)) {
      if (std::ranges::all_of(lead, [&](Letter letter) { return is_regular[letter]; })) continue;
      has_changed |= unmark_letters(lead, is_regular);
    }
    for (const ProductRule& rule : rules) {
      if (!std::ranges::all_of(rule.value.places, is_in_ideal)) has_changed |= unmark_letters(rule.word, is_regular);
    }
  }
  return is_regular;
}

}  // namespace

std::optional<std::vector<PackedVector>> modulo_regular_letters(ExponentMonomials& monomials,
                                                                const std::vector<PackedVector>& basis,
                                                                const std::vector<Place>& leads) {
  const std::vector<bool> is_regular = regular_letters(monomials, leads);
  if (std::ranges::count(is_regular, true) == 0) return std::nullopt;
  std::vector<PackedVector> smaller;
  bool has_dropped = false;
  for (const PackedVector& element : basis) {
    const std::vector<Coefficient> all = coefficients(monomials.scalars(), element);
    std::vector<Place> places;
    std::vector<Coefficient> values;
    for (std::size_t k = 0; k < all.size(); ++k) {
      if (has_marked_letter(monomials.word(element.places[k].monomial), is_regular)) continue;
      places.push_back(element.places[k]);
      values.push_back(all[k]);
    }
    has_dropped |= values.size() < all.size();
    smaller.push_back(pack(monomials.scalars(), std::move(places), values));
  }
  return has_dropped ? std::optional(std::move(smaller)) : std::nullopt;
}

std::optional<detail::Specialization> good_reduction(ExponentMonomials& monomials, const GroundField& field,
                                                     const std::vector<PackedVector>& basis) {
  if (field.characteristic != 0 || !field.parameters.empty()) return std::nullopt;
  const detail::Specialization reduction = detail::RandomPoints(field, basis.size()).next_reduction();
  const auto is_good = [&](const PackedVector& vector) {
    return std::ranges::all_of(coefficients(monomials.scalars(), vector),
                               [&](const Coefficient& value) { return reduction(value).value_or(0) != 0; });
  };
  const bool are_all_good = std::ranges::all_of(basis, is_good) &&
                            std::ranges::all_of(product_rules(monomials), is_good, &ProductRule::value);
  return are_all_good ? std::optional(reduction) : std::nullopt;
}

}  // namespace lozenge::rewriting::one_sided
