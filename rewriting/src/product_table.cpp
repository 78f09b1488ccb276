#include "product_table.hpp"

#include <algorithm>
#include <array>
#include <boost/container/small_vector.hpp>
#include <limits>
#include <utility>

#include "lozenge/rewriting/automaton.hpp"
#include "lozenge/support/error.hpp"
#include "lozenge/support/limits.hpp"
#include "lozenge/support/run.hpp"
#include "scalars/fields.hpp"
#include "scalars/laurent_ring.hpp"
#include "scalars/rings.hpp"
#include "word_sum.hpp"

namespace lozenge::rewriting {
namespace {

enum class Side { left, right };

/// Unwinds a recursion that has gone too deep, naming the product to find first.
struct TooDeep {
  WordId word;
  Letter letter;
};

constexpr unsigned deepest_recursion = 400;

/// Counts one level of the recursion while it lives.
class Descent {
 public:
  explicit Descent(unsigned& depth) : depth_(++depth) {}
  Descent(const Descent&) = delete;
  Descent& operator=(const Descent&) = delete;
  ~Descent() { --depth_; }

 private:
  unsigned& depth_;
};

template <class Element>
Automaton leading_word_automaton(std::size_t letter_count, const std::vector<Combination<Element>>& rules) {
  std::vector<WordView> words;
  words.reserve(rules.size());
  for (const auto& rule : rules) words.emplace_back(rule.front().word);
  return {letter_count, words};
}

}  // namespace

template <class Ring>
class ProductTable<Ring>::Table {
 public:
  Table(Ring ring, std::size_t letter_count, std::vector<Combination<Element>> rules)
      : ring_(std::move(ring)),
        one_(ring_.one()),
        letter_count_(letter_count),
        automaton_(leading_word_automaton(letter_count, rules)),
        rules_(std::move(rules)),
        nodes_(1),
        slots_(letter_count) {
    for (auto& rule : rules_) {
      for (auto& term : rule) term.coefficient = ring_.negative(term.coefficient);
    }
  }

  const Ring& ring() const { return ring_; }
  std::size_t word_count() const { return nodes_.size(); }

  WordId id(WordView word) {
    WordId node = 0;
    for (const Letter letter : word) {
      const Slot product = find(Side::right, node, letter);
      if (!is_word(product) || nodes_[product].parent != node || nodes_[product].last != letter) {
        throw DomainError("this word is not normal");
      }
      node = product;
    }
    return node;
  }

  Word word(WordId id) const {
    Word letters(nodes_[id].length, 0);
    for (auto letter = letters.rbegin(); id != 0; id = nodes_[id].parent) *letter++ = nodes_[id].last;
    return letters;
  }

  View product(Side side, WordId word, Letter letter) {
    const Slot found = find(side, word, letter);
    if (!is_word(found)) return sum_at(found);
    if (lone_words_.size() <= found) lone_words_.resize(nodes_.size());
    if (lone_words_[found] == nullptr) {
      Vector lone{{found, one_}};
      lone_words_[found] = store_.keep(lone).data();
    }
    return {lone_words_[found], 1};
  }

  Vector times(Side side, View element, WordView word) {
    if (word.empty()) return {element.begin(), element.end()};
    Vector result;
    for (std::size_t i = 0; i < word.size() && !element.empty(); ++i) {
      result = times(side, element, word[side == Side::right ? i : word.size() - 1 - i]);
      element = result;
    }
    return result;
  }

  // Multiplying in from one end can cost far less than from the other, and nothing but trying tells which. So both
  // are begun, and the one that looks cheaper goes on.
  Vector normal_form(WordView word) {
    constexpr std::size_t shortest_raced = 12;
    struct Attempt {
      Side side;
      Vector value;
      std::size_t done = 0;
      std::uint64_t last_cost = 0;
    };
    Attempt right{Side::right, {{0, one_}}};
    Attempt left{Side::left, {{0, one_}}};
    const auto forecast = [&](const Attempt& attempt) { return attempt.last_cost * (word.size() - attempt.done); };
    for (;;) {
      constexpr std::uint64_t negligible = 4;
      const bool races = word.size() >= shortest_raced && right.last_cost > negligible;
      Attempt& next = races && forecast(left) < forecast(right) ? left : right;
      if (next.done == word.size() || next.value.empty()) return std::move(next.value);
      const std::uint64_t before = work_;
      next.value = times(next.side, next.value, word[&next == &right ? next.done : word.size() - 1 - next.done]);
      next.last_cost = work_ - before;
      ++next.done;
    }
  }

  Vector normal_form(const Combination<Element>& element) {
    std::vector<Vector> parts;
    parts.reserve(element.size());
    for (const auto& term : element) parts.push_back(normal_form(term.word));
    for (std::size_t i = 0; i < parts.size(); ++i) accumulate(parts[i], element[i].coefficient);
    return gathered();
  }

  Vector add(View a, View b) {
    accumulate(a, one_);
    accumulate(b, one_);
    return gathered();
  }

  Vector multiply(View a, View b) {
    return letters_in(b) <= letters_in(a) ? multiply(Side::right, a, b) : multiply(Side::left, b, a);
  }

  // One factor at a time: squaring would multiply two long sums, which costs more than all the steps together. The
  // factor goes on the side where, in a trial early on, its products have fewer terms.
  Vector power(View base, std::int64_t exponent) {
    constexpr std::int64_t trial_step = 3;
    Side side = Side::right;
    Vector result{{0, one_}};
    const auto steady_cost = [&](Side tried) {
      multiply(tried, result, base);
      const std::uint64_t before = work_;
      multiply(tried, result, base);
      return work_ - before;
    };
    for (std::int64_t step = 0; step < exponent && !result.empty(); ++step) {
      progress([&] { return "power " + std::to_string(step) + ", " + std::to_string(result.size()) + " terms"; });
      if (step == trial_step && exponent > 2 * trial_step) {
        const std::uint64_t on_the_left = steady_cost(Side::left);
        if (on_the_left < steady_cost(Side::right)) side = Side::left;
      }
      result = multiply(side, result, base);
    }
    return result;
  }

  // The factor is spelt out against the whole, and words that start alike share that work.
  Vector multiply(Side side, View whole, View factor) {
    std::vector<std::pair<Word, const Element*>> spelt;
    for (const Entry& entry : factor) {
      spelt.emplace_back(word(entry.word), &entry.coefficient);
      if (side == Side::left) std::reverse(spelt.back().first.begin(), spelt.back().first.end());
    }
    std::sort(spelt.begin(), spelt.end());

    Accumulator total;
    std::vector<Vector> partial;  // the whole times each prefix of the last word that a later word shares
    for (auto term = spelt.begin(); term != spelt.end(); ++term) {
      const Word& letters = term->first;
      if (letters.empty()) {
        add_to(total, whole, *term->second);
        continue;
      }
      const WordView following = term + 1 == spelt.end() ? WordView() : (term + 1)->first;
      const auto shared = static_cast<std::size_t>(
          std::mismatch(letters.begin(), letters.end(), following.begin(), following.end()).first - letters.begin());
      const auto last = [&] { return partial.empty() ? whole : View(partial.back()); };
      while (partial.size() < std::min(shared, letters.size() - 1)) {
        partial.push_back(times(side, last(), letters[partial.size()]));
      }
      Vector stem;
      View before = last();
      for (std::size_t i = partial.size(); i + 1 < letters.size(); ++i) before = stem = times(side, before, letters[i]);
      prepare(side, before, letters.back());
      add_products_to(total, side, before, letters.back(), *term->second);
      partial.resize(std::min(partial.size(), shared));
    }
    return total.take(ring_);
  }

 private:
  using Accumulator = WordSum<Entry>;

  /// A known product: the id of a word with coefficient 1, or `sum_bit` and an index into `sums_`. 0 is not yet known.
  using Slot = std::uint32_t;
  static constexpr Slot sum_bit = Slot{1} << 31U;
  static bool is_word(Slot slot) { return (slot & sum_bit) == 0; }
  View sum_at(Slot slot) const { return sums_[slot & ~sum_bit]; }

  struct Node {
    WordId parent = 0;
    Automaton::State state = 0;
    std::uint32_t length = 0;
    Letter last = 0;
    std::array<std::uint32_t, 2> rows{};  // of `slots_`, for each side; row 0 stays unknown
  };

  std::size_t letters_in(View element) const {
    std::size_t total = 0;
    for (const Entry& entry : element) total += nodes_[entry.word].length;
    return total;
  }

  Slot known(Side side, WordId word, Letter letter) const {
    return slots_[nodes_[word].rows[static_cast<std::size_t>(side)] * letter_count_ + letter];
  }

  Slot remember(Side side, WordId word, Letter letter, Slot product) {
    std::uint32_t& row = nodes_[word].rows[static_cast<std::size_t>(side)];
    if (row == 0) {
      const auto next_row = static_cast<std::uint32_t>(slots_.size() / letter_count_);
      slots_.resize(slots_.size() + letter_count_);
      row = next_row;
    }
    return slots_[row * letter_count_ + letter] = product;
  }

  Slot slot_for(Vector product) {
    if (product.size() == 1 && product[0].word != 0 && product[0].coefficient == one_) return product[0].word;
    if (sums_.size() >= sum_bit) throw LimitError("the table of products is full");
    sums_.push_back(store_.keep(product));
    return sum_bit | static_cast<Slot>(sums_.size() - 1);
  }

  Slot find(Side side, WordId word, Letter letter) {
    if (const Slot product = known(side, word, letter); product != 0) return product;
    if (side == Side::left) return find_left(word, letter);
    if (depth_ > 0) return find_right(word, letter);
    for (std::vector<TooDeep> first;;) {
      try {
        if (first.empty()) return find_right(word, letter);
        find_right(first.back().word, first.back().letter);
        first.pop_back();
      } catch (const TooDeep& deeper) {
        first.push_back(deeper);
      }
    }
  }

  // x * (u * y) = (x * u) * y
  Slot find_left(WordId word, Letter letter) {
    std::vector<WordId> missing;
    for (; word != 0 && known(Side::left, word, letter) == 0; word = nodes_[word].parent) missing.push_back(word);
    Slot product =
        word == 0 ? remember(Side::left, 0, letter, find(Side::right, 0, letter)) : known(Side::left, word, letter);
    for (auto next = missing.rbegin(); next != missing.rend(); ++next) {
      const Letter last = nodes_[*next].last;
      product =
          is_word(product) ? find(Side::right, product, last) : slot_for(times(Side::right, sum_at(product), last));
      remember(Side::left, *next, letter, product);
    }
    return product;
  }

  // If word * letter is not normal, it ends in a leading word, and the rule's other words replace that.
  Slot find_right(WordId word, Letter letter) {
    ++work_;
    const Automaton::State state = automaton_.next(nodes_[word].state, letter);
    const auto matched = automaton_.match(state);
    if (!matched) return remember(Side::right, word, letter, append(word, letter, state));

    if (depth_ >= deepest_recursion) throw TooDeep{word, letter};
    const Descent descent(depth_);
    checkpoint();
    const Combination<Element>& rule = rules_[*matched];
    WordId stem = word;
    for (std::size_t i = 1; i < rule.front().word.size(); ++i) stem = nodes_[stem].parent;

    // No sum is begun until all that it needs is known, since finding a product uses the accumulator too.
    struct Part {
      Entry lone{no_word, {}};
      Vector several;
      View view() const { return several.empty() ? View(&lone, lone.word == no_word ? 0 : 1) : View(several); }
    };
    boost::container::small_vector<Part, 4> parts;
    for (auto term = rule.begin() + 1; term != rule.end(); ++term) {
      WordView rest = term->word;
      Slot so_far = stem;
      for (; rest.size() > 1 && is_word(so_far); rest.remove_prefix(1))
        so_far = find(Side::right, so_far, rest.front());
      Part& part = parts.emplace_back();
      if (is_word(so_far)) {
        part.lone.word = so_far;
        part.lone.coefficient = one_;
      } else {
        part.several = times(Side::right, sum_at(so_far), rest.substr(0, rest.size() - 1));
      }
      if (!rest.empty()) prepare(Side::right, part.view(), rest.back());
    }
    for (std::size_t i = 0; i < parts.size(); ++i) {
      const Term<Element>& term = rule[i + 1];
      if (term.word.empty()) {
        accumulate(parts[i].view(), term.coefficient);
      } else {
        add_products_to(accumulator_, Side::right, parts[i].view(), term.word.back(), term.coefficient);
      }
    }
    return remember(Side::right, word, letter, slot_for(gathered()));
  }

  WordId append(WordId word, Letter letter, Automaton::State state) {
    if (nodes_[word].length >= limits::word_length) {
      throw LimitError("a word is too long: the limit is " + std::to_string(limits::word_length) + " letters");
    }
    if (nodes_.size() >= sum_bit) throw LimitError("the table of products is full");
    nodes_.push_back({word, state, nodes_[word].length + 1, letter});
    return static_cast<WordId>(nodes_.size() - 1);
  }

  void prepare(Side side, View element, Letter letter) {
    checkpoint();
    for (const Entry& entry : element) find(side, entry.word, letter);
  }

  Vector times(Side side, View element, Letter letter) {
    prepare(side, element, letter);
    add_products_to(accumulator_, side, element, letter, one_);
    return gathered();
  }

  /// Adds `scale * element * letter`, all of whose products are known.
  void add_products_to(Accumulator& sum, Side side, View element, Letter letter, const Element& scale) {
    const bool is_scaled = !(scale == one_);
    for (const Entry& entry : element) {
      const Slot product = known(side, entry.word, letter);
      if (is_word(product)) {
        ++work_;
        ring_.add_product(sum.at(product), entry.coefficient, scale);
      } else if (is_scaled) {
        Element scaled{};
        ring_.add_product(scaled, entry.coefficient, scale);
        add_to(sum, sum_at(product), scaled);
      } else {
        add_to(sum, sum_at(product), entry.coefficient);
      }
    }
  }

  void add_to(Accumulator& sum, View element, const Element& scale) {
    work_ += element.size();
    for (const Entry& entry : element) ring_.add_product(sum.at(entry.word), scale, entry.coefficient);
  }

  void accumulate(View element, const Element& scale) { add_to(accumulator_, element, scale); }
  Vector gathered() { return accumulator_.take(ring_); }

  static constexpr WordId no_word = std::numeric_limits<WordId>::max();

  Ring ring_;
  Element one_;
  std::size_t letter_count_;
  Automaton automaton_;
  std::vector<Combination<Element>> rules_;  // negated, so that the leading word equals the sum of the rest

  std::vector<Node> nodes_;
  std::vector<Slot> slots_;
  std::vector<View> sums_;
  std::vector<const Entry*> lone_words_;
  StableStore<Entry> store_;

  Accumulator accumulator_;
  unsigned depth_ = 0;
  std::uint64_t work_ = 0;
};

template <class Ring>
ProductTable<Ring>::ProductTable(Ring ring, std::size_t letter_count, std::vector<Combination<Element>> rules)
    : table_(std::make_unique<Table>(std::move(ring), letter_count, std::move(rules))) {}

template <class Ring>
ProductTable<Ring>::ProductTable(ProductTable&& other) noexcept = default;
template <class Ring>
ProductTable<Ring>& ProductTable<Ring>::operator=(ProductTable&& other) noexcept = default;
template <class Ring>
ProductTable<Ring>::~ProductTable() = default;

template <class Ring>
const Ring& ProductTable<Ring>::ring() const {
  return table_->ring();
}
template <class Ring>
std::size_t ProductTable<Ring>::word_count() const {
  return table_->word_count();
}
template <class Ring>
WordId ProductTable<Ring>::id(WordView normal_word) {
  return table_->id(normal_word);
}
template <class Ring>
Word ProductTable<Ring>::word(WordId id) const {
  return table_->word(id);
}
template <class Ring>
auto ProductTable<Ring>::times(WordId word, Letter letter) -> View {
  return table_->product(Side::right, word, letter);
}
template <class Ring>
auto ProductTable<Ring>::times(Letter letter, WordId word) -> View {
  return table_->product(Side::left, word, letter);
}
template <class Ring>
auto ProductTable<Ring>::times(View element, WordView word) -> Vector {
  return table_->times(Side::right, element, word);
}
template <class Ring>
auto ProductTable<Ring>::times(WordView word, View element) -> Vector {
  return table_->times(Side::left, element, word);
}
template <class Ring>
auto ProductTable<Ring>::normal_form(WordView word) -> Vector {
  return table_->normal_form(word);
}
template <class Ring>
auto ProductTable<Ring>::normal_form(const Combination<Element>& element) -> Vector {
  return table_->normal_form(element);
}
template <class Ring>
auto ProductTable<Ring>::add(View a, View b) -> Vector {
  return table_->add(a, b);
}
template <class Ring>
auto ProductTable<Ring>::multiply(View a, View b) -> Vector {
  return table_->multiply(a, b);
}
template <class Ring>
auto ProductTable<Ring>::power(View base, std::int64_t exponent) -> Vector {
  return table_->power(base, exponent);
}

template class ProductTable<detail::PrimeField>;
template class ProductTable<detail::ExactField>;
template class ProductTable<detail::IntegerRing>;
template class ProductTable<detail::LaurentRing>;

}  // namespace lozenge::rewriting
