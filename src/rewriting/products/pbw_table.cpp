#include "rewriting/products/pbw_table.hpp"

#include <algorithm>
#include <utility>

#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "rewriting/products/recursion_guard.hpp"
#include "scalars/coefficients/fields.hpp"
#include "scalars/rings/integer_ring.hpp"
#include "scalars/rings/laurent_ring.hpp"

namespace lozenge::rewriting {

Degree pbw_reach(const WordOrder& order, const std::vector<WordView>& leading_words) {
  const std::size_t count = order.letter_count();
  const auto descends = [](WordView word) { return word.size() == 2 && word[0] > word[1]; };
  // In an elimination order, rewriting may raise the degree.
  if (count == 0 || count > ExponentFields::most_letters || order.eliminated() != 0) return -1;
  if (leading_words.size() != count * (count - 1) / 2 || !std::ranges::all_of(leading_words, descends)) return -1;
  const std::uint64_t letters = std::min<std::uint64_t>(ExponentFields(count).largest_exponent(), limits::word_length);
  return static_cast<Degree>(letters * std::ranges::min(order.weights()));
}

template <class Ring>
PbwTable<Ring>::PbwTable(Ring ring, std::size_t letter_count, const std::vector<Combination<Element>>& rules)
    : ring_(std::move(ring)), one_(ring_.one()), fields_(letter_count) {
  for (const Side side : {Side::left, Side::right}) {
    direction(side) = {side, std::vector<Exponents>(letter_count), std::vector<Exponents>(letter_count), {}};
  }
  for (const Combination<Element>& rule : rules) {
    const Letter larger = rule.front().word[0];
    const Letter smaller = rule.front().word[1];
    const Exponents pair = fields_.unit(larger) + fields_.unit(smaller);
    Vector terms;
    for (auto term = rule.begin() + 1; term != rule.end(); ++term) {
      terms.push_back({fields_.encode(term->word).value(), ring_.negative(term->coefficient)});
    }
    const bool commute = terms.size() == 1 && terms[0].word == pair && terms[0].coefficient == one_;
    const View value = arena_.keep(terms);
    for (Direction& way : directions_) {
      const auto [letter, passed] = way.side == Side::right ? std::pair(smaller, larger) : std::pair(larger, smaller);
      way.beyond[letter] = way.beyond[letter] | fields_.mask(passed);
      if (!commute) way.blocking[letter] = way.blocking[letter] | fields_.mask(passed);
      way.known.at(pair).value = value;
    }
  }
}

template <class Ring>
auto PbwTable<Ring>::times(Side side, View element, Letter letter) -> Vector {
  add_letter_products(side, scratch_, element, letter);
  Vector result;
  move_terms(scratch_, result);
  return result;
}

template <class Ring>
void PbwTable<Ring>::add(View element, const Element& scale) {
  for (const Entry& entry : element) add_term(total_, entry.word, entry.coefficient, scale);
}

template <class Ring>
void PbwTable<Ring>::add_product(Side side, View element, Letter letter, const Element& scale) {
  if (scale == one_) return add_letter_products(side, total_, element, letter);
  add(times(side, element, letter), scale);
}

template <class Ring>
auto PbwTable<Ring>::take_sum() -> Vector {
  Vector result;
  move_terms(total_, result);
  return result;
}

template <class Ring>
inline bool PbwTable<Ring>::needs_rewriting(const Direction& way, Exponents a, Exponents b) const {
  while (!b.empty()) {
    const Letter letter = first(way, b);
    if ((a & way.beyond[letter]).empty()) break;
    if (!(a & way.blocking[letter]).empty()) return true;
    b = b & way.beyond[letter];
  }
  return false;
}

template <class Ring>
inline void PbwTable<Ring>::add_term(Sum& sum, Exponents word, const Element& c, const Element& d) {
  ++work_;
  ring_.add_product(sum.at(word).coefficient, c, d);
}

template <class Ring>
void PbwTable<Ring>::add_deferred(Sum& sum) {
  // Prefetching this many terms ahead gives the memory time to answer.
  constexpr std::size_t ahead = 8;
  checkpoint();
  for (std::size_t k = 0; k < deferred_.size(); ++k) {
    if (k + 2 * ahead < deferred_.size()) sum.prefetch_slot(deferred_[k + 2 * ahead].word);
    if (k + ahead < deferred_.size()) sum.prefetch_entry(deferred_[k + ahead].word);
    add_term(sum, deferred_[k].word, *deferred_[k].c, *deferred_[k].d);
  }
  deferred_.clear();
}

template <class Ring>
void PbwTable<Ring>::add_letter_products(Side side, Sum& sum, View element, Letter letter) {
  // A longer queue keeps the prefetching busy, but must itself stay in the cache.
  constexpr std::size_t most_deferred = 256;
  for (const Entry& entry : element) {
    add_power_product(direction(side), sum, entry.word, letter, fields_.unit(letter), entry.coefficient);
    if (deferred_.size() >= most_deferred) add_deferred(sum);
  }
  add_deferred(sum);
}

/// Only terms of the outermost sum are deferred. The inner sums are small, and their factors are overwritten too soon.
template <class Ring>
inline void PbwTable<Ring>::add_or_defer(Sum& sum, Exponents word, const Element& c, const Element& d) {
  if (depth_ > 0) return add_term(sum, word, c, d);
  deferred_.push_back({word, &c, &d});
}

// (u * v) * x^k = u * (v * x^k), where x has to pass all of v and none of u.
template <class Ring>
void PbwTable<Ring>::add_power_product(Direction& way, Sum& sum, Exponents word, Letter letter, Exponents power,
                                       const Element& scale) {
  const Exponents blocking = word & way.blocking[letter];
  if (blocking.empty()) return add_or_defer(sum, word + power, scale, one_);
  const Letter start = first(way, blocking);
  const Exponents passed = word & (way.beyond[start] | fields_.mask(start));
  add_products(way, sum, word - passed, product(way, passed, letter, power), scale);
}

template <class Ring>
void PbwTable<Ring>::add_products(Direction& way, Sum& sum, Exponents word, View factor, const Element& scale) {
  for (const Entry& entry : factor) {
    if (needs_rewriting(way, word, entry.word)) {
      add_by_powers(way, sum, word, entry, scale);
    } else {
      add_or_defer(sum, word + entry.word, scale, entry.coefficient);
    }
  }
}

/// Multiplies `word` by the powers of letters in `factor`, one power at a time. A term goes to `sum` as soon as its
/// product with the remaining powers needs no rewriting.
template <class Ring>
void PbwTable<Ring>::add_by_powers(Direction& way, Sum& sum, Exponents word, const Entry& factor,
                                   const Element& scale) {
  Level& level = next_level();
  const RecursionGuard guard(depth_);
  Element coefficient{};
  ring_.add_product(coefficient, scale, factor.coefficient);
  level.terms.clear();
  level.terms.push_back({word, one_});
  for (Exponents rest = factor.word; !level.terms.empty();) {
    const Letter letter = first(way, rest);
    const Exponents power = rest & fields_.mask(letter);
    rest = rest - power;
    for (const Entry& term : level.terms) add_power_product(way, level.sum, term.word, letter, power, term.coefficient);
    move_terms(level.sum, level.terms);
    std::erase_if(level.terms, [&](const Entry& term) {
      if (needs_rewriting(way, term.word, rest)) return false;
      add_term(sum, term.word + rest, coefficient, term.coefficient);
      return true;
    });
  }
}

template <class Ring>
inline auto PbwTable<Ring>::product(Direction& way, Exponents passed, Letter letter, Exponents power) -> View {
  if (const CachedProduct* known = way.known.find(passed + power)) return known->value;
  return power == fields_.unit(letter) ? find_letter_product(way, passed, letter)
                                       : find_power_product(way, passed, letter, power);
}

// This starts from the product with the previous power if that is cached, and otherwise from the letter itself. The
// products in between are not cached, since a long word meets none of them again.
template <class Ring>
auto PbwTable<Ring>::find_power_product(Direction& way, Exponents passed, Letter letter, Exponents power) -> View {
  Level& level = next_level();
  const RecursionGuard guard(depth_);
  const Exponents unit = fields_.unit(letter);
  Exponents done = way.known.find(passed + power - unit) != nullptr ? power - unit : unit;
  for (View so_far = product(way, passed, letter, done); done != power; done = done + unit) {
    checkpoint();
    for (const Entry& term : so_far) add_power_product(way, level.sum, term.word, letter, unit, term.coefficient);
    move_terms(level.sum, level.terms);
    so_far = level.terms;
  }
  return way.known.at(passed + power).value = arena_.keep(level.terms);
}

// (v * z^k) * x = v * (z^k * x), and z^k * x = z^(k-1) * (z * x).
template <class Ring>
auto PbwTable<Ring>::find_letter_product(Direction& way, Exponents passed, Letter letter) -> View {
  const Exponents unit = fields_.unit(letter);
  const Letter nearest = last(way, passed);
  const Exponents power = passed & fields_.mask(nearest);
  if (power != passed) return find_product(way, passed - power, power, letter);

  // The loop goes upwards from the highest power that is cached, so that the recursion does not grow with the exponent.
  const Exponents step = fields_.unit(nearest);
  Exponents lower = power - step;
  while (way.known.find(lower + unit) == nullptr) lower = lower - step;
  for (; lower + step != power; lower = lower + step) find_product(way, lower, step, letter);
  return find_product(way, lower, step, letter);
}

/// Computes `head * (tail * letter)` and caches it.
template <class Ring>
auto PbwTable<Ring>::find_product(Direction& way, Exponents head, Exponents tail, Letter letter) -> View {
  checkpoint();
  Level& level = next_level();
  const RecursionGuard guard(depth_);
  const Exponents unit = fields_.unit(letter);
  const Entry commuted{tail + unit, one_};
  const bool commutes = (tail & way.blocking[letter]).empty();
  add_products(way, level.sum, head, commutes ? View(&commuted, 1) : product(way, tail, letter, unit), one_);
  move_terms(level.sum, level.terms);
  return way.known.at(head + tail + unit).value = arena_.keep(level.terms);
}

template <class Ring>
void PbwTable<Ring>::move_terms(Sum& sum, Vector& terms) const {
  sum.move_to(terms);
  std::erase_if(terms, [&](const Entry& entry) { return ring_.is_zero(entry.coefficient); });
}

template <class Ring>
auto PbwTable<Ring>::next_level() -> Level& {
  if (depth_ >= RecursionGuard::deepest) throw TooDeep();
  return depth_ < levels_.size() ? levels_[depth_] : levels_.emplace_back();
}

template class PbwTable<detail::PrimeField>;
template class PbwTable<detail::ExactField>;
template class PbwTable<detail::IntegerRing>;
template class PbwTable<detail::LaurentRing>;

}  // namespace lozenge::rewriting
