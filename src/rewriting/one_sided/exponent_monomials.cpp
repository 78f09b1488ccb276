#include "rewriting/one_sided/exponent_monomials.hpp"

#include <algorithm>
#include <limits>
#include <string>
#include <utility>

#include "lozenge/support/error.hpp"
#include "rewriting/one_sided/exponent_leads.hpp"
#include "rewriting/one_sided/table_scalars.hpp"

namespace lozenge::rewriting::one_sided {

ExponentMonomials::ExponentMonomials(const SolvableForm& form, Side side, const AnyScalars& scalars)
    : Monomials(side, scalars, form.degrees),
      fields_(form.degrees.size()),
      grading_(form.grading),
      weights_(form.weights.begin(), form.weights.end()),
      is_skew_(form.is_skew()),
      rules_(form.rules),
      blocking_(form.degrees.size()),
      table_(new_table()) {
  for (const auto& rule : rules_) {
    if (rule.size() == 2 && (-rule.back().coefficient).is_one()) continue;
    const Letter moved = rule.front().word[side == Side::left ? 0 : 1];
    blocking_[moved] = blocking_[moved] | fields_.mask(rule.front().word[side == Side::left ? 1 : 0]);
  }
  for (Letter letter = 0; letter < static_cast<Letter>(grading_.size()); ++letter) ones_ = ones_ + fields_.unit(letter);
  tops_ = {ones_.high << top_bit_, ones_.low << top_bit_};
  for (const auto& element : form.ideal) ideal_leads_.push_back(fields_.encode(element.front().word).value());
  intern({});
  if (std::ranges::all_of(form.ideal, [&](const auto& element) { return is_skew_ && element.size() == 1; })) return;
  SolvableForm cover = form;
  cover.ideal.clear();
  cover_ = std::make_shared<ExponentMonomials>(cover, side, scalars);
  ideal_ = Basis::make(cover_, {Generator{}}, {});
  for (const auto& element : form.ideal) ideal_->add(cover_->pack({element}));
  ideal_->run(degree(form.ideal.back().front().word));
}

auto ExponentMonomials::new_table() const -> Table {
  return with_table_ring(scalars(), are_integral(rules_), [&]<class Ring>(const Ring& ring) {
    return Table(std::in_place_type<PbwTable<Ring>>, ring, grading_.size(), rules_over(ring, rules_));
  });
}

Degree ExponentMonomials::weigh(Exponents monomial, const std::vector<Degree>& weights) const {
  Degree total = 0;
  for (Letter x = 0; x < static_cast<Letter>(weights.size()); ++x) {
    total += weights[x] * static_cast<Degree>(fields_.exponent(monomial, x));
  }
  return total;
}

MonomialId ExponentMonomials::intern(Exponents exponents) {
  const Numbered& entry = numbers_.at(exponents);
  const auto number = static_cast<MonomialId>(&entry - numbers_.entries().data());
  if (number == is_normal_.size()) is_normal_.push_back(!any_divides(ideal_leads_, exponents));
  return number;
}

std::optional<MonomialId> ExponentMonomials::number_of(Exponents exponents) const {
  const Numbered* entry = numbers_.find(exponents);
  return entry != nullptr ? std::optional(static_cast<MonomialId>(entry - numbers_.entries().data())) : std::nullopt;
}

// A divisor has smaller bits than its multiples.
void ExponentMonomials::keep_minimal(std::vector<Exponents>& monomials) const {
  std::sort(monomials.begin(), monomials.end());
  std::vector<Exponents> minimal;
  for (const Exponents monomial : monomials) {
    if (!any_divides(minimal, monomial)) minimal.push_back(monomial);
  }
  monomials = std::move(minimal);
}

std::optional<MonomialId> ExponentMonomials::find(WordView word) {
  const std::optional<Exponents> encoded = fields_.encode(word);
  if (!encoded || (word.size() > fields_.largest_exponent() && fields_.length(*encoded) != word.size()))
    return std::nullopt;
  const MonomialId monomial = intern(*encoded);
  return is_normal(monomial) ? std::optional(monomial) : std::nullopt;
}

void ExponentMonomials::append_key(MonomialId monomial, WordView offset, std::vector<std::int64_t>& key) const {
  // Exponents share a number, in as many bits as a product with the offset can need.
  const unsigned width = fields_.largest_exponent() > std::numeric_limits<std::uint16_t>::max() ? 31 : 21;
  const unsigned in_each = 63 / width;
  const std::size_t weight = key.size();
  const std::size_t first = weight + (weights_.empty() ? 0 : 1);
  key.resize(first + (grading_.size() + in_each - 1) / in_each);
  const auto include = [&](Letter letter, std::int64_t exponent) {
    if (!weights_.empty()) key[weight] += weights_[letter] * exponent;
    key[first + letter / in_each] -= exponent << (width * (in_each - 1 - letter % in_each));
  };
  for (Exponents rest = exponents(monomial); !rest.empty();) {
    const Letter letter = fields_.first(rest);
    include(letter, static_cast<std::int64_t>(fields_.exponent(rest, letter)));
    rest = rest - (rest & fields_.mask(letter));
  }
  for (const Letter letter : offset) include(letter, 1);
}

/// Throws `LimitError` unless all exponents on the way to the product fit into their fields.
void ExponentMonomials::require_room(Step step) const {
  const auto bound_by = [&](const auto& weights) {
    return (weigh(exponents(step.from), weights) + weights[step.letter]) / std::ranges::min(weights);
  };
  const auto most = static_cast<Degree>(fields_.largest_exponent());
  if (is_skew_ ? std::cmp_less(fields_.exponent(exponents(step.from), step.letter), most)
               : (std::ranges::min(letter_degrees()) > 0 ? bound_by(letter_degrees()) : bound_by(weights_)) <= most) {
    return;
  }
  refuse_exponent();
}

void ExponentMonomials::refuse_exponent() const {
  throw LimitError("with " + std::to_string(grading_.size()) +
                   " generators, a one-sided basis can have exponents up to " +
                   std::to_string(fields_.largest_exponent()));
}

std::optional<MonomialId> ExponentMonomials::plain_product(Step step) {
  const Exponents from = exponents(step.from);
  if (!(from & blocking_[step.letter]).empty()) return std::nullopt;
  if (fields_.exponent(from, step.letter) == fields_.largest_exponent()) refuse_exponent();
  const MonomialId monomial = intern(from + fields_.unit(step.letter));
  return is_normal(monomial) ? std::optional(monomial) : std::nullopt;
}

PackedVector ExponentMonomials::product(Step step) {
  // The table's products are mostly needed soon or never, so it is begun afresh before it takes much memory.
  constexpr std::size_t most_cached_terms = 200'000;
  if (std::visit([](const auto& table) { return table.cached_terms(); }, table_) > most_cached_terms)
    table_ = new_table();
  require_room(step);
  const auto multiply = [&]<class Ring>(PbwTable<Ring>& table) {
    const typename PbwTable<Ring>::Entry factor{exponents(step.from), table.ring().one()};
    std::vector<Place> places;
    std::vector<typename Ring::Element> values;
    for (auto& [word, coefficient] : table.times(side(), {&factor, 1}, step.letter)) {
      if (!ideal_ && !ideal_leads_.empty() && any_divides(ideal_leads_, word)) continue;
      places.push_back({0, intern(word)});
      values.push_back(std::move(coefficient));
    }
    return pack_product(scalars(), std::move(places), std::move(values));
  };
  try {
    PackedVector made = std::visit(multiply, table_);
    const bool is_reduced = std::ranges::all_of(made.places, [&](Place place) { return is_normal(place.monomial); });
    return is_reduced ? made : reduce_by_ideal(std::move(made));
  } catch (const TooDeep&) {
    throw LimitError("a product in a one-sided basis needs too deep a recursion");
  }
}

PackedVector ExponentMonomials::reduce_by_ideal(PackedVector vector) {
  for (Place& place : vector.places) place.monomial = cover_->intern(exponents(place.monomial));
  vector = std::move(ideal_->divide({vector}).front().remainder);
  for (Place& place : vector.places) place.monomial = intern(cover_->exponents(place.monomial));
  return vector;
}

std::unique_ptr<Leads> ExponentMonomials::new_leads(std::uint32_t /*vertex*/) {
  return std::make_unique<ExponentLeads>(*this);
}

}  // namespace lozenge::rewriting::one_sided
