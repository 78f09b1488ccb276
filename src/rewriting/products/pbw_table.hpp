#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <exception>
#include <optional>
#include <span>
#include <vector>

#include "lozenge/rewriting/combination.hpp"
#include "lozenge/support/side.hpp"
#include "rewriting/products/arena.hpp"
#include "rewriting/products/exponents.hpp"

namespace lozenge::rewriting {

/// The largest degree up to which a `PbwTable` can multiply modulo rules with these leading words, or -1. That needs a
/// rule for each two letters in descending order, and no other, so that the normal words are those that ascend.
Degree pbw_reach(const WordOrder& order, const std::vector<WordView>& leading_words);

/// Thrown by a `PbwTable` whose recursion would not fit on the stack.
class TooDeep : public std::exception {};

/// A `ProductTable` for an algebra with a Poincaré-Birkhoff-Witt basis, whose normal words are those that ascend. Two
/// words that need no rewriting are multiplied by adding their exponents. So a product with a letter is cached only for
/// the part of the word that the letter has to pass, and the table is far smaller. Levandovskyy and Schönemann (2003)
/// cache the products of powers of two letters in a similar way.
template <class Ring>
class PbwTable {
 public:
  using Element = typename Ring::Element;
  struct Entry {
    Exponents word;
    Element coefficient;
  };
  using Vector = std::vector<Entry>;
  using View = std::span<const Entry>;

  /// The rules are monic and reduced. No product may have a degree beyond their `pbw_reach`.
  PbwTable(Ring ring, std::size_t letter_count, const std::vector<Combination<Element>>& rules);

  const Ring& ring() const { return ring_; }
  std::uint64_t work() const { return work_; }
  std::size_t cached_terms() const { return arena_.size(); }

  std::optional<Exponents> encode(WordView word) const { return fields_.encode(word); }
  Word word(Exponents exponents) const { return fields_.word(exponents); }
  std::size_t length(Exponents word) const { return fields_.length(word); }

  Vector times(Side side, View element, Letter letter);

  void add(View element, const Element& scale);
  void add_product(Side side, View element, Letter letter, const Element& scale);
  Vector take_sum();

 private:
  using Sum = ExponentMap<Entry>;

  /// The term `c * d * word`. It waits to be added to a large sum while its slot is prefetched.
  struct DeferredTerm {
    Exponents word;
    const Element* c;
    const Element* d;
  };

  /// The normal form of `u * x^k`, where the letter x has to pass all of u. The key `word` has the exponents of both.
  struct CachedProduct {
    Exponents word;
    View value;
  };

  /// Multiplication on one side. The names below speak of the right; the left is its mirror image.
  struct Direction {
    Side side;
    std::vector<Exponents> beyond;    ///< for each letter, the fields of those that it has to pass
    std::vector<Exponents> blocking;  ///< the same, without the letters with which it commutes
    ExponentMap<CachedProduct> known;
  };

  /// Scratch space for one level of the recursion.
  struct Level {
    Sum sum;
    Vector terms;
  };

  Direction& direction(Side side) { return directions_[static_cast<std::size_t>(side)]; }
  Letter first(const Direction& way, Exponents word) const {
    return way.side == Side::right ? fields_.first(word) : fields_.last(word);
  }
  Letter last(const Direction& way, Exponents word) const {
    return way.side == Side::right ? fields_.last(word) : fields_.first(word);
  }

  bool needs_rewriting(const Direction& way, Exponents a, Exponents b) const;
  void add_term(Sum& sum, Exponents word, const Element& c, const Element& d);
  void add_or_defer(Sum& sum, Exponents word, const Element& c, const Element& d);
  void add_deferred(Sum& sum);
  void add_letter_products(Side side, Sum& sum, View element, Letter letter);
  void add_power_product(Direction& way, Sum& sum, Exponents word, Letter letter, Exponents power,
                         const Element& scale);
  void add_products(Direction& way, Sum& sum, Exponents word, View factor, const Element& scale);
  void add_by_powers(Direction& way, Sum& sum, Exponents word, const Entry& factor, const Element& scale);
  View product(Direction& way, Exponents passed, Letter letter, Exponents power);
  View find_power_product(Direction& way, Exponents passed, Letter letter, Exponents power);
  View find_letter_product(Direction& way, Exponents passed, Letter letter);
  View find_product(Direction& way, Exponents head, Exponents tail, Letter letter);
  void move_terms(Sum& sum, Vector& terms) const;
  Level& next_level();

  Ring ring_;
  Element one_;
  ExponentFields fields_;
  std::array<Direction, 2> directions_;
  Arena<Entry> arena_;
  std::deque<Level> levels_;
  std::vector<DeferredTerm> deferred_;
  Sum scratch_;
  Sum total_;
  unsigned depth_ = 0;
  std::uint64_t work_ = 0;
};

}  // namespace lozenge::rewriting
