#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "lozenge/rewriting/combination.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "lozenge/support/side.hpp"
#include "scalars/coefficients/expansion.hpp"

// Normal forms, products and powers, a letter at a time. A `Table` is a `ProductTable` or a `PbwTable`.
namespace lozenge::rewriting {

template <class Table>
typename Table::Vector unit_vector(const Table& table) {
  return {{{}, table.ring().one()}};
}

/// The normal form of a word can be built up from its first letter or from its last. One way may cost far less than the
/// other, and only trying tells which. So both are begun, and each step goes to the one whose forecast is cheaper.
template <class Table>
typename Table::Vector normal_form(Table& table, WordView word) {
  // The second attempt is wasted on a shorter word, or while a step handles no more than `negligible` terms.
  constexpr std::size_t shortest_raced = 12;
  constexpr std::uint64_t negligible = 4;
  if (const auto normal = table.encode(word)) return {{*normal, table.ring().one()}};

  struct Attempt {
    Side side;
    typename Table::Vector value;
    std::size_t done = 0;
    std::uint64_t last_cost = 0;
  };
  Attempt right{Side::right, unit_vector(table)};
  Attempt left{Side::left, unit_vector(table)};
  const auto forecast = [&](const Attempt& attempt) { return attempt.last_cost * (word.size() - attempt.done); };
  for (;;) {
    const bool races = word.size() >= shortest_raced && right.last_cost > negligible;
    Attempt& next = races && forecast(left) < forecast(right) ? left : right;
    if (next.done == word.size() || next.value.empty()) return std::move(next.value);
    const std::uint64_t before = table.work();
    next.value = table.times(next.side, next.value, word[&next == &right ? next.done : word.size() - 1 - next.done]);
    next.last_cost = table.work() - before;
    ++next.done;
  }
}

template <class Table>
typename Table::Vector normal_form(Table& table, const Combination<typename Table::Element>& element) {
  if (element.size() == 1 && element.front().coefficient == table.ring().one()) {
    return normal_form(table, element.front().word);
  }
  for (const auto& term : element) table.add(normal_form(table, term.word), term.coefficient);
  return table.take_sum();
}

/// The product with `factor` on the given side of `whole`. The whole is multiplied by each word of the factor, a letter
/// at a time, and words with a common prefix share the product with that prefix.
template <class Table>
typename Table::Vector multiply(Table& table, Side side, typename Table::View whole, typename Table::View factor) {
  using View = typename Table::View;
  std::vector<std::pair<Word, const typename Table::Element*>> spelt;
  spelt.reserve(factor.size());
  for (const auto& entry : factor) {
    spelt.emplace_back(table.word(entry.word), &entry.coefficient);
    if (side == Side::left) std::reverse(spelt.back().first.begin(), spelt.back().first.end());
  }
  std::sort(spelt.begin(), spelt.end());

  std::vector<typename Table::Vector> partial;  // the whole times each prefix of the last word that a later one shares
  const auto last = [&] { return partial.empty() ? whole : View(partial.back()); };
  for (auto term = spelt.begin(); term != spelt.end(); ++term) {
    const Word& letters = term->first;
    if (letters.empty()) {
      table.add(whole, *term->second);
      continue;
    }
    const WordView following = term + 1 == spelt.end() ? WordView() : (term + 1)->first;
    const auto shared = static_cast<std::size_t>(
        std::mismatch(letters.begin(), letters.end(), following.begin(), following.end()).first - letters.begin());
    while (partial.size() < std::min(shared, letters.size() - 1)) {
      partial.push_back(table.times(side, last(), letters[partial.size()]));
    }
    typename Table::Vector stem;
    View before = last();
    for (std::size_t i = partial.size(); i + 1 < letters.size(); ++i) {
      before = stem = table.times(side, before, letters[i]);
    }
    table.add_product(side, before, letters.back(), *term->second);
    partial.resize(std::min(partial.size(), shared));
  }
  return table.take_sum();
}

template <class Table>
typename Table::Vector multiply(Table& table, typename Table::View a, typename Table::View b) {
  const auto letters_in = [&](typename Table::View element) {
    std::size_t total = 0;
    for (const auto& entry : element) total += table.length(entry.word);
    return total;
  };
  return letters_in(b) <= letters_in(a) ? multiply(table, Side::right, a, b) : multiply(table, Side::left, b, a);
}

/// How many products with a letter it takes to multiply by `factor`: one for each distinct prefix of its words.
template <class Table>
std::size_t prefix_count(const Table& table, typename Table::View factor) {
  std::vector<Word> words{Word()};
  for (const auto& entry : factor) words.push_back(table.word(entry.word));
  std::ranges::sort(words);
  std::size_t count = 0;
  for (std::size_t i = 1; i < words.size(); ++i) {
    count += static_cast<std::size_t>(words[i].end() - std::ranges::mismatch(words[i], words[i - 1]).in1);
  }
  return count;
}

/// Throws `LimitError` if a coefficient, at 64 bits for each unit of its complexity, is already past the limit.
template <class Table>
typename Table::Vector square(Table& table, typename Table::View element) {
  for (const auto& entry : element) {
    if (64 * detail::complexity(table.ring().to_coefficient(entry.coefficient)) > limits::number_bits) {
      throw LimitError("this power is too large for the limit on numbers");
    }
  }
  return multiply(table, element, element);
}

/// The exponent is built up bit by bit. Where the powers stay short, as in finite dimension, it is doubled by squaring.
/// Where they grow, squaring costs more than going on one factor at a time, and that factor goes on the side where, in
/// a trial early on, its products have fewer terms.
template <class Table>
typename Table::Vector power(Table& table, typename Table::View base, std::int64_t exponent) {
  // The two sides are compared at this power, which is cheap to reach and already shows a difference.
  constexpr std::uint64_t trial_step = 3;
  // Lower powers are short in any algebra, and so do not show whether squaring pays.
  constexpr std::uint64_t least_squared_power = 8;
  // Squaring must need this many times fewer products with letters than single steps, since it meets new words.
  constexpr std::uint64_t squaring_margin = 4;
  // If the words of the power could pass the limit on length, single steps stop after this work, about a second.
  constexpr std::uint64_t most_work_on_overlong = 20'000'000;
  Side side = Side::right;
  typename Table::Vector result = unit_vector(table);
  // The first product fills the table, so only the second is measured.
  const auto steady_cost = [&](Side tried) {
    multiply(table, tried, result, base);
    const std::uint64_t before = table.work();
    multiply(table, tried, result, base);
    return table.work() - before;
  };
  const auto goal = static_cast<std::uint64_t>(exponent);
  std::size_t longest = 1;
  for (const auto& entry : base) longest = std::max<std::size_t>(longest, table.length(entry.word));
  const bool is_overlong = goal > limits::word_length / longest;
  const std::size_t step_cost = prefix_count(table, base) + 1;

  std::uint64_t done = 0;
  std::uint64_t work_on_steps = 0;
  for (auto bit = std::bit_width(goal); bit-- > 0 && !result.empty();) {
    const std::uint64_t worth_squaring = done * step_cost / squaring_margin;
    if (done >= least_squared_power && result.size() <= worth_squaring &&
        prefix_count(table, result) <= worth_squaring) {
      result = square(table, result);
      done *= 2;
    }
    for (; done < goal >> bit && !result.empty(); ++done) {
      progress([&] { return "power " + std::to_string(done) + ", " + std::to_string(result.size()) + " terms"; });
      if (is_overlong && work_on_steps > most_work_on_overlong) {
        throw LimitError("this power is too large: its words keep growing, and the limit is " +
                         std::to_string(limits::word_length) + " letters");
      }
      if (done == trial_step && goal > 2 * trial_step) {
        const std::uint64_t on_the_left = steady_cost(Side::left);
        if (on_the_left < steady_cost(Side::right)) side = Side::left;
      }
      const std::uint64_t before = table.work();
      result = multiply(table, side, result, base);
      work_on_steps += table.work() - before;
    }
  }
  return result;
}

}  // namespace lozenge::rewriting
