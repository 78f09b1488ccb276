#include "homology/complexes/graded_words.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>

#include "lozenge/support/run.hpp"

namespace lozenge::homology {

/// Numbers the multidegrees of words, so that the number for a word follows from that of its prefix by one look-up.
/// The empty word has the number 0.
class MultidegreeNumbers {
 public:
  MultidegreeNumbers(const Grading& grading, std::size_t letter_count)
      : grading_(grading), letter_count_(letter_count) {
    number(grading.of({}));
  }

  const Multidegree& operator[](std::size_t number) const { return *multidegrees_[number]; }
  std::uint32_t after(std::uint32_t prefix, Letter letter) {
    const std::size_t slot = prefix * letter_count_ + letter;
    if (next_[slot] == unknown) {
      const std::uint32_t found = number(grading_.combine((*this)[prefix], grading_.of({&letter, 1}), 1));
      next_[slot] = found;
    }
    return next_[slot];
  }

 private:
  static constexpr std::uint32_t unknown = ~std::uint32_t{0};

  std::uint32_t number(Multidegree multidegree) {
    const auto [found, is_new] = numbers_.try_emplace(std::move(multidegree), multidegrees_.size());
    if (is_new) {
      multidegrees_.push_back(&found->first);
      next_.resize(next_.size() + letter_count_, unknown);
    }
    return found->second;
  }

  const Grading& grading_;
  std::size_t letter_count_;
  std::map<Multidegree, std::uint32_t> numbers_;
  std::vector<const Multidegree*> multidegrees_;
  std::vector<std::uint32_t> next_;  // by number and letter
};

template <class Field>
GradedWords<Field>::GradedWords(Quotient& quotient, const Scalars<Field>& scalars, const Grading& grading,
                                std::optional<DegreeRange> range)
    : grading_(grading), ends_(quotient.ends()), letter_count_(quotient.algebra().alphabet().size()) {
  const std::optional<Degree> highest = range ? std::optional(range->highest) : std::nullopt;
  if constexpr (std::same_as<Field, detail::ExactField>) {
    table_ = quotient.table(highest);
  } else if (quotient.table(highest)) {
    table_ = quotient.other_tables().over(scalars, letter_count_, quotient.rules(highest));
  }
  list(quotient, range);
  known_ = decltype(known_)(2 * pieces_.size());

  // The words were listed as in a dictionary. For words of one length and letters of weight 1, that is the word order.
  const WordOrder& order = quotient.order();
  const auto differ_in_length = [&](WordId a, WordId b) { return table_->length(a) != table_->length(b); };
  positions_.resize(table_ ? table_->word_count() : 0);
  for (auto& [key, piece] : pieces_) {
    if (!order.is_unweighted() || order.eliminated() != 0 ||
        std::ranges::adjacent_find(piece.words, differ_in_length) != piece.words.end()) {
      sort(piece, order);
    }
    for (std::uint32_t position = 0; position < piece.words.size(); ++position) {
      positions_[piece.words[position]] = position;
    }
  }
}

template <class Field>
void GradedWords<Field>::list(Quotient& quotient, std::optional<DegreeRange> range) {
  struct Prefix {
    WordId id;
    std::uint32_t multidegree;
  };
  MultidegreeNumbers multidegrees(grading_, letter_count_);
  std::unordered_map<std::uint64_t, Piece*> by_number_and_ends;
  // A word shares all but its last few letters with the one before, so only those are looked up.
  Word previous;
  std::vector<Prefix> prefixes{{0, 0}};
  quotient.for_each_word(range, [&](WordView word, Degree degree) {
    const auto shared = static_cast<std::size_t>(std::ranges::mismatch(word, previous).in1 - word.begin());
    prefixes.resize(shared + 1);
    for (const Letter letter : word.substr(shared)) {
      const Prefix last = prefixes.back();
      prefixes.push_back({table_->extend(last.id, letter), multidegrees.after(last.multidegree, letter)});
    }
    previous = word;

    const Prefix whole = prefixes.back();
    const Vertex target = ends_.target(word);
    const Vertex source = ends_.source(word);
    // A vertex is a letter, and so fits in 16 bits.
    Piece*& piece = by_number_and_ends[std::uint64_t{whole.multidegree} << 32U | target << 16U | source];
    if (piece == nullptr) {
      const Piece empty{.number = pieces_.size(), .degree = degree};
      const auto added = pieces_.try_emplace({multidegrees[whole.multidegree], target, source}, empty).first;
      piece = &added->second;
      piece->key = &added->first;
    }
    piece->words.push_back(whole.id);
  });
}

template <class Field>
void GradedWords<Field>::sort(Piece& piece, const WordOrder& order) {
  checkpoint();
  std::vector<std::pair<Word, WordId>> spelt;
  spelt.reserve(piece.words.size());
  for (const WordId id : piece.words) spelt.emplace_back(table_->word(id), id);
  std::ranges::sort(spelt, [&](const auto& a, const auto& b) { return order.less(a.first, b.first); });
  for (std::size_t position = 0; position < spelt.size(); ++position) piece.words[position] = spelt[position].second;
}

// The products of a word with all the letters lie together in the table, so they are found together.
template <class Field>
void GradedWords<Field>::find_actions(Side side, const Piece& piece) const {
  const std::lock_guard lock(mutex_);
  auto& known = known_[2 * piece.number + static_cast<std::size_t>(side)];
  if (known.load(std::memory_order_acquire) != nullptr) return;
  progress([&] { return fmt::format("products of the words of degree {}", piece.degree); });

  std::vector<std::pair<Letter, Action>> found;
  for (Letter letter = 0; letter < static_cast<Letter>(letter_count_); ++letter) {
    const WordView factor(&letter, 1);
    const auto& [multidegree, end, start] = *piece.key;
    const bool is_left = side == Side::left;
    if (is_left ? ends_.target(factor) != start : ends_.source(factor) != end) continue;
    const auto target = pieces_.find({grading_.combine(multidegree, grading_.of(factor), 1),
                                      is_left ? end : ends_.target(factor), is_left ? ends_.source(factor) : start});
    if (target != pieces_.end()) found.emplace_back(letter, Action(target->second, piece.words.size()));
  }
  for (const WordId word : piece.words) {
    checkpoint();
    for (auto& [letter, action] : found) {
      if (const std::optional<WordId> lone = table_->product_as_word(side, word, letter)) {
        action.push_word(positions_[*lone]);
      } else {
        action.push_sum(table_->product(side, word, letter), positions_);
      }
    }
  }
  std::vector<const Action*>& by_letter = lists_.emplace_back(letter_count_);
  for (auto& [letter, action] : found) by_letter[letter] = &actions_.emplace_back(std::move(action));
  known.store(by_letter.data(), std::memory_order_release);
}

template <class Field>
Word GradedWords<Field>::word(const Piece& piece, std::uint32_t position) const {
  const std::lock_guard lock(mutex_);
  return table_->word(piece.words[position]);
}

template <class Field>
std::uint32_t GradedWords<Field>::position(WordView word) const {
  const std::lock_guard lock(mutex_);
  return positions_[table_->encode(word).value()];
}

template class GradedWords<detail::PrimeField>;
template class GradedWords<detail::ExactField>;
template class GradedWords<linalg::SharedFractions>;

}  // namespace lozenge::homology
