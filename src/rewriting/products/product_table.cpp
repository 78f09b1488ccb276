#include "rewriting/products/product_table.hpp"

#include <boost/container/small_vector.hpp>
#include <utility>

#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "rewriting/products/recursion_guard.hpp"
#include "rewriting/words/leading_words.hpp"
#include "scalars/coefficients/fields.hpp"
#include "scalars/rings/integer_ring.hpp"
#include "scalars/rings/laurent_ring.hpp"
#include "scalars/rings/packed_field.hpp"

namespace lozenge::rewriting {
namespace {

/// Thrown to unwind a recursion that has gone too deep. `find_new` computes this product first, and then tries again.
struct MissingProduct {
  WordId word;
  Letter letter;
};

}  // namespace

template <class Ring>
ProductTable<Ring>::ProductTable(Ring ring, std::size_t letter_count, std::vector<Combination<Element>> rules)
    : ring_(std::move(ring)),
      one_(ring_.one()),
      letter_count_(letter_count),
      nodes_(1),
      slots_(letter_count),
      scratch_(ring_),
      total_(ring_) {
  extend_rules(std::move(rules));
}

template <class Ring>
void ProductTable<Ring>::extend_rules(std::vector<Combination<Element>> rules) {
  automaton_ = Automaton(letter_count_, leading_words(rules));
  for (auto node = nodes_.begin() + 1; node != nodes_.end(); ++node) {
    node->state = automaton_.next(nodes_[node->parent].state, node->last);
  }
  rules_ = std::move(rules);
  for (auto& rule : rules_) {
    for (auto& term : rule) term.coefficient = ring_.negative(term.coefficient);
  }
}

template <class Ring>
std::optional<WordId> ProductTable<Ring>::encode(WordView word) {
  if (automaton_.find(word)) return std::nullopt;
  WordId node = 0;
  for (const Letter letter : word) node = extend(node, letter);
  return node;
}

template <class Ring>
Word ProductTable<Ring>::word(WordId id) const {
  Word letters(nodes_[id].length, 0);
  for (auto letter = letters.rbegin(); id != 0; id = nodes_[id].parent) *letter++ = nodes_[id].last;
  return letters;
}

template <class Ring>
auto ProductTable<Ring>::times(Side side, View element, Letter letter) -> Vector {
  find_all(side, element, letter);
  add_known_products(scratch_, side, element, letter, one_);
  return take(scratch_);
}

template <class Ring>
void ProductTable<Ring>::add_product(Side side, View element, Letter letter, const Element& scale) {
  find_all(side, element, letter);
  add_known_products(total_, side, element, letter, scale);
}

template <class Ring>
auto ProductTable<Ring>::remember(Side side, WordId word, Letter letter, Slot product) -> Slot {
  std::uint32_t& row = nodes_[word].rows[static_cast<std::size_t>(side)];
  if (row == 0) {
    const auto next_row = static_cast<std::uint32_t>(slots_.size() / letter_count_);
    slots_.resize(slots_.size() + letter_count_);
    row = next_row;
  }
  return slots_[row * letter_count_ + letter] = product;
}

template <class Ring>
auto ProductTable<Ring>::slot_for(Vector product) -> Slot {
  if (product.size() == 1 && product[0].word != 0 && product[0].coefficient == one_) return product[0].word;
  if (sums_.size() >= sum_bit) throw LimitError("the table of products is full");
  sums_.push_back(arena_.keep(product));
  return sum_bit | static_cast<Slot>(sums_.size() - 1);
}

template <class Ring>
WordId ProductTable<Ring>::append(WordId word, Letter letter, Automaton::State state) {
  if (nodes_[word].length >= limits::word_length) {
    throw LimitError("a word is too long: the limit is " + std::to_string(limits::word_length) + " letters");
  }
  if (nodes_.size() >= sum_bit) throw LimitError("the table of products is full");
  nodes_.push_back({word, state, nodes_[word].length + 1, letter});
  return static_cast<WordId>(nodes_.size() - 1);
}

template <class Ring>
auto ProductTable<Ring>::product(Side side, WordId word, Letter letter) -> View {
  const Slot found = find(side, word, letter);
  if (!is_word(found)) return sum_at(found);
  if (lone_words_.size() <= found) lone_words_.resize(nodes_.size());
  if (lone_words_[found] == nullptr) {
    Vector lone{{found, one_}};
    lone_words_[found] = arena_.keep(lone).data();
  }
  return {lone_words_[found], 1};
}

template <class Ring>
auto ProductTable<Ring>::find_new(Side side, WordId word, Letter letter) -> Slot {
  if (side == Side::left) return find_left(word, letter);
  if (depth_ > 0) return find_right(word, letter);
  for (std::vector<MissingProduct> first;;) {
    try {
      if (first.empty()) return find_right(word, letter);
      find_right(first.back().word, first.back().letter);
      first.pop_back();
    } catch (const MissingProduct& deeper) {
      first.push_back(deeper);
    }
  }
}

// x * (u * y) = (x * u) * y
template <class Ring>
auto ProductTable<Ring>::find_left(WordId word, Letter letter) -> Slot {
  // A product that is one word is found again in a few steps, so it is kept only for prefixes of every fourth length.
  constexpr std::uint32_t stride = 4;
  boost::container::small_vector<WordId, 8> missing;
  for (; word != 0 && known(Side::left, word, letter) == 0; word = nodes_[word].parent) missing.push_back(word);
  Slot product =
      word == 0 ? remember(Side::left, 0, letter, find(Side::right, 0, letter)) : known(Side::left, word, letter);
  for (auto next = missing.rbegin(); next != missing.rend(); ++next) {
    const Letter last = nodes_[*next].last;
    product = is_word(product) ? find(Side::right, product, last) : slot_for(times(Side::right, sum_at(product), last));
    if (!is_word(product) || *next == missing.front() || nodes_[*next].length % stride == 0) {
      remember(Side::left, *next, letter, product);
    }
  }
  return product;
}

// If word * letter is not normal, it ends in a leading word, and the rule's other words replace that.
template <class Ring>
auto ProductTable<Ring>::find_right(WordId word, Letter letter) -> Slot {
  ++work_;
  const Automaton::State state = automaton_.next(nodes_[word].state, letter);
  const auto matched = automaton_.match(state);
  if (!matched) return remember(Side::right, word, letter, append(word, letter, state));
  if (depth_ >= RecursionGuard::deepest) throw MissingProduct{word, letter};
  const RecursionGuard guard(depth_);
  checkpoint();

  const Combination<Element>& rule = rules_[*matched];
  WordId stem = word;
  for (std::size_t i = 1; i < rule.front().word.size(); ++i) stem = nodes_[stem].parent;

  // A rule that equates two words often leads from word to word, and then needs no arithmetic.
  if (rule.size() == 2 && !rule.back().word.empty() && rule.back().coefficient == one_) {
    Slot so_far = stem;
    for (const Letter next : rule.back().word) {
      if (is_word(so_far)) so_far = find(Side::right, so_far, next);
    }
    if (is_word(so_far)) {
      ++work_;
      return remember(Side::right, word, letter, so_far);
    }
  }

  // A part is the stem times one of the rule's other words, without the last letter of that word. The sum is not begun
  // until every product in it is known, since finding a product uses the scratch sum too.
  struct Part {
    std::optional<Entry> lone;
    Vector several;
    View view() const { return lone ? View(&*lone, 1) : View(several); }
  };
  boost::container::small_vector<Part, 4> parts;
  for (auto term = rule.begin() + 1; term != rule.end(); ++term) {
    WordView rest = term->word;
    Slot so_far = stem;
    for (; rest.size() > 1 && is_word(so_far); rest.remove_prefix(1)) so_far = find(Side::right, so_far, rest.front());
    Part& part = parts.emplace_back();
    if (is_word(so_far)) {
      part.lone = {so_far, one_};
    } else {
      part.several.assign(sum_at(so_far).begin(), sum_at(so_far).end());
      for (; rest.size() > 1; rest.remove_prefix(1)) part.several = times(Side::right, part.several, rest.front());
    }
    if (!rest.empty()) find_all(Side::right, part.view(), rest.back());
  }
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const Term<Element>& term = rule[i + 1];
    if (term.word.empty()) {
      add_to(scratch_, parts[i].view(), term.coefficient);
    } else {
      add_known_products(scratch_, Side::right, parts[i].view(), term.word.back(), term.coefficient);
    }
  }
  return remember(Side::right, word, letter, slot_for(take(scratch_)));
}

template <class Ring>
void ProductTable<Ring>::find_all(Side side, View element, Letter letter) {
  checkpoint();
  for (const Entry& entry : element) find(side, entry.word, letter);
}

template <class Ring>
auto ProductTable<Ring>::take(Sum& sum) const -> Vector {
  Vector result;
  result.reserve(sum.size());
  sum.drain(linalg::SumOrder::as_touched, [&](WordId word, Element&& coefficient) {
    result.push_back({word, std::move(coefficient)});
  });
  return result;
}

template <class Ring>
void ProductTable<Ring>::add_to(Sum& sum, View element, const Element& scale) {
  work_ += element.size();
  sum.add(scale, element);
}

template <class Ring>
void ProductTable<Ring>::add_known_products(Sum& sum, Side side, View element, Letter letter, const Element& scale) {
  const bool is_scaled = !(scale == one_);
  for (const Entry& entry : element) {
    const Slot product = known(side, entry.word, letter);
    if (is_word(product)) {
      ++work_;
      sum.add_term(product, entry.coefficient, scale);
    } else if (is_scaled) {
      add_to(sum, sum_at(product), sum.product(entry.coefficient, scale));
    } else {
      add_to(sum, sum_at(product), entry.coefficient);
    }
  }
}

template class ProductTable<detail::PrimeField>;
template class ProductTable<detail::PackedField>;
template class ProductTable<detail::ExactField>;
template class ProductTable<linalg::SharedFractions>;
template class ProductTable<detail::IntegerRing>;
template class ProductTable<detail::LaurentRing>;

}  // namespace lozenge::rewriting
