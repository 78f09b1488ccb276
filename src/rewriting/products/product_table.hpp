#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "linalg/sparse/vector_sum.hpp"
#include "lozenge/rewriting/automaton.hpp"
#include "lozenge/rewriting/combination.hpp"
#include "lozenge/support/side.hpp"
#include "rewriting/products/arena.hpp"

namespace lozenge::rewriting {

/// A normal word, by its number in one `ProductTable`. The empty word is 0.
using WordId = std::uint32_t;

/// Multiplication by letters, modulo any rules. Normal words are stored once, in a trie, and the normal form of each
/// normal word times a letter, on either side, is remembered. `products.hpp` builds all other products from those.
///
/// Each query may add to the table, so each thread needs its own. It is instantiated for `PrimeField`, `ExactField`,
/// `SharedFractions`, `IntegerRing` and `LaurentRing`.
template <class Ring>
class ProductTable {
 public:
  using Element = typename Ring::Element;
  struct Entry {
    WordId word;
    Element coefficient;
  };
  /// Distinct words in no particular order, with no zero coefficient.
  using Vector = std::vector<Entry>;
  using View = std::span<const Entry>;

  /// The rules are monic, and no leading word is empty or lies inside another. If they are not confluent, each result
  /// is one of those that rewriting can reach.
  ProductTable(Ring ring, std::size_t letter_count, std::vector<Combination<Element>> rules);

  /// Replaces the rules by more. The new ones must rewrite no word that the table has met.
  void extend_rules(std::vector<Combination<Element>> rules);

  const Ring& ring() const { return ring_; }
  /// The number of terms handled so far. It is a measure of time that is the same in every run.
  std::uint64_t work() const { return work_; }
  /// Every id so far is below this.
  std::size_t word_count() const { return nodes_.size(); }

  /// Gives nothing unless the word is normal.
  std::optional<WordId> encode(WordView word);
  /// `word * letter`, which must be normal.
  WordId extend(WordId word, Letter letter) { return find(Side::right, word, letter); }
  Word word(WordId id) const;
  std::size_t length(WordId id) const { return nodes_[id].length; }
  /// The word without its last letter, and that letter. The word must not be empty.
  std::pair<WordId, Letter> split_last(WordId id) const { return {nodes_[id].parent, nodes_[id].last}; }

  /// The views stay valid as long as the table.
  View times(WordId word, Letter letter) { return product(Side::right, word, letter); }
  View times(Letter letter, WordId word) { return product(Side::left, word, letter); }
  View product(Side side, WordId word, Letter letter);
  /// The product, if it is one word other than the empty one, with the coefficient 1. It takes less memory than a view.
  std::optional<WordId> product_as_word(Side side, WordId word, Letter letter) {
    const Slot found = find(side, word, letter);
    return is_word(found) ? std::optional(found) : std::nullopt;
  }
  Vector times(Side side, View element, Letter letter);

  /// These two add to a running sum, which `take_sum` returns and resets.
  void add(View element, const Element& scale) { add_to(total_, element, scale); }
  void add_product(Side side, View element, Letter letter, const Element& scale);
  Vector take_sum() { return take(total_); }

 private:
  using Sum = linalg::VectorSum<Ring>;

  /// A known product: the id of a word with coefficient 1, or `sum_bit` and an index into `sums_`. The slot 0 means
  /// that the product is not yet known.
  using Slot = std::uint32_t;
  static constexpr Slot sum_bit = Slot{1} << 31U;
  static bool is_word(Slot slot) { return (slot & sum_bit) == 0; }
  View sum_at(Slot slot) const { return sums_[slot & ~sum_bit]; }

  /// A node of the trie: the word `parent * last`, with the state that it reaches in the automaton of leading words.
  struct Node {
    WordId parent = 0;
    Automaton::State state = 0;
    std::uint32_t length = 0;
    Letter last = 0;
    std::array<std::uint32_t, 2> rows{};  // of `slots_`, for each side; row 0 stays unknown
  };

  Slot known(Side side, WordId word, Letter letter) const {
    return slots_[nodes_[word].rows[static_cast<std::size_t>(side)] * letter_count_ + letter];
  }
  Slot remember(Side side, WordId word, Letter letter, Slot product);
  Slot slot_for(Vector product);
  WordId append(WordId word, Letter letter, Automaton::State state);

  Slot find(Side side, WordId word, Letter letter) {
    const Slot product = known(side, word, letter);
    return product != 0 ? product : find_new(side, word, letter);
  }
  Slot find_new(Side side, WordId word, Letter letter);
  Slot find_left(WordId word, Letter letter);
  Slot find_right(WordId word, Letter letter);
  void find_all(Side side, View element, Letter letter);

  Vector take(Sum& sum) const;
  void add_to(Sum& sum, View element, const Element& scale);
  void add_known_products(Sum& sum, Side side, View element, Letter letter, const Element& scale);

  Ring ring_;
  Element one_;
  std::size_t letter_count_;
  Automaton automaton_;
  std::vector<Combination<Element>> rules_;  // negated, so that the leading word equals the sum of the rest
  std::vector<Node> nodes_;
  std::vector<Slot> slots_;
  std::vector<View> sums_;
  std::vector<const Entry*> lone_words_;  // by id: the word as a sum of one term, once a view of it was asked for
  Arena<Entry> arena_;
  Sum scratch_;
  Sum total_;
  unsigned depth_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace lozenge::rewriting
