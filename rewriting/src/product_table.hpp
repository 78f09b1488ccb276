#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "lozenge/rewriting/combination.hpp"

namespace lozenge::rewriting {

/// A normal word, by its number in one `ProductTable`. The empty word is 0.
using WordId = std::uint32_t;

/// Multiplication modulo a set of rules. Normal words are stored once, in a trie, and the normal form of each normal
/// word times a letter, on either side, is remembered; all products are built from those.
///
/// Reading fills the table, so each thread needs its own. It is instantiated for `PrimeField` and `ExactField`, and for
/// the rings in `scalars/rings.hpp`.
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
  ProductTable(ProductTable&& other) noexcept;
  ProductTable& operator=(ProductTable&& other) noexcept;
  ~ProductTable();

  const Ring& ring() const;
  /// Every id so far is below this.
  std::size_t word_count() const;
  /// The id of a word, which must be normal.
  WordId id(WordView normal_word);
  Word word(WordId id) const;

  /// The views stay valid as long as the table.
  View times(WordId word, Letter letter);
  View times(Letter letter, WordId word);

  /// The words here need not be normal.
  Vector times(View element, WordView word);
  Vector times(WordView word, View element);
  Vector normal_form(WordView word);
  Vector normal_form(const Combination<Element>& element);

  Vector add(View a, View b);
  Vector multiply(View a, View b);
  Vector power(View base, std::int64_t exponent);

 private:
  class Table;
  std::unique_ptr<Table> table_;
};

}  // namespace lozenge::rewriting
