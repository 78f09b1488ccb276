#include "algebras/quotient/termination.hpp"

#include <algorithm>
#include <limits>
#include <set>

#include "algebras/free/words.hpp"
#include "algebras/quotient/path_ends.hpp"
#include "lozenge/support/run.hpp"

namespace lozenge::detail {
namespace {

using Rewrites = std::vector<std::pair<Word, Word>>;

/// The letters in an order, as near to the given one as can be, in which each rewrite of equal weight decreases.
std::optional<Alphabet> order_with_weights(const Alphabet& given, const std::vector<std::uint32_t>& weights,
                                           const Rewrites& rewrites) {
  const WordOrder order(weights);
  std::vector<std::vector<Letter>> larger(given.size());
  std::vector<std::size_t> smaller_count(given.size());
  for (const auto& [from, to] : rewrites) {
    if (order.degree(from) < order.degree(to) || from == to) return std::nullopt;
    if (order.degree(from) > order.degree(to)) continue;
    const auto [high, low] = std::mismatch(from.begin(), from.end(), to.begin());
    larger[*low].push_back(*high);
    ++smaller_count[*high];
  }

  std::set<Letter> ready;
  for (std::size_t letter = 0; letter < given.size(); ++letter) {
    if (smaller_count[letter] == 0) ready.insert(static_cast<Letter>(letter));
  }
  std::vector<std::string> names;
  std::vector<std::uint32_t> sorted_weights;
  while (!ready.empty()) {
    const Letter next = ready.extract(ready.begin()).value();
    names.push_back(given.name(next));
    sorted_weights.push_back(weights[next]);
    for (const Letter above : larger[next]) {
      if (--smaller_count[above] == 0) ready.insert(above);
    }
  }
  if (names.size() < given.size()) return std::nullopt;
  return Alphabet(std::move(names), WordOrder(std::move(sorted_weights)));
}

// Weights inside the cone of feasible ones leave only the ties that all weights leave; so if any weights serve, they
// do.
std::optional<Alphabet> order_with_any_weights(const Alphabet& given, const Rewrites& rewrites) {
  std::set<std::vector<Degree>> differences;
  for (const auto& [from, to] : rewrites) {
    std::vector<Degree> difference(given.size());
    for (const Letter letter : from) ++difference[letter];
    for (const Letter letter : to) --difference[letter];
    // Without a negative entry it holds, as strictly as it can, for all positive weights.
    if (std::ranges::min(difference) < 0) differences.insert(std::move(difference));
  }
  const std::vector<Rational> inside = interior_weights({differences.begin(), differences.end()}, given.size());
  if (std::ranges::min(inside).is_zero()) return std::nullopt;

  // Small weights read better, so try roundings of small multiples before the exact ones.
  constexpr int most_rounded = 64;
  Integer denominator = 1;
  for (const Rational& weight : inside) denominator = lcm(denominator, weight.denominator());
  for (int largest = 2; largest <= most_rounded + 1; ++largest) {
    const Rational scale = largest <= most_rounded ? largest / std::ranges::max(inside) : denominator;
    std::vector<std::uint32_t> weights;
    for (const Rational& weight : inside) {
      const Integer rounded = std::max<Integer>((weight * scale + Rational(1, 2)).floor(), 1);
      if (rounded > std::numeric_limits<std::int32_t>::max()) return std::nullopt;
      weights.push_back(static_cast<std::uint32_t>(*rounded.to_int64()));
    }
    if (auto found = order_with_weights(given, weights, rewrites)) return found;
  }
  return std::nullopt;
}

/// The order with each inverse moved to just after its generator, unless it is next to it or in another block. If
/// `is_forced` it is always moved, and takes the weight of its generator.
Alphabet with_pairs_adjacent(const Alphabet& given, bool is_forced) {
  const std::vector<std::uint32_t>& levels = given.order().levels();
  const auto block = [&](Letter letter) -> std::uint32_t {
    return levels.empty() ? letter + given.order().eliminated() >= given.size() : levels[letter];
  };
  const auto moves = [&](Letter inverse) {
    const std::optional<Letter> generator = given.is_inverse(inverse) ? given.inverse(inverse) : std::nullopt;
    return generator && block(*generator) == block(inverse) && (is_forced || *generator != inverse + 1);
  };
  std::vector<std::string> names;
  std::vector<std::uint32_t> weights;
  for (std::size_t index = 0; index < given.size(); ++index) {
    const auto letter = static_cast<Letter>(index);
    if (moves(letter)) continue;
    names.push_back(given.name(letter));
    weights.push_back(given.order().weights()[letter]);
    if (const std::optional<Letter> inverse = given.inverse(letter); inverse && moves(*inverse)) {
      names.push_back(given.name(*inverse));
      weights.push_back(given.order().weights()[is_forced ? letter : *inverse]);
    }
  }
  if (!levels.empty()) return {std::move(names), WordOrder::wreath(std::move(weights), levels)};
  return {std::move(names), WordOrder(std::move(weights), given.order().eliminated())};
}

// If y lies between x and x^-1 and commutes with them, every x y^n x^-1 is a leading word. So an order is sought in
// which each such pair acts as one letter.
std::optional<Alphabet> order_with_adjacent_pairs(const Alphabet& given, const Rewrites& rewrites) {
  const auto serves = [&](const Alphabet& order) {
    return std::ranges::all_of(rewrites, [&](const auto& rewrite) {
      return order.order().less(translate(rewrite.second, given, order), translate(rewrite.first, given, order));
    });
  };
  if (Alphabet paired = with_pairs_adjacent(given, false); serves(paired)) return paired;
  if (given.order().eliminated() > 0) return std::nullopt;
  Rewrites merged = rewrites;
  for (auto& [from, to] : merged) {
    for (Word* const word : {&from, &to}) {
      for (Letter& letter : *word) letter = given.is_inverse(letter) ? given.inverse(letter).value_or(letter) : letter;
    }
  }
  std::erase_if(merged, [](const auto& rewrite) { return rewrite.first == rewrite.second; });
  std::optional<Alphabet> found = order_with_weights(given, given.order().weights(), merged);
  if (!found) found = order_with_any_weights(given, merged);
  if (!found) return std::nullopt;
  const Alphabet paired = with_pairs_adjacent(*found, true);
  return serves(paired) ? std::optional(paired) : std::nullopt;
}

std::string refusal(const Alphabet& alphabet, const Rewrites& rewrites) {
  const auto loop = find_loop(rewrites, alphabet.size());
  if (!loop) {
    return "no weights and no order of the generators prove that these rules terminate; write them as equations to let "
           "the order choose their directions";
  }
  std::string chain;
  for (const Word& word : *loop) chain += (chain.empty() ? "" : " -> ") + text(Monomial(alphabet, word));
  return "these rules do not terminate: they have the loop " + chain;
}

}  // namespace

OrderSearch settle_order(const Presentation& presentation) {
  const Alphabet& given = presentation.generators;
  const PathEnds ends(presentation);
  Rewrites rewrites;
  std::optional<std::size_t> increasing;
  for (std::size_t i = 0; i < presentation.relations.size(); ++i) {
    const Relation& rule = presentation.relations[i];
    if (!rule.directed) continue;
    for (const auto& term : rule.right.terms()) {
      const Word& from = rule.left.terms().front().word;
      if (ends.is_trivial(from) && ends.has_quiver())
        return {.failure = {{i, "an idempotent can be rewritten only to 0; use = for any other relation"}}};
      // An idempotent is below every path, whatever the order of the arrows.
      rewrites.emplace_back(from, ends.is_trivial(term.word) ? Word() : term.word);
      if (!increasing && !given.order().less(term.word, rewrites.back().first)) increasing = i;
    }
  }
  if (given.has_inverses()) {
    if (auto found = order_with_adjacent_pairs(given, rewrites)) return {*found};
  }
  if (!increasing) return {given};
  if (given.order().eliminated() > 0) {
    return {
        .failure = {{*increasing, "this rule does not decrease in the elimination order, so it may not terminate"}}};
  }
  if (auto found = order_with_weights(given, given.order().weights(), rewrites)) return {*found};
  if (auto found = order_with_any_weights(given, rewrites)) {
    std::vector<std::uint32_t> weights = found->order().weights();
    if (ends.has_quiver()) std::fill_n(weights.begin(), ends.vertex_count(), 1);
    return {{found->names(), WordOrder(std::move(weights))}};
  }
  return {.failure = {{*increasing, refusal(given, rewrites)}}};
}

std::optional<std::vector<Word>> find_loop(const Rewrites& rewrites, std::size_t letter_count) {
  constexpr std::size_t most_words_each = 2000;
  constexpr std::size_t longest_word = 200;
  std::size_t budget = 5'000'000;

  // Some loops need a letter of context: xy -> yyxx has none from xy, but one from xxy.
  std::vector<Word> starts;
  for (const auto& rewrite : rewrites) starts.push_back(rewrite.first);
  for (std::size_t i = 0; i < rewrites.size() && starts.size() < most_words_each; ++i) {
    for (std::size_t letter = 0; letter < letter_count && rewrites[i].first.size() < longest_word; ++letter) {
      starts.push_back(static_cast<Letter>(letter) + rewrites[i].first);
      starts.push_back(rewrites[i].first + static_cast<Letter>(letter));
    }
  }

  for (const Word& start : starts) {
    std::vector<std::pair<Word, std::size_t>> reached{{start, 0}};  // with the word that each came from
    std::set<Word> seen{start};
    for (std::size_t i = 0; i < reached.size() && reached.size() < most_words_each; ++i) {
      checkpoint();
      const Word word = reached[i].first;
      for (const auto& [from, to] : rewrites) {
        if (budget <= word.size() + to.size()) return std::nullopt;
        budget -= 1;
        for (std::size_t place = word.find(from); place != Word::npos; place = word.find(from, place + 1)) {
          Word next = Word(word).replace(place, from.size(), to);
          budget -= std::min(budget, next.size());
          if (next.find(start) != Word::npos) {
            std::vector<Word> loop{next, word};
            for (std::size_t step = i; step != 0;) loop.push_back(reached[step = reached[step].second].first);
            return std::vector<Word>(loop.rbegin(), loop.rend());
          }
          if (next.size() <= longest_word && seen.insert(next).second) reached.emplace_back(std::move(next), i);
        }
      }
    }
  }
  return std::nullopt;
}

}  // namespace lozenge::detail
